//! One step of a splitter that may have to fall back. The planner's `backtracker.rs` has an example.

use super::splitter::Step;
use crate::search::transitions::DEAD;
use automata_layout::Symbol;
use automata_layout::packed::Packed;
use automata_layout::table::Table;

/// Its last three arrays hold a decision for each choice list and viable set.
pub struct Backtracker<'a> {
    /// Reads letters. A state's label is its list of choices, from 1.
    pub forward: Table<'a>,
    /// Reads from the end. A state's label is its viable set: which choices let the rest match.
    pub backward: Table<'a>,
    /// How many of those sets there are.
    pub viable_set_count: usize,
    /// The best tags that are known to work.
    pub tag_seqs: Packed<'a>,
    /// The state after those tags, or 0 if none work.
    pub targets: Packed<'a>,
    /// Whether to try reading on first.
    pub reads_on: Packed<'a>,
}

impl Backtracker<'_> {
    pub(super) fn back(&self, rest: u32, letter: Symbol) -> u32 {
        self.backward.next(rest as usize, letter) as u32
    }

    pub(super) fn step(&self, state: usize, letter: Symbol, rest: u32, falls_back: bool) -> Step {
        let viable_set = self.backward.label(self.back(rest, letter) as usize);
        let decision = (self.forward.label(state) - 1) * self.viable_set_count + viable_set;
        let target = self.targets.index(decision);
        let reads_on = !falls_back && self.reads_on.get(decision) != 0;
        let (tag_seq, source) =
            if reads_on { (0, state) } else { (self.tag_seqs.index(decision), target) };
        Step {
            tag_seq,
            next: self.forward.next(source, letter),
            has_fallback: reads_on && target != DEAD,
        }
    }
}
