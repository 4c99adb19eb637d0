//! Finds the class of a character in one to three loads, where an alphabet takes a binary search.
//!
//! The symbols are grouped in leaves of 64, as in UTF-8, and equal leaves are stored once. So
//! all the thousands of Han characters of `\w` share a leaf. U+4E2D is entry 0x2D of the leaf that
//! `blocks[0x4E2D >> 6]` names.

use super::alphabet::Alphabet;
use super::interner::Interner;
use crate::symbol::{EDGE, Symbol};
use alloc::vec::Vec;
use automata_layout::kinds;

const LEAF: usize = 1 << ClassTrie::LEAF_BITS;
const BLOCKS: usize = 0x1_0000 / LEAF;

/// Classes are numbered from 1 here, and 0 is for the symbols that no edge reads.
pub struct ClassTrie {
    /// The class of each character of one or two bytes. As an array, it takes ASCII with no check.
    pub direct: [u32; Self::DIRECT as usize],
    /// The leaf of each 64 characters of three bytes.
    pub blocks: [u32; BLOCKS],
    /// For each 4,096 characters of four bytes, which 64 entries of `middle` are theirs.
    pub top: Vec<u32>,
    /// The leaf of each 64 characters of four bytes.
    pub middle: Vec<u32>,
    /// The classes of 64 characters at a time.
    pub leaves: Vec<u32>,
}

impl ClassTrie {
    /// How many low bits of a symbol index its leaf.
    pub const LEAF_BITS: u32 = kinds::LEAF_BITS;

    /// The symbols below this are looked up directly.
    pub const DIRECT: Symbol = kinds::DIRECT;

    /// The trie of all characters, and of [`EDGE`].
    pub fn new(alphabet: &Alphabet) -> Self {
        let classes = Vec::from_iter(alphabet.span_classes().iter().map(|it| it.wrapping_add(1)));
        Self::of_spans(alphabet.span_starts(), &classes)
    }

    /// The trie of any numbers, given where the span of each starts.
    pub fn of_spans(starts: &[Symbol], classes: &[u32]) -> Self {
        let mut reader = Reader { starts, classes, span: 0 };
        let (mut leaves, mut middles) = (Interner::default(), Interner::default());
        let (mut direct, mut blocks, mut top) =
            ([0; Self::DIRECT as usize], [0; BLOCKS], Vec::new());
        let (mut leaf, mut same_until) = (0, 0);
        for region in 0..=EDGE >> (2 * Self::LEAF_BITS) {
            let (mut middle, mut index) = ([0; LEAF], 0);
            while index < LEAF {
                let first = (region << Self::LEAF_BITS | index as Symbol) << Self::LEAF_BITS;
                if first < Self::DIRECT {
                    direct[first as usize..][..LEAF].copy_from_slice(&reader.leaf(first).0);
                } else if first + LEAF as Symbol > same_until {
                    let classes;
                    (classes, same_until) = reader.leaf(first);
                    leaf = leaves.intern(&classes);
                }
                middle[index] = leaf;
                index += 1;
            }
            if let Some(own) = blocks.chunks_exact_mut(LEAF).nth(region as usize) {
                own.copy_from_slice(&middle);
                top.push(0);
            } else {
                top.push(middles.intern(&middle));
            }
        }
        Self { direct, blocks, top, middle: middles.into_items(), leaves: leaves.into_items() }
    }

    /// The class of a character, or of [`EDGE`].
    #[inline(always)]
    pub fn class_of(&self, symbol: Symbol) -> usize {
        let (at, block) = (symbol as usize, symbol as usize / LEAF);
        if let Some(&class) = self.direct.get(at) {
            return class as usize;
        }
        let leaf = match self.blocks.get(block) {
            Some(&leaf) => leaf,
            None => self.middle[self.top[block / LEAF] as usize * LEAF + block % LEAF],
        };
        self.leaves[leaf as usize * LEAF + at % LEAF] as usize
    }
}

/// Goes through an alphabet from its first symbol to its last.
struct Reader<'a> {
    starts: &'a [Symbol],
    classes: &'a [u32],
    span: usize,
}

impl Reader<'_> {
    /// The classes of the symbols from `first` on, and where the span of `first` ends.
    fn leaf(&mut self, first: Symbol) -> ([u32; LEAF], Symbol) {
        let (starts, classes) = (self.starts, self.classes);
        let (mut leaf, mut first_end, mut i) = ([0; LEAF], 0, 0);
        while i < LEAF {
            while self.span + 1 < starts.len() && starts[self.span + 1] <= first + i as Symbol {
                self.span += 1;
            }
            if i == 0 {
                first_end = starts.get(self.span + 1).copied().unwrap_or(Symbol::MAX);
            }
            leaf[i] = classes[self.span];
            i += 1;
        }
        (leaf, first_end)
    }
}
