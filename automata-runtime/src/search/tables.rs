//! The search of an item, which is data.

use super::around::{Around, with_lookaround};
use super::find::{Anchored, Progress};
use super::input::Input;
use super::prefilter::{Factor, Prefilter};
use super::transitions::{State, with_layout};
use automata_layout::table::Table;
use core::ops::Range;

/// What reads one match in running text.
pub struct Pattern<'a> {
    /// It is anchored at the start of the match.
    pub table: Table<'a>,
    /// What that is told of the text around.
    pub around: Around<'a, &'a Table<'a>>,
}

/// A prefilter that is data.
pub type ItemPrefilter<'a> = Prefilter<Factor<'a>, &'a Table<'a>>;

/// What finds the matches of a pattern.
pub struct Search<'a> {
    /// What reads one.
    pub pattern: Pattern<'a>,
    /// Where one may start.
    pub prefilter: ItemPrefilter<'a>,
    /// No match has fewer bytes, so most short texts need not be read.
    pub shortest: usize,
    /// Finds the next match. It calls [`choose`](Self::choose) or its like on the `static` that this
    /// is, whose value is known there, or else it is that of [`shared`](Self::shared).
    pub chosen: Chosen,
}

pub(super) type Chosen = fn(&Search, &str, &mut Progress) -> Option<Range<usize>>;

/// Evaluates `body` with a [`Pattern`] as a `Lookaround` of one layout.
macro_rules! with_shape {
    ($of:expr, |$pattern:ident| $body:expr) => {
        with_layout!(&$of.table, |dfa| with_lookaround!($of.around, dfa, |$pattern| $body))
    };
}

pub(super) use with_shape;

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
