//! How far each state is from a final one.

use super::dfa::{Dfa, REJECT};
use super::draft::Draft;
use super::grouping::{Grouping, positions};
use super::row::{StateId, TRAP};
use alloc::{vec, vec::Vec};

/// The distance of a state from which no word is accepted.
pub(super) const HOPELESS: u32 = u32::MAX;

impl Draft {
    /// Searches backwards from the final states. As it passes an edge, `heirs` visits the states
    /// other than its source that have the edge. No edge leads to the [`TRAP`].
    pub(super) fn distances_to_acceptance(
        &self,
        mut heirs: impl FnMut(usize, &mut dyn FnMut(StateId)),
    ) -> Vec<u32> {
        let incoming = Grouping::new(&self.targets, self.labels.len());
        let (labels, sources) = (&self.labels[..], &self.sources[..]);
        let mut queue = positions(labels.len(), |state| labels[state] != REJECT);
        let (mut done, mut found) = (0, queue.len());
        let mut distances = vec![HOPELESS; labels.len()];
        queue.iter().for_each(|&state| distances[state as usize] = 0);
        queue.resize(labels.len(), 0);
        let (queue, distance) = (&mut queue[..], &mut distances[..]);
        while done < found {
            let (edges, further) = (incoming.get(queue[done]), distance[queue[done] as usize] + 1);
            let mut reach = |state: StateId| {
                if distance[state as usize] == HOPELESS {
                    (distance[state as usize], queue[found]) = (further, state);
                    found += 1;
                }
            };
            let mut i = 0;
            while i < edges.len() {
                reach(sources[edges[i] as usize]);
                heirs(edges[i] as usize, &mut reach);
                i += 1;
            }
            done += 1;
        }
        distances
    }
}

impl Dfa {
    /// For each state, the length of its shortest way to a final state, or `u32::MAX`.
    pub fn distances_to_acceptance(&self) -> Vec<u32> {
        let mut draft = Draft::from(self);
        if !self.has_defaults() {
            return draft.distances_to_acceptance(|_, _| {});
        }
        let targets = &draft.targets[..];
        let kept = positions(targets.len(), |edge| targets[edge] != TRAP);
        if kept.len() < targets.len() {
            draft.keep_edges(&kept);
        }
        // Passing an edge of a default reaches its heirs too, except those that override the edge.
        // Only they stay on the list, so an heir is seen at most once more than it has own edges.
        let mut waiting = self.heirs();
        let (sources, classes) = (&draft.sources[..], &draft.classes[..]);
        let waiting = &mut waiting[..];
        draft.distances_to_acceptance(|edge, reach| {
            let heirs = &mut waiting[sources[edge] as usize];
            if !heirs.is_empty() {
                heirs.retain(|&heir| {
                    let overrides = self.edges(heir).overrides(classes[edge]);
                    if !overrides {
                        reach(heir);
                    }
                    overrides
                });
            }
        })
    }

    /// For each state, those that have it for a default.
    pub(super) fn heirs(&self) -> Vec<Vec<StateId>> {
        let mut heirs = vec![Vec::new(); self.state_count()];
        for (state, &default) in (0..).zip(&self.defaults) {
            if default != TRAP {
                heirs[default as usize].push(state);
            }
        }
        heirs
    }
}
