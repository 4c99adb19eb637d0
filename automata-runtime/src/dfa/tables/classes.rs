//! Finds the class of a character in one load or two, where the alphabet takes a binary search.

use alloc::{vec, vec::Vec};
use automata_engine::{Alphabet, ClassId, Symbol};

/// The characters of one and two bytes are looked up directly, and those of three by blocks.
const DIRECT: usize = 0x800;
const BLOCK: usize = 64;
const BLOCKS: usize = 0x1_0000 / BLOCK;

/// Numbers the classes from 1, and gives 0 for the symbols that no edge reads.
pub(super) struct Classes {
    direct: [u16; DIRECT],
    /// For each block, the number of its leaf. Neighbours that lie in one span share theirs.
    blocks: [u16; BLOCKS],
    leaves: Vec<[u16; BLOCK]>,
    alphabet: Alphabet,
}

fn numbered(class: ClassId) -> u16 {
    class.wrapping_add(1) as u16
}

impl Classes {
    pub const MAX_COUNT: usize = u16::MAX as usize;

    /// The alphabet must have at most `MAX_COUNT` classes.
    pub fn new(alphabet: &Alphabet) -> Self {
        let (mut direct, mut blocks, mut leaves) = ([0; DIRECT], [0; BLOCKS], vec![]);
        fill(alphabet, 0, &mut direct);
        let mut same_until = 0;
        for (index, leaf) in blocks.iter_mut().enumerate().skip(DIRECT / BLOCK) {
            if (index + 1) * BLOCK > same_until {
                let mut classes = [0; BLOCK];
                same_until = fill(alphabet, index * BLOCK, &mut classes);
                leaves.push(classes);
            }
            *leaf = leaves.len() as u16 - 1;
        }
        Self { direct, blocks, leaves, alphabet: alphabet.clone() }
    }

    #[inline(always)]
    pub fn of(&self, symbol: Symbol) -> usize {
        let index = symbol as usize;
        usize::from(if symbol < DIRECT as Symbol {
            self.direct[index]
        } else if symbol <= u16::MAX.into() {
            self.leaves[usize::from(self.blocks[index / BLOCK])][index % BLOCK]
        } else {
            self.of_rare(symbol)
        })
    }

    #[cold]
    fn of_rare(&self, symbol: Symbol) -> u16 {
        numbered(self.alphabet.class_of(symbol))
    }
}

/// Writes the classes of the symbols from `first` on, and returns where the span of `first` ends.
fn fill(alphabet: &Alphabet, first: usize, classes: &mut [u16]) -> usize {
    let starts = alphabet.span_starts();
    let end_of = |span: usize| starts.get(span + 1).map_or(usize::MAX, |&end| end as usize);
    let first_span = starts.partition_point(|&start| start as usize <= first) - 1;
    let (mut span, mut filled) = (first_span, 0);
    while filled < classes.len() {
        let end = (end_of(span) - first).min(classes.len());
        classes[filled..end].fill(numbered(alphabet.span_classes()[span]));
        (span, filled) = (span + 1, end);
    }
    end_of(first_span)
}
