//! The interface between the tables of a `struct` with parts and the walks that run them.

use crate::search::contexts::{Behind, InContext, Labelled};
use crate::search::input::Input;
use crate::search::transitions::Cursor;
use crate::symbol::{EDGE, Symbol};
use core::ops::Range;

/// The state of either direction from which nothing is accepted.
pub const DEAD: usize = 0;

/// What stands before and after a match, for its assertions or its contexts.
#[derive(Clone, Copy)]
pub struct Sides {
    pub(super) before: Symbol,
    pub(super) after: Symbol,
}

impl Sides {
    /// The sides of a whole input.
    pub const WHOLE: Self = Self { before: EDGE, after: EDGE };

    /// The sides of a match in a text.
    #[inline]
    pub fn around(text: &str, found: Range<usize>) -> Self {
        Self {
            before: if found.start == 0 { EDGE } else { text.read_before(found.start).0 },
            after: if found.end == text.len() { EDGE } else { text.read(found.end).0 },
        }
    }

    /// The sides of a match with contexts: the classes of its two sides.
    #[inline]
    pub fn in_context<M>(
        machine: &InContext<'_, impl Behind, M, impl Labelled>,
        text: &str,
        found: Range<usize>,
        cursor: &mut Cursor,
    ) -> Self {
        Self {
            before: machine.behind.class_behind(text, found.start, cursor) as Symbol,
            after: machine.class_ahead(text, found.end) as Symbol,
        }
    }
}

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
