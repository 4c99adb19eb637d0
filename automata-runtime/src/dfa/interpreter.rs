//! Runs a DFA that has no table, by a search among its edges at each step.

use crate::search::around::{Around, Sides, with_lookaround};
use crate::search::contexts::Contexts;
use crate::search::find::{Anywhere, Progress, next_match};
use crate::search::lookaround::Cursor;
use crate::search::transitions::{DEAD, State, Transitions};
use alloc::vec::Vec;
use automata_engine::{ContextDfas, Dfa as RawDfa, Lookaround, StateId};
use automata_layout::Symbol;
use core::ops::Range;

/// Its states are numbered from 1, after [`DEAD`].
#[derive(Clone, Copy)]
pub(super) struct Interpreter<'a>(pub &'a RawDfa);

impl Transitions for Interpreter<'_> {
    fn start_state(&self) -> State {
        if self.0.is_empty() { DEAD } else { 1 }
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.0.step(state as StateId - 1, symbol).map_or(DEAD, |next| next as State + 1)
    }

    #[inline]
    fn is_final(&self, state: State) -> bool {
        self.label(state) != 0
    }

    #[inline]
    fn label(&self, state: State) -> usize {
        state.checked_sub(1).map_or(0, |state| self.0.labels()[state] as usize)
    }
}

#[inline]
pub(super) fn interpreted(dfas: &ContextDfas) -> Contexts<'_, Interpreter<'_>> {
    Contexts {
        behind: Interpreter(&dfas.behind),
        reads_back: dfas.reads_back,
        ahead: Interpreter(&dfas.ahead),
        variant_count: dfas.variant_count,
        outcomes: &dfas.outcomes,
        class_count: dfas.class_count,
    }
}

/// Search by the DFAs of an item, with no tables. The command tries rules with it.
#[derive(Clone, Copy)]
pub struct Interpreted<'a>(pub &'a RawDfa, pub &'a Lookaround);

impl Interpreted<'_> {
    /// Runs something with the DFA that reads one match, and with what that sees around it.
    #[inline]
    fn with<T>(self, run: impl FnOnce(Interpreter, Around<Interpreter>) -> T) -> T {
        match self.1 {
            Lookaround::None => run(Interpreter(self.0), Around::Nothing),
            Lookaround::Neighbours(raw) => run(Interpreter(raw), Around::Neighbours),
            Lookaround::Contexts(dfas) => {
                run(Interpreter(&dfas.anchored), Around::Contexts(&interpreted(dfas)))
            }
        }
    }

    /// Each match that is not empty, with its label.
    #[inline]
    pub fn find_all(self, text: &str) -> Vec<(Range<usize>, usize)> {
        let progress = &mut Progress::new(0);
        self.with(|dfa, around| {
            let next =
                || with_lookaround!(around, dfa, |it| next_match(it, &Anywhere, text, progress));
            let found = core::iter::from_fn(next).filter(|found| found.start < found.end);
            found.map(|found| (found.range(), around.variant(dfa, found.state))).collect()
        })
    }

    /// What stands around each of some matches in turn, if the item looks there.
    #[inline]
    pub fn sides(self, text: &str) -> impl FnMut(Range<usize>) -> Option<Sides> + Clone {
        let (mut cursor, looks) = (Cursor::default(), !matches!(self.1, Lookaround::None));
        move |found| looks.then(|| self.with(|_, it| it.sides(text, found, &mut cursor)))
    }
}
