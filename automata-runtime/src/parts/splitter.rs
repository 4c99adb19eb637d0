//! The tables of a `struct` with parts, as the walks see them.

use super::backtracker::Backtracker;
use super::bimachine::Bimachine;
use crate::search::around::Sides;
use automata_layout::Symbol;
use automata_layout::kinds::{BySymbol, Kinds};
use automata_layout::packed::chunks;

/// What the forward walk does at one letter.
pub struct Step {
    /// The number of the tag sequence before the letter, or 0 for no tags.
    pub tag_seq: usize,
    /// The state after the letter.
    pub next: usize,
    /// Whether this passes over a tag sequence that works, to fall back on should the walk fail.
    pub has_fallback: bool,
}

/// The two automata that split a word, and the tags that they give.
pub struct Splitter<'a> {
    /// The automata.
    pub machine: Machine<'a>,
    /// Whether they read the two symbols of the [`Sides`] as a first and a last letter.
    pub reads_sides: bool,
    /// Whether some part can occur more than once.
    pub repeats: bool,
    /// Whether places are noted by tag sequence, which the quick loops do, and not by tag.
    pub notes_tag_seqs: bool,
    /// The tag sequences that can stand between two letters, end to end. A tag's number is twice that
    /// of its part, and one more if it closes.
    pub tags: &'a [[u8; 2]],
    /// Where each of those starts, and where the last one ends. The first is empty.
    pub tag_seq_starts: &'a [[u8; 4]],
    /// The tag sequence at the end of a word, from 1, or 0 where that is rejected.
    pub final_tag_seqs: &'a [[u8; 4]],
}

/// The kinds of automata.
pub enum Machine<'a> {
    /// Dense tables, in which every choice is made already.
    Bimachine(Bimachine<'a>),
    /// For a rule with a word list.
    Backtracker(&'a Backtracker<'a>),
}

impl<'a> Machine<'a> {
    /// From the arguments of [`BySymbol::new`], and the two tables.
    pub const fn bimachine(
        kinds: Option<&'a Kinds<'a>>,
        letters: &'a [u8],
        backward: &'a [u8],
        forward: &'a [u8],
    ) -> Self {
        let letters = BySymbol::new(kinds, letters);
        Self::Bimachine(Bimachine { letters, backward: chunks(backward), forward: chunks(forward) })
    }
}

impl<'a> Splitter<'a> {
    /// From its fields, in their order.
    pub const fn new(
        machine: Machine<'a>,
        [reads_sides, repeats, notes_tag_seqs]: [bool; 3],
        tags: &'a [u8],
        tag_seq_starts: &'a [u8],
        final_tag_seqs: &'a [u8],
    ) -> Self {
        let (tags, tag_seq_starts, final_tag_seqs) =
            (chunks(tags), chunks(tag_seq_starts), chunks(final_tag_seqs));
        Self { machine, reads_sides, repeats, notes_tag_seqs, tags, tag_seq_starts, final_tag_seqs }
    }

    /// Where the forward walk starts, and where the backward pass does.
    #[inline(always)]
    pub(super) fn starts(&self) -> (usize, u32) {
        match &self.machine {
            Machine::Bimachine(_) => (Bimachine::START, Bimachine::START as u32),
            Machine::Backtracker(it) => (it.forward.start(), it.backward.start() as u32),
        }
    }

    /// Whether a step depends on the rest of the text.
    #[inline(always)]
    pub(super) fn has_backward_pass(&self) -> bool {
        !matches!(&self.machine, Machine::Bimachine(it) if it.backward.is_empty())
    }

    /// The backward state before a letter, from the one after it.
    #[inline]
    pub(super) fn back(&self, rest: u32, letter: Symbol) -> u32 {
        match &self.machine {
            Machine::Bimachine(it) => it.read_back(rest as usize, letter).0 as u32,
            Machine::Backtracker(it) => it.back(rest, letter),
        }
    }

    /// Reads a letter. `rest` is the backward state after it.
    #[inline]
    pub(super) fn step(&self, state: usize, letter: Symbol, rest: u32, falls_back: bool) -> Step {
        match &self.machine {
            Machine::Bimachine(it) => {
                let (next, tag_seq) = it.advance(state, it.read_back(rest as usize, letter).1);
                Step { tag_seq, next, has_fallback: false }
            }
            Machine::Backtracker(it) => it.step(state, letter, rest, falls_back),
        }
    }

    /// The tag sequence at the end, if the word is accepted.
    #[inline(always)]
    pub(super) fn finish(&self, state: usize) -> Option<usize> {
        let index = if let Machine::Backtracker(it) = &self.machine {
            it.forward.label(state)
        } else {
            state
        };
        (u32::from_le_bytes(self.final_tag_seqs[index]) as usize).checked_sub(1)
    }

    /// The backward state at the end of the match itself.
    #[inline(always)]
    pub(super) fn rest_at_end(&self, sides: Sides) -> u32 {
        if self.reads_sides { self.back(self.starts().1, sides.after) } else { self.starts().1 }
    }

    /// The tags of a sequence.
    pub(super) fn tags(&self, tag_seq: usize) -> &'a [[u8; 2]] {
        let start = |tag_seq: usize| u32::from_le_bytes(self.tag_seq_starts[tag_seq]) as usize;
        &self.tags[start(tag_seq)..start(tag_seq + 1)]
    }
}
