//! The words that an example is to work on.

use crate::support::read_text;
use automata_compiler::word_list::read_plain;
use std::io::Write;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

/// Each argument is a word, or a file with a word on each line. With none, `samples` stand in.
pub fn words(samples: &[&str]) -> Vec<String> {
    let mut words = Vec::new();
    for argument in std::env::args_os().skip(1) {
        match Path::new(&argument) {
            path if path.is_file() || path.components().count() > 1 => {
                words.extend(read_plain(&read_text(path)).map(String::from));
            }
            _ => words.push(argument.to_string_lossy().nfc().collect()),
        }
    }
    if std::env::args_os().len() == 1 {
        samples.iter().map(|&word| word.into()).collect()
    } else {
        words
    }
}

/// Prints a line for each word, until whatever reads them has had enough.
pub fn print_each(words: &[String], line: impl Fn(&str) -> String) {
    let mut output = std::io::stdout().lock();
    let _ = words.iter().try_for_each(|word| writeln!(output, "{}", line(word)));
}
