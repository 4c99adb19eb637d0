//! Which of the look-arounds a pattern has, and what a splitter learns from that.

use super::contexts::Contexts;
use super::input::Input;
use super::lookaround::Cursor;
use super::transitions::{State, Transitions};
use automata_layout::{EDGE, Symbol};
use core::ops::Range;

/// What a pattern sees of the text around a match. `D` is the type of a DFA for one side.
#[derive(Clone, Copy)]
pub enum Around<'a, D> {
    /// Nothing.
    Nothing,
    /// One symbol on each side.
    Neighbours,
    /// A class for each side.
    Contexts(&'a Contexts<'a, D>),
}

/// Evaluates `body` with a DFA and its [`Around`] as a `Lookaround`.
macro_rules! with_lookaround {
    ($around:expr, $dfa:expr, |$pattern:ident| $body:expr) => {
        match $around {
            crate::search::around::Around::Nothing => {
                let $pattern = crate::search::lookaround::Plain($dfa);
                $body
            }
            crate::search::around::Around::Neighbours => {
                let $pattern = crate::search::lookaround::Neighbours($dfa);
                $body
            }
            crate::search::around::Around::Contexts(contexts) => {
                let $pattern = crate::search::contexts::InContexts($dfa, contexts);
                $body
            }
        }
    };
}

pub(crate) use with_lookaround;

/// One symbol for each side of a match. A splitter reads them, as they can decide between splits.
#[derive(Clone, Copy)]
pub struct Sides {
    pub(crate) before: Symbol,
    pub(crate) after: Symbol,
}

impl Sides {
    /// Those of a whole input, unless the pattern has contexts.
    pub const EDGES: Self = Self { before: EDGE, after: EDGE };
}

impl<D: Transitions> Around<'_, D> {
    /// What stands around a match. From one call with a cursor to the next, its start never goes back.
    pub(crate) fn sides(
        self,
        input: impl Input,
        found: Range<usize>,
        cursor: &mut Cursor,
    ) -> Sides {
        let (before, after) = match self {
            Self::Nothing => (EDGE, EDGE),
            Self::Neighbours => {
                (input.before_or_edge(found.start).0, input.read_or_edge(found.end).0)
            }
            Self::Contexts(contexts) => (
                contexts.class_behind(input, found.start, cursor) as Symbol,
                contexts.class_ahead(input, found.end) as Symbol,
            ),
        };
        Sides { before, after }
    }

    /// What stands around a whole input.
    pub fn sides_of_whole(self) -> Sides {
        self.sides("", 0..0, &mut Cursor::default())
    }

    /// The variant of a match that the pattern's DFA has accepted in this state.
    #[inline]
    pub(crate) fn variant(self, dfa: impl Transitions, state: State) -> usize {
        if let Self::Contexts(_) = self { state } else { dfa.label(state) }
    }
}
