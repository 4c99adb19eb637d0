//! Text and slices, read as symbols.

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
}

impl Input for &str {
    #[inline(always)]
    fn after(self, at: usize) -> usize {
        at + self.as_bytes()[at].leading_ones().max(1) as usize
    }

    #[inline(always)]
    fn ascii_at(self, at: usize) -> Option<[u8; ASCII_RUN]> {
        let bytes = *self.as_bytes().get(at..)?.first_chunk()?;
        (u64::from_le_bytes(bytes) & u64::from_le_bytes([0x80; 8]) == 0).then_some(bytes)
    }

    #[inline(always)]
    fn end(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn read(self, at: usize) -> (Symbol, usize) {
        let bytes = self.as_bytes();
        match (bytes[at], &bytes[at + 1..]) {
            (ascii @ ..0x80, _) => (ascii.into(), at + 1),
            (lead @ ..0xE0, &[last, ..]) => (pair(lead, last), at + 2),
            (lead @ ..0xF0, &[middle, last, ..]) => (triple(lead, middle, last), at + 3),
            _ => (rare_char(self, at), at + 4),
        }
    }

    #[inline(always)]
    fn read_evenly(self, at: usize) -> (Symbol, usize) {
        let Some(&[lead @ ..0xE0, next]) = self.as_bytes().get(at..at + 2) else {
            return self.read(at);
        };
        let (both, lead) = (pair(lead, next), Symbol::from(lead));
        let is_pair = lead >> 7;
        let letter = lead ^ (lead ^ both) & is_pair.wrapping_neg();
        (letter, at + 1 + is_pair as usize)
    }

    #[inline(always)]
    fn read_before(self, at: usize) -> (Symbol, usize) {
        match self.as_bytes()[..at] {
            [.., ascii @ ..0x80] => (ascii.into(), at - 1),
            [.., lead @ 0xC0..=0xFF, last] => (pair(lead, last), at - 2),
            [.., lead @ 0xC0..=0xFF, middle, last] => (triple(lead, middle, last), at - 3),
            _ => (rare_char(self, at - 4), at - 4),
        }
    }
}

#[inline(always)]
fn pair(lead: u8, last: u8) -> Symbol {
    Symbol::from(lead & 0x1F) << 6 | Symbol::from(last & 0x3F)
}

#[inline(always)]
fn triple(lead: u8, middle: u8, last: u8) -> Symbol {
    Symbol::from(lead & 0x0F) << 12 | Symbol::from(middle & 0x3F) << 6 | Symbol::from(last & 0x3F)
}

/// One of four bytes. A single copy of this serves every item.
#[cold]
fn rare_char(text: &str, at: usize) -> Symbol {
    text[at..].chars().next().map_or(EDGE, Symbol::from)
}

/// The start of the character that holds byte `at`.
#[inline(always)]
pub(super) fn char_start(text: &str, mut at: usize) -> usize {
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    at
}

/// A slice of the user's own symbols, with the function that numbers them.
pub struct Numbered<'a, T, F>(pub &'a [T], pub F);

impl<T, F: Copy> Clone for Numbered<'_, T, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, F: Copy> Copy for Numbered<'_, T, F> {}

impl<T, F: Fn(&T) -> Symbol + Copy> Input for Numbered<'_, T, F> {
    #[inline(always)]
    fn end(self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn read(self, at: usize) -> (Symbol, usize) {
        (self.1(&self.0[at]), at + 1)
    }

    #[inline(always)]
    fn read_before(self, at: usize) -> (Symbol, usize) {
        (self.1(&self.0[at - 1]), at - 1)
    }
}
