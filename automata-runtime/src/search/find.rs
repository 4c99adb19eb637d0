//! Leftmost-longest search: an attempt at each place where a match may start, in order.

use super::attempt::Found;
use super::failures::Failures;
use super::input::Input;
use super::lookaround::{Cursor, Lookaround};
use super::prefilter::{Candidates, Hits, Starts};
use super::transitions::DEAD;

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

/// The next match. An empty one is left out where it touches the match before it.
#[inline(never)]
pub fn next_match<I: Input>(
    pattern: impl Lookaround,
    starts: &impl Starts<I>,
    input: I,
    progress: &mut Progress,
) -> Option<Found> {
    while progress.from <= input.end() {
        let from = core::mem::replace(&mut progress.from, usize::MAX);
        let found = leftmost::<I, false>(pattern, starts, input, from, progress)?;
        if found.start < found.end {
            progress.from = found.end;
        } else if found.end < input.end() {
            progress.from = input.after(found.end);
        }
        if core::mem::replace(&mut progress.last_end, found.end) != found.end {
            return Some(found);
        }
    }
    None
}

/// Whether there is a match. It stops at the first symbol that completes one.
#[inline(never)]
pub fn is_match<I: Input>(pattern: impl Lookaround, starts: &impl Starts<I>, input: I) -> bool {
    leftmost::<I, true>(pattern, starts, input, 0, &mut Progress::new(0)).is_some()
}

/// The leftmost match from `start` on: the longest, or if `ANY`, whichever is found first.
#[inline(always)]
fn leftmost<I: Input, const ANY: bool>(
    pattern: impl Lookaround,
    starts: &impl Starts<I>,
    input: I,
    mut start: usize,
    progress: &mut Progress,
) -> Option<Found> {
    loop {
        let last;
        (start, last) = starts.candidates(input, start, &mut progress.hits)?;
        if let Some(length) = starts.exact_length() {
            return Some(Found { start, end: start + length, state: DEAD });
        }
        while start <= last {
            let entry = pattern.enter(input, start, &mut progress.cursor);
            let found = progress.failures.attempt::<ANY>(pattern, input, (start, entry));
            if found.is_some() || start >= input.end() {
                return found;
            }
            start = input.after(start);
        }
    }
}
