//! The table that `forms` walks, and the keys by which it finds a value's words.
//!
//! Each state is a row of edges, sorted by their symbols: letters, then the digits of keys, then the openings of
//! typed parts, and last an [`END`] if it accepts.

use crate::{EDGE, Symbol};
use core::ops::Range;

/// The symbol of the digit 0.
pub const DIGITS: Symbol = EDGE;
/// The symbol that opens the first typed part.
pub const OPENINGS: Symbol = 2 * EDGE;
/// The symbol of an edge that ends a word.
pub const END: Symbol = (1 << 22) - 1;

/// The most edges of a table.
pub const MAX_EDGES: usize = (1 << 24) - 1;

/// From its lowest bit: 22 for its symbol, 1 for whether it echoes, 17 for the length of the next row, and 24 for
/// where that starts.
#[derive(Clone, Copy)]
pub struct Edge(pub u64);

impl Edge {
    /// From what its methods give.
    pub fn new(symbol: Symbol, echoes: bool, row: Range<usize>) -> Self {
        Self(
            u64::from(symbol)
                | u64::from(echoes) << 22
                | (row.len() as u64) << 23
                | (row.start as u64) << 40,
        )
    }

    /// What it reads.
    #[inline(always)]
    pub fn symbol(self) -> Symbol {
        self.0 as Symbol & END
    }

    /// Whether it is a digit that stands for the edge after it too, which is the same as a letter. Most of a
    /// list whose words are their own values is so.
    #[inline(always)]
    pub fn echoes(self) -> bool {
        self.0 >> 22 & 1 != 0
    }

    /// The edges that can follow.
    #[inline(always)]
    pub fn row(self) -> Range<usize> {
        let start = (self.0 >> 40) as usize;
        start..start + ((self.0 >> 23) % (1 << 17)) as usize
    }
}

/// A position is written in this base. Its states then have rows of a useful length.
const BASE: usize = 64;

/// What stands for a value, as a row of digits.
#[derive(Clone, Copy)]
pub enum Key<'a> {
    /// Each letter is a digit.
    Text(&'a str),
    /// Among the different values of its type.
    Position(usize),
}

impl Key<'_> {
    /// No digits, as for the value of a `Set`.
    pub const EMPTY: Self = Self::Text("");

    /// The first digit, and the others.
    #[inline(always)]
    pub fn split(self) -> Option<(u32, Self)> {
        match self {
            Self::Text(text) => {
                let mut rest = text.chars();
                Some((rest.next()?.into(), Self::Text(rest.as_str())))
            }
            Self::Position(small @ ..BASE) => Some((small as u32, Self::EMPTY)),
            Self::Position(large) => {
                Some(((BASE + large % BASE) as u32, Self::Position(large / BASE)))
            }
        }
    }

    /// All of them.
    pub fn digits(self) -> impl Iterator<Item = u32> {
        core::iter::successors(self.split(), |(_, rest)| rest.split()).map(|(digit, _)| digit)
    }
}
