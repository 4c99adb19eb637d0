//! From the bytes of a file to its text, however an editor saved it.

use automata_engine::formats::text::unix_text;
use std::fmt;

/// Why a file cannot be read, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineError {
    /// The line of the fault, from 1.
    pub line: usize,
    /// The cause, and then a line of help.
    pub message: String,
}

impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for LineError {}

/// The bell, the backspace, the two shifts and the escape, which programs write to a terminal.
pub(crate) const TERMINAL_CONTROLS: [u8; 5] = [0x1B, 0x07, 0x08, 0x0E, 0x0F];

/// Decodes UTF-8, or UTF-16 with a byte-order mark. LF, CRLF and CR all become LF.
pub fn decode(bytes: &[u8]) -> Result<String, LineError> {
    checked(&from_unicode(bytes)?, false)
}

/// The same, with no look at what the text holds.
pub(crate) fn from_unicode(bytes: &[u8]) -> Result<String, LineError> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            Err(wrong_encoding("", "the file is UTF-32"))
        }
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => from_utf8(bytes),
    }
}

/// ISO 8859-1, in which each byte is the character of that number.
pub(crate) fn from_latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// Decoded text with its line ends made LF, unless it shows that the encoding was another.
///
/// If it `has_flags`, as a Hunspell dictionary does, any byte but zero may follow a slash.
pub(crate) fn checked(text: &str, has_flags: bool) -> Result<String, LineError> {
    // DOS tools end a file with Ctrl-Z.
    let text = text.strip_suffix('\u{1A}').unwrap_or(text);
    let (bytes, mut at) = (text.as_bytes(), 0);
    while at < bytes.len() {
        match bytes[at] {
            b'/' if has_flags => {
                while at < bytes.len() && !matches!(bytes[at], 0 | b'\n' | b'\r') {
                    at += 1;
                }
            }
            0x1B if bytes.get(at + 1) == Some(&b'$') => {
                return Err(wrong_encoding(&text[..at], "this line holds an escape of ISO 2022"));
            }
            control @ (0..=8 | 0x0E..=0x1F) if !TERMINAL_CONTROLS.contains(&control) => {
                let cause = format!(
                    "this line holds the control character U+{control:04X}; the file may be \
                     binary, or UTF-16 without a byte-order mark"
                );
                return Err(wrong_encoding(&text[..at], &cause));
            }
            _ => at += 1,
        }
    }
    Ok(unix_text(text).into_owned())
}

fn from_utf8(bytes: &[u8]) -> Result<String, LineError> {
    String::from_utf8(bytes.to_vec()).map_err(|error| {
        let valid = error.utf8_error().valid_up_to();
        let cause = format!(
            "the byte 0x{:02X} is not UTF-8; the file may be in a legacy code page",
            bytes[valid]
        );
        wrong_encoding(&String::from_utf8_lossy(&bytes[..valid]), &cause)
    })
}

fn from_utf16(bytes: &[u8], read_pair: fn([u8; 2]) -> u16) -> Result<String, LineError> {
    let mut text = String::new();
    for c in char::decode_utf16(bytes.chunks_exact(2).map(|pair| read_pair([pair[0], pair[1]]))) {
        text.push(c.map_err(|_| wrong_encoding(&text, "this line is not valid UTF-16"))?);
    }
    if bytes.len() % 2 == 1 {
        return Err(wrong_encoding(&text, "the UTF-16 ends inside a character"));
    }
    Ok(text)
}

/// The number of the line that goes on after this text.
pub(crate) fn line_after(before: &str) -> usize {
    unix_text(before).matches('\n').count() + 1
}

/// An error just after the text `before`.
fn wrong_encoding(before: &str, cause: &str) -> LineError {
    LineError {
        line: line_after(before),
        message: format!("{cause}\nhelp: save the file as UTF-8"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn every_way_to_save_a_text_gives_the_same_text() {
        let variants = [
            "çay\nice cream\n𐐷a\n".into(),
            "\u{FEFF}çay\r\nice cream\r\n𐐷a\r\n".into(),
            "çay\rice cream\r𐐷a\r\u{1A}".into(),
            utf16("\u{FEFF}çay\r\nice cream\r\n𐐷a\r\n", u16::to_le_bytes),
            utf16("\u{FEFF}çay\nice cream\n𐐷a\n", u16::to_be_bytes),
        ];
        for bytes in variants {
            assert_eq!(decode(&bytes).unwrap(), "çay\nice cream\n𐐷a\n", "{bytes:?}");
        }
    }

    #[test]
    fn what_a_program_writes_to_a_terminal_is_text() {
        for text in ["\x1B[01;31mçay\x1B[m\x1B[K\n", "\x1B]0;title\x07", "t\x08t\x1B(B\x1B[m\x0F"]
        {
            assert_eq!(decode(text.as_bytes()).unwrap(), text);
        }
    }

    #[test]
    fn other_encodings_are_refused_with_their_line() {
        let cases: [(&[u8], usize, &str); 7] = [
            (b"tea\n\x1B$BCc\x1B(B\n", 2, "ISO 2022"),
            (b"tea\r\ncoffee\r\n\xE7ay\r\n", 3, "0xE7 is not UTF-8"),
            (b"tea\r\xE7ay", 2, "legacy code page"),
            (&utf16("чай\nкофе", u16::to_le_bytes), 1, "UTF-16 without a byte-order mark"),
            (b"\xFF\xFE\0\0a\0\0\0", 1, "UTF-32"),
            (b"\xFF\xFEa\0\n\0\x00\xD8a\0", 2, "not valid UTF-16"),
            (b"\xFF\xFEa\0b", 1, "ends inside a character"),
        ];
        for (bytes, line, cause) in cases {
            let error = decode(bytes).unwrap_err();
            assert!(error.line == line && error.message.contains(cause), "{error:?}");
        }
    }
}
