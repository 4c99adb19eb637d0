//! One edge for each pair of states, as pictures, grammars and expressions show them.

use super::alphabet::ClassId;
use super::graph::Graph;
use super::interner::Keyed;
use super::row::StateId;
use super::symbol_set::SymbolSet;
use alloc::vec::Vec;

impl Graph {
    /// The distinct sets of symbols that lead from one state to another, and for each state its
    /// edges as the index of a set and a target, in the order of their first symbols.
    pub fn merged_edges(&self) -> (Vec<SymbolSet>, Vec<Vec<(usize, StateId)>>) {
        let (class_sets, mut sets, mut known) =
            (self.alphabet.class_sets(), Vec::new(), Keyed::default());
        let merge = |state| {
            let mut by_target = Keyed::default();
            for edge in self.edges(state) {
                by_target.entry(&[edge.target], Vec::new).push(edge.class);
            }
            let numbered = |(target, classes): (&[StateId], &Vec<ClassId>)| {
                let index = known.entry(classes, || {
                    sets.push(SymbolSet::from_ranges(
                        classes.iter().flat_map(|&class| class_sets[class as usize].ranges()),
                    ));
                    sets.len() - 1
                });
                (*index, target[0])
            };
            by_target.iter().map(numbered).collect()
        };
        let edges = self.states().map(merge).collect();
        (sets, edges)
    }
}
