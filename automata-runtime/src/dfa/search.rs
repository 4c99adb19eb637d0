//! Makes a [`Dfa`] a [`Recognizer`], by the same algorithms that run compiled patterns.

#[cfg(all(test, feature = "syntax"))]
mod tests;

use super::Dfa;
use super::interpreter::{Interpreter, interpreted};
use crate::search::attempt::{Found, longest_prefix, walk};
use crate::search::find::{Scratch, find};
use crate::search::lookaround::{Neighbours, Plain};
use crate::search::prefilter::{AfterNeighbour, AtFactor, NoPrefilter, ReverseFilter};
use crate::search::recognizer::Recognizer;
use crate::search::sealed::{Automaton, Sealed};
use crate::search::transitions::{State, Transitions};
use automata_engine::Lookaround;
use automata_layout::Symbol;

/// Keeps the methods of [`Automaton`] apart from those of [`Dfa`].
struct Searcher<'a>(&'a Dfa);

/// Evaluates `body` with a raw DFA's table as `dfa`, or with the interpreter if it has none. A
/// closure could not take both types.
macro_rules! with_quickest {
    ($owner:expr, $slot:ident, $raw:expr, |$dfa:ident| $body:expr) => {
        match ($owner.tables.$slot.table($raw, $owner.limits), Interpreter($raw)) {
            (Some($dfa), _) => $body,
            (None, $dfa) => $body,
        }
    };
}

impl Automaton for Searcher<'_> {
    fn run_whole(&self, text: &str) -> bool {
        with_quickest!(self.0, whole, &self.0.raw, |dfa| {
            dfa.is_final(walk(&dfa, dfa.start_state(), text))
        })
    }

    fn run_search(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found> {
        macro_rules! search {
            ($slot:ident, $raw:expr, $lookaround:ident, $start:ident) => {{
                let filter = self.0.tables.reverse_filter($raw, self.0.limits).map(ReverseFilter);
                with_quickest!(self.0, $slot, $raw, |dfa| match filter {
                    Some(filter) => find(&$lookaround(dfa), &$start(filter), text, from, scratch),
                    None => find(&$lookaround(dfa), &NoPrefilter, text, from, scratch),
                })
            }};
        }
        match &self.0.lookaround {
            Lookaround::None => search!(whole, &self.0.raw, Plain, AtFactor),
            Lookaround::Neighbours(raw) => search!(neighbours, raw, Neighbours, AfterNeighbour),
            Lookaround::Contexts(dfas) => {
                find(&interpreted(dfas), &NoPrefilter, text, from, scratch)
            }
        }
    }

    fn run_prefix(&self, text: &str) -> Option<Found> {
        match &self.0.lookaround {
            Lookaround::None => {
                with_quickest!(self.0, whole, &self.0.raw, |dfa| longest_prefix(&Plain(dfa), text))
            }
            Lookaround::Neighbours(raw) => {
                let owner = self.0;
                with_quickest!(owner, neighbours, raw, |dfa| longest_prefix(&Neighbours(dfa), text))
            }
            Lookaround::Contexts(dfas) => longest_prefix(&interpreted(dfas), text),
        }
    }

    fn stream_start(&self) -> State {
        with_quickest!(self.0, whole, &self.0.raw, |dfa| dfa.start_state())
    }

    fn stream_resume(&self, state: State, text: &str) -> State {
        with_quickest!(self.0, whole, &self.0.raw, |dfa| walk(&dfa, state, text))
    }

    fn stream_accepts(&self, state: State) -> bool {
        with_quickest!(self.0, whole, &self.0.raw, |dfa| dfa.is_final(state))
    }

    fn span_starts(&self) -> &[Symbol] {
        self.0.raw.alphabet().span_starts()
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
