//! Runs a DFA that has no table, by a search among its edges at each step.

use crate::search::contexts::Contexts;
use crate::search::find::{Scratch, find};
use crate::search::input::Input;
use crate::search::lookaround::{Cursor, Lookaround, Neighbours, Plain, Sides};
use crate::search::prefilter::NoPrefilter;
use crate::search::transitions::{DEAD, State, Transitions};
use alloc::vec::Vec;
use automata_engine::{ContextDfas, Dfa as RawDfa, StateId};
use automata_layout::Symbol;
use core::ops::Range;

/// Its states are numbered from 1, after [`DEAD`].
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

pub(super) fn interpreted(dfas: &ContextDfas) -> impl Lookaround {
    Contexts {
        behind: Interpreter(&dfas.behind),
        reads_back: dfas.reads_back,
        anchored: Interpreter(&dfas.anchored),
        ahead: Interpreter(&dfas.ahead),
        variant_count: dfas.variant_count,
        outcomes: &dfas.outcomes,
        class_count: dfas.class_count,
    }
}

/// Search by the DFAs of an item, with no tables. The command tries rules with it.
#[derive(Clone, Copy)]
pub struct Interpreted<'a>(pub &'a RawDfa, pub &'a automata_engine::Lookaround);

/// Evaluates `body` with an [`Interpreted`] as a `Lookaround`. A closure could not take each type.
macro_rules! with_pattern {
    ($item:expr, |$pattern:ident| $body:expr) => {
        match $item.1 {
            automata_engine::Lookaround::None => {
                let $pattern = Plain(Interpreter($item.0));
                $body
            }
            automata_engine::Lookaround::Neighbours(raw) => {
                let $pattern = Neighbours(Interpreter(raw));
                $body
            }
            automata_engine::Lookaround::Contexts(dfas) => {
                let $pattern = interpreted(dfas);
                $body
            }
        }
    };
}

impl Interpreted<'_> {
    /// Each match that is not empty, with its label.
    #[inline]
    pub fn find_all(self, text: &str) -> Vec<(Range<usize>, usize)> {
        let (mut all, mut from, scratch) = (Vec::new(), 0, &mut Scratch::new());
        with_pattern!(self, |pattern| while let Some(found) =
            find(&pattern, &NoPrefilter, text, from, scratch)
        {
            if found.start < found.end {
                all.push((found.range(), pattern.variant(found.state)));
                from = found.end;
            } else if found.end < text.len() {
                from = text.after(found.end);
            } else {
                break;
            }
        });
        all
    }

    /// What stands around each of some matches in turn, if the item looks there.
    #[inline]
    pub fn sides(self, text: &str) -> impl FnMut(Range<usize>) -> Option<Sides> + Clone {
        let (mut cursor, looks) =
            (Cursor::default(), !matches!(self.1, automata_engine::Lookaround::None));
        move |found| looks.then(|| with_pattern!(self, |it| it.sides(text, found, &mut cursor)))
    }
}
