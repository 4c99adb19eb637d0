//! Puts automata over one alphabet, so that they can run side by side.

use super::alphabet::{Alphabet, ClassId};
use super::dfa::Dfa;
use super::row::Edge;
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::{vec, vec::Vec};

impl Dfa {
    /// The same automata over one alphabet, so that their classes compare. The results keep their
    /// state numbers but are not canonical.
    pub fn align<const N: usize>(dfas: [&Self; N], budget: &mut Budget) -> Result<[Self; N]> {
        let sets: Vec<_> = dfas.iter().flat_map(|dfa| dfa.alphabet.class_sets()).collect();
        let bounds: Vec<_> = sets.iter().map(|set| &set.bounds[..]).collect();
        let (alphabet, parts) = Alphabet::refine(&bounds, budget)?;
        let mut parts = &parts[..];
        let mut aligned = core::array::from_fn(|_| Self::nothing());
        for (dfa, out) in dfas.into_iter().zip(&mut aligned) {
            *out = dfa.over(alphabet.clone(), parts, budget)?;
            parts = &parts[dfa.alphabet.class_count()..];
        }
        Ok(aligned)
    }

    /// The same automaton over a finer alphabet, in which each class has become its `parts`.
    fn over(&self, finer: Alphabet, parts: &[Vec<ClassId>], budget: &mut Budget) -> Result<Self> {
        let (mut offsets, mut edges) = (vec![0], Vec::with_capacity(self.edges.len()));
        for state in self.states() {
            let (own, start, mut i) = (self.own_edges(state), edges.len(), 0);
            let (mut next_class, mut is_sorted) = (0, true);
            while i < own.len() {
                let (classes, mut j) = (parts[own[i].class as usize].as_slice(), 0);
                while j < classes.len() {
                    is_sorted &= classes[j] >= next_class;
                    next_class = classes[j];
                    edges.push(Edge { class: classes[j], target: own[i].target });
                    j += 1;
                }
                i += 1;
            }
            budget.spend((edges.len() - start) * STEPS_PER_EDGE / 4)?;
            if !is_sorted {
                edges[start..].sort_by_key(|edge| edge.class);
            }
            offsets.push(edges.len() as u32);
        }
        Ok(Self::new(finer, self.labels.clone(), offsets, edges, self.defaults.clone()))
    }
}
