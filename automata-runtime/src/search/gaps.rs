//! Finds where a gap ends, in linear time however a scan is bumped.
//!
//! A gap ends where some token starts. To know that `<` starts a `<..>`, an attempt reads as far as the `>`. A parser
//! may then bump past the `<`, and meet another. So attempts that took long to succeed are remembered, like
//! [those that fail](super::failures), and a new one succeeds as soon as it joins any.

use super::attempt::Found;
use super::erased::{Erased, erase};
use super::failures::Failures;
use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround};
use super::transitions::{DEAD, State, Transitions};
use core::cell::Cell;
use core::ops::Range;

/// An attempt that succeeds within this many bytes is not remembered.
const SHORT: usize = 64;

/// What one search for a piece hands on to the next.
#[derive(Clone, Debug)]
pub struct Memory {
    cursor: Cursor,
    pub(super) failures: Failures,
    successes: Successes,
}

/// The states at one position of attempts that have a match still to come. The others are `DEAD`.
#[derive(Clone, Copy, Debug)]
struct Successes {
    at: usize,
    states: [State; 4],
}

/// A pattern that also accepts where it joins one of those.
#[derive(Clone, Copy)]
struct Joining<'a>(&'a Erased<'a>, &'a Cell<Successes>);

impl Memory {
    #[inline]
    pub(super) const fn new() -> Self {
        Self {
            cursor: [0; 2],
            failures: Failures::new(),
            successes: Successes { at: 0, states: [DEAD; 4] },
        }
    }

    /// The longest that starts at a place. Without the optimiser, each inlined copy would take stack of its own.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn token(
        &mut self,
        pattern: impl Lookaround,
        input: impl Input,
        start: usize,
    ) -> Option<Found> {
        let entry = pattern.enter(input, start, &mut self.cursor);
        self.failures.attempt::<false>(pattern, input, (start, entry))
    }

    /// Given that no token starts at `from`.
    #[inline(never)]
    pub(super) fn gap_end(
        &mut self,
        pattern: impl Lookaround,
        input: impl Input,
        from: usize,
    ) -> usize {
        let mut start = input.after(from);
        while start < input.end() {
            let (entry, (symbol, after)) =
                (pattern.enter(input, start, &mut self.cursor), input.read(start));
            if entry != DEAD
                && pattern.dfa().next_state(entry, symbol) != DEAD
                && self.succeeds(pattern, input, (start, entry))
            {
                break;
            }
            start = after;
        }
        start
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn succeeds(
        &mut self,
        pattern: impl Lookaround,
        input: impl Input,
        (start, entry): (usize, State),
    ) -> bool {
        self.successes.advance(pattern, input, start);
        let found = match self.successes.is_empty() {
            true => self.failures.attempt::<true>(pattern, input, (start, entry)),
            false => erase(pattern, input, |it| self.attempt_joining(it, input, (start, entry))),
        };
        if found.is_some_and(|found| found.end - start > SHORT) {
            self.successes.add(entry);
        }
        found.is_some()
    }

    /// Only a scan that is bumped into a long token gets here.
    #[cold]
    #[inline(never)]
    fn attempt_joining(
        &mut self,
        pattern: &Erased,
        input: impl Input,
        from: (usize, State),
    ) -> Option<Found> {
        self.failures.attempt::<true>(Joining(pattern, &Cell::new(self.successes)), input, from)
    }
}

impl Successes {
    #[inline(always)]
    fn is_empty(&self) -> bool {
        self.states.iter().all(|&state| state == DEAD)
    }

    /// An attempt is dropped once it has had its match.
    #[inline(always)]
    fn advance(&mut self, pattern: impl Lookaround, input: impl Input, to: usize) {
        while self.at < to && !self.is_empty() {
            let (symbol, after) = input.read(self.at);
            for state in self.states.iter_mut().filter(|state| **state != DEAD) {
                let next = pattern.dfa().next_state(*state, symbol);
                *state =
                    if pattern.ending(next, input, self.at..after).is_some() { DEAD } else { next };
            }
            self.at = after;
        }
        self.at = self.at.max(to);
    }

    fn add(&mut self, state: State) {
        self.states
            .iter_mut()
            .filter(|known| **known == DEAD)
            .take(1)
            .for_each(|free| *free = state);
    }
}

impl Lookaround for Joining<'_> {
    #[inline(always)]
    fn dfa(&self) -> impl Transitions {
        self.0
    }

    fn enter(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> State {
        self.0.enter(input, at, cursor)
    }

    #[inline(always)]
    fn ending(&self, state: State, input: impl Input, step: Range<usize>) -> Ending {
        self.0.ending(state, input, step.clone()).or_else(|| {
            let mut known = Some(self.1.get()).filter(|it| state != DEAD && it.at <= step.end)?;
            known.advance(self.0, input, step.end);
            self.1.set(known);
            known.states.contains(&state).then_some((step.end, state))
        })
    }

    #[inline(always)]
    fn ending_at_edge(&self, state: State, end: usize) -> Ending {
        self.0.ending_at_edge(state, end)
    }
}
