//! How a compiled pattern carries its automaton for `to_dfa`: a string of variable-length numbers.
//!
//! The macros write it and the runtime of the same version reads it, so it is no stored format.

use crate::automata::{Alphabet, Edge, Graph, SymbolSet};
use alloc::{string::String, vec::Vec};

/// The bytes of a language, its framed form if it has one, and the names of its sets.
pub fn pack(graph: &Graph, in_context: Option<&Graph>, names: &[(String, SymbolSet)]) -> Vec<u8> {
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
    list(&[in_context.is_some().into(), names.len() as u32]);
    for graph in [graph].into_iter().chain(in_context) {
        list(graph.alphabet.span_starts());
        // The increment makes the common "no class" a small number.
        list(
            &graph
                .alphabet
                .span_classes()
                .iter()
                .map(|class| class.wrapping_add(1))
                .collect::<Vec<_>>(),
        );
        list(&graph.labels);
        list(&graph.offsets);
        list(&graph.edges.iter().map(|edge| edge.class).collect::<Vec<_>>());
        list(&graph.edges.iter().map(|edge| edge.target).collect::<Vec<_>>());
        list(&graph.defaults);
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

    fn graph(&mut self) -> Graph {
        let starts = self.list();
        let classes: Vec<_> = self.list().iter().map(|class| class.wrapping_sub(1)).collect();
        let (labels, offsets) = (self.list(), self.list());
        let edges =
            self.list().into_iter().zip(self.list()).map(|(class, target)| Edge { class, target });
        let alphabet = Alphabet::from_spans(&starts, &classes);
        Graph::new(alphabet, labels, offsets, edges.collect(), self.list())
    }
}

/// What [`pack`] was given.
pub struct Unpacked {
    /// The language.
    pub graph: Graph,
    /// Its framed form.
    pub in_context: Option<Graph>,
    /// The names of its sets.
    pub names: Vec<(String, SymbolSet)>,
}

/// Reads what [`pack`] wrote.
pub fn unpack(bytes: &[u8]) -> Unpacked {
    let mut reader = Reader(bytes.iter());
    let [has_context, name_count] = reader.list()[..] else {
        return Unpacked { graph: Graph::nothing(), in_context: None, names: Vec::new() };
    };
    let (graph, in_context) = (reader.graph(), (has_context != 0).then(|| reader.graph()));
    let named_set = |_| {
        let name = reader.list().into_iter().filter_map(char::from_u32).collect();
        (name, SymbolSet { bounds: reader.list() })
    };
    Unpacked { graph, in_context, names: (0..name_count).map(named_set).collect() }
}
