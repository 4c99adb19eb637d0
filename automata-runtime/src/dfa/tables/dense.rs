//! An automaton as one table, with a row for each state and a cell for each class.

use crate::search::transitions::{DEAD, State, Transitions};
use alloc::{vec, vec::Vec};
use automata_engine::{ClassTrie, Dfa as RawDfa, Symbol};

/// A state is the position of its row. The dead state's comes first, and the final states' last.
pub(crate) struct Dense {
    classes: ClassTrie,
    cells: Vec<u32>,
    start: State,
    first_final: State,
}

impl Dense {
    /// The size of a raw DFA's table, if it can have one.
    pub(super) fn cell_count(raw: &RawDfa) -> Option<usize> {
        (raw.alphabet().class_count() + 1).checked_mul(raw.state_count() + 1)
    }

    pub(super) fn new(raw: &RawDfa) -> Self {
        let width = raw.alphabet().class_count() + 1;
        let (finals, others): (Vec<_>, Vec<_>) =
            raw.states().partition(|&state| raw.accepts(state));
        let mut rows = vec![DEAD; raw.state_count()];
        for (index, &state) in others.iter().chain(&finals).enumerate() {
            rows[state as usize] = (index + 1) * width;
        }
        let mut cells = vec![0; (rows.len() + 1) * width];
        for (state, row) in raw.states().zip(&rows) {
            for edge in raw.edges(state) {
                cells[row + edge.class as usize + 1] = rows[edge.target as usize] as u32;
            }
        }
        let start = if raw.is_empty() { DEAD } else { rows[0] };
        let first_final = (others.len() + 1) * width;
        Self { classes: ClassTrie::new(raw.alphabet()), cells, start, first_final }
    }
}

impl Transitions for &Dense {
    #[inline(always)]
    fn start_state(&self) -> State {
        self.start
    }

    #[inline(always)]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        self.cells[self.classes.class_of(symbol) + state] as State
    }

    #[inline(always)]
    fn is_final(&self, state: State) -> bool {
        state >= self.first_final
    }
}
