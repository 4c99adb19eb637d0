//! The search of an item, which is data. It chooses among the loops that are compiled here.

use super::around::{Around, with_lookaround};
use super::attempt::longest_prefix;
use super::find::{Anchored, Progress, attempt, is_match, next_match};
use super::input::Input;
use super::prefilter::{Factor, Prefilter};
use super::sealed::Searcher;
use super::transitions::{State, with_layout};
use automata_layout::table::Table;
use core::ops::Range;

/// Whether the choice of loops is inlined into each item. The optimiser knows the item's tables there,
/// and leaves a few direct calls. That saves a fifth of the time on a line, and lets the linker drop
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
    /// Finds the next match. It is [`next_by_any_loop`], or else it calls
    /// [`choose`](Self::choose) or its like on the `static` that this is, whose value is known there.
    pub chosen: fn(&Search, &str, &mut Progress) -> Option<Range<usize>>,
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

/// A pattern whose attempts are inlined too.
#[derive(Clone, Copy)]
struct Inlined<'a>(&'a Pattern<'a>);

impl Anchored for Inlined<'_> {
    #[inline(always)]
    fn attempt<const ANY: bool>(
        self,
        input: impl Input,
        start: usize,
        progress: &mut Progress,
    ) -> (usize, State) {
        with_shape!(self.0, |pattern| attempt::<ANY>(pattern, input, start, progress))
    }
}

impl Search<'_> {
    /// The next match, by the loops that suit these tables.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if !FOLDS {
            return next_by_any_loop(self, text, progress);
        }
        Some(next_match(&self.pattern, &self.prefilter, text, progress)?.range())
    }

    /// The same for a pattern with contexts. Its attempts run three DFAs, and take a quarter longer in
    /// a loop that is shared.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose_and_inline(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if !FOLDS {
            return next_by_any_loop(self, text, progress);
        }
        Some(next_match(Inlined(&self.pattern), &self.prefilter, text, progress)?.range())
    }

    #[inline(never)]
    fn is_match_by_any_loop(&self, text: &str) -> bool {
        is_match(&self.pattern, &self.prefilter, text)
    }
}

/// The next match, with no code for each item. This also has every loop compiled in this crate, where
/// the user's finds them.
#[inline(never)]
pub fn next_by_any_loop(
    search: &Search,
    text: &str,
    progress: &mut Progress,
) -> Option<Range<usize>> {
    Some(next_match(&search.pattern, &search.prefilter, text, progress)?.range())
}

impl Searcher for Search<'_> {
    type Progress = Progress;

    #[inline]
    fn start(from: usize) -> Progress {
        Progress::new(from)
    }

    #[inline]
    fn next(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if progress.from.saturating_add(self.shortest) > text.len() {
            return None;
        }
        (self.chosen)(self, text, progress)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_match(&self, text: &str) -> bool {
        text.len() >= self.shortest
            && if FOLDS {
                is_match(&self.pattern, &self.prefilter, text)
            } else {
                self.is_match_by_any_loop(text)
            }
    }

    #[inline(never)]
    fn prefix_end(&self, text: &str) -> Option<usize> {
        Some(with_shape!(self.pattern, |pattern| longest_prefix(pattern, text))?.end)
    }
}
