//! Makes a [`Dfa`] a [`Recognizer`], by the same algorithms that run compiled patterns.

#[cfg(all(test, feature = "syntax"))]
mod tests;

use super::Dfa;
use crate::search::attempt::{Found, longest_prefix, walk};
use crate::search::find::{Scratch, find};
use crate::search::machine::{DEAD, Machine, State};
use crate::search::recognizer::Recognizer;
use crate::search::sealed::{Automaton, Sealed};
use crate::search::skip::Everywhere;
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

/// Keeps the methods of [`Automaton`] apart from those of [`Dfa`].
struct Searcher<'a>(&'a Dfa);

impl<'a> Searcher<'a> {
    fn anchored(&self) -> Interpreter<'a> {
        let graph = self.0.in_context.as_ref();
        Interpreter { graph: graph.unwrap_or(&self.0.graph), is_framed: graph.is_some() }
    }
}

impl Automaton for Searcher<'_> {
    fn run_whole(&self, text: &str) -> bool {
        let (machine, _) = self.whole_machine();
        machine.is_final(walk(&machine, machine.start_state(), text))
    }

    fn run_search(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found> {
        find(&self.anchored(), &Everywhere, text, from, scratch)
    }

    fn run_prefix(&self, text: &str) -> Option<Found> {
        longest_prefix(&self.anchored(), text)
    }

    fn whole_machine(&self) -> (impl Machine, &[Symbol]) {
        let graph = &self.0.graph;
        (Interpreter { graph, is_framed: false }, graph.alphabet().span_starts())
    }
}

#[doc(hidden)]
impl Sealed for Dfa {
    fn __automaton(this: &Self) -> impl Automaton {
        Searcher(this)
    }
}

impl Recognizer for Dfa {
    fn to_dfa(&self) -> Dfa {
        self.clone()
    }
}
