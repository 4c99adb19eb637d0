//! Chooses among the loops that can run the tables of a search.
//!
//! `\w+ing` needs the scan for a literal, and attempts over shift rows that see nothing around. The code
//! that [matches on all that](next_match) is written once, and inlined where the optimiser knows the answers:
//!
//! - into a function of the item's own, which knows its very tables;
//! - or into `next_in_shape::<1, 0, 0>`, which knows only their shape, and serves every item of that shape.

use super::around::{Around, with_lookaround};
use super::attempt::longest_prefix;
use super::find::{Anchored, Progress, attempt, is_match, next_match};
use super::input::Input;
use super::prefilter::{Factor, Start};
use super::sealed::Searcher;
use super::tables::{Chosen, ItemPrefilter, Pattern, Search, with_shape};
use super::transitions::{State, with_layout};
use automata_layout::table::Table;
use core::ops::Range;

/// Whether the choice of loops is inlined into each item. The optimiser knows the item's tables there,
/// and leaves a few direct calls. That saves a fifth of the time on a line, and lets the linker drop
/// the loops that no item has. Without the optimiser, it would only be more to compile.
pub(crate) const FOLDS: bool = !cfg!(debug_assertions);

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

/// Numbers for the kinds of finder, of layout, and of look-around with or without anchors.
#[inline(always)]
pub const fn shape(pattern: &Pattern, prefilter: &ItemPrefilter) -> (usize, usize, usize) {
    let finder = match &prefilter.finder {
        None => 0,
        Some(Factor::Literal(literal)) => 1 + literal.tests.is_empty() as usize,
        Some(Factor::Teddy(_)) => 3,
        Some(Factor::QGrams(_)) => 4,
        Some(Factor::ReverseFilter(_)) => 5,
    };
    let layout = match pattern.table {
        Table::Shift(_) => 0,
        Table::Narrow(_) => 1,
        Table::Wide(_) => 2,
        Table::Sparse(_) => 3,
    };
    let around = match (pattern.around, matches!(prefilter.start, Start::Anchored(_))) {
        (Around::Nothing, false) => 0,
        (Around::Neighbours, false) => 1,
        (Around::Contexts(_), false) => 2,
        (Around::Neighbours, true) => 3,
        (_, true) => panic!("only an assertion anchors a pattern"),
    };
    (finder, layout, around)
}

/// A pointer of some type to a function, which takes the numbers of a [`shape`] after any other arguments.
macro_rules! for_shape {
    (@finders $function:tt $($f:literal)*) => { [$(for_shape!(@layouts $function $f 0 1 2 3)),*] };
    (@layouts $function:tt $f:literal $($l:literal)*) => { [$(for_shape!(@arounds $function $f $l)),*] };
    (@arounds [$name:ident $($first:tt),*] $f:literal $l:literal) => {
        [$name::<$($first,)* $f, $l, 0>, $name::<$($first,)* $f, $l, 1>, $name::<$($first,)* $f, $l, 2>, $name::<$($first,)* $f, $l, 3>]
    };
    ($pattern:expr, $prefilter:expr, $pointer:ty: $($function:tt)*) => {{
        let (finder, layout, around) = crate::search::choice::shape($pattern, $prefilter);
        let all: &[[[$pointer; 4]; 4]; 6] = const { &for_shape!(@finders [$($function)*] 0 1 2 3 4 5) };
        all[finder][layout][around]
    }};
}

#[cfg(feature = "macros")]
pub(crate) use for_shape;

impl<'a> Search<'a> {
    /// One with no code of its own. All of one shape have the same function, which reaches only the
    /// loops for that shape.
    #[inline]
    pub const fn shared(
        pattern: Pattern<'a>,
        prefilter: ItemPrefilter<'a>,
        shortest: usize,
    ) -> Self {
        let search = Self { pattern, prefilter, shortest, chosen: next_by_any_loop };
        if !FOLDS {
            return search;
        }
        Self {
            chosen: for_shape!(&search.pattern, &search.prefilter, Chosen: next_in_shape),
            ..search
        }
    }

    /// The next match, by the loops that suit these tables.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if !FOLDS {
            return next_by_any_loop(self, text, progress);
        }
        self.next_by(&self.pattern, text, progress)
    }

    /// The same for a pattern with contexts. Its attempts run three DFAs, and take a quarter longer in
    /// a loop that is shared.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn choose_and_inline(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if !FOLDS {
            return next_by_any_loop(self, text, progress);
        }
        self.next_by(Inlined(&self.pattern), text, progress)
    }

    #[inline(always)]
    fn next_by(
        &self,
        pattern: impl Anchored,
        text: &str,
        progress: &mut Progress,
    ) -> Option<Range<usize>> {
        Some(next_match(pattern, &self.prefilter, text, progress)?.range())
    }

    #[inline(never)]
    fn is_match_by_any_loop(&self, text: &str) -> bool {
        is_match(&self.pattern, &self.prefilter, text)
    }
}

/// The next match. The assertion tells the optimiser which loops it can leave out.
fn next_in_shape<const FINDER: usize, const LAYOUT: usize, const AROUND: usize>(
    search: &Search,
    text: &str,
    progress: &mut Progress,
) -> Option<Range<usize>> {
    assert!(shape(&search.pattern, &search.prefilter) == (FINDER, LAYOUT, AROUND));
    search.next_by(&search.pattern, text, progress)
}

/// This also has every loop compiled in this crate, where the user's finds them.
#[inline(never)]
fn next_by_any_loop(search: &Search, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
    search.next_by(&search.pattern, text, progress)
}

impl Searcher for Search<'_> {
    type Progress = Progress;

    #[inline]
    fn start(from: usize) -> Progress {
        Progress::new(from)
    }

    #[inline]
    fn next(&self, text: &str, progress: &mut Progress) -> Option<Range<usize>> {
        if let Some(found) = progress.pop() {
            return Some(found);
        }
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
