//! Divides input into *pieces*, which are tokens and the gaps between them, a batch at a time.
//!
//! Tokens are a few bytes long, so a loop that stops at each one spends its time on mispredicted
//! branches. This one runs a DFA that goes on from each piece into the next, and whose labels say
//! where one starts. With tokens for words and numbers, in "ab1 c", that is at `1`, the space and `c`.

use super::around::with_lookaround;
use super::attempt::Found;
use super::find::{Anywhere, Progress, next_match};
use super::input::{ASCII_RUN, Input, Numbered};
use super::tables::Pattern;
use super::transitions::{DEAD, State, Transitions, with_layout};
use automata_layout::Symbol;
use automata_layout::piece::{MAY_END, STARTS, VARIANT_SHIFT};
use automata_layout::table::Table;

const BATCH: usize = 64;

/// The tables of an `enum`.
pub struct Tokens<'a> {
    /// Reads any one token, which is never empty. Tokens follow one another, so it has no prefilter.
    pub pattern: Pattern<'a>,
    /// The DFA that goes on from each piece into the next, if there is one.
    pub continuous: Option<Table<'a>>,
}

/// The next pieces.
#[derive(Clone, Debug)]
pub struct Pieces {
    /// For each, the label of its last state, and above that how far after `base` it ends.
    entries: [u64; BATCH],
    base: usize,
    taken: usize,
    count: usize,
    progress: Progress,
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
        Self { entries: [0; BATCH], base: 0, taken: 0, count: 0, progress: Progress::new(0) }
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

    /// Finds at least one piece of a text.
    ///
    /// The quick loop is a quarter slower where the sizes of its tables are not known. A program has few
    /// lexers, so each gets a copy.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn read(&mut self, tokens: &Tokens, text: &str, from: usize) {
        if !self.read_batch(tokens, text, from) {
            self.search(tokens, text);
        }
    }

    #[inline(never)]
    fn search(&mut self, tokens: &Tokens, text: &str) {
        let found = next_match(&tokens.pattern, &Anywhere, text, &mut self.progress);
        self.note_found(tokens, found, text.len());
    }

    /// The same for so many of the user's symbols.
    #[inline(always)]
    pub fn read_symbols(
        &mut self,
        tokens: &Tokens,
        count: usize,
        symbol: impl Fn(usize) -> Symbol,
        from: usize,
    ) {
        if !self.read_batch(tokens, Numbered(count, &symbol), from) {
            self.search_symbols(tokens, Numbered(count, &symbol));
        }
    }

    #[inline(never)]
    fn search_symbols(&mut self, tokens: &Tokens, input: Numbered<&dyn Fn(usize) -> Symbol>) {
        let (pattern, progress) = (&tokens.pattern, &mut self.progress);
        let found = with_lookaround!(pattern.around, &pattern.table, |it| next_match(
            it, &Anywhere, input, progress
        ));
        self.note_found(tokens, found, input.end());
    }

    /// Whether the continuous DFA has found any piece. If not, a search has to.
    #[inline(always)]
    fn read_batch(&mut self, tokens: &Tokens, input: impl Input, from: usize) -> bool {
        (self.base, self.taken, self.progress.from) = (from, 0, from);
        self.count = match &tokens.continuous {
            Some(table) if !self.progress.failures.reach_past(from) => {
                with_layout!(table, |dfa| self.run(dfa, input))
            }
            _ => 0,
        };
        self.count > 0
    }

    /// Notes the tokens that end where they can go no further, and the gaps before them. It stops at
    /// one that has to fall back to an earlier end. Returns their number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(&mut self, dfa: impl Transitions, input: impl Input) -> usize {
        let (mut run, mut at) = (Run { state: dfa.start_state(), label: 0, count: 0 }, self.base);
        while at < input.end() && run.state != DEAD && run.count < BATCH - ASCII_RUN {
            if let Some(bytes) = input.ascii_at(at) {
                for byte in bytes {
                    let next = dfa.next_state(run.state, (byte & 0x7F).into());
                    self.step(dfa, &mut run, next, at);
                    at += 1;
                }
            } else {
                let (symbol, after) = input.read_evenly(at);
                let next = dfa.next_evenly(run.state, symbol);
                self.step(dfa, &mut run, next, at);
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
    fn step(&mut self, dfa: impl Transitions, run: &mut Run, next: State, at: usize) {
        self.note(run.count, at, run.label);
        (run.state, run.label) = (next, dfa.label(next));
        run.count += run.label & STARTS as usize;
    }

    #[inline(always)]
    fn note(&mut self, index: usize, end: usize, label: usize) {
        self.entries[index % BATCH] = ((end - self.base) as u64) << LABEL_BITS | label as u64;
    }

    /// Notes the token that a search has found, and any gap before it or before the `end`.
    #[inline]
    fn note_found(&mut self, tokens: &Tokens, found: Option<Found>, end: usize) {
        let (gap_end, pattern) = (found.map_or(end, |found| found.start), &tokens.pattern);
        self.count = usize::from(gap_end > self.base);
        self.note(0, gap_end, 0);
        if let Some(found) = found {
            let variant = pattern.around.variant(&pattern.table, found.state);
            self.note(self.count, found.end, variant << VARIANT_SHIFT);
            self.count += 1;
        }
    }
}

#[inline(always)]
fn variant(entry: u64) -> usize {
    (entry % (1 << LABEL_BITS)) as usize >> VARIANT_SHIFT
}
