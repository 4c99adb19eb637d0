//! Divides input into *pieces*, which are tokens and the gaps between them, a batch at a time.
//!
//! Tokens are a few bytes long, so a loop that stops at each one spends its time on mispredicted
//! branches. This one runs a DFA that goes on from each piece into the next, and whose labels say
//! where one starts. With tokens for words and numbers, in "ab1 c", that is at `1`, the space and `c`.

use super::gaps::Memory;
use super::input::{ASCII_RUN, Input};
use super::prefilter::bits;
use super::scanned::{Piece, Scanned};
use super::tokens::Tokens;
use super::transitions::{DEAD, State, Transitions, with_layout};
use automata_layout::piece::{MAY_END, STARTS, VARIANT_SHIFT};

const BATCH: usize = 64;

/// A batch reads about this many bytes at most, so that a bump wastes no more and an entry can count them.
const WINDOW: usize = 480;

/// After a bump past all that was read ahead, tokens are read alone for this many bytes.
const CALM: usize = 32;

/// An entry has this many bits for its label. A continuous DFA has far fewer variants.
const LABEL_BITS: u32 = 23;

/// The next pieces.
#[derive(Clone, Debug)]
pub struct Pieces {
    /// For each, the label of its last state, and above that how far after `base` it ends.
    entries: [u32; BATCH],
    base: usize,
    /// A bit for each that is still to be given. To tell the skipped ones by their entries would make each token wait
    /// for the load of the last.
    due: u64,
    /// The bits wait here while the scan stands inside one of the pieces, after a bump. `due` is then 0.
    held: u64,
    /// No batch starts before this.
    alone_until: usize,
    memory: Memory,
}

/// A run of the DFA over pieces.
struct Run {
    state: State,
    label: usize,
    count: usize,
}

impl Pieces {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            entries: [0; BATCH],
            base: 0,
            due: 0,
            held: 0,
            alone_until: 0,
            memory: Memory::new(),
        }
    }

    #[inline(always)]
    pub(super) fn wants_batch(&self, from: usize) -> bool {
        from >= self.alone_until
    }

    /// The next piece, and where it starts.
    #[inline(always)]
    pub(super) fn pop(&mut self) -> Option<(usize, Piece)> {
        (self.due != 0).then_some(())?;
        let index = self.due.trailing_zeros() as usize;
        self.due &= self.due - 1;
        // No batch reaches the last entry, which so stands for the start of the first.
        Some((self.end(index.wrapping_sub(1)), (self.end(index), variant(self.entries[index]))))
    }

    #[inline(always)]
    fn end(&self, index: usize) -> usize {
        self.base + (self.entries[index % BATCH] >> LABEL_BITS) as usize
    }

    /// After a bump to some place.
    #[inline]
    pub(super) fn pass(&mut self, to: usize) {
        self.align(to);
        if self.due | self.held == 0 {
            self.alone_until = to + CALM;
        }
    }

    /// Drops the pieces up to a place. Those after it hold if one ends just there, and else wait until one does.
    #[inline(always)]
    fn align(&mut self, at: usize) {
        let mut rest = self.due | self.held;
        while rest != 0 && self.end(rest.trailing_zeros() as usize) <= at {
            rest &= rest - 1;
        }
        (self.due, self.held) = (0, rest);
        if rest != 0 {
            // Skipped pieces may lie between.
            let mut ends = (0..rest.trailing_zeros() as usize).rev().map(|index| self.end(index));
            if ends.find(|&end| end <= at) == Some(at) {
                (self.due, self.held) = (rest, 0);
            }
        }
    }

    /// The piece that starts at `from`, where none is at hand. It finds those that follow too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn refill(
        &mut self,
        tokens: &Tokens,
        input: impl Scanned,
        from: usize,
        is_skipped: impl Fn(usize) -> bool,
    ) -> Piece {
        let may_run = self.held == 0 && !self.memory.failures.reach_past(from);
        if let (Some(table), true) = (&tokens.continuous, may_run) {
            self.base = from;
            let count = with_layout!(table, |dfa| self.run(dfa, input));
            self.due = self.kept(count, is_skipped);
            if let Some((_, piece)) = self.pop() {
                return piece;
            }
        }
        let piece = self.read_alone(tokens, input, from);
        self.align(piece.0);
        piece
    }

    /// A bit for each piece of a batch that is not skipped. The first and the last have one in any case: the caller
    /// waits for one, and goes on from the other.
    #[inline(always)]
    fn kept(&self, count: usize, is_skipped: impl Fn(usize) -> bool) -> u64 {
        let (all, skipped) =
            (!(u64::MAX << count), bits(&self.entries, |entry| is_skipped(variant(entry))));
        all & !(skipped & (all >> 1) & !1)
    }

    /// The piece that starts at `from`, which is before the end.
    #[inline(always)]
    pub(super) fn read_alone(
        &mut self,
        tokens: &Tokens,
        input: impl Scanned,
        from: usize,
    ) -> Piece {
        if !self.memory.failures.reach_past(from) {
            if let token @ (_, 1..) = tokens.plain(input, from) {
                return token;
            }
        }
        input.piece(&mut self.memory, &tokens.pattern, from)
    }

    /// Notes the tokens that end where they can go no further, and the gaps before them. It stops at
    /// one that has to fall back to an earlier end. Returns their number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(&mut self, dfa: impl Transitions, input: impl Input) -> usize {
        let (base, mut run) = (self.base, Run { state: dfa.start_state(), label: 0, count: 0 });
        let (mut at, limit) = (base, input.end().min(base + WINDOW));
        while at < limit && run.state != DEAD && run.count < BATCH - ASCII_RUN - 1 {
            if let Some(bytes) = input.ascii_at(at) {
                for (offset, byte) in (at - base..).zip(bytes) {
                    let next = dfa.next_state(run.state, (byte & 0x7F).into());
                    self.step(dfa, &mut run, next, offset);
                }
                at += ASCII_RUN;
            } else {
                let (symbol, after) = input.read_evenly(at);
                let next = dfa.next_evenly(run.state, symbol);
                self.step(dfa, &mut run, next, at - base);
                at = after;
            }
        }
        if at == input.end() && run.label & MAY_END as usize != 0 {
            self.note(run.count, at - base, run.label);
            return run.count + 1;
        }
        // A gap may go on, if what follows it turns out to be no token.
        run.count
            - usize::from(run.count > 0 && variant(self.entries[(run.count - 1) % BATCH]) == 0)
    }

    /// Every step notes a piece, and only one that starts the next moves on to a new entry.
    #[inline(always)]
    fn step(&mut self, dfa: impl Transitions, run: &mut Run, next: State, offset: usize) {
        self.note(run.count, offset, run.label);
        (run.state, run.label) = (next, dfa.label(next));
        run.count += run.label & STARTS as usize;
    }

    #[inline(always)]
    fn note(&mut self, index: usize, offset: usize, label: usize) {
        self.entries[index % BATCH] = ((offset as u32) << LABEL_BITS) + label as u32;
    }
}

#[inline(always)]
fn variant(entry: u32) -> usize {
    (entry % (1 << LABEL_BITS)) as usize >> VARIANT_SHIFT
}
