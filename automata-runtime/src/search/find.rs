//! Leftmost-longest search: an attempt at each place where a match may start, in order.

use super::attempt::Found;
use super::failures::Failures;
use super::input::Input;
use super::machine::{Cursor, DEAD, Machine};
use super::skip::{Lookout, Skip};

/// What one search of an input hands on to the next, which starts at the end of its match or later.
#[derive(Clone, Debug)]
pub struct Scratch {
    cursor: Cursor,
    lookout: Lookout,
    pub(super) failures: Failures,
}

impl Scratch {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { cursor: [0; 4], lookout: Lookout::new(), failures: Failures::new() }
    }
}

/// The leftmost, then longest match that starts at `from` or later.
#[inline(always)]
pub fn find<M: Machine, I: Input>(
    machine: &M,
    skip: &impl Skip<I>,
    input: I,
    from: usize,
    scratch: &mut Scratch,
) -> Option<Found> {
    let mut start = from;
    loop {
        let last;
        (start, last) = skip.candidates(input, start, &mut scratch.lookout)?;
        if let Some(length) = skip.word_length().filter(|_| !machine.has_contexts()) {
            return Some(Found { start, end: start + length, state: DEAD });
        }
        while start <= last {
            let entry = machine.enter(input, start, &mut scratch.cursor);
            let found = scratch.failures.longest_at(machine, input, (start, entry));
            if found.is_some() || start >= input.end() {
                return found;
            }
            start = input.after(start);
        }
    }
}
