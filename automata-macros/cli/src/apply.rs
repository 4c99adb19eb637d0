//! `automata apply`: prints what a `rewrite` makes of words.

use crate::failure::Result;
use crate::input::{Lines, STANDARD_INPUT};
use automata_compiler::Rewrite;
use std::io::{self, Write};

/// Rewrites the words, or if there are none, each line of standard input.
pub fn apply(rules: &Rewrite, words: &[String], traces: bool, out: &mut dyn Write) -> Result<()> {
    let print = |word: &str, out: &mut dyn Write| {
        if !traces {
            return writeln!(out, "{}", rules.apply(word));
        }
        writeln!(out, "{word}")?;
        rules.trace(word).iter().try_for_each(|(rule, text)| writeln!(out, "  {text}\t{rule}"))
    };
    if words.is_empty() {
        Lines::new(io::stdin().lock(), STANDARD_INPUT)?
            .for_each(out, |_, line, out| print(line, out))?;
    }
    Ok(words.iter().try_for_each(|word| print(word, out))?)
}
