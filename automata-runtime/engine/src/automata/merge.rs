//! One edge for each pair of states, as pictures, grammars and expressions show them.

use super::alphabet::ClassId;
use super::dfa::Dfa;
use super::interner::{Interner, Keyed};
use super::row::{Edge, StateId, TRAP};
use super::symbol_set::SymbolSet;
use alloc::vec::Vec;

/// Edges, each as the index of a set and a target, in the order of their first symbols.
type MergedRow = Vec<(usize, StateId)>;

impl Dfa {
    /// The distinct sets of symbols that lead from one state to another, and each state's edges.
    pub fn merged_edges(&self) -> (Vec<SymbolSet>, Vec<MergedRow>) {
        let mut sets = Sets { of_class: self.alphabet.class_sets(), ..Sets::default() };
        let mut of_defaults = Keyed::default();
        let merge = |state| match self.default_of(state) {
            TRAP => sets.by_target(self.own_edges(state)),
            default => {
                let inherited =
                    of_defaults.entry(&[default], || sets.by_target(self.own_edges(default)));
                sets.overridden(inherited, self.own_edges(state))
            }
        };
        let edges = self.states().map(merge).collect();
        (sets.all, edges)
    }
}

/// Numbers sets of symbols.
#[derive(Default)]
struct Sets {
    of_class: Vec<SymbolSet>,
    all: Vec<SymbolSet>,
    by_bounds: Interner,
    /// Spares a large class from being read again for each edge.
    by_classes: Keyed<usize>,
}

impl Sets {
    fn number(&mut self, set: SymbolSet) -> usize {
        let number = self.by_bounds.intern(&set.bounds) as usize;
        if number == self.all.len() {
            self.all.push(set);
        }
        number
    }

    fn union(&self, classes: impl Iterator<Item = ClassId>) -> SymbolSet {
        SymbolSet::from_ranges(classes.flat_map(|class| self.of_class[class as usize].ranges()))
    }

    fn by_target(&mut self, edges: &[Edge]) -> MergedRow {
        let mut by_classes = core::mem::take(&mut self.by_classes);
        let numbered = |(target, classes): (&[StateId], &Vec<ClassId>)| {
            let number = || self.number(self.union(classes.iter().copied()));
            (*by_classes.entry(classes, number), target[0])
        };
        let merged = classes_by_target(edges).iter().map(numbered).collect();
        self.by_classes = by_classes;
        merged
    }

    /// The merged edges of a state, given those of its default.
    fn overridden(&mut self, inherited: &MergedRow, own: &[Edge]) -> MergedRow {
        let (hidden, mut sets) = (self.union(own.iter().map(|edge| edge.class)), Keyed::default());
        for &(set, target) in inherited {
            sets.entry(&[target], || self.all[set].difference(&hidden));
        }
        for (target, classes) in classes_by_target(own).iter() {
            let set = sets.entry(target, SymbolSet::default);
            *set = set.union(&self.union(classes.iter().copied()));
        }
        let live = sets.iter().filter(|(target, set)| target[0] != TRAP && !set.is_empty());
        let mut live: Vec<_> = live.collect();
        live.sort_by_key(|(_, set)| set.bounds[0]);
        live.into_iter().map(|(target, set)| (self.number(set.clone()), target[0])).collect()
    }
}

fn classes_by_target(edges: &[Edge]) -> Keyed<Vec<ClassId>> {
    let mut classes = Keyed::default();
    edges.iter().for_each(|edge| classes.entry(&[edge.target], Vec::new).push(edge.class));
    classes
}
