//! The `automata` command: checks, tries, explains and draws the rules of `dfa!` without a build.

mod apply;
mod arguments;
mod check;
mod export;
mod failure;
mod filter;
mod find;
mod generate;
mod graphviz;
mod input;

use arguments::{Command, RuleName};
use automata_compiler::{Assertions, Rule, Rules};
use clap::Parser;
use failure::{Failure, Result, report, warn};
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

const NOTHING_MATCHED: u8 = 1;
const ERROR: u8 = 2;

fn main() -> ExitCode {
    let mut out = BufWriter::new(io::stdout().lock());
    let outcome = run(Command::parse(), &mut out);
    // What was found before a fault comes out before its message.
    let flushed = out.flush().map_err(Failure::Output);
    match outcome.and_then(|code| flushed.map(|()| code)) {
        Ok(code) => code,
        Err(failure) if failure.is_closed_pipe() => ExitCode::SUCCESS,
        Err(failure) => {
            failure.report();
            ERROR.into()
        }
    }
}

fn run(command: Command, out: &mut impl Write) -> Result<ExitCode> {
    match command {
        Command::Check { file } => check::check(&Rules::read(file, Assertions::Check)?, out)?,
        Command::Match { rule, words, invert_match } => {
            if !with_rule(&rule, |rule| filter::filter(rule, &words, !invert_match, out))? {
                return Ok(NOTHING_MATCHED.into());
            }
        }
        Command::Find { rule: RuleName { file, name }, texts } => {
            if !find::find(&Rules::read(file, Assertions::Skip)?.rule(&name)?, &texts, out)? {
                return Ok(NOTHING_MATCHED.into());
            }
        }
        Command::Apply { file, name, words, trace } => {
            apply::apply(
                &Rules::read(file, Assertions::Skip)?.rewrite(&name)?,
                &words,
                trace,
                out,
            )?;
        }
        Command::Explain { rule, word } => {
            with_rule(&rule, |rule| Ok(writeln!(out, "{}", rule.explain(&word))?))?;
        }
        Command::Suggest { rule, word, k } => {
            let found = with_rule(&rule, |rule| Ok(rule.suggestions(&word, k)?))?;
            if found.is_empty() {
                return Ok(NOTHING_MATCHED.into());
            }
            found.iter().try_for_each(|(word, edits)| writeln!(out, "{word}\t{edits}"))?;
        }
        Command::Sample { rule: wanted, count, seed } => {
            with_rule(&wanted, |rule| sample(rule, &wanted.name, count, seed, out))?;
        }
        Command::Export { rule: wanted, to, dialect } => {
            let text = with_rule(&wanted, |rule| export::export(rule, &wanted.name, to, dialect))?;
            out.write_all(text.as_bytes())?;
        }
        Command::Generate { file } => {
            let rules = Rules::read(&file, Assertions::Check)?;
            rules.warnings().iter().for_each(report);
            out.write_all(generate::generate(&rules, &file)?.as_bytes())?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// Assertions are skipped, since one that fails is the usual reason to look at a rule.
fn with_rule<T>(
    RuleName { file, name }: &RuleName,
    run: impl FnOnce(&Rule) -> Result<T>,
) -> Result<T> {
    let rules = Rules::read(file, Assertions::Skip)?;
    let rule = rules.rule(name)?;
    if rule.needs_neighbours() {
        warn(&format!(
            "`{name}` matches only inside a text, and this command takes whole words\n\
             help: search a text with `automata find {} {name}`",
            file.display()
        ));
    }
    run(&rule)
}

fn sample(rule: &Rule, name: &str, count: usize, seed: u64, out: &mut impl Write) -> Result<()> {
    let mut words = rule.samples(seed).peekable();
    if words.peek().is_none() {
        // An item with `all` may be too large to draw words from.
        rule.to_dfa()?;
        return Err(Failure::Other(format!("`{name}` has no word that would show on a line")));
    }
    Ok(words.take(count).try_for_each(|word| writeln!(out, "{word}"))?)
}
