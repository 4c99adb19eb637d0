//! What a pattern sees of the text around a match.
//!
//! A search asks one [`Lookaround`] how to begin a match and whether one has ended, and needs to
//! know nothing else of assertions or contexts. For "at" in "cat nap", the DFA reads:
//!
//! | pattern | type | input of the DFA |
//! |---|---|---|
//! | `"at"` | [`Plain`] | `a` `t` |
//! | `regex(r"at\b")` | [`Neighbours`] | `c` `a` `t` ` ` |
//! | `after("c") "at" before(" n")` | `InContexts` | the class of "c", `a` `t` |

use super::input::Input;
use super::transitions::{DEAD, State, Transitions};
use automata_layout::EDGE;
use core::ops::Range;

/// How far the text before the matches has been read, and in which state. It starts as zeros.
pub type Cursor = [usize; 2];

/// Where a match ends, and the state that accepts it.
pub type Ending = Option<(usize, State)>;

/// A DFA that is anchored at the start of a match, with what it is told of the text around that.
pub trait Lookaround: Copy {
    /// The DFA.
    fn dfa(&self) -> impl Transitions;

    /// The state in which to read a match that starts at `at`. From one call with a cursor to the
    /// next, `at` never goes back.
    fn enter(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> State;

    /// The match that is complete, now that reading the stretch `step` has led to `state`.
    fn ending(&self, state: State, input: impl Input, step: Range<usize>) -> Ending;

    /// The match that is complete only because the input ends at `end`.
    #[inline(always)]
    fn ending_at_edge(&self, _state: State, _end: usize) -> Ending {
        None
    }
}

/// Sees nothing but the match.
#[derive(Clone, Copy)]
pub struct Plain<D>(pub D);

impl<D: Transitions> Lookaround for Plain<D> {
    #[inline(always)]
    fn dfa(&self) -> impl Transitions {
        self.0
    }

    #[inline(always)]
    fn enter(&self, _: impl Input, _: usize, _: &mut Cursor) -> State {
        self.0.start_state()
    }

    #[inline(always)]
    fn ending(&self, state: State, _: impl Input, step: Range<usize>) -> Ending {
        self.0.is_final(state).then_some((step.end, state))
    }
}

/// For regex assertions: reads one symbol before a match and one after it, so it accepts one late.
#[derive(Clone, Copy)]
pub struct Neighbours<D>(pub D);

impl<D: Transitions> Lookaround for Neighbours<D> {
    #[inline(always)]
    fn dfa(&self) -> impl Transitions {
        self.0
    }

    #[inline(always)]
    fn enter(&self, input: impl Input, at: usize, _: &mut Cursor) -> State {
        match self.0.start_state() {
            DEAD => DEAD,
            start => self.0.next_state(start, input.before_or_edge(at).0),
        }
    }

    #[inline(always)]
    fn ending(&self, state: State, _: impl Input, step: Range<usize>) -> Ending {
        self.0.is_final(state).then_some((step.start, state))
    }

    #[inline(always)]
    fn ending_at_edge(&self, state: State, end: usize) -> Ending {
        let state = self.0.next_state(state, EDGE);
        self.0.is_final(state).then_some((end, state))
    }
}
