//! The interface between the tables of a `struct` with parts and the walks that run them.

use crate::search::context::{Behind, InContext, Labelled};
use crate::search::input::Input;
use crate::search::machine::Cursor;
use crate::symbol::{EDGE, Symbol};
use core::ops::Range;

/// The state of either direction from which nothing is accepted.
pub const DEAD: usize = 0;

/// What stands before and after a match, for its assertions or its contexts.
#[derive(Clone, Copy)]
pub struct Frame {
    pub(super) before: Symbol,
    pub(super) after: Symbol,
}

impl Frame {
    /// The frame of a whole input.
    pub const WHOLE: Self = Self { before: EDGE, after: EDGE };

    /// The frame of a match in a text.
    #[inline]
    pub fn around(text: &str, found: Range<usize>) -> Self {
        Self {
            before: if found.start == 0 { EDGE } else { text.read_before(found.start).0 },
            after: if found.end == text.len() { EDGE } else { text.read(found.end).0 },
        }
    }

    /// The frame of a match with contexts: the classes of its two sides.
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
    /// The brackets before the letter, as an index into [`Splitter::CUTS`].
    pub cut: usize,
    /// The state after the letter.
    pub next: usize,
    /// Whether this passes over a cut that works, to fall back on should the walk fail.
    pub has_fallback: bool,
}

/// The two automata that split a word.
pub trait Splitter {
    /// Whether they read the two symbols of the [`Frame`] as a first and a last letter.
    const IS_FRAMED: bool;

    /// Whether a step depends on the rest of the text.
    const LOOKS_AHEAD: bool;

    /// Where the forward walk starts.
    const START: usize;

    /// Where the backward pass starts.
    const END: u32;

    /// The runs of brackets that can stand between two letters; the first is empty. A bracket's
    /// number is twice that of its part, and one more if it closes.
    const CUTS: &'static [&'static [u16]];

    /// The backward state before a letter, from the one after it.
    fn back(rest: u32, letter: Symbol) -> u32;

    /// Reads a letter. `rest` is the backward state after it.
    fn step(state: usize, letter: Symbol, rest: u32, falls_back: bool) -> Step;

    /// The cut at the end, if the word is accepted.
    fn finish(state: usize) -> Option<usize>;
}

/// The backward state at the end of the match itself.
#[inline(always)]
pub(super) fn rest_at_end<S: Splitter>(frame: Frame) -> u32 {
    if S::IS_FRAMED { S::back(S::END, frame.after) } else { S::END }
}
