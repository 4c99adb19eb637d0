//! `automata match`: prints the words that a rule accepts, or the others.

use crate::failure::Result;
use crate::input::{Lines, STANDARD_INPUT};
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
        let mut readings = rule.readings(word).peekable();
        if readings.peek().is_none() {
            writeln!(out, "{word}")?;
        }
        readings.try_for_each(|reading| writeln!(out, "{word}\t{reading}"))
    };
    if words.is_empty() {
        Lines::new(io::stdin().lock(), STANDARD_INPUT)?.for_each(out, |_, line, out| {
            word_list::read_plain(line).try_for_each(|word| try_word(word, out))
        })?;
    }
    words.iter().try_for_each(|word| try_word(word, out))?;
    Ok(has_printed)
}
