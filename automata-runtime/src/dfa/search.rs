//! Makes a [`Dfa`] a [`Recognizer`], by the same algorithms that run compiled patterns.

#[cfg(all(test, feature = "syntax"))]
mod tests;

use super::Dfa;
use super::interpreter::{Interpreter, interpreted};
use super::tables::Dense;
use crate::search::attempt::{longest_prefix, walk};
use crate::search::contexts::InContexts;
use crate::search::find::{Progress, is_match, next_match};
use crate::search::lookaround::{Neighbours, Plain};
use crate::search::prefilter::{Prefilter, ReverseFilter, Start};
use crate::search::recognizer::Recognizer;
use crate::search::sealed::{Resumes, Sealed, Searcher};
use crate::search::transitions::{State, Transitions};
use automata_engine::Lookaround;
use automata_layout::{Symbol, table::Table};
use core::ops::Range;

/// Evaluates `body` with a raw DFA's table as `dfa`, or with the interpreter if it has none. A
/// closure could not take both types.
macro_rules! with_quickest {
    ($table:expr, $raw:expr, |$dfa:ident| $body:expr) => {
        match ($table, Interpreter($raw)) {
            (Some($dfa), _) => $body,
            (None, $dfa) => $body,
        }
    };
}

/// The same for the DFA of whole inputs.
macro_rules! with_whole {
    ($owner:expr, |$dfa:ident| $body:expr) => {
        with_quickest!($owner.tables.whole.table(&$owner.raw, $owner.limits), &$owner.raw, |$dfa| {
            $body
        })
    };
}

/// The same for what reads one match, as a `Lookaround`. Contexts need labels, which no table has.
macro_rules! with_pattern {
    ($owner:expr, |$pattern:ident| $body:expr) => {
        match &$owner.lookaround {
            Lookaround::None => with_whole!($owner, |dfa| {
                let $pattern = Plain(dfa);
                $body
            }),
            Lookaround::Neighbours(raw) => {
                with_quickest!($owner.tables.neighbours.table(raw, $owner.limits), raw, |dfa| {
                    let $pattern = Neighbours(dfa);
                    $body
                })
            }
            Lookaround::Contexts(dfas) => {
                let contexts = interpreted(dfas);
                let $pattern = InContexts(Interpreter(&dfas.anchored), &contexts);
                $body
            }
        }
    };
}

impl Dfa {
    #[inline]
    fn prefilter(&self) -> Prefilter<ReverseFilter<&Dense>, &Table<'_>> {
        let filter = |raw| self.tables.reverse_filter(raw, self.limits).map(ReverseFilter);
        let (finder, start) = match &self.lookaround {
            Lookaround::None => (filter(&self.raw), Start::At),
            Lookaround::Neighbours(raw) => (filter(raw), Start::AfterNeighbour),
            Lookaround::Contexts(_) => (None, Start::At),
        };
        Prefilter { finder, start, lookbehind: None, sweep: None }
    }
}

#[doc(hidden)]
impl Searcher for Dfa {
    type Progress = Progress;

    #[inline]
    fn start(from: usize) -> Progress {
        Progress::new(from)
    }

    fn next(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        let prefilter = self.prefilter();
        Some(
            with_pattern!(self, |pattern| next_match(pattern, &prefilter, text, progress))?.range(),
        )
    }

    fn has_match(&self, text: &str) -> bool {
        let prefilter = self.prefilter();
        with_pattern!(self, |pattern| is_match(pattern, &prefilter, text))
    }

    fn prefix_end(&self, text: &str) -> Option<usize> {
        Some(with_pattern!(self, |pattern| longest_prefix(pattern, text))?.end)
    }
}

#[doc(hidden)]
impl Resumes for Dfa {
    fn __start(this: &Self) -> State {
        with_whole!(this, |dfa| dfa.start_state())
    }

    fn __resume(this: &Self, state: &State, text: &str) -> State {
        with_whole!(this, |dfa| walk(dfa, *state, text))
    }

    fn __accepts(this: &Self, state: &State) -> bool {
        with_whole!(this, |dfa| dfa.is_final(*state))
    }

    fn __run_end(this: &Self, first: Symbol, last: Symbol) -> Symbol {
        let starts = this.raw.alphabet().span_starts();
        let next = starts.get(starts.partition_point(|&start| start <= first));
        next.map_or(last + 1, |&next| next.min(last + 1))
    }
}

#[doc(hidden)]
impl Sealed for Dfa {
    type __Searcher = Self;

    #[inline]
    fn __searcher(this: &Self) -> &Self {
        this.first.as_deref().unwrap_or(this)
    }

    fn __matches(this: &Self, text: &str) -> bool {
        with_whole!(this, |dfa| dfa.is_final(walk(dfa, dfa.start_state(), text)))
    }
}

impl Recognizer for Dfa {
    fn to_dfa(&self) -> Dfa {
        self.clone()
    }
}
