//! How a compiled pattern carries its automaton for `to_dfa`: a string of variable-length numbers.
//!
//! The macros write it and the runtime of the same version reads it, so it is no stored format.

use crate::automata::{Alphabet, ContextDfas, Dfa, Edge, Lookaround, SymbolSet};
use alloc::{string::String, vec, vec::Vec};

type Names = Vec<(String, SymbolSet)>;

/// The bytes of a language, its look-around, and the names of its sets.
pub fn pack(whole: &Dfa, lookaround: &Lookaround, names: &[(String, SymbolSet)]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut list = |numbers: &[u32]| {
        for mut number in [numbers.len() as u32].iter().chain(numbers).copied() {
            while number >= 0x80 {
                bytes.push(number as u8 | 0x80);
                number >>= 7;
            }
            bytes.push(number as u8);
        }
    };
    let dfas = match lookaround {
        Lookaround::None => vec![whole],
        Lookaround::Neighbours(dfa) => vec![whole, dfa],
        Lookaround::Contexts(it) => vec![whole, &it.behind, &it.anchored, &it.ahead],
    };
    list(&[dfas.len() as u32, names.len() as u32]);
    for dfa in dfas {
        list(dfa.alphabet.span_starts());
        // The increment makes the common "no class" a small number.
        let classes = dfa.alphabet.span_classes().iter();
        list(&classes.map(|class| class.wrapping_add(1)).collect::<Vec<_>>());
        list(&dfa.labels);
        list(&dfa.offsets);
        list(&dfa.edges.iter().map(|edge| edge.class).collect::<Vec<_>>());
        list(&dfa.edges.iter().map(|edge| edge.target).collect::<Vec<_>>());
        list(&dfa.defaults);
    }
    if let Lookaround::Contexts(it) = lookaround {
        list(&[it.reads_back.into(), it.variant_count as u32, it.class_count as u32]);
        list(&it.outcomes);
    }
    for (name, set) in names {
        list(&name.chars().map(u32::from).collect::<Vec<_>>());
        list(&set.bounds);
    }
    bytes
}

struct Reader<'a>(core::slice::Iter<'a, u8>);

impl Reader<'_> {
    fn number(&mut self) -> u32 {
        let (mut number, mut shift) = (0, 0);
        for &byte in &mut self.0 {
            number |= u32::from(byte & 0x7F) << shift;
            shift += 7;
            if byte < 0x80 {
                break;
            }
        }
        number
    }

    fn list(&mut self) -> Vec<u32> {
        (0..self.number()).map(|_| self.number()).collect()
    }

    fn dfa(&mut self) -> Dfa {
        let starts = self.list();
        let classes: Vec<_> = self.list().iter().map(|class| class.wrapping_sub(1)).collect();
        let (labels, offsets) = (self.list(), self.list());
        let edges =
            self.list().into_iter().zip(self.list()).map(|(class, target)| Edge { class, target });
        let alphabet = Alphabet::from_spans(&starts, &classes);
        Dfa::new(alphabet, labels, offsets, edges.collect(), self.list())
    }

    fn contexts(&mut self) -> ContextDfas {
        let [behind, anchored, ahead] = [(); 3].map(|()| self.dfa());
        let (sizes, outcomes) = (self.list(), self.list());
        let (reads_back, variant_count, class_count) =
            (sizes[0] != 0, sizes[1] as usize, sizes[2] as usize);
        ContextDfas { behind, reads_back, anchored, ahead, variant_count, outcomes, class_count }
    }
}

/// Reads what [`pack`] wrote.
pub fn unpack(bytes: &[u8]) -> (Dfa, Lookaround, Names) {
    let mut reader = Reader(bytes.iter());
    let [dfa_count, name_count] = reader.list()[..] else {
        return (Dfa::nothing(), Lookaround::None, Vec::new());
    };
    let whole = reader.dfa();
    let lookaround = match dfa_count {
        1 => Lookaround::None,
        2 => Lookaround::Neighbours(reader.dfa()),
        _ => Lookaround::Contexts(reader.contexts().into()),
    };
    let named_set = |_| {
        let name = reader.list().into_iter().filter_map(char::from_u32).collect();
        (name, SymbolSet { bounds: reader.list() })
    };
    (whole, lookaround, (0..name_count).map(named_set).collect())
}
