//! A class trie in a form that different automata have in common.
//!
//! `\w+ing` and `\w+-ed` number their classes differently, but above ASCII both tell only two *kinds*
//! of character apart. Kinds are numbered as they first appear, so both get the same large tables, and
//! each a small one from kind to class.

use automata_engine::{Alphabet, ClassTrie};

const ASCII: usize = 128;

/// The fields are as in [`ClassTrie`], but that `pairs` and `leaves` hold kinds.
pub struct Trie {
    /// The classes of the first characters, which take a single load.
    pub own: Vec<u64>,
    pub classes: Vec<u64>,
    pub pairs: Vec<u64>,
    pub blocks: Vec<u64>,
    pub top: Vec<u64>,
    pub middle: Vec<u64>,
    pub leaves: Vec<u64>,
}

impl Trie {
    pub fn new(alphabet: &Alphabet) -> Self {
        let (trie, mut classes) = (ClassTrie::new(alphabet), Vec::new());
        let kinds = &mut vec![u64::MAX; alphabet.class_count() + 1][..];
        let [mut pairs, mut leaves, own, blocks, top, middle] =
            [&trie.direct[..], &trie.leaves, &trie.direct, &trie.blocks, &trie.top, &trie.middle]
                .map(widened);
        pairs[..ASCII].fill(0);
        for cells in [&mut pairs[ASCII..], &mut leaves[..]] {
            let mut at = 0;
            while at < cells.len() {
                let class = cells[at] as usize;
                if kinds[class] == u64::MAX {
                    kinds[class] = classes.len() as u64;
                    classes.push(class as u64);
                }
                cells[at] = kinds[class];
                at += 1;
            }
        }
        Self { own, classes, pairs, blocks, top, middle, leaves }
    }

    /// Shares the characters of two bytes too, which saves 2 KB. It suits a loop that branches on the
    /// length of a character anyway.
    pub fn compact(&mut self) {
        self.own.truncate(ASCII);
    }
}

fn widened(cells: &[u32]) -> Vec<u64> {
    let (mut wide, mut at) = (vec![0; cells.len()], 0);
    let out = &mut wide[..];
    while at < cells.len() {
        out[at] = cells[at] as u64;
        at += 1;
    }
    wide
}
