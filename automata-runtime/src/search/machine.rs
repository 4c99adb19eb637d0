//! The interface between an automaton's tables and the algorithms that run them.

use super::input::Input;
use crate::symbol::{EDGE, Symbol};

/// A state, in whatever encoding its machine prefers.
pub type State = usize;

/// The state from which nothing is accepted. From every other state, something is.
pub const DEAD: State = 0;

/// A deterministic automaton.
pub trait Machine {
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
}

/// The state in which to read a match that starts at `at`.
#[inline(always)]
pub(super) fn enter<M: Machine, I: Input>(machine: &M, input: I, at: usize) -> State {
    let start = machine.start_state();
    if !machine.is_framed() || start == DEAD {
        return start;
    }
    machine.next_state(start, if at == 0 { EDGE } else { input.read_before(at).0 })
}
