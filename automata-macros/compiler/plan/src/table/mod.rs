//! How the states of an automaton are numbered, and how its moves are stored: here for a
//! specialised `match`, and in [`stored`] as data for the runtime.
//!
//! A small automaton gets *shift rows*: one `u64` for each class, with a field for each state's
//! successor. The states of `"ab"` are numbered 6, 12 and 18, by where their fields lie. So the row
//! of `a` is `12 << 6`, that of `b` is `18 << 12`, and a step is the low six bits of
//! `row >> state`. The row depends only on the input, so no step waits for a load.

pub mod classifier;
pub mod double_array;
pub mod exits;
pub(crate) mod grid;
pub mod kinds;
pub mod stored;

use crate::whole::script::Script;
use automata_engine::{Dfa, Label, SymbolSet};
use classifier::{Classifier, Granularity};
use double_array::DoubleArray;
use grid::Grid;

/// A `u64` holds ten states of six bits or sixteen of four, and one of them is the dead state.
pub const MAX_WIDE_SHIFT_STATES: usize = 9;
pub const MAX_SHIFT_STATES: usize = 15;

/// In each layout the dead state is 0, and so is the class of the symbols that no edge reads.
pub enum Layout {
    /// A row for each class. With fields of four bits, a state is its field's number and not its
    /// position, which costs a second cycle.
    Shift { rows: Vec<u64>, field_bits: usize },
    /// For each class in turn, every state's successor.
    Dense(Vec<u64>),
    /// For word lists, where most cells would be empty.
    Sparse(DoubleArray),
}

pub struct Table {
    pub granularity: Granularity,
    pub classifier: Classifier,
    pub layout: Layout,
    /// The number of each state in generated code.
    pub codes: Vec<usize>,
    /// The label of each state, in the order of their codes and with the dead one first. Final
    /// states come last, so that one comparison finds them. Unused in the sparse layout.
    pub labels: Vec<Label>,
    /// How many of the last states accept whatever follows.
    pub sink_count: usize,
}

/// Whether each state is final and stays put on every byte, or on every character.
pub fn sinks(dfa: &Dfa, granularity: Granularity) -> Vec<bool> {
    let universe = match granularity {
        Granularity::Byte | Granularity::Utf8 => SymbolSet::from_ranges([(0, 0xFF)]),
        Granularity::Symbol => SymbolSet::any_char(),
    };
    let reads_all = universe.difference(&dfa.symbols()).is_empty();
    let is_sink = |state| {
        let edges = dfa.edges(state);
        edges.len() == dfa.alphabet().class_count() && edges.iter().all(|edge| edge.target == state)
    };
    dfa.states().map(|state| reads_all && is_sink(state)).collect()
}

impl Table {
    pub fn new(dfa: &Dfa, granularity: Granularity) -> Self {
        Self::build(dfa, granularity, Classifier::new(dfa.alphabet(), granularity))
    }

    /// A table for the letters of a script, or else for the bytes of text, in which padding leaves
    /// each state as it is. A sparse table does not honour the padding.
    pub fn with_padding(dfa: &Dfa, script: Option<Script>) -> Self {
        let granularity = if script.is_some() { Granularity::Symbol } else { Granularity::Utf8 };
        Self::build(dfa, granularity, Classifier::with_padding(dfa.alphabet(), script))
    }

    fn build(dfa: &Dfa, granularity: Granularity, classifier: Classifier) -> Self {
        if !Grid::suits(dfa, classifier.has_padding().into()) {
            let (array, codes) = DoubleArray::new(dfa);
            let layout = Layout::Sparse(array);
            return Self {
                granularity,
                classifier,
                layout,
                codes,
                labels: Vec::new(),
                sink_count: 0,
            };
        }

        let sinks = sinks(dfa, granularity);
        let mut grid = Grid::new(dfa, &sinks);
        let height = grid.labels.len();
        grid.cells.extend((0..height as u64).filter(|_| classifier.has_padding()));
        let (stride, field_bits) =
            if height <= MAX_WIDE_SHIFT_STATES + 1 { (6, 6) } else { (1, 4) };
        let (codes, labels) = (grid.codes(stride), grid.labels.clone());
        let layout = if height <= MAX_SHIFT_STATES + 1 {
            Layout::Shift { rows: grid.rows(field_bits, stride), field_bits }
        } else {
            Layout::Dense(grid.cells)
        };
        let sink_count = sinks.iter().filter(|&&is_sink| is_sink).count();
        Self { granularity, classifier, layout, codes, labels, sink_count }
    }

    /// The highest code that is not a sink's.
    pub fn last_open(&self) -> usize {
        (self.labels.len() - self.sink_count - 1) * self.stride()
    }

    /// The distance between the codes of two neighbouring states.
    pub fn stride(&self) -> usize {
        if matches!(self.layout, Layout::Shift { field_bits: 6, .. }) { 6 } else { 1 }
    }
}
