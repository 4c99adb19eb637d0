//! An aligned range of code points of one width in UTF-8, so that a word in it needs no decoding.
//!
//! Russian lies in U+0400..U+0480, whose letters all begin with 0xD0 or 0xD1. So one mask tells
//! that "ж", 0xD0 0xB6, is in the script. Its [index](Script::index) in a table is the low eight
//! bits of 64 × 0xD0 + 0xB6, which is 0xB6.

use automata_engine::{Symbol, SymbolSet};
use std::ops::Range;

/// Where each alphabet fits a [`Script`], unlike the syllabaries between these and in East Asia.
const ALPHABETS: [Range<Symbol>; 2] = [0x380..0x1200, 0x1780..0x1E00];

/// A continuation byte carries this many bits.
const TAIL_BITS: u32 = 6;

/// The `1 << bits` code points from `first` on, of two or three bytes each.
#[derive(Clone, Copy, PartialEq)]
pub struct Script {
    first: Symbol,
    bits: u32,
}

impl Script {
    /// Every letter of two bytes, for a pattern that does not say which script it is about.
    pub const TWO_BYTES: Self = Self { first: 0, bits: 11 };

    /// The smallest script that holds nine in ten of some letters.
    pub fn around(letters: &SymbolSet) -> Option<Self> {
        let middle = Symbol::from(letters.characters().nth(letters.len() / 2)?);
        let scripts = [7, 8].map(|bits| Self { first: middle >> bits << bits, bits });
        let holds_most =
            |script: &Self| 10 * script.letters().intersection(letters).len() >= 9 * letters.len();
        let is_alphabet = ALPHABETS.iter().any(|range| range.contains(&middle));
        scripts.into_iter().find(holds_most).filter(|_| is_alphabet)
    }

    pub fn range(self) -> Range<Symbol> {
        self.first.max(0x80)..self.first + (1 << self.bits)
    }

    pub fn letters(self) -> SymbolSet {
        SymbolSet::from_ranges([(self.range().start, self.range().end - 1)])
    }

    /// How many bytes a letter has.
    pub fn width(self) -> usize {
        if self.first < 0x800 { 2 } else { 3 }
    }

    /// A letter's UTF-8.
    pub fn spell(self, letter: Symbol) -> Vec<u8> {
        let tail = |shift: u32| 0x80 | (letter >> shift) as u8 & 0x3F;
        match self.width() {
            2 => vec![0xC0 | (letter >> TAIL_BITS) as u8, tail(0)],
            _ => vec![0xE0 | (letter >> (2 * TAIL_BITS)) as u8, tail(TAIL_BITS), tail(0)],
        }
    }

    /// The bits that all letters share in their first two bytes: a mask and their values.
    pub fn prefix(self) -> ([u8; 2], [u8; 2]) {
        let (high, bytes) = (0xFF << (self.bits - TAIL_BITS), self.spell(self.first));
        let mask = if self.width() == 2 { [high, 0] } else { [0xFF, high] };
        (mask, [bytes[0] & mask[0], bytes[1] & mask[1]])
    }

    /// But for [`Self::TWO_BYTES`], an index has a spare bit, which leaves room for the padding.
    pub fn index_bits(self) -> u32 {
        self.bits + u32::from(self != Self::TWO_BYTES)
    }

    /// The low bits of 64 times the last byte but one, plus the last.
    pub fn index(self, letter: Symbol) -> usize {
        (letter as usize + 0x80) % (1 << self.index_bits())
    }

    /// Bytes with the script's prefix that are no UTF-8. Their index is that of the script's end.
    pub fn padding(self) -> Vec<u8> {
        let mut bytes = self.spell(self.range().end - 1);
        bytes[self.width() - 1] += 1;
        bytes
    }
}
