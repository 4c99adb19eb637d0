//! A DFA as data, in one of four layouts. In each, the dead state is 0 and stays so on any symbol.

use crate::Symbol;
use crate::exits::Exits;
use crate::kinds::{BySymbol, Kinds};
use crate::packed::{Packed, chunks, short};

/// A DFA. A loop asks once which layout it has.
pub enum Table<'a> {
    /// For up to 15 states.
    Shift(Shift<'a>),
    /// For up to 255 states and as many classes.
    Narrow(Dense<'a, 1>),
    /// For most others.
    Wide(Dense<'a, 2>),
    /// For word lists, where most cells would be empty.
    Sparse(Sparse<'a>),
}

/// What is known of states that are numbered in order, the final ones last.
pub struct States<'a> {
    /// Where the DFA starts.
    pub start: usize,
    /// The lowest final state.
    pub first_final: usize,
    /// The label of each state in turn, or nothing if none is above 1.
    pub labels: &'a [[u8; 4]],
    /// The exits of those that are accelerated.
    pub exits: Exits<'a>,
}

impl States<'_> {
    /// The label of a state, which is at `index` in their order.
    #[inline(always)]
    pub const fn label(&self, state: usize, index: usize) -> usize {
        if index < self.labels.len() {
            return u32::from_le_bytes(self.labels[index]) as usize;
        }
        rarely();
        (state >= self.first_final) as usize
    }
}

/// Marks a path that the loops which matter do not take.
#[cold]
#[inline(always)]
const fn rarely() {}

/// A symbol has one `u64`, with four bits for each state's successor. The states are 4, 8, 12 and so
/// on. If a symbol takes 4 to 8, its row holds `8 << 4`, and a step is `row >> 4 & 0x3C`. The row
/// depends only on the input, so no step waits for a load.
pub struct Shift<'a> {
    /// The row of each symbol. The field of the last state wraps around its end.
    pub rows: BySymbol<'a, 8>,
    /// The states.
    pub states: States<'a>,
}

impl Shift<'_> {
    /// The bits of a field, and so the distance between two states.
    pub const STRIDE: usize = 4;

    /// Where a state goes by a row.
    #[inline(always)]
    pub const fn step(&self, state: usize, row: [u8; 8]) -> usize {
        (u64::from_le_bytes(row).rotate_right(state as u32) & 0x3C) as usize
    }
}

/// A cell for each class and state. Both are numbers of `WIDTH` bytes.
pub struct Dense<'a, const WIDTH: usize> {
    /// The class of each symbol.
    pub classes: BySymbol<'a, WIDTH>,
    /// For each class in turn, every state's successor.
    pub cells: &'a [[u8; WIDTH]],
    /// How many states there are, with the dead one.
    pub height: usize,
    /// The states.
    pub states: States<'a>,
}

impl<const WIDTH: usize> Dense<'_, WIDTH> {
    /// Where a state goes on a class.
    #[inline(always)]
    pub const fn step(&self, state: usize, class: [u8; WIDTH]) -> usize {
        // The column is found first, so that a step waits for nothing but the last one's load.
        short(self.cells.split_at(short(class) * self.height).1[state])
    }
}

/// A double array, in which each state's row lies in the gaps of the others.
///
/// A state is the position of its row, then the number of its default, and in the low bits its label.
/// The cell at position plus class holds the successor and the class itself. No two rows share a
/// position, so a cell with the right class belongs to the state that looks. With another class
/// there, the state looks in the row of its default.
pub struct Sparse<'a> {
    /// The class of each symbol, from 1.
    pub classes: BySymbol<'a, 4>,
    /// The cells.
    pub cells: Packed<'a>,
    /// The position of each default's row. The first is the dead state's, for states with none.
    pub defaults: Packed<'a>,
    /// Where the DFA starts.
    pub start: usize,
    /// The bits of a class in a cell.
    pub class_bits: u32,
    /// The bits of a default's number in a state.
    pub default_bits: u32,
    /// The bits of a label in a state.
    pub label_bits: u32,
}

impl Sparse<'_> {
    /// Where a state goes on a class.
    #[inline(always)]
    pub const fn step(&self, state: usize, class: [u8; 4]) -> usize {
        let class = u32::from_le_bytes(class) as usize;
        let (mut owner, mut target) = self.cell(self.row(state) + class);
        if owner != class && self.default_bits > 0 {
            (owner, target) = self.cell(self.default_row(state) + class);
        }
        if owner == class { target } else { 0 }
    }

    /// The class and the successor in a cell.
    #[inline(always)]
    pub const fn cell(&self, index: usize) -> (usize, usize) {
        // Most tables have cells of four bytes, which spare the step a multiplication.
        let narrow = chunks(self.cells.bytes);
        let cell = if self.cells.width == 4 && index < narrow.len() {
            u32::from_le_bytes(narrow[index]) as u64
        } else {
            self.cells.get(index)
        };
        ((cell & ((1 << self.class_bits) - 1)) as usize, (cell >> self.class_bits) as usize)
    }

    /// The position of a state's row.
    #[inline(always)]
    pub const fn row(&self, state: usize) -> usize {
        state >> (self.label_bits + self.default_bits)
    }

    /// The position of the row that a state falls back on, or 0.
    #[inline]
    pub const fn default_row(&self, state: usize) -> usize {
        self.defaults.index(state >> self.label_bits & ((1 << self.default_bits) - 1))
    }

    /// The label of a state.
    #[inline(always)]
    pub const fn label(&self, state: usize) -> usize {
        state & ((1 << self.label_bits) - 1)
    }
}

/// Generated code calls these. rustc checks one call several times as fast as the nested fields.
impl<'a> Table<'a> {
    /// From the arguments of [`BySymbol::new`], and the fields of [`States`].
    pub const fn shift(
        kinds: Option<&'a Kinds<'a>>,
        rows: &'a [u8],
        [start, first_final]: [usize; 2],
        labels: &'a [u8],
        exits: &'a [u8],
    ) -> Self {
        let states = States { start, first_final, labels: chunks(labels), exits: Exits(exits) };
        Self::Shift(Shift { rows: BySymbol::new(kinds, rows), states })
    }

    /// The same with the cells, their height, and the bytes of each.
    pub const fn dense(
        kinds: Option<&'a Kinds<'a>>,
        classes: &'a [u8],
        [start, first_final]: [usize; 2],
        labels: &'a [u8],
        exits: &'a [u8],
        cells: &'a [u8],
        [height, width]: [usize; 2],
    ) -> Self {
        let states = States { start, first_final, labels: chunks(labels), exits: Exits(exits) };
        if width == 1 {
            Self::Narrow(Dense {
                classes: BySymbol::new(kinds, classes),
                cells: chunks(cells),
                height,
                states,
            })
        } else {
            Self::Wide(Dense {
                classes: BySymbol::new(kinds, classes),
                cells: chunks(cells),
                height,
                states,
            })
        }
    }
}

impl Table<'_> {
    /// Where it starts.
    #[inline(always)]
    pub const fn start(&self) -> usize {
        match self {
            Self::Shift(Shift { states, .. })
            | Self::Narrow(Dense { states, .. })
            | Self::Wide(Dense { states, .. }) => states.start,
            Self::Sparse(table) => table.start,
        }
    }

    /// Where a state goes on a symbol.
    #[inline(always)]
    pub const fn next(&self, state: usize, symbol: Symbol) -> usize {
        match self {
            Self::Shift(table) => table.step(state, table.rows.get(symbol)),
            Self::Narrow(table) => table.step(state, table.classes.get(symbol)),
            Self::Wide(table) => table.step(state, table.classes.get(symbol)),
            Self::Sparse(table) => table.step(state, table.classes.get(symbol)),
        }
    }

    /// What a final state stands for. Any other gives 0.
    #[inline(always)]
    pub const fn label(&self, state: usize) -> usize {
        match self {
            Self::Shift(table) => table.states.label(state, state / Shift::STRIDE),
            Self::Narrow(table) => table.states.label(state, state),
            Self::Wide(table) => table.states.label(state, state),
            Self::Sparse(table) => table.label(state),
        }
    }

    /// The first symbol after `first` that it may read otherwise, or else one past `last`.
    pub fn run_end(&self, first: Symbol, last: Symbol) -> Symbol {
        match self {
            Self::Shift(table) => table.rows.run_end(first, last),
            Self::Narrow(table) => table.classes.run_end(first, last),
            Self::Wide(table) => table.classes.run_end(first, last),
            Self::Sparse(table) => table.classes.run_end(first, last),
        }
    }
}
