//! Gives each letter of a dictionary its code.
//!
//! Frequent letters get low codes. In Chinese, most rows of the double array then span hundreds of
//! cells and not thousands, so they pack more closely.
//!
//! Under `ignore_case`, the DFA reads every case of a letter alike. Only the lower case counts as a
//! letter here, and the others get its code. So folding a query takes no step of its own.

use automata_engine::{CaseFolding, Dfa};
use automata_layout::lexicon::{Code, EMPTY_LEAF, LEAF_BITS};

pub struct Letters {
    /// The letter of each code. Code 0 has none.
    pub by_code: Vec<u64>,
    /// For each class of the DFA, the codes of its letters.
    pub by_class: Vec<Vec<Code>>,
    /// The two tables from a character to its code.
    pub leaves: Vec<u32>,
    pub codes: Vec<u32>,
}

impl Letters {
    pub fn new(dfa: &Dfa, folding: Option<CaseFolding>) -> Self {
        let (sets, fold) = (dfa.alphabet().class_sets(), |c| folding.map_or(c, |it| it.lower(c)));
        let (leaves, codes) = (vec![0, 1], vec![0; 3 << LEAF_BITS]);
        let mut letters =
            Self { by_code: vec![0], by_class: vec![Vec::new(); sets.len()], leaves, codes };
        for class in by_frequency(dfa) {
            let (own, others): (Vec<_>, Vec<_>) =
                sets[class].characters().partition(|&letter| fold(letter) == letter);
            for letter in own {
                let code = letters.by_code.len();
                letters.by_code.push(letter.into());
                letters.by_class[class].push(code);
                *letters.code_of(letter) = code as u32;
            }
            for other in others {
                *letters.code_of(other) = *letters.code_of(fold(other));
            }
        }
        letters
    }

    /// A character's entry in `codes`, in a new leaf if it has none yet.
    fn code_of(&mut self, letter: char) -> &mut u32 {
        let block = letter as usize >> LEAF_BITS;
        self.leaves.resize(self.leaves.len().max(block + 1), EMPTY_LEAF);
        if self.leaves[block] == EMPTY_LEAF {
            self.leaves[block] = self.codes.len() as u32 >> LEAF_BITS;
            self.codes.extend([0; 1 << LEAF_BITS]);
        }
        &mut self.codes[(self.leaves[block] as usize) << LEAF_BITS | letter as usize & 0x3F]
    }
}

/// The classes, from that with the most edges to that with the fewest.
fn by_frequency(dfa: &Dfa) -> Vec<usize> {
    // Each is the count of edges, above the class.
    let mut keys: Vec<_> = (0..dfa.alphabet().class_count() as u64).collect();
    let counted = &mut keys[..];
    dfa.states()
        .flat_map(|state| dfa.edges(state))
        .for_each(|edge| counted[edge.class as usize] += 1 << 32);
    keys.sort_unstable();
    keys.iter().rev().map(|&key| key as u32 as usize).collect()
}
