//! The interface between the tables of a `struct` with parts and the walks that run them.

pub use crate::search::lookaround::Sides;
pub use crate::search::transitions::DEAD;
use automata_layout::Symbol;

/// What the forward walk does at one letter.
pub struct Step {
    /// The tags before the letter, as an index into [`Splitter::TAG_SEQS`].
    pub tag_seq: usize,
    /// The state after the letter.
    pub next: usize,
    /// Whether this passes over a tag sequence that works, to fall back on should the walk fail.
    pub has_fallback: bool,
}

/// The two automata that split a word.
pub trait Splitter {
    /// Whether they read the two symbols of the [`Sides`] as a first and a last letter.
    const READS_SIDES: bool;

    /// Whether a step depends on the rest of the text.
    const HAS_REVERSE_PASS: bool;

    /// Where the forward walk starts.
    const START: usize;

    /// Where the backward pass starts.
    const END: u32;

    /// The tag sequences that can stand between two letters; the first is empty. A tag's
    /// number is twice that of its part, and one more if it closes.
    const TAG_SEQS: &'static [&'static [u16]];

    /// The backward state before a letter, from the one after it.
    fn back(rest: u32, letter: Symbol) -> u32;

    /// Reads a letter. `rest` is the backward state after it.
    fn step(state: usize, letter: Symbol, rest: u32, falls_back: bool) -> Step;

    /// The tag sequence at the end, if the word is accepted.
    fn finish(state: usize) -> Option<usize>;
}

/// The backward state at the end of the match itself.
#[inline(always)]
pub(super) fn rest_at_end<S: Splitter>(sides: Sides) -> u32 {
    if S::READS_SIDES { S::back(S::END, sides.after) } else { S::END }
}
