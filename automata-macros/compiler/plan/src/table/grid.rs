//! Every successor of every state of a small automaton, from which its layouts are made.

use automata_engine::{Dfa, Label, REJECT};

/// A table this small is stored whole, however few of its cells are used.
const SMALL_TABLE_CELLS: usize = 1 << 14;

/// States have *indices* here. The dead one is 0, and the final ones come last, so that one
/// comparison finds them.
pub struct Grid {
    /// The index of each state of the DFA.
    pub indices: Vec<usize>,
    /// The label at each index.
    pub labels: Vec<Label>,
    /// For each class in turn, from that of the symbols that no edge reads, the successor at each index.
    pub cells: Vec<u64>,
}

impl Grid {
    /// Whether enough cells would be in use, if there are so many more classes than the DFA has.
    pub fn suits(dfa: &Dfa, more_classes: usize) -> bool {
        let classes = dfa.alphabet().class_count() + 1 + more_classes;
        let cells = (dfa.state_count() + 1).saturating_mul(classes);
        cells <= SMALL_TABLE_CELLS.max(4 * dfa.stored_edge_count())
    }

    /// The states that `is_last` marks, which are final, come after all others.
    pub fn new(dfa: &Dfa, is_last: &[bool]) -> Self {
        let (mut indices, mut labels) = (vec![0; dfa.state_count()], vec![REJECT]);
        let rank = |state| {
            u8::from(dfa.accepts(state)) + u8::from(is_last.get(state as usize) == Some(&true))
        };
        for wanted in if dfa.is_empty() { 0..0 } else { 0..3 } {
            for state in dfa.states().filter(|&state| rank(state) == wanted) {
                indices[state as usize] = labels.len();
                labels.push(dfa.labels()[state as usize]);
            }
        }
        let height = labels.len();
        let mut cells = vec![0; (dfa.alphabet().class_count() + 1) * height];
        let (out, index) = (&mut cells[..], &indices[..]);
        for state in dfa.states() {
            for edge in dfa.edges(state) {
                out[(edge.class as usize + 1) * height + index[state as usize]] =
                    index[edge.target as usize] as u64;
            }
        }
        Self { indices, labels, cells }
    }

    /// For each class, every successor times `scale`, in fields of so many bits.
    pub fn rows(&self, field_bits: usize, scale: usize) -> Vec<u64> {
        let add_field = |row: u64, &target: &u64| row << field_bits | (target * scale as u64);
        self.cells.chunks(self.labels.len()).map(|row| row.iter().rfold(0, add_field)).collect()
    }

    /// The number of each state of the DFA, if two neighbours are so far apart.
    pub fn codes(&self, stride: usize) -> Vec<usize> {
        self.indices.iter().map(|index| index * stride).collect()
    }
}
