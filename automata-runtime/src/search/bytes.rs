//! Any bytes, read as symbols.
//!
//! `(?-u:\xC3)` matches the first half of "é", so it has to read single bytes. `\w+` can only match whole
//! characters, and reads those, with the same small tables as for text. Between them, each byte that is part
//! of no character is a [stray](automata_layout::STRAYS) symbol. UTF-8 lets that be told at any place, in either direction.

use super::input::{ASCII_RUN, Input, Text, ascii_run};
use automata_layout::{EDGE, Symbol, byte_symbol};

#[derive(Clone, Copy)]
pub struct Bytes<'h> {
    pub bytes: &'h [u8],
    /// Whether it reads characters.
    pub decodes: bool,
}

/// The character that some bytes begin with.
fn first_char(bytes: &[u8]) -> Option<char> {
    let length = (bytes.first()?.leading_ones() as usize).max(1);
    core::str::from_utf8(bytes.get(..length)?).ok()?.chars().next()
}

impl Bytes<'_> {
    /// The character whose first byte is the last one before `at` that could start one, and where that is.
    fn char_before(self, at: usize) -> Option<(char, usize)> {
        let start =
            (at.saturating_sub(4)..at).rfind(|&at| <&str>::starts_symbol(self.bytes[at]))?;
        Some((first_char(&self.bytes[start..])?, start))
    }
}

impl Input for Bytes<'_> {
    #[inline(always)]
    fn end(self) -> usize {
        self.bytes.len()
    }

    #[inline(always)]
    fn read(self, at: usize) -> (Symbol, usize) {
        let byte = self.bytes[at];
        match if byte >= 0xC0 && self.decodes { first_char(&self.bytes[at..]) } else { None } {
            Some(letter) => (letter.into(), at + letter.len_utf8()),
            None => (byte_symbol(byte), at + 1),
        }
    }

    #[inline(always)]
    fn read_before(self, at: usize) -> (Symbol, usize) {
        let byte = self.bytes[at - 1];
        match if byte >= 0x80 && self.decodes { self.char_before(at) } else { None } {
            Some((letter, start)) if start + letter.len_utf8() == at => (letter.into(), start),
            _ => (byte_symbol(byte), at - 1),
        }
    }

    /// To the `regex` crate's Unicode `\b`, a character that is followed by stray continuation bytes still
    /// stands before the place after them. To any other assertion, they do. So they count as a character
    /// above ASCII that is a letter just if that one is.
    #[inline(always)]
    fn before_or_edge(self, at: usize) -> (Symbol, usize) {
        let Some(&byte) = self.bytes[..at].last() else { return (EDGE, at) };
        match if byte >= 0x80 && self.decodes { self.char_before(at) } else { None } {
            Some(('0'..='9' | 'A'..='Z' | '_' | 'a'..='z', start)) => ('é'.into(), start),
            Some((..'\u{80}', start)) => ('¡'.into(), start),
            Some((letter, start)) if start + letter.len_utf8() <= at => (letter.into(), start),
            _ => (byte_symbol(byte), at - 1),
        }
    }

    #[inline(always)]
    fn ascii_at(self, at: usize) -> Option<[u8; ASCII_RUN]> {
        ascii_run(self.bytes, at)
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&[u8]> {
        Some(self.bytes)
    }
}

impl Text for Bytes<'_> {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.bytes
    }

    #[inline(always)]
    fn starts_symbol(byte: u8) -> bool {
        <&str>::starts_symbol(byte)
    }

    #[inline(always)]
    fn is_boundary(self, at: usize) -> bool {
        let is_inside = |(letter, start): (char, usize)| start + letter.len_utf8() > at;
        !self.decodes
            || self.bytes.get(at).is_none_or(|&byte| Self::starts_symbol(byte))
            || !self.char_before(at).is_some_and(is_inside)
    }
}
