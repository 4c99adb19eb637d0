//! Reads the files that the examples are given.

use std::path::Path;

/// The text of a UTF-8 file, with line feeds for line ends. Any other file ends the program.
pub fn read_text(path: &Path) -> String {
    let fail = |cause: String| -> ! {
        eprintln!("{}: {cause}", path.display());
        std::process::exit(1)
    };
    let bytes = std::fs::read(path).unwrap_or_else(|error| fail(error.to_string()));
    let text = String::from_utf8_lossy(&bytes).replace("\r\n", "\n").replace('\r', "\n");
    // UTF-16 without a byte-order mark is valid UTF-8, but full of zeros.
    if std::str::from_utf8(&bytes).is_err() || bytes.contains(&0) {
        let line = text.lines().take_while(|line| !line.contains(['\0', '\u{FFFD}'])).count() + 1;
        fail(format!("line {line} is not UTF-8; save the file as UTF-8"));
    }
    text.trim_start_matches('\u{FEFF}').into()
}
