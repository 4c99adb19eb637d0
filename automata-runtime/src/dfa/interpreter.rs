//! Runs a DFA that has no table, by a search among its edges at each step.

use crate::search::contexts::Contexts;
use crate::search::lookaround::Lookaround;
use crate::search::transitions::{DEAD, State, Transitions};
use automata_engine::{ContextDfas, Dfa as RawDfa, StateId};
use automata_layout::Symbol;

/// Its states are numbered from 1, after [`DEAD`].
pub(super) struct Interpreter<'a>(pub &'a RawDfa);

impl Transitions for Interpreter<'_> {
    fn start_state(&self) -> State {
        if self.0.is_empty() { DEAD } else { 1 }
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.0.step(state as StateId - 1, symbol).map_or(DEAD, |next| next as State + 1)
    }

    #[inline]
    fn is_final(&self, state: State) -> bool {
        self.label(state) != 0
    }

    #[inline]
    fn label(&self, state: State) -> usize {
        state.checked_sub(1).map_or(0, |state| self.0.labels()[state] as usize)
    }
}

pub(super) fn interpreted(dfas: &ContextDfas) -> impl Lookaround {
    Contexts {
        behind: Interpreter(&dfas.behind),
        reads_back: dfas.reads_back,
        anchored: Interpreter(&dfas.anchored),
        ahead: Interpreter(&dfas.ahead),
        variant_count: dfas.variant_count,
        outcomes: &dfas.outcomes,
        class_count: dfas.class_count,
    }
}
