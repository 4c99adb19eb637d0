//! Puts automata over one alphabet, so that they can run side by side.

use super::alphabet::Alphabet;
use super::draft::Draft;
use super::graph::Graph;
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::vec::Vec;

impl Graph {
    /// The same automata over one alphabet, so that their classes compare. The results keep their
    /// state numbers but are not canonical.
    pub fn align<const N: usize>(graphs: [&Self; N], budget: &mut Budget) -> Result<[Self; N]> {
        let sets: Vec<_> = graphs.iter().flat_map(|graph| graph.alphabet.class_sets()).collect();
        let bounds: Vec<_> = sets.iter().map(|set| &set.bounds[..]).collect();
        let (alphabet, parts) = Alphabet::refine(&bounds, budget)?;
        let mut parts = &parts[..];
        let mut aligned = core::array::from_fn(|_| Self::nothing());
        for (graph, out) in graphs.into_iter().zip(&mut aligned) {
            let mut draft = Draft::new(alphabet.clone(), graph.labels.clone());
            for state in graph.states() {
                for edge in graph.edges(state) {
                    let classes = &parts[edge.class as usize];
                    budget.spend(classes.len() * STEPS_PER_EDGE / 4)?;
                    for &class in classes {
                        draft.add_edge(state, class, edge.target);
                    }
                }
            }
            parts = &parts[graph.alphabet.class_count()..];
            *out = draft.indexed();
        }
        Ok(aligned)
    }
}
