//! Divides input into *pieces*, which are tokens and the gaps between them, a batch at a time.
//!
//! Tokens are a few bytes long, so a loop that stops at each one spends its time on mispredicted
//! branches. This one runs a DFA that goes on from each piece into the next, and whose labels say
//! where one starts. With tokens for words and numbers, in "ab1 c", that is at `1`, the space and `c`.

use super::find::{Scratch, find};
use super::input::{ASCII_RUN, Input};
use super::lookaround::Lookaround;
use super::prefilter::NoPrefilter;
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;
use automata_layout::piece::{MAY_END, STARTS, VARIANT_SHIFT};

const BATCH: usize = 64;

/// The next pieces.
#[derive(Clone, Debug)]
pub struct Pieces {
    /// For each, the label of its last state, and above that how far after `base` it ends.
    entries: [u64; BATCH],
    base: usize,
    taken: usize,
    count: usize,
    scratch: Scratch,
}

/// An entry has this many bits for its label, as an `enum` has fewer than 2²⁵ states. That leaves a
/// batch 128 GiB.
const LABEL_BITS: u32 = 27;

/// A run of the DFA over pieces.
struct Run {
    state: State,
    label: usize,
    count: usize,
}

impl Pieces {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { entries: [0; BATCH], base: 0, taken: 0, count: 0, scratch: Scratch::new() }
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.taken == self.count
    }

    /// Where the next piece ends, and its variant from 1, or 0 for a gap.
    #[inline]
    pub(crate) fn pop(&mut self) -> (usize, usize) {
        let entry = self.entries[self.taken % BATCH];
        self.taken += 1;
        (self.base + (entry >> LABEL_BITS) as usize, variant(entry))
    }

    /// Finds at least one piece. `dfa` reads the pieces of `pattern`.
    #[inline(always)]
    pub fn read(
        &mut self,
        dfa: &impl Transitions,
        pattern: &impl Lookaround,
        input: impl Input,
        from: usize,
    ) {
        (self.base, self.taken) = (from, 0);
        self.count = if self.scratch.failures.reach_past(from) { 0 } else { self.run(dfa, input) };
        if self.count == 0 {
            self.search(pattern, input, from);
        }
    }

    /// Notes the tokens that end where they can go no further, and the gaps before them. It stops at
    /// one that has to fall back to an earlier end. Returns their number.
    #[inline(always)]
    fn run(&mut self, dfa: &impl Transitions, input: impl Input) -> usize {
        let (mut run, mut at) = (Run { state: dfa.start_state(), label: 0, count: 0 }, self.base);
        while at < input.end() && run.state != DEAD && run.count < BATCH - ASCII_RUN {
            if let Some(bytes) = input.ascii_at(at) {
                for byte in bytes {
                    self.step(dfa, &mut run, (byte & 0x7F).into(), at);
                    at += 1;
                }
            } else {
                let (symbol, after) = input.read_evenly(at);
                self.step(dfa, &mut run, symbol, at);
                at = after;
            }
        }
        if at == input.end() && run.label & MAY_END as usize != 0 {
            self.note(run.count, at, run.label);
            return run.count + 1;
        }
        // A gap may go on, if what follows it turns out to be no token.
        run.count
            - usize::from(run.count > 0 && variant(self.entries[(run.count - 1) % BATCH]) == 0)
    }

    /// Every step notes a piece, and only one that starts the next moves on to a new entry.
    #[inline(always)]
    fn step(&mut self, dfa: &impl Transitions, run: &mut Run, symbol: Symbol, at: usize) {
        self.note(run.count, at, run.label);
        run.state = dfa.next_state(run.state, symbol);
        run.label = dfa.label(run.state);
        run.count += run.label & STARTS as usize;
    }

    #[inline(always)]
    fn note(&mut self, index: usize, end: usize, label: usize) {
        self.entries[index % BATCH] = ((end - self.base) as u64) << LABEL_BITS | label as u64;
    }

    /// Notes the next token and any gap before it, whatever that takes. The pattern must accept no
    /// empty token.
    #[inline(never)]
    pub fn search(&mut self, pattern: &impl Lookaround, input: impl Input, from: usize) {
        let found = find(pattern, &NoPrefilter, input, from, &mut self.scratch);
        let gap_end = found.map_or(input.end(), |found| found.start);
        (self.base, self.taken, self.count) = (from, 0, usize::from(gap_end > from));
        self.note(0, gap_end, 0);
        if let Some(found) = found {
            self.note(self.count, found.end, pattern.variant(found.state) << VARIANT_SHIFT);
            self.count += 1;
        }
    }
}

#[inline(always)]
fn variant(entry: u64) -> usize {
    (entry % (1 << LABEL_BITS)) as usize >> VARIANT_SHIFT
}
