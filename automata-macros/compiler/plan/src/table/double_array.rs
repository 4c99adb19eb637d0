//! Packs a sparse automaton by sliding each state's row into the gaps of the others.
//! `automata_layout::table::Sparse` describes the result.

use automata_engine::{Dfa, Edge, Interner, StateId, TRAP};
use automata_layout::packed::Packed;

#[derive(Clone)]
pub struct DoubleArray {
    pub cells: Vec<u64>,
    /// The position of each default's row. The first is the dead state's, for states with none.
    pub defaults: Vec<usize>,
    pub class_bits: u32,
    pub default_bits: u32,
    pub label_bits: u32,
}

pub fn bits_for(highest: usize) -> u32 {
    usize::BITS - highest.leading_zeros()
}

impl DoubleArray {
    /// The array, and the code of each state.
    pub fn new(dfa: &Dfa) -> (Self, Vec<usize>) {
        let class_count = dfa.alphabet().class_count();
        let positions = place_rows(dfa.state_count(), class_count, &|state| dfa.own_edges(state));
        let (defaults, default_numbers) = number_defaults(dfa);
        let position = |&state: &StateId| positions.get(state as usize).copied().unwrap_or(0);
        let mut array = Self {
            cells: vec![
                0;
                positions.iter().max().unwrap_or(&0) + class_count + 1 + Packed::PADDING
            ],
            defaults: defaults.iter().map(position).collect(),
            class_bits: bits_for(class_count),
            default_bits: bits_for(defaults.len() - 1),
            label_bits: bits_for(dfa.labels().iter().max().map_or(1, |&label| label as usize)),
        };
        let code = |state: usize| {
            let row = positions[state] << array.default_bits | default_numbers[state] as usize;
            row << array.label_bits | dfa.labels()[state] as usize
        };
        let codes: Vec<_> = (0..dfa.state_count()).map(code).collect();
        array.fill(dfa, &positions, &codes);
        (array, codes)
    }

    pub fn highest_state(&self) -> u64 {
        crate::packed::highest(&self.cells) >> self.class_bits
    }

    fn fill(&mut self, dfa: &Dfa, positions: &[usize], codes: &[usize]) {
        let cells = &mut self.cells[..];
        for state in dfa.states() {
            let (edges, mut i) = (dfa.own_edges(state), 0);
            while i < edges.len() {
                let (class, target) = (edges[i].class as usize + 1, edges[i].target);
                let code = if target == TRAP { 0 } else { codes[target as usize] as u64 };
                cells[positions[state as usize] + class] = code << self.class_bits | class as u64;
                i += 1;
            }
        }
    }
}

/// The states that are defaults, after the [`TRAP`], and the number of each state's among them.
fn number_defaults(dfa: &Dfa) -> (Vec<StateId>, Vec<u32>) {
    let mut defaults = Interner::default();
    defaults.intern(&[TRAP]);
    let number = |state| match dfa.default_of(state) {
        TRAP => 0,
        default => defaults.intern(&[default]),
    };
    let numbers = dfa.states().map(number).collect();
    ((0..defaults.count() as u32).map(|number| defaults.get(number)[0]).collect(), numbers)
}

/// How far back a row looks for gaps before the place of the last one, for each of its edges.
const LOOK_BACK: usize = 16;

/// A row that reaches from capitals to small letters leaves gaps that only a narrower one can fill. So rows are of this
/// many widths, by how much of the alphabet they span.
const WIDTHS: usize = 4;

/// Long rows go first, and short ones fill the gaps. Rows of one width and about one length go on from near
/// where the last one fitted, which keeps the time linear.
pub fn place_rows<'a>(
    state_count: usize,
    class_count: usize,
    row: &dyn Fn(StateId) -> &'a [Edge],
) -> Vec<usize> {
    let mut by_length = vec![Vec::new(); class_count + 1];
    (0..state_count as StateId).for_each(|state| by_length[row(state).len()].push(state));
    let mut space =
        Space { filled: Vec::new(), starts: Vec::new(), row_words: by_length.len() / 64 + 2 };
    let mut positions = vec![0; state_count];
    // Position 0 is the dead state's.
    space.place(&[], 0);
    let (mut from, mut length_at_restart) = ([0; WIDTHS], usize::MAX);
    for (length, states) in by_length.iter().enumerate().rev().filter(|(_, rows)| !rows.is_empty())
    {
        if length <= length_at_restart - length_at_restart / 4 {
            (from, length_at_restart) = ([0; WIDTHS], length);
        }
        for &state in states {
            let row = row(state);
            let span = if length == 0 { 0 } else { row[length - 1].class.abs_diff(row[0].class) };
            let from = &mut from[span as usize * WIDTHS / (class_count + 1)];
            let position = space.place(row, *from);
            positions[state as usize] = position;
            *from = (position.saturating_sub(LOOK_BACK * length) / 64).max(*from);
        }
    }
    positions
}

/// A bit for each cell, so that a row tries 64 positions at once.
struct Space {
    filled: Vec<u64>,
    starts: Vec<u64>,
    /// How many `u64`s a row can reach past the one that it starts in.
    row_words: usize,
}

impl Space {
    /// Puts a row at the first position that it fits, from the `u64` at index `word` on.
    fn place(&mut self, row: &[Edge], mut word: usize) -> usize {
        // There is always room for a row past the last cell of the last one.
        let words = self.starts.len().max(word) + 2 * self.row_words + 1;
        if self.filled.len() < words {
            self.filled.resize(words, 0);
        }
        let (filled, starts) = (self.filled.as_mut_slice(), self.starts.as_slice());
        let position = loop {
            let (mut blocked, mut i) = (if word < starts.len() { starts[word] } else { 0 }, 0);
            while i < row.len() && blocked != u64::MAX {
                let (at, shift) = (word + (row[i].class >> 6) as usize, row[i].class & 63);
                blocked |= filled[at] >> shift | filled[at + 1] << 1 << (63 - shift);
                i += 1;
            }
            if blocked != u64::MAX {
                break 64 * word + blocked.trailing_ones() as usize;
            }
            word += 1;
        };
        let mut i = 0;
        while i < row.len() {
            let cell = position + row[i].class as usize;
            filled[cell / 64] |= 1 << (cell % 64);
            i += 1;
        }
        if self.starts.len() <= word {
            self.starts.resize(word + 1, 0);
        }
        self.starts.as_mut_slice()[word] |= 1 << (position % 64);
        position
    }
}
