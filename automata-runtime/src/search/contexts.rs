//! The look-around of a pattern with `after` or `before`.
//!
//! For `after(V) "t" before(V)`, the compiler sorts the texts on each side of a match into two
//! classes: those with a vowel nearest to it, and the others. Two small DFAs find those classes.
//! The main one reads the class behind as its first symbol. Where it accepts, a table says for
//! which classes ahead that is a match.

use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround};
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;
use core::ops::Range;

/// The DFAs for the two sides of a match, and what their classes allow.
pub struct Contexts<'a, D> {
    /// Finds the class of the text before a match.
    pub behind: D,
    /// Whether `behind` reads back from the match. For a context of unbounded length, it reads on
    /// from where it last stopped instead, and so each symbol only once.
    pub reads_back: bool,
    /// Reads on from the end of a match, and its label picks from a row of `outcomes`.
    pub ahead: D,
    /// A label of the main DFA up to this is a variant. A higher one names a row of `outcomes`.
    pub variant_count: usize,
    /// The variant that matches before each class, or 0.
    pub outcomes: &'a [u32],
    /// The length of a row.
    pub class_count: usize,
}

impl<D: Transitions> Contexts<'_, D> {
    #[inline(always)]
    pub(super) fn class_behind(
        &self,
        input: impl Input,
        at: usize,
        [read, state]: &mut Cursor,
    ) -> usize {
        if self.reads_back {
            return self.behind.first_label(
                at,
                #[inline(always)]
                move |at| input.before_or_edge(at),
            );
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
    pub(super) fn class_ahead(&self, input: impl Input, at: usize) -> usize {
        self.ahead.first_label(
            at,
            #[inline(always)]
            move |at| input.read_or_edge(at),
        )
    }
}

impl<D> Contexts<'_, D> {
    /// The variant that a label of the main DFA stands for, or 0. `ahead` finds the class there.
    #[inline(always)]
    pub(crate) fn variant(&self, label: usize, ahead: impl FnOnce() -> usize) -> usize {
        match label.checked_sub(self.variant_count + 1) {
            Some(row) => self.outcomes[row * self.class_count + ahead()] as usize,
            None => label,
        }
    }
}

/// The main DFA with its contexts. A match is accepted in a "state" that is its variant, from 1.
#[derive(Clone, Copy)]
pub struct InContexts<'a, M, D>(pub M, pub &'a Contexts<'a, D>);

impl<M: Transitions, D: Transitions> Lookaround for InContexts<'_, M, D> {
    #[inline(always)]
    fn dfa(&self) -> impl Transitions {
        self.0
    }

    #[inline(always)]
    fn enter(&self, input: impl Input, at: usize, cursor: &mut Cursor) -> State {
        match self.0.start_state() {
            DEAD => DEAD,
            start => self.0.next_state(start, self.1.class_behind(input, at, cursor) as Symbol),
        }
    }

    #[inline(always)]
    fn ending(&self, state: State, input: impl Input, step: Range<usize>) -> Ending {
        let (contexts, end) = (self.1, step.end);
        let variant = contexts.variant(
            self.0.label(state),
            #[inline(always)]
            move || contexts.class_ahead(input, end),
        );
        (variant != 0).then_some((end, variant))
    }
}
