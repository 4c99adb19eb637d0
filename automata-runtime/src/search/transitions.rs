//! The interface between an automaton's tables and the algorithms that run them.

use super::input::Input;
use crate::symbol::{EDGE, Symbol};

/// A state, in whatever encoding its DFA prefers. That of a large `enum` takes more than 32 bits.
pub type State = usize;

/// The state from which nothing is accepted. From every other state, something is.
pub const DEAD: State = 0;

/// What a DFA remembers of the input that a search has passed. It starts as zeros.
pub type Cursor = [usize; 4];

/// A deterministic automaton.
pub trait Transitions {
    /// Where it starts.
    fn start_state(&self) -> State;

    /// Where a state other than `DEAD` goes on a symbol.
    fn next_state(&self, state: State, symbol: Symbol) -> State;

    /// Whether a state is final.
    fn is_final(&self, state: State) -> bool;

    /// Whether it reads one symbol before a match and one after it, for its assertions. It then
    /// accepts one symbol late.
    #[inline(always)]
    fn is_framed(&self) -> bool {
        false
    }

    /// Whether a step waits for no load, and is also defined for `DEAD`.
    #[inline(always)]
    fn is_quick(&self) -> bool {
        false
    }

    /// Whether it has an [`enter`](Self::enter) or a [`confirm`](Self::confirm) of its own.
    #[inline(always)]
    fn has_contexts(&self) -> bool {
        false
    }

    /// The state in which to read a match that starts at `at`. From one call with a cursor to the
    /// next, `at` never goes back.
    #[inline(always)]
    fn enter<I: Input>(&self, input: I, at: usize, _: &mut Cursor) -> State {
        let start = self.start_state();
        if !self.is_framed() || start == DEAD {
            return start;
        }
        self.next_state(start, if at == 0 { EDGE } else { input.read_before(at).0 })
    }

    /// The state that accepts a match which reaches a final state and ends at `end`, or `DEAD` if
    /// the text after it rules that match out.
    #[inline(always)]
    fn confirm<I: Input>(&self, state: State, _input: I, _end: usize) -> State {
        state
    }
}
