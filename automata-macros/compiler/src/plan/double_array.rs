//! Packs a sparse automaton by sliding each state's row into the gaps of the others.
//!
//! A state is the position of its row, with its label in the low bits. The cell at position plus
//! class holds the successor and the class itself. No two rows share a position, so a cell with
//! the right class belongs to the state that looks.

use automata_engine::{Edge, Graph};

pub struct DoubleArray {
    pub cells: Vec<u64>,
    pub class_bits: u32,
    pub label_bits: u32,
}

fn bits_for(highest: usize) -> u32 {
    usize::BITS - highest.leading_zeros()
}

impl DoubleArray {
    /// The array, and the code of each state.
    pub fn new(graph: &Graph) -> (Self, Vec<usize>) {
        let class_count = graph.alphabet().class_count();
        let class_bits = bits_for(class_count);
        let label_bits = bits_for(graph.labels().iter().max().map_or(1, |&label| label as usize));
        let positions = place_rows(graph);
        let labelled = positions.iter().zip(graph.labels());
        let codes: Vec<_> =
            labelled.map(|(position, &label)| position << label_bits | label as usize).collect();
        let mut cells = vec![0; positions.iter().max().unwrap_or(&0) + class_count + 1];
        for (state, position) in graph.states().zip(positions) {
            for edge in graph.edges(state) {
                let class = edge.class as usize + 1;
                cells[position + class] =
                    (codes[edge.target as usize] as u64) << class_bits | class as u64;
            }
        }
        (Self { cells, class_bits, label_bits }, codes)
    }
}

/// How far back a row looks for gaps before the place of the last row of its length.
const LOOK_BACK: usize = 48;

/// Long rows go first, and short ones fill the gaps. Rows of one length go on from about where the
/// last one fitted, which keeps the time linear.
fn place_rows(graph: &Graph) -> Vec<usize> {
    let mut by_length = vec![Vec::new(); graph.alphabet().class_count() + 1];
    graph.states().for_each(|state| by_length[graph.edges(state).len()].push(state));
    let mut space = Space { is_filled: Vec::new(), is_start: Vec::new(), margin: by_length.len() };
    let mut positions = vec![0; graph.state_count()];
    let mut placed_edges = 0;
    for (length, states) in by_length.iter().enumerate().rev() {
        // Position 0 is the dead state's. Long rows seldom fit among earlier ones.
        let mut from = if length > 16 { placed_edges + 1 } else { 1 };
        for &state in states {
            let position = space.place(graph.own_edges(state), from);
            positions[state as usize] = position;
            from = from.max(position.saturating_sub(LOOK_BACK));
            placed_edges += length;
        }
    }
    positions
}

struct Space {
    is_filled: Vec<bool>,
    is_start: Vec<bool>,
    /// The width of a row.
    margin: usize,
}

impl Space {
    fn place(&mut self, row: &[Edge], from: usize) -> usize {
        // There is always room for a row past the last one.
        let free = self.is_start.len().max(from) + self.margin;
        if self.is_filled.len() < free + self.margin {
            self.is_filled.resize(free + self.margin, false);
        }
        let (is_filled, is_start) = (self.is_filled.as_mut_slice(), self.is_start.as_slice());
        let mut position = from;
        loop {
            if position >= is_start.len() || !is_start[position] {
                let mut i = 0;
                while i < row.len() && !is_filled[position + row[i].class as usize] {
                    i += 1;
                }
                if i == row.len() {
                    break;
                }
            }
            position += 1;
        }
        row.iter().for_each(|edge| is_filled[position + edge.class as usize] = true);
        if self.is_start.len() <= position {
            self.is_start.resize(position + 1, false);
        }
        self.is_start[position] = true;
        position
    }
}
