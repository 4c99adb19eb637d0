//! Any pattern as one type, so that a slow path is compiled once and not for each.
//!
//! `at` and `at\b` have different types of [`Lookaround`], so a generic loop is copied for each. A loop over an
//! [`Erased`] pattern serves both, at the price of calls through pointers at each step.

use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround};
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;
use core::ops::Range;

/// It can continue an attempt, but not begin one: the pattern itself gives the first state.
pub(super) struct Erased<'a> {
    next_state: &'a dyn Fn(State, Symbol) -> State,
    ending: &'a dyn Fn(State, Range<usize>) -> Ending,
    ending_at_edge: &'a dyn Fn(State, usize) -> Ending,
}

/// Lends it to a slow path. It cannot be returned, as its closures lie on the stack.
#[inline(always)]
pub(super) fn erase<T>(
    pattern: impl Lookaround,
    input: impl Input,
    slow_path: impl FnOnce(&Erased) -> T,
) -> T {
    slow_path(&Erased {
        next_state: &|state, symbol| pattern.dfa().next_state(state, symbol),
        ending: &|state, step| pattern.ending(state, input, step),
        ending_at_edge: &|state, end| pattern.ending_at_edge(state, end),
    })
}

impl Transitions for &Erased<'_> {
    fn start_state(&self) -> State {
        DEAD
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        (self.next_state)(state, symbol)
    }

    fn is_final(&self, _: State) -> bool {
        false
    }
}

impl Lookaround for &Erased<'_> {
    #[inline]
    fn dfa(&self) -> impl Transitions {
        *self
    }

    fn enter(&self, _: impl Input, _: usize, _: &mut Cursor) -> State {
        DEAD
    }

    #[inline]
    fn ending(&self, state: State, _: impl Input, step: Range<usize>) -> Ending {
        (self.ending)(state, step)
    }

    #[inline]
    fn ending_at_edge(&self, state: State, end: usize) -> Ending {
        (self.ending_at_edge)(state, end)
    }
}
