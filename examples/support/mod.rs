//! Reads the files that the examples are given.

use automata_compiler::word_list::decode;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

/// The text of a file in any encoding that `words(..)` reads. Any other file ends the program.
///
/// The rules spell `ä` as one character, so the text is composed to match.
pub fn read_text(path: &Path) -> String {
    let fail = |cause: &dyn std::error::Error| -> ! {
        eprintln!("{}: {cause}", path.display());
        std::process::exit(1)
    };
    let bytes = std::fs::read(path).unwrap_or_else(|error| fail(&error));
    decode(&bytes).unwrap_or_else(|error| fail(&error)).nfc().collect()
}
