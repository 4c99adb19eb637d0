//! The tags around parts, and the order that decides between two splits.

use crate::parse::program::Preference;
use automata_engine::{PART_TAGS, Symbol, SymbolSet};

/// The position of a part's name among those of its rule, in the order of first appearance.
pub type PartId = usize;

/// How many names one rule can have.
pub const MAX_PARTS: usize = (PART_TAGS.end - PART_TAGS.start) as usize / 2;

/// The start or the end of a part. Its number is twice the part's, and one more for an end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag(pub u32);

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

    pub fn of_symbol(symbol: Symbol) -> Option<Self> {
        PART_TAGS.contains(&symbol).then(|| Self(symbol - PART_TAGS.start))
    }

    pub fn symbols() -> SymbolSet {
        SymbolSet::from_ranges([(PART_TAGS.start, PART_TAGS.end - 1)])
    }

    pub fn symbol(self) -> Symbol {
        PART_TAGS.start + self.0
    }

    pub fn part(self) -> PartId {
        self.0 as usize / 2
    }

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
