//! The tables of a `regex!`, and its search for text and for bytes alike.
//!
//! They are those of a `leftmost_first` item. Where its DFA would have been too large, they find the matches
//! of a loosened pattern, and a [`Program`] looks for a true one from the start of each.

use super::gate::Gate;
use super::haystack::Haystack;
use super::pike::{Outcome, Program, Task};
use super::registers::RegisterDfa;
use crate::search::choice::{FOLDS, for_shape, shape};
use crate::search::find::{Progress, leftmost};
use crate::search::input::{Input, search_start};
use crate::search::prefilter::Factor;
use crate::search::tables::{ItemPrefilter, Pattern};
use core::{fmt, ops::Range};

/// All that the macro makes of a pattern.
pub struct Compiled<H: ?Sized + 'static> {
    pub(super) source: &'static str,
    /// The name of each group, or "".
    pub(super) names: &'static [&'static str],
    /// How many groups each match has, or 0 if that varies.
    pub(super) static_group_count: usize,
    pub(super) pattern: Pattern<'static>,
    pub(super) prefilter: ItemPrefilter<'static>,
    /// No match has fewer bytes.
    shortest: usize,
    pub(super) decodes: bool,
    pub(super) groups: Groups,
    gate: Gate,
    /// The loops for the shape of its tables. The second stops as soon as it knows a match.
    leftmost: Leftmost<H>,
    earliest: Leftmost<H>,
}

type Leftmost<H> = fn(&Compiled<H>, &H, &mut Progress) -> Option<Range<usize>>;

/// What finds the groups of a match.
pub enum Groups {
    /// There are none.
    None,
    /// Tables.
    Registers(&'static RegisterDfa<'static>),
    /// A program.
    Program(&'static Program<'static>),
    /// A program, which also has to confirm the matches.
    Loosened {
        /// The program.
        program: &'static Program<'static>,
        /// A match of fewer bytes than this is a true one.
        sure_below: usize,
    },
}

/// What one search of a haystack hands on to the next.
#[derive(Clone, Debug)]
pub struct Position {
    pub(super) progress: Progress,
    /// The loosened pattern has been read up to here, so only the program looks for earlier starts. To ask its
    /// DFA again could take quadratic time.
    unfiltered_end: usize,
    /// How far the program has read.
    reached: usize,
    /// How much a register DFA has read in vain.
    pub(super) wasted: usize,
}

impl<H: Haystack + ?Sized> Compiled<H> {
    /// From its fields in their order, but for the gate, which gets only any factor of its own.
    pub const fn new(
        (source, names, static_group_count): (&'static str, &'static [&'static str], usize),
        pattern: Pattern<'static>,
        prefilter: ItemPrefilter<'static>,
        (shortest, decodes): (usize, bool),
        gate: Option<Factor<'static>>,
        groups: Groups,
    ) -> Self {
        let (leftmost, earliest): (Leftmost<H>, Leftmost<H>) = match FOLDS {
            true => (
                for_shape!(&pattern, &prefilter, Leftmost<H>: in_shape H, false),
                for_shape!(&pattern, &prefilter, Leftmost<H>: in_shape H, true),
            ),
            false => (Self::leftmost::<false>, Self::leftmost::<true>),
        };
        let earliest =
            if let Groups::Loosened { .. } = groups { Self::earliest_confirmed } else { earliest };
        Self {
            gate: Gate::new(&gate, &prefilter),
            source,
            names,
            static_group_count,
            pattern,
            prefilter,
            shortest,
            decodes,
            groups,
            leftmost,
            earliest,
        }
    }

    #[inline(always)]
    fn leftmost<const ANY: bool>(
        &self,
        haystack: &H,
        progress: &mut Progress,
    ) -> Option<Range<usize>> {
        let input = haystack.input(self.decodes);
        Some(leftmost::<_, ANY>(&self.pattern, &self.prefilter, input, progress)?.range())
    }

    fn earliest_confirmed(&self, haystack: &H, progress: &mut Progress) -> Option<Range<usize>> {
        self.confirmed(haystack, &mut Position::new(progress.from), true)
    }

    /// Where a search from a byte on begins. As in the `regex` crate, that may be just past the end.
    #[inline]
    #[track_caller]
    pub(super) fn start(&self, haystack: &H, start: usize) -> usize {
        let input = haystack.input(self.decodes);
        assert!(
            start <= input.end() + 1,
            "the search starts at {start} in a haystack of {} bytes",
            input.end()
        );
        search_start(input, start)
    }

    #[inline(always)]
    fn is_too_short(&self, haystack: &H, from: usize) -> bool {
        from.saturating_add(self.shortest) > haystack.as_ref().len()
    }

    /// If not, there is no match from a boundary on.
    #[inline(always)]
    pub(super) fn may_match(&self, haystack: &H, from: usize) -> bool {
        !self.is_too_short(haystack, from)
            && (from > 0 || self.gate.admits(&self.pattern.table, haystack.as_ref()))
    }

    /// Where some match from a boundary on ends. It stops as soon as it knows one.
    #[inline]
    pub(super) fn any_end(&self, haystack: &H, from: usize) -> Option<usize> {
        if self.may_match(haystack, from) { self.search_any(haystack, from) } else { None }
    }

    #[inline(never)]
    fn search_any(&self, haystack: &H, from: usize) -> Option<usize> {
        Some((self.earliest)(self, haystack, &mut Progress::new(from))?.end)
    }

    /// The first match from a boundary on.
    #[inline]
    pub(super) fn first(&self, haystack: &H, from: usize) -> Option<Range<usize>> {
        if self.may_match(haystack, from) { self.search(haystack, from) } else { None }
    }

    #[inline(never)]
    pub(super) fn search(&self, haystack: &H, from: usize) -> Option<Range<usize>> {
        self.find(haystack, &mut Position::new(from))
    }

    /// The next match that counts.
    #[inline]
    pub(super) fn next(&self, haystack: &H, position: &mut Position) -> Option<Range<usize>> {
        if let Some(found) = position.progress.pop() {
            return Some(found);
        }
        while self.may_match(haystack, position.progress.from) {
            let found = self.find(haystack, position)?;
            if position.progress.pass(haystack.input(self.decodes), found.clone()) {
                return Some(found);
            }
        }
        None
    }

    #[inline(always)]
    fn find(&self, haystack: &H, position: &mut Position) -> Option<Range<usize>> {
        match self.groups {
            Groups::Loosened { .. } => self.confirmed(haystack, position, false),
            _ => (self.leftmost)(self, haystack, &mut position.progress),
        }
    }

    /// The program tries every start within a loosened match. It also takes over all that it has read in
    /// vain before, so that it reads no byte more than twice.
    #[inline(never)]
    fn confirmed(
        &self,
        haystack: &H,
        position: &mut Position,
        takes_any: bool,
    ) -> Option<Range<usize>> {
        let input = haystack.input(self.decodes);
        let Groups::Loosened { program, sure_below } = self.groups else { return None };
        while position.progress.from <= input.end() {
            let (mut from, mut is_sure) = (position.progress.from, false);
            if from >= position.unfiltered_end {
                let loose = (self.leftmost)(self, haystack, &mut position.progress)?;
                is_sure = loose.len() < sure_below;
                if is_sure && takes_any {
                    return Some(loose);
                }
                let past_start =
                    if loose.start < input.end() { input.after(loose.start) } else { usize::MAX };
                (from, position.unfiltered_end) =
                    (loose.start, past_start.max(loose.end).max(position.reached));
            }
            let task = Task {
                starts: from..if is_sure { from + 1 } else { position.unfiltered_end },
                limit: input.end(),
                takes_any,
                first_slot: 0,
            };
            let mut start = [0];
            let (end, reached) = self.run(program, haystack, &task, &mut start);
            (position.progress.from, position.reached) = (position.unfiltered_end, reached);
            if let Some(end) = end {
                return Some(start[0] - 1..end);
            }
        }
        None
    }

    pub(super) fn run(
        &self,
        program: &Program,
        haystack: &H,
        task: &Task,
        slots: &mut [usize],
    ) -> Outcome {
        program.run(haystack.input(self.decodes), haystack.input(true), task, slots)
    }
}

impl<H: ?Sized> fmt::Debug for Compiled<H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Regex").field(&self.source).finish()
    }
}

impl Position {
    #[inline]
    pub(super) const fn new(from: usize) -> Self {
        Self { progress: Progress::new(from), unfiltered_end: 0, reached: 0, wasted: 0 }
    }
}

/// The assertion tells the optimiser which loops it can leave out.
fn in_shape<
    H: Haystack + ?Sized,
    const ANY: bool,
    const F: usize,
    const L: usize,
    const A: usize,
>(
    regex: &Compiled<H>,
    haystack: &H,
    progress: &mut Progress,
) -> Option<Range<usize>> {
    assert!(shape(&regex.pattern, &regex.prefilter) == (F, L, A));
    regex.leftmost::<ANY>(haystack, progress)
}
