//! Runs raw DFAs as they are.

use crate::search::contexts::{Behind, InContext, Inwards, Labelled, Outwards};
use crate::search::input::Input;
use crate::search::transitions::{Cursor, DEAD, State, Transitions};
use crate::symbol::Symbol;
use automata_engine::{ContextDfas, Dfa as RawDfa, StateId};

/// Runs a raw DFA that has no table. Its states are numbered from 1, after [`DEAD`].
#[derive(Clone, Copy)]
pub(super) struct Interpreter<'a> {
    pub raw: &'a RawDfa,
    pub is_framed: bool,
}

impl Transitions for Interpreter<'_> {
    fn start_state(&self) -> State {
        if self.raw.is_empty() { DEAD } else { 1 }
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        let next = self.raw.step(state as StateId - 1, symbol);
        next.map_or(DEAD, |next| next as State + 1)
    }

    #[inline]
    fn is_final(&self, state: State) -> bool {
        state != DEAD && self.raw.accepts(state as StateId - 1)
    }

    fn is_framed(&self) -> bool {
        self.is_framed
    }
}

impl Labelled for Interpreter<'_> {
    fn label_of(&self, state: State) -> usize {
        state.checked_sub(1).map_or(0, |state| self.raw.labels()[state] as usize)
    }
}

impl Behind for &ContextDfas {
    fn class_behind(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> usize {
        let dfa = Interpreter { raw: &self.behind, is_framed: false };
        if self.reads_back {
            Outwards(dfa).class_behind(input, at, cursor)
        } else {
            Inwards(dfa).class_behind(input, at, cursor)
        }
    }
}

pub(super) fn in_context(machines: &ContextDfas) -> impl Transitions {
    let interpreted = |raw| Interpreter { raw, is_framed: false };
    InContext {
        behind: machines,
        anchored: interpreted(&machines.anchored),
        ahead: interpreted(&machines.ahead),
        variant_count: machines.variant_count,
        outcomes: &machines.outcomes,
        class_count: machines.class_count,
    }
}
