//! The search of an item, which is data. Each call chooses one of the loops that are compiled here.

use super::around::{Around, with_lookaround};
use super::attempt::{Found, longest_prefix};
use super::find::{Anchored, Progress, is_match, next_match};
use super::input::Input;
use super::prefilter::{Factor, Prefilter};
use super::sealed::Searcher;
use super::transitions::{State, with_layout};
use automata_layout::table::Table;
use core::ops::Range;

/// Whether the choice of loops is inlined into each item. The optimiser knows the item's tables there,
/// and leaves a few direct calls. That saves a third of the time on a line, and lets the linker drop
/// the loops that no item has. Without the optimiser, it would only be more to compile.
pub(crate) const FOLDS: bool = !cfg!(debug_assertions);

/// What reads one match in running text.
pub struct Pattern<'a> {
    /// It is anchored at the start of the match.
    pub table: Table<'a>,
    /// What that is told of the text around.
    pub around: Around<'a, &'a Table<'a>>,
}

/// What finds the matches of a pattern.
pub struct Search<'a> {
    /// What reads one.
    pub pattern: Pattern<'a>,
    /// Where one may start.
    pub prefilter: Prefilter<'a, Factor<'a>>,
    /// No match has fewer bytes, so most short texts need not be read.
    pub shortest: usize,
}

/// Evaluates `body` with a [`Pattern`] as a `Lookaround` of one layout.
macro_rules! with_shape {
    ($of:expr, |$pattern:ident| $body:expr) => {
        with_layout!(&$of.table, |dfa| with_lookaround!($of.around, dfa, |$pattern| $body))
    };
}

impl Anchored for &Pattern<'_> {
    #[inline(always)]
    fn attempt<const ANY: bool>(
        self,
        input: impl Input,
        start: usize,
        progress: &mut Progress,
    ) -> (usize, State) {
        with_shape!(self, |pattern| pattern.attempt::<ANY>(input, start, progress))
    }
}

// These also have the loops compiled in this crate, where other crates find them.
impl Search<'_> {
    #[inline(never)]
    fn next_found(&self, text: &str, progress: &mut Progress) -> Option<Found> {
        next_match(&self.pattern, &self.prefilter, text, progress)
    }

    #[inline(never)]
    fn finds_any(&self, text: &str) -> bool {
        is_match(&self.pattern, &self.prefilter, text)
    }
}

impl Searcher for Search<'_> {
    type Progress = Progress;

    #[inline]
    fn start(from: usize) -> Progress {
        Progress::new(from)
    }

    #[inline(always)]
    fn next(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if progress.from.saturating_add(self.shortest) > text.len() {
            return None;
        }
        if !FOLDS {
            return Some(self.next_found(text, progress)?.range());
        }
        Some(next_match(&self.pattern, &self.prefilter, text, progress)?.range())
    }

    #[inline(always)]
    fn has_match(&self, text: &str) -> bool {
        text.len() >= self.shortest && if FOLDS { is_match(&self.pattern, &self.prefilter, text) } else { self.finds_any(text) }
    }

    #[inline(never)]
    fn prefix_end(&self, text: &str) -> Option<usize> {
        Some(with_shape!(self.pattern, |pattern| longest_prefix(pattern, text))?.end)
    }
}
