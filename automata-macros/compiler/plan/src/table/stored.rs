//! An automaton over symbols as the data of `automata_layout::table`.

use super::classifier::Granularity;
use super::double_array::DoubleArray;
use super::exits::{self, Run};
use super::grid::Grid;
use super::kinds::{Kinds, Trie};
use super::{Layout, MAX_SHIFT_STATES, Table};
use automata_engine::regex::Haystack;
use automata_engine::{Alphabet, Dfa, EDGE, Label, StateId};
use automata_layout::table::Shift;

/// A dense table has at most two bytes for a state, and for a class.
const MAX_DENSE: usize = u16::MAX as usize;

pub struct Stored {
    /// A shift row for each symbol, or else its class.
    pub by_symbol: BySymbol,
    pub moves: Moves,
    /// The number of each state in the table.
    pub codes: Vec<usize>,
    /// The label of each state, in the order of their codes. A sparse table has them in its codes.
    pub labels: Vec<Label>,
    /// As `automata_layout::exits::Exits`.
    pub exits: Vec<u8>,
}

pub enum Moves {
    Shift,
    /// The cells, and how many bytes hold a state or a class.
    Dense(Vec<u64>, usize),
    Sparse(DoubleArray),
}

/// A number for each symbol.
pub struct BySymbol {
    pub trie: Trie,
    /// And after those, the number for `EDGE` again.
    pub by_kind: Vec<u64>,
}

impl BySymbol {
    /// `of_class` gets a class from 1, or 0 for the symbols that no edge reads.
    pub fn new(alphabet: &Alphabet, of_class: &dyn Fn(u64) -> u64) -> Self {
        let Kinds { trie, classes: mut by_kind } = Kinds::new(alphabet);
        by_kind.push(alphabet.class_of(EDGE).wrapping_add(1).into());
        let (values, mut kind) = (&mut by_kind[..], 0);
        while kind < values.len() {
            values[kind] = of_class(values[kind]);
            kind += 1;
        }
        Self { trie, by_kind }
    }
}

impl Stored {
    pub fn new(dfa: &Dfa) -> Self {
        Self::with_rows_up_to(MAX_SHIFT_STATES, dfa)
    }

    /// For a DFA that reads only a few symbols at a time. Shift rows would take a kilobyte more.
    pub fn small(dfa: &Dfa) -> Self {
        Self::with_rows_up_to(0, dfa)
    }

    fn with_rows_up_to(state_count: usize, dfa: &Dfa) -> Self {
        if !Grid::suits(dfa, 0) || highest(dfa) > MAX_DENSE {
            return Self::sparse(dfa, DoubleArray::new(dfa));
        }
        Self::of_grid(state_count, dfa, &[])
    }

    /// However empty its cells are.
    pub fn dense(dfa: &Dfa) -> Self {
        Self::of_grid(0, dfa, &[])
    }

    /// For a small DFA whose labels need not be stored, as the states that `is_last` marks come after the others.
    pub fn ranked(dfa: &Dfa, is_last: &[bool]) -> Self {
        let table = Self::of_grid(MAX_SHIFT_STATES, dfa, is_last);
        Self { labels: table.labels.iter().map(|&label| label.min(1)).collect(), ..table }
    }

    fn of_grid(state_count: usize, dfa: &Dfa, is_last: &[bool]) -> Self {
        let grid = Grid::new(dfa, is_last);
        let (by_symbol, codes, moves) = if dfa.state_count() <= state_count {
            // A state is its index times four, so each field lies two bits higher.
            let rows = grid.rows(Shift::STRIDE, 1);
            let rows = BySymbol::new(dfa.alphabet(), &|class| rows[class as usize].rotate_left(2));
            (rows, grid.codes(Shift::STRIDE), Moves::Shift)
        } else {
            let moves =
                Moves::Dense(grid.cells, if highest(dfa) <= u8::MAX.into() { 1 } else { 2 });
            (BySymbol::new(dfa.alphabet(), &|class| class), grid.indices, moves)
        };
        Self { by_symbol, moves, codes, labels: grid.labels, exits: Vec::new() }
    }

    /// The same, but it takes the array of a table for that DFA, if that has one.
    pub fn like(dfa: &Dfa, table: Option<&Table>) -> Self {
        match table {
            Some(Table {
                layout: Layout::Sparse(array),
                granularity: Granularity::Symbol,
                codes,
                ..
            }) => Self::sparse(dfa, (array.clone(), codes.clone())),
            _ => Self::new(dfa),
        }
    }

    /// Lets its attempts skip text. Only the last of the states that they pass can end the longest match.
    pub fn skipping(self, dfa: &Dfa, haystack: Haystack) -> Self {
        let label = |state: &StateId| dfa.labels()[*state as usize];
        self.skipping_where(dfa, haystack, &|states| {
            states.iter().all(|it| label(it) == label(&states[0]))
        })
    }

    /// The same for a loop that keeps its state as it skips.
    pub fn skipping_alone(self, dfa: &Dfa) -> Self {
        self.skipping_where(dfa, Haystack::Text, &|states| states.len() == 1)
    }

    fn skipping_where(
        self,
        dfa: &Dfa,
        haystack: Haystack,
        may_skip: &dyn Fn(&[StateId]) -> bool,
    ) -> Self {
        if let Moves::Sparse(_) = self.moves {
            return self;
        }
        self.with_runs(&exits::runs(dfa, haystack, may_skip))
    }

    /// For a table that is not sparse.
    pub fn with_runs(self, runs: &[Run]) -> Self {
        let stride = if let Moves::Shift = self.moves { Shift::STRIDE } else { 1 };
        let indices = Vec::from_iter(self.codes.iter().map(|code| code / stride));
        Self { exits: exits::encode(runs, &indices), ..self }
    }

    fn sparse(dfa: &Dfa, (array, codes): (DoubleArray, Vec<usize>)) -> Self {
        let by_symbol = BySymbol::new(dfa.alphabet(), &|class| class);
        Self {
            by_symbol,
            moves: Moves::Sparse(array),
            codes,
            labels: Vec::new(),
            exits: Vec::new(),
        }
    }
}

/// The highest number of a state or a class.
fn highest(dfa: &Dfa) -> usize {
    dfa.state_count().max(dfa.alphabet().class_count())
}
