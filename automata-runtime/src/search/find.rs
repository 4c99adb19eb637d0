//! Leftmost-longest search: an attempt at each place where a match may start, in order.

use super::attempt::Found;
use super::failures::Failures;
use super::input::Input;
use super::lookaround::{Cursor, Lookaround};
use super::prefilter::{Candidates, Hits, Starts, Swept};
use super::transitions::{DEAD, State};
use core::ops::Range;

/// What one search of an input hands on to the next.
#[derive(Clone, Debug)]
pub struct Progress {
    /// Where the next search starts; past the end once there is no more to find.
    pub(crate) from: usize,
    /// Where the last match ended, or `usize::MAX`.
    last_end: usize,
    cursor: Cursor,
    hits: Hits,
    pub(crate) swept: Swept,
    pub(super) failures: Failures,
}

impl Progress {
    #[inline]
    pub(crate) const fn new(from: usize) -> Self {
        Self {
            from,
            last_end: usize::MAX,
            cursor: [0; 2],
            hits: Hits::new(),
            swept: Swept::new(),
            failures: Failures::new(),
        }
    }

    /// The next match, if a sweep has found it already. A search asks for that first.
    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<Range<usize>> {
        self.swept.pop().inspect(|found| (self.from, self.last_end) = (found.end, found.end))
    }

    /// Moves on past a match, and says whether it counts. An empty one does not where it touches the last.
    #[inline(always)]
    pub(crate) fn pass(&mut self, input: impl Input, Range { start, end }: Range<usize>) -> bool {
        self.from = match end {
            _ if start < end => end,
            _ if end < input.end() => input.after(end),
            _ => usize::MAX,
        };
        core::mem::replace(&mut self.last_end, end) != end
    }
}

/// A match may start anywhere.
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
pub struct Anywhere;

impl<I: Input> Starts<I> for Anywhere {
    #[inline(always)]
    fn candidates(&self, input: I, from: usize, _: &mut Hits) -> Candidates {
        Some((from, input.end()))
    }
}

/// Reads one match.
pub trait Anchored: Copy {
    /// Where the longest match from `start` ends, or if `ANY` whichever is found first, and the state
    /// that accepts it. That is `DEAD` if there is none. Such a pair comes back in registers.
    fn attempt<const ANY: bool>(
        self,
        input: impl Input,
        start: usize,
        progress: &mut Progress,
    ) -> (usize, State);
}

impl<L: Lookaround> Anchored for L {
    /// Inside the loop over the starts, it would copy every field of its tables before each search.
    #[inline(never)]
    fn attempt<const ANY: bool>(
        self,
        input: impl Input,
        start: usize,
        progress: &mut Progress,
    ) -> (usize, State) {
        attempt::<ANY>(self, input, start, progress)
    }
}

/// [`Anchored::attempt`], to be inlined.
#[inline(always)]
pub fn attempt<const ANY: bool>(
    pattern: impl Lookaround,
    input: impl Input,
    start: usize,
    progress: &mut Progress,
) -> (usize, State) {
    let entry = pattern.enter(input, start, &mut progress.cursor);
    let found = progress.failures.attempt::<ANY>(pattern, input, (start, entry));
    found.map_or((start, DEAD), |found| (found.end, found.state))
}

/// The next match that [counts](Progress::pass).
#[inline(always)]
pub fn next_match<I: Input>(
    pattern: impl Anchored,
    starts: &impl Starts<I>,
    input: I,
    progress: &mut Progress,
) -> Option<Found> {
    loop {
        let found = leftmost::<I, false>(pattern, starts, input, progress)?;
        if progress.pass(input, found.range()) {
            return Some(found);
        }
    }
}

/// Whether there is a match. It stops at the first symbol that completes one.
#[inline(always)]
pub fn is_match<I: Input>(pattern: impl Anchored, starts: &impl Starts<I>, input: I) -> bool {
    leftmost::<I, true>(pattern, starts, input, &mut Progress::new(0)).is_some()
}

/// The first match from where the search stands. It leaves that place to the caller. If `ANY`, only the
/// end is true, and it may be that of any match.
#[inline(always)]
pub fn leftmost<I: Input, const ANY: bool>(
    pattern: impl Anchored,
    starts: &impl Starts<I>,
    input: I,
    progress: &mut Progress,
) -> Option<Found> {
    let mut start = core::mem::replace(&mut progress.from, usize::MAX);
    let sweep = starts.sweep(&input);
    if let Some(end) = sweep.filter(|_| ANY).and_then(|(sweep, text)| sweep.any_end(text, start)) {
        return end.map(|end| Found { start, end, state: DEAD });
    }
    // The positions before this have been proposed.
    let mut proposed_end = usize::from(sweep.is_some_and(|it| it.0.is_eager()));
    while start <= input.end() {
        if let Some((sweep, text)) = sweep.filter(|it| it.0.is_due(&progress.swept, start)) {
            start = sweep.run(&mut progress.swept, text, start, progress.last_end == usize::MAX);
            if let Some(Range { start, end }) = progress.swept.pop() {
                return Some(Found { start, end, state: DEAD });
            }
        }
        if start >= proposed_end {
            let (first, last) = starts.candidates(input, start, &mut progress.hits)?;
            (start, proposed_end) = (first, last + 1);
        }
        if let Some(length) = starts.exact_length() {
            return Some(Found { start, end: start + length, state: DEAD });
        }
        let (end, state) = pattern.attempt::<ANY>(input, start, progress);
        sweep.inspect(|it| it.0.pay(&mut progress.swept, start, state != DEAD));
        if state != DEAD || start >= input.end() {
            return (state != DEAD).then_some(Found { start, end, state });
        }
        start = input.after(start);
    }
    None
}
