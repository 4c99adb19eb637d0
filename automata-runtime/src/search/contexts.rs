//! A DFA whose matches depend on the text around them: `after` and `before`.
//!
//! The compiler sorts all that can lie on one side of a match into a few numbered classes. Small
//! automata find those numbers, and the main one is told them.

use super::input::{Input, char_start};
use super::prefilter::{Prefilter, PrefilterState};
use super::transitions::{Cursor, DEAD, State, Transitions};
use crate::symbol::{EDGE, Symbol};

/// A DFA whose states say more than yes or no.
pub trait Labelled: Transitions {
    /// The label of a state, which is 0 unless it is final.
    fn label_of(&self, state: State) -> usize;
}

/// Finds the class of the text before a position.
pub trait Behind {
    /// From one call with a cursor to the next, `at` never goes back.
    fn class_behind(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> usize;
}

/// Reads away from the position until the DFA accepts or dies, as it does at the edge at last.
#[inline(always)]
fn read_outwards(dfa: &impl Labelled, mut next_symbol: impl FnMut() -> Symbol) -> usize {
    let mut state = dfa.start_state();
    while state != DEAD && !dfa.is_final(state) {
        state = dfa.next_state(state, next_symbol());
    }
    dfa.label_of(state)
}

/// For contexts of bounded length: reads back from the position.
pub struct Outwards<M>(pub M);

impl<M: Labelled> Behind for Outwards<M> {
    #[inline(always)]
    fn class_behind(&self, input: impl Input, mut at: usize, _: &mut Cursor) -> usize {
        read_outwards(&self.0, || {
            let symbol;
            (symbol, at) = if at == 0 { (EDGE, at) } else { input.read_before(at) };
            symbol
        })
    }
}

/// For the others: reads on from where the last call stopped, so each symbol only once.
pub struct Inwards<M>(pub M);

impl<M: Labelled> Behind for Inwards<M> {
    #[inline]
    fn class_behind(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> usize {
        let [mut read, mut state, ..] = *cursor;
        if read == 0 {
            state = self.0.start_state();
        }
        while read < at && state != DEAD {
            let (symbol, after) = input.read(read);
            (read, state) = (after, self.0.next_state(state, symbol));
        }
        (cursor[0], cursor[1]) = (read, state);
        self.0.label_of(state)
    }
}

/// Runs `anchored` in its contexts. A match is confirmed as the number of its variant, from 1.
pub struct InContext<'a, B, M, A> {
    /// Finds the class that `anchored` reads first.
    pub behind: B,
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

impl<B, M, A: Labelled> InContext<'_, B, M, A> {
    /// The class of the text after a position.
    #[inline(always)]
    pub(crate) fn class_ahead(&self, input: impl Input, mut at: usize) -> usize {
        read_outwards(&self.ahead, || {
            let symbol;
            (symbol, at) = if at < input.end() { input.read(at) } else { (EDGE, at) };
            symbol
        })
    }
}

impl<B: Behind, M: Labelled, A: Labelled> Transitions for InContext<'_, B, M, A> {
    #[inline(always)]
    fn start_state(&self) -> State {
        self.anchored.start_state()
    }

    #[inline(always)]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.anchored.next_state(state, symbol)
    }

    #[inline(always)]
    fn is_final(&self, state: State) -> bool {
        self.anchored.is_final(state)
    }

    #[inline(always)]
    fn has_contexts(&self) -> bool {
        true
    }

    #[inline(always)]
    fn enter<I: Input>(&self, input: I, at: usize, cursor: &mut Cursor) -> State {
        match self.start_state() {
            DEAD => DEAD,
            start => self.next_state(start, self.behind.class_behind(input, at, cursor) as Symbol),
        }
    }

    #[inline(always)]
    fn confirm<I: Input>(&self, state: State, input: I, end: usize) -> State {
        let label = self.anchored.label_of(state);
        let Some(row) = label.checked_sub(self.variant_count + 1) else { return label };
        self.outcomes[row * self.class_count + self.class_ahead(input, end)] as State
    }
}

/// Skips by what has to stand before a match. The inner skip finds where that starts, which is
/// between `NEAREST` and `FARTHEST` bytes earlier.
pub struct AfterLookbehind<S, const NEAREST: usize, const FARTHEST: usize>(pub S);

impl<'t, S: Prefilter<&'t str>, const NEAREST: usize, const FARTHEST: usize> Prefilter<&'t str>
    for AfterLookbehind<S, NEAREST, FARTHEST>
{
    #[inline(always)]
    fn candidates(
        &self,
        text: &'t str,
        from: usize,
        memory: &mut PrefilterState,
    ) -> Option<(usize, usize)> {
        let earliest = char_start(text, from.saturating_sub(FARTHEST));
        let (first, last) = self.0.candidates(text, earliest, memory)?;
        let first = char_start(text, text.len().min(first + NEAREST)).max(from);
        Some((first, first.max(last + FARTHEST)))
    }
}
