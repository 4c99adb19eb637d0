//! Divides input into *pieces*, which are tokens and the gaps between them, a batch at a time.
//!
//! Tokens are a few bytes long, so a loop that stops at each one spends its time on mispredicted
//! branches. This one reads each symbol twice, from the current state and from the start, and keeps
//! the second result if the first is dead. With tokens for words and numbers, in "ab1 c", the `1`
//! ends a token and starts one. Both die at the space, which starts a gap, and `c` ends that.

use super::find::{Scratch, find};
use super::input::Input;
use super::lookaround::Lookaround;
use super::prefilter::NoPrefilter;
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;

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
    pub fn refill<L: Lookaround>(&mut self, pattern: &L, input: impl Input, from: usize) {
        self.taken = 0;
        let is_simple = L::IS_PLAIN && !self.scratch.failures.reach_past(from);
        self.count = if is_simple { self.read_tokens(pattern.dfa(), input, from) } else { 0 };
        if self.count == 0 {
            self.search(pattern, input, from);
        }
    }

    /// Notes the tokens that end where the DFA can go no further, and the gaps before them. It
    /// stops at one that has to fall back to an earlier end. Returns their number.
    #[inline(always)]
    fn read_tokens(&mut self, dfa: &impl Transitions, input: impl Input, from: usize) -> usize {
        let (first, mut at) = input.read(from);
        let (mut state, mut count) = (dfa.next_state(dfa.start_state(), first), 0);
        while at < input.end() && count < BATCH {
            let (symbol, after) = input.read(at);
            let step = Step::new(dfa, state, symbol);
            if step.must_fall_back(dfa) {
                break;
            }
            // Every step writes a piece, and only one that ends it moves on to the next slot.
            self.ends[count] = (at, state);
            count += step.pieces_ended();
            (state, at) = (step.next_state(), after);
        }
        // A gap may go on, if what follows it turns out to be no token.
        count - usize::from(count > 0 && self.ends[count - 1].1 == DEAD)
    }

    /// Notes the next token and any gap before it, whatever that takes.
    #[inline(never)]
    fn search(&mut self, pattern: &impl Lookaround, input: impl Input, from: usize) {
        let found = find(pattern, &NoPrefilter, input, from, &mut self.scratch);
        let gap_end = found.map_or(input.end(), |found| found.start);
        let gap = (gap_end > from).then_some((gap_end, DEAD));
        for piece in gap.into_iter().chain(found.map(|found| (found.end, found.state))) {
            self.ends[self.count] = piece;
            self.count += 1;
        }
    }
}

/// One symbol, read both as more of the current token and as the first of a new one. Its methods
/// use `|` and `&` on numbers, since `||` and `&&` would branch.
struct Step {
    /// The state before the symbol, which is `DEAD` in a gap.
    state: State,
    continued: State,
    restarted: State,
}

impl Step {
    #[inline(always)]
    fn new(dfa: &impl Transitions, state: State, symbol: Symbol) -> Self {
        let continued = dfa.next_state(state, symbol);
        Self { state, continued, restarted: dfa.next_state(dfa.start_state(), symbol) }
    }

    /// Whether a token has got stuck in a state that is not final.
    #[inline(always)]
    fn must_fall_back(&self, dfa: &impl Transitions) -> bool {
        self.continued | usize::from(dfa.is_final(self.state) | (self.state == DEAD)) == 0
    }

    /// 1 if a token ends before the symbol, or a gap does since a token starts with it.
    #[inline(always)]
    fn pieces_ended(&self) -> usize {
        usize::from(self.continued == DEAD) & usize::from(self.state | self.restarted != DEAD)
    }

    /// `continued`, or if that is dead, `restarted`.
    #[inline(always)]
    fn next_state(&self) -> State {
        self.continued | self.restarted & usize::from(self.continued == DEAD).wrapping_neg()
    }
}
