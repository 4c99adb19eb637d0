//! The interface between a DFA's tables and the algorithms that run them.

use automata_layout::Symbol;
use automata_layout::exits::TEST;
use automata_layout::table::{Dense, Shift, Sparse, Table};

/// A state, in whatever encoding its table prefers. That of a large `enum` takes more than 32 bits.
pub type State = usize;

/// The state from which nothing is accepted. From every other state, something is.
pub const DEAD: State = 0;

/// A DFA, however it is stored. It is a reference, or as cheap to copy.
pub trait Transitions: Copy {
    /// Where it starts.
    fn start_state(&self) -> State;

    /// Where a state other than `DEAD` goes on a symbol.
    fn next_state(&self, state: State, symbol: Symbol) -> State;

    /// The same, for a loop that does not branch on whether a symbol is ASCII.
    #[inline(always)]
    fn next_evenly(&self, state: State, symbol: Symbol) -> State {
        self.next_state(state, symbol)
    }

    /// Whether a state is final.
    fn is_final(&self, state: State) -> bool;

    /// What a final state stands for, where they differ: a variant or a class. Any other gives 0.
    #[inline(always)]
    fn label(&self, state: State) -> usize {
        self.is_final(state).into()
    }

    /// Reads away from `at` until it accepts or dies, and gives that label.
    #[inline(always)]
    fn first_label(&self, at: usize, read: impl Fn(usize) -> (Symbol, usize)) -> usize {
        first_label(*self, at, read)
    }

    /// The test for the [exits](automata_layout::exits) of a state, if that is accelerated.
    #[inline(always)]
    fn exits(&self, _: State) -> Option<&[u8; TEST]> {
        None
    }

    /// Whether a step waits for no load, and is also defined for `DEAD`.
    #[inline(always)]
    fn is_quick(&self) -> bool {
        false
    }
}

/// Evaluates `body` with a [`Table`] as the layout that it has. A closure could not take each type.
macro_rules! with_layout {
    ($table:expr, |$dfa:ident| $body:expr) => {
        match $table {
            automata_layout::table::Table::Shift($dfa) => $body,
            automata_layout::table::Table::Narrow($dfa) => $body,
            automata_layout::table::Table::Wide($dfa) => $body,
            automata_layout::table::Table::Sparse($dfa) => $body,
        }
    };
}

pub(crate) use with_layout;

/// Implements the trait for a layout, given its field by symbol, and how it answers the rest.
macro_rules! layout {
    ($layout:ident $(<$width:ident>)?, $by_symbol:ident, |$it:ident, $state:ident| $start:expr, $is_final:expr, $label:expr, $exits:expr, $is_quick:expr) => {
        impl$(<const $width: usize>)? Transitions for &$layout<'_ $(, $width)?> {
            #[inline(always)]
            fn start_state(&self) -> State {
                let $it = self;
                $start
            }

            #[inline(always)]
            fn next_state(&self, state: State, symbol: Symbol) -> State {
                self.step(state, self.$by_symbol.get(symbol))
            }

            #[inline(always)]
            fn next_evenly(&self, state: State, symbol: Symbol) -> State {
                self.step(state, self.$by_symbol.get_evenly(symbol))
            }

            #[inline(always)]
            fn is_final(&self, $state: State) -> bool {
                let $it = self;
                $is_final
            }

            #[inline(always)]
            fn label(&self, $state: State) -> usize {
                let $it = self;
                $label
            }

            #[inline(always)]
            fn exits(&self, $state: State) -> Option<&[u8; TEST]> {
                let $it = self;
                let _ = ($it, $state);
                $exits
            }

            #[inline(always)]
            fn is_quick(&self) -> bool {
                $is_quick
            }
        }
    };
}

layout!(
    Shift,
    rows,
    |it, state| it.states.start,
    state >= it.states.first_final,
    it.states.label(state, state / Shift::STRIDE),
    it.states.exits.of(state / Shift::STRIDE),
    true
);
layout!(
    Dense<WIDTH>,
    classes,
    |it, state| it.states.start,
    state >= it.states.first_final,
    it.states.label(state, state),
    it.states.exits.of(state),
    false
);
layout!(
    Sparse,
    classes,
    |it, state| it.start,
    Sparse::label(it, state) != 0,
    Sparse::label(it, state),
    None,
    false
);

/// Asks for the layout at each step, which suits the DFAs that read only a few symbols at a time.
impl Transitions for &Table<'_> {
    #[inline(always)]
    fn start_state(&self) -> State {
        self.start()
    }

    #[inline(always)]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.next(state, symbol)
    }

    #[inline(always)]
    fn is_final(&self, state: State) -> bool {
        with_layout!(*self, |dfa| dfa.is_final(state))
    }

    #[inline(always)]
    fn label(&self, state: State) -> usize {
        Table::label(self, state)
    }

    #[inline(always)]
    fn first_label(&self, at: usize, read: impl Fn(usize) -> (Symbol, usize)) -> usize {
        match self {
            Table::Shift(dfa) => dfa.first_label(at, read),
            _ => first_label_of_large(self, at, read),
        }
    }
}

/// Out of line, it leaves the registers to the small DFAs that most contexts have.
#[cold]
#[inline(never)]
fn first_label_of_large(
    table: &Table,
    at: usize,
    read: impl Fn(usize) -> (Symbol, usize),
) -> usize {
    first_label(table, at, read)
}

#[inline(always)]
fn first_label(
    dfa: impl Transitions,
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
