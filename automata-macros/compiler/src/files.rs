//! Reads the files that `words`, `att` and `include` name, however an editor saved them.

use crate::diagnostic::{Place, Result};
use automata_engine::formats::text::unix_text;
use std::path::{Path, PathBuf};

const MAX_FILE_BYTES: u64 = 64 << 20;

/// The files of one invocation.
pub struct Files {
    root: PathBuf,
    /// Every file that was opened, so that editing one can trigger a rebuild.
    opened: Vec<PathBuf>,
}

impl Files {
    /// Paths will be relative to `root`, the folder of the user's `Cargo.toml`.
    pub fn new(root: PathBuf) -> Self {
        Self { root, opened: Vec::new() }
    }

    pub fn opened(&self) -> &[PathBuf] {
        &self.opened
    }

    /// One spelling for all the paths of a file.
    pub fn identity(&self, path: &str) -> Option<PathBuf> {
        self.root.join(path).canonicalize().ok()
    }

    /// The text of a file, with line feeds for line ends.
    pub fn read(&mut self, path: &str, place: &Place) -> Result<String> {
        let full = self.root.join(path);
        let bytes = read_bytes(&full)
            .map_err(|cause| place.error(format!("cannot read {path:?}: {cause}")))?;
        if !self.opened.contains(&full) {
            self.opened.push(full);
        }
        decode(&bytes).map_err(|(line, cause)| place.error(format!("{path}:{line}: {cause}")))
    }
}

fn read_bytes(path: &Path) -> std::result::Result<Vec<u8>, String> {
    let describe = |error: std::io::Error| match error.kind() {
        std::io::ErrorKind::NotFound => {
            "there is no such file\nhelp: a path is relative to the folder of your `Cargo.toml`"
                .into()
        }
        kind => kind.to_string(),
    };
    // A pipe or a device could keep the build waiting for ever.
    let metadata = path.metadata().map_err(describe)?;
    if !metadata.is_file() {
        return Err("it is not a regular file".into());
    }
    if metadata.len() > MAX_FILE_BYTES {
        return Err(format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20));
    }
    std::fs::read(path).map_err(describe)
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark. An error has the line and the cause.
pub fn decode(bytes: &[u8]) -> std::result::Result<String, (usize, String)> {
    let fault = |before: &str, cause: &str| {
        let line = unix_text(before).matches('\n').count() + 1;
        (line, format!("{cause}\nhelp: save the file as UTF-8"))
    };
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let mut text = String::new();
        for c in char::decode_utf16(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]))) {
            text.push(c.map_err(|_| fault(&text, "this line is not valid UTF-16"))?);
        }
        if bytes.len() % 2 == 0 {
            Ok(text)
        } else {
            Err(fault(&text, "the UTF-16 ends inside a character"))
        }
    };
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(fault("", "the file is UTF-32"));
        }
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = error.utf8_error().valid_up_to();
            let cause = format!(
                "the byte 0x{:02X} is not UTF-8; the file may be in a legacy code page",
                bytes[valid]
            );
            fault(&String::from_utf8_lossy(&bytes[..valid]), &cause)
        })?,
    };
    // DOS tools end a file with Ctrl-Z.
    let text = text.strip_suffix('\u{1A}').unwrap_or(&text);
    // These are valid UTF-8, but are what other encodings look like when read as it.
    if let Some(at) = text.bytes().position(|byte| matches!(byte, 0..=8 | 0x0E..=0x1F)) {
        let cause = format!(
            "this line holds the control character U+{:04X}; the file may be binary, or UTF-16 \
             without a byte-order mark",
            text.as_bytes()[at]
        );
        return Err(fault(&text[..at], &cause));
    }
    Ok(unix_text(text).into_owned())
}

/// The entries of a word list: its lines, trimmed, without the blank ones.
pub fn words(text: &str) -> Vec<&str> {
    // Joining files leaves byte-order marks at the starts of lines.
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}');
    let lines = text.split('\n').map(|line| line.trim_matches(is_padding));
    lines.filter(|word| !word.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn every_way_to_save_a_list_gives_the_same_words() {
        let variants = [
            "çay\nice cream\n𐐷a\n".into(),
            "\u{FEFF}çay\r\nice cream\r\n𐐷a".into(),
            "çay\rice cream\r𐐷a\r\u{1A}".into(),
            "\n  çay\t\n\n\u{FEFF}ice cream\u{A0}\n \r\n𐐷a \n".into(),
            utf16("\u{FEFF}çay\r\nice cream\r\n𐐷a\r\n", u16::to_le_bytes),
            utf16("\u{FEFF}çay\nice cream\n𐐷a", u16::to_be_bytes),
        ];
        for bytes in variants {
            assert_eq!(words(&decode(&bytes).unwrap()), ["çay", "ice cream", "𐐷a"], "{bytes:?}");
        }
    }

    #[test]
    fn other_encodings_are_refused_with_their_line() {
        let cases: [(&[u8], usize, &str); 6] = [
            (b"tea\r\ncoffee\r\n\xE7ay\r\n", 3, "0xE7 is not UTF-8"),
            (b"tea\r\xE7ay", 2, "legacy code page"),
            (&utf16("чай\nкофе", u16::to_le_bytes), 1, "UTF-16 without a byte-order mark"),
            (b"\xFF\xFE\0\0a\0\0\0", 1, "UTF-32"),
            (b"\xFF\xFEa\0\n\0\x00\xD8a\0", 2, "not valid UTF-16"),
            (b"\xFF\xFEa\0b", 1, "ends inside a character"),
        ];
        for (bytes, line, cause) in cases {
            let error = decode(bytes).unwrap_err();
            assert!(error.0 == line && error.1.contains(cause), "{error:?}");
        }
    }
}
