//! Leftmost-longest search: an attempt at each place where a match may start, in order.

use super::attempt::Found;
use super::failures::Failures;
use super::input::Input;
use super::lookaround::{Cursor, Lookaround};
use super::prefilter::{Hits, Prefilter};
use super::transitions::DEAD;

/// What one search of an input hands on to the next, which starts at the end of its match or later.
#[derive(Clone, Debug)]
pub struct Scratch {
    cursor: Cursor,
    hits: Hits,
    pub(super) failures: Failures,
}

impl Scratch {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { cursor: [0; 2], hits: Hits::new(), failures: Failures::new() }
    }
}

/// The leftmost, then longest match that starts at `from` or later.
#[inline(always)]
pub fn find<I: Input>(
    pattern: &impl Lookaround,
    prefilter: &impl Prefilter<I>,
    input: I,
    from: usize,
    scratch: &mut Scratch,
) -> Option<Found> {
    let mut start = from;
    loop {
        let last;
        (start, last) = prefilter.candidates(input, start, &mut scratch.hits)?;
        if let Some(length) = prefilter.exact_length() {
            return Some(Found { start, end: start + length, state: DEAD });
        }
        while start <= last {
            let entry = pattern.enter(input, start, &mut scratch.cursor);
            let found = scratch.failures.longest_at(pattern, input, (start, entry));
            if found.is_some() || start >= input.end() {
                return found;
            }
            start = input.after(start);
        }
    }
}
