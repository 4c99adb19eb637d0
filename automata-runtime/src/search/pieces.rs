//! Cuts input into tokens and gaps, a batch at a time.
//!
//! Tokens are a few bytes long, so a loop that stops at each one spends its time on mispredicted
//! branches. This one runs on through token ends and notes them without a branch.

use super::find::{Scratch, find};
use super::input::Input;
use super::prefilter::NoPrefilter;
use super::transitions::{DEAD, State, Transitions};

const BATCH: usize = 32;

/// Where each of the next pieces ends, and in which state. A gap ends in `DEAD`.
#[derive(Clone, Debug)]
pub struct Pieces {
    ends: [(usize, State); BATCH],
    taken: usize,
    count: usize,
    scratch: Scratch,
}

impl Pieces {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { ends: [(0, DEAD); BATCH], taken: 0, count: 0, scratch: Scratch::new() }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.taken == self.count
    }

    #[inline]
    pub(crate) fn pop(&mut self) -> (usize, State) {
        self.taken += 1;
        self.ends[(self.taken - 1) % BATCH]
    }

    /// Finds at least one piece. The DFA must accept no empty token, and stay in `DEAD`.
    #[inline(always)]
    pub fn refill<M: Transitions, I: Input>(&mut self, dfa: &M, input: I, from: usize) {
        self.taken = 0;
        let needs_care =
            dfa.is_framed() || dfa.has_contexts() || self.scratch.failures.reach_past(from);
        self.count = if needs_care { 0 } else { self.read_plain_tokens(dfa, input, from) };
        if self.count == 0 {
            self.search(dfa, input, from);
        }
    }

    /// Notes the tokens that end where the DFA can go no further, and the gaps before them. It
    /// stops at one that has to fall back to an earlier end.
    #[inline(always)]
    fn read_plain_tokens<M: Transitions, I: Input>(
        &mut self,
        dfa: &M,
        input: I,
        from: usize,
    ) -> usize {
        let (first, mut at) = input.read(from);
        let (mut state, mut count) = (dfa.next_state(dfa.start_state(), first), 0);
        while at < input.end() && count < BATCH {
            let (symbol, after) = input.read(at);
            let next = dfa.next_state(state, symbol);
            let restarted = dfa.next_state(dfa.start_state(), symbol);
            if next | usize::from(dfa.is_final(state) | (state == DEAD)) == 0 {
                break;
            }
            let has_ended = usize::from(next == DEAD);
            self.ends[count] = (at, state);
            count += has_ended & usize::from(state | restarted != DEAD);
            (state, at) = (next | restarted & has_ended.wrapping_neg(), after);
        }
        // A gap may go on, if what follows it turns out to be no token.
        count - usize::from(count > 0 && self.ends[count - 1].1 == DEAD)
    }

    /// Notes the next token and any gap before it, whatever that takes.
    #[inline(never)]
    fn search<M: Transitions, I: Input>(&mut self, dfa: &M, input: I, from: usize) {
        let found = find(dfa, &NoPrefilter, input, from, &mut self.scratch);
        let gap_end = found.map_or(input.end(), |found| found.start);
        let gap = (gap_end > from).then_some((gap_end, DEAD));
        for piece in gap.into_iter().chain(found.map(|found| (found.end, found.state))) {
            self.ends[self.count] = piece;
            self.count += 1;
        }
    }
}
