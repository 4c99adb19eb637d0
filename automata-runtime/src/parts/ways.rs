//! The table of an item with `all`: its splits as they are, with no choice made.

use crate::search::transitions::DEAD;
use automata_layout::Symbol;
use automata_layout::packed::Packed;
use automata_layout::split_walk::{Lookahead, Tagged, Way};
use automata_layout::table::Table;

/// The arrays have an entry for each way on from a state. Those of one state lie together, best first.
pub struct Ways<'a> {
    /// Reads letters. A state's label is twice the place of its first way, and one more if it is final.
    pub table: Table<'a>,
    /// The tag, from 1, or 0 to read.
    pub tags: Packed<'a>,
    /// The state after that tag.
    pub targets: Packed<'a>,
    /// As [`Way::allows`].
    pub allows: &'a [[u8; 8]],
    /// As [`Way::later`].
    pub later: &'a [[u8; 8]],
    /// At a state's first way, what can come next if it takes any tag.
    pub after_tags: &'a [[u8; 8]],
}

impl Ways<'_> {
    #[inline(always)]
    pub(super) const fn way(&self, state: usize, rank: usize) -> Way {
        let at = self.table.label(state) / 2 + rank;
        let tag = (self.tags.get(at) as u32).checked_sub(1);
        let target = if tag.is_some() { self.targets.index(at) } else { state };
        Way {
            tag,
            target,
            allows: u64::from_le_bytes(self.allows[at]),
            later: u64::from_le_bytes(self.later[at]),
        }
    }

    #[inline(always)]
    pub(super) const fn accepts(&self, state: usize) -> bool {
        self.table.label(state) % 2 == 1
    }
}

impl Tagged for Ways<'_> {
    #[inline(always)]
    fn start(&self) -> Option<usize> {
        Some(self.table.start()).filter(|&state| state != DEAD)
    }

    #[inline(always)]
    fn after_tags(&self, state: usize) -> Lookahead {
        u64::from_le_bytes(self.after_tags[self.table.label(state) / 2])
    }

    #[inline(always)]
    fn way(&self, state: usize, rank: usize) -> Way {
        Ways::way(self, state, rank)
    }

    #[inline(always)]
    fn step(&self, state: usize, letter: Symbol) -> Option<usize> {
        Some(self.table.next(state, letter)).filter(|&state| state != DEAD)
    }

    #[inline(always)]
    fn accepts(&self, state: usize) -> bool {
        Ways::accepts(self, state)
    }
}
