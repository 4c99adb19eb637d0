//! `automata match`: prints the words that a rule accepts, or the others.

use crate::failure::Result;
use crate::input::Lines;
use automata_compiler::{Rule, word_list};
use std::io::{self, Write};

/// Tries the words, or if there are none, standard input. Tells whether it printed any.
pub fn filter(rule: &Rule, words: &[String], wanted: bool, out: &mut dyn Write) -> Result<bool> {
    let mut has_printed = false;
    let mut try_word = |word: &str, out: &mut dyn Write| {
        if rule.matches(word) != wanted {
            return Ok(());
        }
        has_printed = true;
        let readings = rule.split(word).map_or_else(|| rule.values(word), |split| vec![split]);
        if readings.is_empty() {
            return writeln!(out, "{word}");
        }
        readings.iter().try_for_each(|reading| writeln!(out, "{word}\t{reading}"))
    };
    if words.is_empty() {
        let mut lines = Lines::new(io::stdin().lock())?;
        loop {
            while let Some(line) = lines.ready()? {
                word_list::read_plain(&line).try_for_each(|word| try_word(word, out))?;
            }
            // Whoever types a word, or drives the command through pipes, waits for the answer.
            out.flush()?;
            if !lines.wait()? {
                break;
            }
        }
    }
    words.iter().try_for_each(|word| try_word(word, out))?;
    Ok(has_printed)
}
