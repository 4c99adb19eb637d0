//! Makes a [`Dfa`] a [`Recognizer`], by the same algorithms that run compiled patterns.

#[cfg(all(test, feature = "syntax"))]
mod tests;

use super::Dfa;
use super::interpreter::{Interpreter, in_context};
use super::tables::Dense;
use crate::search::attempt::{Found, longest_prefix, walk};
use crate::search::find::{Scratch, find};
use crate::search::prefilter::{AtFactor, NoPrefilter, ReverseFilter};
use crate::search::recognizer::Recognizer;
use crate::search::sealed::{Automaton, Sealed};
use crate::search::transitions::{State, Transitions};
use crate::symbol::Symbol;

/// Keeps the methods of [`Automaton`] apart from those of [`Dfa`].
struct Searcher<'a>(&'a Dfa);

impl<'a> Searcher<'a> {
    fn whole(&self) -> Interpreter<'a> {
        Interpreter { raw: &self.0.raw, is_framed: false }
    }

    fn anchored(&self) -> Interpreter<'a> {
        let framed = |raw| Interpreter { raw, is_framed: true };
        self.0.in_context.as_ref().map_or(self.whole(), framed)
    }

    #[inline]
    fn table(&self, Interpreter { raw, is_framed }: Interpreter) -> Option<&'a Dense> {
        self.0.tables.forward(raw, is_framed, self.0.limits)
    }

    #[inline]
    fn search(
        &self,
        dfa: &impl Transitions,
        text: &str,
        from: usize,
        scratch: &mut Scratch,
    ) -> Option<Found> {
        let Interpreter { raw, is_framed } = self.anchored();
        match self.0.tables.reverse_filter(raw, is_framed, self.0.limits) {
            Some(reverse_filter) => {
                find(dfa, &AtFactor(ReverseFilter(reverse_filter)), text, from, scratch)
            }
            None => find(dfa, &NoPrefilter, text, from, scratch),
        }
    }
}

/// Evaluates `body` with the table of an interpreter's raw DFA as `dfa`, or else with the
/// interpreter. A closure could not take both types.
macro_rules! with_quickest {
    ($searcher:ident, $interpreter:ident, |$dfa:ident| $body:expr) => {
        match ($searcher.table($searcher.$interpreter()), $searcher.$interpreter()) {
            (Some(ref $dfa), _) => $body,
            (None, ref $dfa) => $body,
        }
    };
}

impl Automaton for Searcher<'_> {
    fn run_whole(&self, text: &str) -> bool {
        with_quickest!(self, whole, |dfa| dfa.is_final(walk(dfa, dfa.start_state(), text)))
    }

    fn run_search(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found> {
        if let Some(contexts) = &self.0.contexts {
            return find(&in_context(contexts), &NoPrefilter, text, from, scratch);
        }
        with_quickest!(self, anchored, |dfa| self.search(dfa, text, from, scratch))
    }

    fn run_prefix(&self, text: &str) -> Option<Found> {
        if let Some(contexts) = &self.0.contexts {
            return longest_prefix(&in_context(contexts), text);
        }
        with_quickest!(self, anchored, |dfa| longest_prefix(dfa, text))
    }

    fn stream_start(&self) -> State {
        with_quickest!(self, whole, |dfa| dfa.start_state())
    }

    fn stream_resume(&self, state: State, text: &str) -> State {
        with_quickest!(self, whole, |dfa| walk(dfa, state, text))
    }

    fn stream_accepts(&self, state: State) -> bool {
        with_quickest!(self, whole, |dfa| dfa.is_final(state))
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
