//! Makes a [`Dfa`] a [`Recognizer`], by the same algorithms that run compiled patterns.

use super::Dfa;
use crate::search::find::{Found, find, longest_at};
use crate::search::machine::{DEAD, Machine, State};
use crate::search::recognizer::{Compiled, Recognizer};
use crate::search::skip::{Everywhere, Scratch};
use crate::symbol::Symbol;
use automata_engine::{Graph, StateId};

/// Runs a graph. Its states are numbered from 1, after [`DEAD`].
struct Interpreter<'a> {
    graph: &'a Graph,
    is_framed: bool,
}

impl Machine for Interpreter<'_> {
    fn start_state(&self) -> State {
        if self.graph.is_empty() { DEAD } else { 1 }
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        let next = self.graph.next(state as StateId - 1, self.graph.alphabet().class_of(symbol));
        next.map_or(DEAD, |next| next as State + 1)
    }

    #[inline]
    fn is_final(&self, state: State) -> bool {
        state != DEAD && self.graph.accepts(state as StateId - 1)
    }

    fn is_framed(&self) -> bool {
        self.is_framed
    }
}

impl Dfa {
    fn whole(&self) -> Interpreter<'_> {
        Interpreter { graph: &self.graph, is_framed: false }
    }

    fn anchored(&self) -> Interpreter<'_> {
        self.in_context
            .as_ref()
            .map_or(self.whole(), |graph| Interpreter { graph, is_framed: true })
    }
}

impl Compiled for Dfa {
    fn __matches(&self, text: &str) -> bool {
        longest_at(&self.whole(), text, 0).is_ok_and(|found| found.end == text.len())
    }

    fn __find(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found> {
        find(&self.anchored(), &Everywhere, text, from, scratch)
    }

    fn __find_prefix(&self, text: &str) -> Option<Found> {
        longest_at(&self.anchored(), text, 0).ok()
    }

    fn __whole(&self) -> (impl Machine, &[Symbol]) {
        (self.whole(), self.graph.alphabet().span_starts())
    }
}

impl Recognizer for Dfa {
    fn to_dfa(&self) -> Dfa {
        self.clone()
    }
}
