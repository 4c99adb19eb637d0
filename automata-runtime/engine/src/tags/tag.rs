//! The tags around parts, and the order that decides between two splits.

use crate::{Error, PART_TAGS, Symbol, SymbolSet};
use alloc::{string::String, vec::Vec};

/// The position of a part's name among those of its rule, in the order of first appearance.
pub type PartId = usize;

/// How many names one rule can have.
pub const MAX_PARTS: usize = (PART_TAGS.end - PART_TAGS.start) as usize / 2;

/// The start or the end of a part. Its number is twice the part's, and one more for an end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag(pub u32);

/// How a part chooses where to end.
#[derive(Clone, Copy, PartialEq)]
pub enum Preference {
    Longest,
    Shortest,
}

impl Preference {
    pub fn keyword(self) -> &'static str {
        if self == Self::Longest { "longest" } else { "shortest" }
    }
}

/// A limit was reached while a part was being decided.
pub struct Overrun {
    pub part: PartId,
    pub error: Error,
}

/// What a split has at some place. Where two splits first differ, the lower one wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    EndOfShortest,
    Start(PartId),
    LetterOrEnd,
    EndOfLongest,
}

impl Tag {
    /// The opening and the closing tag of a part.
    pub fn around(part: PartId) -> [Self; 2] {
        [Self(2 * part as u32), Self(2 * part as u32 + 1)]
    }

    /// The symbols of both for the part of a name, if it is one of these.
    pub fn named(names: &[String], name: &str) -> Option<[Symbol; 2]> {
        Some(Self::around(names.iter().position(|known| known == name)?).map(Self::symbol))
    }

    pub fn of_symbol(symbol: Symbol) -> Option<Self> {
        PART_TAGS.contains(&symbol).then(|| Self(symbol - PART_TAGS.start))
    }

    pub fn symbols() -> SymbolSet {
        SymbolSet::from_ranges([(PART_TAGS.start, PART_TAGS.end - 1)])
    }

    pub fn symbol(self) -> Symbol {
        PART_TAGS.start + self.0
    }

    #[inline]
    pub fn part(self) -> PartId {
        self.0 as usize / 2
    }

    #[inline]
    pub fn opens(self) -> bool {
        self.0 % 2 == 0
    }

    pub fn rank(self, preferences: &[Preference]) -> Rank {
        match preferences[self.part()] {
            _ if self.opens() => Rank::Start(self.part()),
            Preference::Shortest => Rank::EndOfShortest,
            Preference::Longest => Rank::EndOfLongest,
        }
    }
}

pub fn letters(split: &[Symbol]) -> Vec<Symbol> {
    split.iter().copied().filter(|symbol| !PART_TAGS.contains(symbol)).collect()
}
