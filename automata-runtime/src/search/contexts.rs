//! The look-around of a pattern with `after` or `before`.
//!
//! For `after(V) "t" before(V)`, the compiler sorts the texts on each side of a match into two
//! classes: those with a vowel nearest to it, and the others. Two small DFAs find those classes.
//! The main one reads the class behind as its first symbol. Where it accepts, a table says for
//! which classes ahead that is a match.

use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround, Sides};
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;
use core::ops::Range;

/// A match is accepted in a "state" that is the number of its variant, from 1.
pub struct Contexts<'a, B, M, A> {
    /// Finds the class of the text before a match.
    pub behind: B,
    /// Whether `behind` reads back from the match. For a context of unbounded length, it reads on
    /// from where it last stopped instead, and so each symbol only once.
    pub reads_back: bool,
    /// A label up to `variant_count` is a variant. A higher one names a row of `outcomes`.
    pub anchored: M,
    /// Reads on from the end of a match, and its label picks from that row.
    pub ahead: A,
    /// How many variants there are.
    pub variant_count: usize,
    /// The variant that matches before each class, or 0.
    pub outcomes: &'a [u32],
    /// The length of a row.
    pub class_count: usize,
}

/// Reads away from `at` until the DFA accepts or dies, as it does at the edge at last.
#[inline(always)]
fn class_outwards(
    dfa: &impl Transitions,
    mut at: usize,
    read: impl Fn(usize) -> (Symbol, usize),
) -> usize {
    let mut state = dfa.start_state();
    while state != DEAD && !dfa.is_final(state) {
        let symbol;
        (symbol, at) = read(at);
        state = dfa.next_state(state, symbol);
    }
    dfa.label(state)
}

impl<B: Transitions, M, A: Transitions> Contexts<'_, B, M, A> {
    #[inline(always)]
    fn class_behind(&self, input: impl Input, at: usize, [read, state]: &mut Cursor) -> usize {
        if self.reads_back {
            return class_outwards(&self.behind, at, |at| input.before_or_edge(at));
        }
        if *read == 0 {
            *state = self.behind.start_state();
        }
        while *read < at && *state != DEAD {
            let (symbol, after) = input.read(*read);
            (*read, *state) = (after, self.behind.next_state(*state, symbol));
        }
        self.behind.label(*state)
    }

    #[inline(always)]
    fn class_ahead(&self, input: impl Input, at: usize) -> usize {
        class_outwards(&self.ahead, at, |at| input.read_or_edge(at))
    }
}

impl<B: Transitions, M: Transitions, A: Transitions> Lookaround for Contexts<'_, B, M, A> {
    #[inline(always)]
    fn dfa(&self) -> &impl Transitions {
        &self.anchored
    }

    #[inline(always)]
    fn enter(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> State {
        match self.anchored.start_state() {
            DEAD => DEAD,
            start => {
                self.anchored.next_state(start, self.class_behind(input, at, cursor) as Symbol)
            }
        }
    }

    #[inline(always)]
    fn ending(&self, state: State, input: impl Input, step: Range<usize>) -> Ending {
        if !self.anchored.is_final(state) {
            return None;
        }
        let mut variant = self.anchored.label(state);
        if let Some(row) = variant.checked_sub(self.variant_count + 1) {
            let class = self.class_ahead(input, step.end);
            variant = self.outcomes[row * self.class_count + class] as State;
        }
        (variant != 0).then_some((step.end, variant))
    }

    #[inline(always)]
    fn variant(&self, state: State) -> usize {
        state
    }

    #[inline]
    fn sides(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides {
        let before = self.class_behind(text, found.start, cursor) as Symbol;
        Sides { before, after: self.class_ahead(text, found.end) as Symbol }
    }
}
