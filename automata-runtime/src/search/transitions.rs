//! The interface between a DFA's tables and the algorithms that run them.

use automata_layout::Symbol;

/// A state, in whatever encoding its table prefers. That of a large `enum` takes more than 32 bits.
pub type State = usize;

/// The state from which nothing is accepted. From every other state, something is.
pub const DEAD: State = 0;

/// A DFA, however it is stored.
pub trait Transitions {
    /// Where it starts.
    fn start_state(&self) -> State;

    /// Where a state other than `DEAD` goes on a symbol.
    fn next_state(&self, state: State, symbol: Symbol) -> State;

    /// Whether a state is final.
    fn is_final(&self, state: State) -> bool;

    /// What a final state stands for, where they differ: a variant or a class. Any other gives 0.
    #[inline(always)]
    fn label(&self, state: State) -> usize {
        self.is_final(state).into()
    }

    /// Whether a step waits for no load, and is also defined for `DEAD`.
    #[inline(always)]
    fn is_quick(&self) -> bool {
        false
    }
}
