//! Writes numbers in as few bytes as the highest needs.

use automata_layout::packed::Packed;

/// The owner of a [`Packed`].
pub struct PackedVec {
    pub bytes: Vec<u8>,
    pub width: usize,
}

impl PackedVec {
    pub fn new(values: &[u64]) -> Self {
        let width = highest(values).max(1).ilog2() as usize / 8 + 1;
        let mut bytes = little_endian(values, width);
        bytes.extend([0; Packed::PADDING]);
        Self { bytes, width }
    }

    /// In the bytes that a specialised `match` reads too. The values end in zeros for the padding.
    pub fn of_padded(values: &[u64]) -> Self {
        let width = cell_size(highest(values));
        Self { bytes: little_endian(values, width), width }
    }

    pub fn view(&self) -> Packed<'_> {
        Packed { bytes: &self.bytes, width: self.width }
    }
}

// The macros run unoptimised, where an iterator over millions of cells is slow.
pub fn highest(values: &[u64]) -> u64 {
    let (mut highest, mut i) = (0, 0);
    while i < values.len() {
        if values[i] > highest {
            highest = values[i];
        }
        i += 1;
    }
    highest
}

/// The first `size` bytes of each value.
pub fn little_endian(values: &[u64], size: usize) -> Vec<u8> {
    let mut bytes = vec![0; values.len() * size];
    let (out, mut i, mut at) = (&mut bytes[..], 0, 0);
    while i < values.len() {
        let (mut value, end) = (values[i], at + size);
        while at < end {
            out[at] = value as u8;
            value >>= 8;
            at += 1;
        }
        i += 1;
    }
    bytes
}

pub fn widened(cells: &[u32]) -> Vec<u64> {
    let (mut wide, mut at) = (vec![0; cells.len()], 0);
    let out = &mut wide[..];
    while at < cells.len() {
        out[at] = cells[at] as u64;
        at += 1;
    }
    wide
}

/// The bytes of a cell that generated code can read, for numbers up to this one. Only the largest
/// tables need over four, and there the saving is worth a second load.
pub fn cell_size(highest: u64) -> usize {
    match highest.max(1).ilog2() as usize / 8 + 1 {
        3 => 4,
        size => size,
    }
}
