//! Minimisation by partition refinement, in O(m log n) for m edges and n states.
//!
//! This is Valmari and Lehtinen's form of Hopcroft's algorithm. It needs no trap state, so a word
//! list costs what its edges cost and not states times classes. It would have to see every
//! inherited edge, so an automaton with defaults is refined by `signatures` instead.

use super::dfa::{Dfa, Label};
use super::distance::HOPELESS;
use super::draft::Draft;
use super::grouping::{Grouping, gather, positions};
use super::interner::{Interner, scatter};
use super::partition::Partition;
use super::row::TRAP;
use alloc::{vec, vec::Vec};

const MIN_STATES_TO_HASH: usize = 1024;

impl Dfa {
    /// The same edges under new labels, minimised.
    pub fn relabel(&self, label: impl Fn(Label) -> Label) -> Self {
        let mut draft = Draft::from(self);
        draft.labels.iter_mut().for_each(|old| *old = label(*old));
        draft.minimize()
    }

    fn minimize_with_defaults(&self) -> Self {
        if !self.defaults_pay() {
            return Draft::without_defaults(self).minimize();
        }
        match self.with_equivalent_states_merged() {
            (_, TRAP) => Self::nothing(),
            (merged, start) => merged.canonical(start),
        }
    }
}

impl Draft {
    /// The minimal, canonical automaton with the same label for every word.
    pub fn minimize(mut self) -> Dfa {
        if !self.defaults.is_empty() {
            return self.indexed().minimize_with_defaults();
        }
        self.drop_hopeless_edges();
        let blocks = self.equivalent_states();
        if blocks.block_count() == self.labels.len() {
            return self.indexed().canonical(0);
        }
        let block_of = blocks.block_ids();
        let leaders: Vec<_> = (0..blocks.block_count()).map(|b| blocks.members(b)[0]).collect();
        let leader_of_source = gather(&gather(&leaders, &block_of), &self.sources);
        let (sources, leader_of_source) = (&self.sources[..], &leader_of_source[..]);
        let kept = positions(sources.len(), |edge| sources[edge] == leader_of_source[edge]);
        self.keep_edges(&kept);
        self.sources = gather(&block_of, &self.sources);
        self.targets = gather(&block_of, &self.targets);
        self.labels = gather(&self.labels, &leaders);
        self.indexed().canonical(block_of[0])
    }

    /// A missing edge and an edge to a hopeless state mean the same, so only one may remain.
    fn drop_hopeless_edges(&mut self) {
        let distances = &gather(&self.distances_to_acceptance(|_, _| {}), &self.targets)[..];
        let kept = positions(distances.len(), |edge| distances[edge] != HOPELESS);
        if kept.len() < distances.len() {
            self.keep_edges(&kept);
        }
    }

    /// A key for each state, such that states with different keys are surely different.
    ///
    /// Refinement jumps about in memory. Hashing each state's next log n steps runs straight
    /// through it, and in a large automaton leaves refinement little or nothing to do.
    fn first_guess(&self) -> (Vec<u32>, usize) {
        let (labels, count) = (&self.labels[..], self.labels.len());
        let (sources, classes, targets) = (&self.sources[..], &self.classes[..], &self.targets[..]);
        let (mut old, mut new) = (labels.to_vec(), labels.to_vec());
        for _ in 0..if count < MIN_STATES_TO_HASH { 0 } else { count.ilog2() + 1 } {
            new.copy_from_slice(labels);
            let (before, after, mut edge) = (&old[..], &mut new[..], 0);
            while edge < sources.len() {
                let future = scatter(before[targets[edge] as usize] ^ classes[edge] << 12);
                let hash = &mut after[sources[edge] as usize];
                *hash = hash.wrapping_add(future);
                edge += 1;
            }
            core::mem::swap(&mut old, &mut new);
        }
        let mut keys = Interner::default();
        let key = |(&label, hash)| keys.intern(&[label, hash]);
        (labels.iter().zip(old).map(key).collect(), keys.count())
    }

    /// Refines states by the edges that leave them, and edges by the states that they enter.
    fn equivalent_states(&self) -> Partition {
        let (keys, key_count) = self.first_guess();
        let mut blocks = Partition::by_key(&keys, key_count);
        if blocks.block_count() == self.labels.len() {
            return blocks;
        }
        let mut bundles = Partition::by_key(&self.classes, self.alphabet.class_count());
        let incoming = Grouping::new(&self.targets, self.labels.len());
        let (offsets, incoming) = (&incoming.offsets[..], &incoming.members[..]);
        let sources = &self.sources[..];
        let picked = &mut vec![0; sources.len()][..];

        // Block 0 splits nothing that all the other blocks together do not.
        let (mut block, mut bundle) = (1, 0);
        while bundle < bundles.block_count() && blocks.block_count() < self.labels.len() {
            let (edges, mut i) = (bundles.members(bundle), 0);
            while i < edges.len() {
                picked[i] = sources[edges[i] as usize];
                i += 1;
            }
            blocks.split(&picked[..i]);
            bundle += 1;

            while block < blocks.block_count() {
                let (states, mut i, mut count) = (blocks.members(block), 0, 0);
                while i < states.len() {
                    let mut edge = offsets[states[i] as usize];
                    while edge < offsets[states[i] as usize + 1] {
                        picked[count] = incoming[edge as usize];
                        count += 1;
                        edge += 1;
                    }
                    i += 1;
                }
                bundles.split(&picked[..count]);
                block += 1;
            }
        }
        blocks
    }
}
