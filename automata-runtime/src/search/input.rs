//! Text and slices, read as symbols. Search, prefilters and splitters see their input only so.

use automata_layout::{EDGE, Symbol};

/// How many bytes are tested at once for being ASCII.
pub const ASCII_RUN: usize = 8;

/// A sequence of symbols. Every position given to it lies between two of them.
pub trait Input: Copy {
    /// The position after the last symbol.
    fn end(self) -> usize;

    /// The symbol that starts at `at`, and where it ends.
    fn read(self, at: usize) -> (Symbol, usize);

    /// The symbol that ends at `at`, and where it starts.
    fn read_before(self, at: usize) -> (Symbol, usize);

    /// As [`read`](Self::read), with no branch between one byte and two. Spaces among the letters of
    /// an alphabet would mispredict it.
    #[inline(always)]
    fn read_evenly(self, at: usize) -> (Symbol, usize) {
        self.read(at)
    }

    /// As [`read`](Self::read), but the end of the input is one more symbol.
    #[inline(always)]
    fn read_or_edge(self, at: usize) -> (Symbol, usize) {
        if at < self.end() { self.read(at) } else { (EDGE, at) }
    }

    /// As [`read_before`](Self::read_before), but its start is one more symbol.
    #[inline(always)]
    fn before_or_edge(self, at: usize) -> (Symbol, usize) {
        if at > 0 { self.read_before(at) } else { (EDGE, at) }
    }

    /// Where the symbol that starts at `at` ends.
    #[inline(always)]
    fn after(self, at: usize) -> usize {
        self.read(at).1
    }

    /// The next few symbols, if the input is text and they are all ASCII.
    #[inline(always)]
    fn ascii_at(self, _at: usize) -> Option<[u8; ASCII_RUN]> {
        None
    }

    /// All of it, if it is text.
    #[inline(always)]
    fn as_text(&self) -> Option<&[u8]> {
        None
    }
}

/// Input that is stored as bytes, in which a prefilter can look for some. Each ASCII byte is a symbol.
pub trait Text: Input {
    /// All of it.
    fn bytes(&self) -> &[u8];

    /// The same, if it is known to be UTF-8.
    #[inline(always)]
    fn as_str(&self) -> Option<&str> {
        None
    }

    /// Whether a byte is sure to be the first of its symbol. In a `str`, no other is.
    fn starts_symbol(byte: u8) -> bool;

    /// Whether a position lies between two symbols, or at an end.
    #[inline(always)]
    fn is_boundary(self, at: usize) -> bool {
        self.bytes().get(at).is_none_or(|&byte| Self::starts_symbol(byte))
    }

    /// The start of the symbol that holds byte `at`.
    #[inline(always)]
    fn boundary_up_to(self, mut at: usize) -> usize {
        while !self.is_boundary(at) {
            at -= 1;
        }
        at
    }

    /// The first boundary from `at` on, or the end.
    #[inline(always)]
    fn boundary_from(self, mut at: usize) -> usize {
        while !self.is_boundary(at) {
            at += 1;
        }
        at.min(self.end())
    }
}

impl Text for &str {
    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        self.as_bytes()
    }

    #[inline(always)]
    fn as_str(&self) -> Option<&str> {
        Some(self)
    }

    #[inline(always)]
    fn starts_symbol(byte: u8) -> bool {
        byte as i8 >= 0xC0_u8 as i8
    }
}

/// Where a search from a byte on begins: at the next boundary, or past the end if the byte is.
#[inline]
pub fn search_start(text: impl Text, start: usize) -> usize {
    text.boundary_from(start).max(start)
}

impl Input for &str {
    #[inline(always)]
    fn after(self, at: usize) -> usize {
        let lead = self.as_bytes()[at];
        at + 1 + usize::from(lead >= 0xC0) + usize::from(lead >= 0xE0) + usize::from(lead >= 0xF0)
    }

    #[inline(always)]
    fn ascii_at(self, at: usize) -> Option<[u8; ASCII_RUN]> {
        ascii_run(self.as_bytes(), at)
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&[u8]> {
        Some(self.as_bytes())
    }

    #[inline(always)]
    fn end(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn read(self, at: usize) -> (Symbol, usize) {
        decode(self, at)
    }

    #[inline(always)]
    fn read_evenly(self, at: usize) -> (Symbol, usize) {
        let Some(&[lead @ ..0xE0, next]) = self.as_bytes().get(at..at + 2) else {
            return self.read(at);
        };
        (short_letter(lead, next), at + 1 + usize::from(lead >> 7))
    }

    #[inline(always)]
    fn read_before(self, at: usize) -> (Symbol, usize) {
        match self.as_bytes()[..at] {
            [.., ascii @ ..0x80] => (ascii.into(), at - 1),
            [.., lead @ 0xC0..=0xFF, last] => (pair(lead, last), at - 2),
            [.., lead @ 0xC0..=0xFF, middle, last] => (triple(lead, middle, last), at - 3),
            _ => (rare_char(self.as_bytes(), at - 4), at - 4),
        }
    }
}

/// [`Input::ascii_at`] of any text.
#[inline(always)]
pub fn ascii_run(bytes: &[u8], at: usize) -> Option<[u8; ASCII_RUN]> {
    let bytes = *bytes.get(at..)?.first_chunk()?;
    (u64::from_le_bytes(bytes) & u64::from_le_bytes([0x80; 8]) == 0).then_some(bytes)
}

/// [`Input::read`] of text, for the calls that are `const`.
#[inline(always)]
pub const fn decode(text: &str, at: usize) -> (Symbol, usize) {
    let bytes = text.as_bytes();
    match (bytes[at], bytes.split_at(at + 1).1) {
        (ascii @ ..0x80, _) => (ascii as Symbol, at + 1),
        (lead @ ..0xE0, &[last, ..]) => (pair(lead, last), at + 2),
        (lead @ ..0xF0, &[middle, last, ..]) => (triple(lead, middle, last), at + 3),
        _ => (rare_char(bytes, at), at + 4),
    }
}

/// Adds the six bits of a continuation byte.
#[inline(always)]
const fn then(high: Symbol, byte: u8) -> Symbol {
    high << 6 | (byte & 0x3F) as Symbol
}

#[inline(always)]
const fn pair(lead: u8, last: u8) -> Symbol {
    then((lead & 0x1F) as Symbol, last)
}

/// A letter of one byte or two, with no branch.
#[inline(always)]
pub fn short_letter(lead: u8, next: u8) -> Symbol {
    let (both, lead) = (pair(lead, next), Symbol::from(lead));
    (lead ^ (lead ^ both) & (lead >> 7).wrapping_neg()) % 0x800
}

/// One of three bytes.
#[inline(always)]
pub const fn triple(lead: u8, middle: u8, last: u8) -> Symbol {
    then(then((lead & 0x0F) as Symbol, middle), last)
}

/// One of four bytes.
#[cold]
pub const fn rare_char(bytes: &[u8], at: usize) -> Symbol {
    then(triple(bytes[at] & 0x07, bytes[at + 1], bytes[at + 2]), bytes[at + 3])
}

/// So many of the user's own symbols, with the function that numbers the one at an index.
#[derive(Clone, Copy)]
pub struct Numbered<F>(pub usize, pub F);

impl<F: Fn(usize) -> Symbol + Copy> Input for Numbered<F> {
    #[inline(always)]
    fn end(self) -> usize {
        self.0
    }

    #[inline(always)]
    fn read(self, at: usize) -> (Symbol, usize) {
        (self.1(at), at + 1)
    }

    #[inline(always)]
    fn read_before(self, at: usize) -> (Symbol, usize) {
        (self.1(at - 1), at - 1)
    }
}
