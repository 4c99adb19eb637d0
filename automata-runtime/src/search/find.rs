//! Leftmost-longest search: an attempt at each place where a match may start, in order.

use super::attempt::Found;
use super::failures::Failures;
use super::input::Input;
use super::lookaround::{Cursor, Lookaround};
use super::prefilter::{Candidates, Hits, Starts};
use super::transitions::{DEAD, State};

/// What one search of an input hands on to the next.
#[derive(Clone, Debug)]
pub struct Progress {
    /// Where the next search starts; past the end once there is no more to find.
    pub(crate) from: usize,
    /// Where the last match ended, or `usize::MAX`.
    last_end: usize,
    cursor: Cursor,
    hits: Hits,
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
            failures: Failures::new(),
        }
    }
}

/// A match may start anywhere.
pub struct Anywhere;

impl<I: Input> Starts<I> for Anywhere {
    #[inline(always)]
    fn candidates(&self, input: I, from: usize, _: &mut Hits) -> Candidates {
        Some((from, input.end()))
    }
}

/// Reads one match from each candidate in turn.
pub trait Anchored: Copy {
    /// Tries the starts from `progress.from` up to `last`, and leaves it at the first that has a match,
    /// or past them. That match is the longest, or if `ANY`, whichever is found first. Gives its end
    /// and the state that accepts it, which is `DEAD` if there is none.
    fn first_up_to<const ANY: bool>(
        self,
        input: impl Input,
        last: usize,
        progress: &mut Progress,
    ) -> (usize, State);
}

impl<L: Lookaround> Anchored for L {
    #[inline(never)]
    fn first_up_to<const ANY: bool>(
        self,
        input: impl Input,
        last: usize,
        progress: &mut Progress,
    ) -> (usize, State) {
        loop {
            let start = progress.from;
            let entry = self.enter(input, start, &mut progress.cursor);
            if let Some(found) = progress.failures.attempt::<ANY>(self, input, (start, entry)) {
                return (found.end, found.state);
            }
            progress.from = if start < input.end() { input.after(start) } else { usize::MAX };
            if progress.from > last {
                return (0, DEAD);
            }
        }
    }
}

/// The next match. An empty one is left out where it touches the match before it.
#[inline(always)]
pub fn next_match<I: Input>(
    pattern: impl Anchored,
    starts: &impl Starts<I>,
    input: I,
    progress: &mut Progress,
) -> Option<Found> {
    loop {
        let found = leftmost::<I, false>(pattern, starts, input, progress)?;
        progress.from = match found.end {
            end if found.start < end => end,
            end if end < input.end() => input.after(end),
            _ => usize::MAX,
        };
        if core::mem::replace(&mut progress.last_end, found.end) != found.end {
            return Some(found);
        }
    }
}

/// Whether there is a match. It stops at the first symbol that completes one.
#[inline(always)]
pub fn is_match<I: Input>(pattern: impl Anchored, starts: &impl Starts<I>, input: I) -> bool {
    leftmost::<I, true>(pattern, starts, input, &mut Progress::new(0)).is_some()
}

#[inline(always)]
fn leftmost<I: Input, const ANY: bool>(
    pattern: impl Anchored,
    starts: &impl Starts<I>,
    input: I,
    progress: &mut Progress,
) -> Option<Found> {
    while progress.from <= input.end() {
        let from = core::mem::replace(&mut progress.from, usize::MAX);
        let (start, last) = starts.candidates(input, from, &mut progress.hits)?;
        if let Some(length) = starts.exact_length() {
            return Some(Found { start, end: start + length, state: DEAD });
        }
        progress.from = start;
        let (end, state) = pattern.first_up_to::<ANY>(input, last, progress);
        if state != DEAD {
            return Some(Found { start: progress.from, end, state });
        }
    }
    None
}
