//! Finds the equivalent states of an automaton with defaults, without visiting inherited edges.
//!
//! Each class and each block of states has a random key, and a state's signature sums class times
//! target block over its edges. A default that goes to block X on `a` and `b` has aX + bX. An heir
//! that goes to Y on `b` has that sum and two *terms* of its own, bY - bX. When states move to a
//! new block, only the terms that name them change, and as in Hopcroft's algorithm only the smaller
//! half of a block ever moves. Blocks are split by signature until none changes.
//!
//! Equivalent states have equal signatures, so none are wrongly parted. Others may have them by
//! chance, so the result is checked edge by edge, and sought again with other keys if it is wrong.

use super::alphabet::ClassId;
use super::compare::Comparison;
use super::dfa::Dfa;
use super::distance::HOPELESS;
use super::grouping::Grouping;
use super::interner::{Interner, halves, scatter};
use super::partition::Partition;
use super::row::{Edge, StateId, TRAP};
use alloc::{vec, vec::Vec};

impl Dfa {
    /// The same states, with each edge led to one member of its target's block, or cancelled if
    /// that is hopeless; and what the start has become.
    pub(super) fn with_equivalent_states_merged(&self) -> (Self, StateId) {
        let distances = self.distances_to_acceptance();
        let mut seed = 0;
        loop {
            let blocks = Refinement::new(self, &distances, seed).finish();
            let leaders = self.leaders(&blocks, &distances);
            let merged = self.redirected(&leaders);
            if merged.follows(&leaders) {
                return (merged, leaders[0]);
            }
            seed += 1;
        }
    }

    /// For each state, the member of its block with the fewest edges of its own, which is the
    /// cheapest to compare the others with.
    fn leaders(&self, blocks: &Partition, distances: &[u32]) -> Vec<StateId> {
        let mut leaders = vec![TRAP; self.state_count()];
        for block in 0..blocks.block_count() {
            match *blocks.members(block) {
                [first, ..] if distances[first as usize] == HOPELESS => {}
                [only] => leaders[only as usize] = only,
                ref members => {
                    let leader = members.iter().min_by_key(|&&state| self.own_edges(state).len());
                    let leader = leader.copied().unwrap_or(TRAP);
                    members.iter().for_each(|&state| leaders[state as usize] = leader);
                }
            }
        }
        leaders
    }

    fn redirected(&self, leaders: &[StateId]) -> Self {
        let (mut offsets, mut edges) = (self.offsets.clone(), self.edges.clone());
        let (ends, out, mut count) = (&mut offsets[1..], &mut edges[..], 0);
        for state in self.states() {
            let (own, has_default, mut i) =
                (self.own_edges(state), self.default_of(state) != TRAP, 0);
            while i < own.len() {
                let Edge { class, target } = own[i];
                let target = if target == TRAP { TRAP } else { leaders[target as usize] };
                out[count] = Edge { class, target };
                count += (target != TRAP || has_default) as usize;
                i += 1;
            }
            ends[state as usize] = count as u32;
        }
        edges.truncate(count);
        let defaults = self.merged_defaults(leaders);
        Self::new(self.alphabet.clone(), self.labels.clone(), offsets, edges, defaults)
    }

    /// A leader may have a default itself, so each block's first default stands for the others.
    fn merged_defaults(&self, leaders: &[StateId]) -> Vec<StateId> {
        let mut firsts = vec![None; leaders.len()];
        let merged = |&default: &StateId| match leaders.get(default as usize) {
            None | Some(&TRAP) => default,
            Some(&leader) => *firsts[leader as usize].get_or_insert(default),
        };
        self.defaults.iter().map(merged).collect()
    }

    /// Whether each state has the same edges as its leader.
    fn follows(&self, leaders: &[StateId]) -> bool {
        let mut comparison = Comparison::default();
        let mut led = (0..).zip(leaders).filter(|&(state, &to)| to != state && to != TRAP);
        led.all(|(state, &leader)| {
            comparison.differences(self.comparable(state), self.comparable(leader)).is_empty()
        })
    }
}

/// Sixty-four bits that look random.
fn key(number: u32, seed: u32) -> u64 {
    let low = scatter(number ^ scatter(seed));
    (scatter(low.wrapping_add(number)) as u64) << 32 | low as u64
}

/// The terms of all the sums: each adds a weight times the key of a target's block to a source's.
struct Terms {
    sources: Vec<StateId>,
    weights: Vec<u64>,
    targets: Vec<StateId>,
}

impl Terms {
    fn new(dfa: &Dfa, distances: &[u32], seed: u32) -> Self {
        let classes = 0..dfa.alphabet.class_count() as ClassId;
        let weights = &classes.map(|class| key(class, 2 * seed)).collect::<Vec<_>>()[..];
        let most = 2 * dfa.stored_edge_count();
        let mut terms =
            Self { sources: vec![0; most], weights: vec![0; most], targets: vec![0; most] };
        let (sources, targets) = (&mut terms.sources[..], &mut terms.targets[..]);
        let (weights_out, mut count) = (&mut terms.weights[..], 0);
        let mut add = |source, weight, target| {
            if target != TRAP && distances[target as usize] != HOPELESS {
                (sources[count], weights_out[count], targets[count]) = (source, weight, target);
                count += 1;
            }
        };
        for state in dfa.states() {
            // The hidden edges mostly have one target, and then make one term.
            let (row, mut hidden, mut hidden_weight, mut i) = (dfa.edges(state), TRAP, 0u64, 0);
            while i < row.own.len() {
                let Edge { class, target } = row.own[i];
                add(state, weights[class as usize], target);
                let inherited = row.inherited_target(class);
                if inherited != hidden {
                    add(state, hidden_weight, hidden);
                    (hidden, hidden_weight) = (inherited, 0);
                }
                hidden_weight = hidden_weight.wrapping_sub(weights[class as usize]);
                i += 1;
            }
            add(state, hidden_weight, hidden);
        }
        terms.targets.truncate(count);
        terms
    }
}

#[derive(Clone, Copy, Default)]
struct Sums {
    /// The key under which the terms that name this state were last added up.
    key: u64,
    /// The sum of its own terms.
    own: u64,
    /// Its signature when the blocks were last split. Those of one block are equal.
    signature: u64,
    is_touched: bool,
}

struct Refinement<'a> {
    dfa: &'a Dfa,
    seed: u32,
    terms: Terms,
    by_target: Grouping,
    heirs: Vec<Vec<StateId>>,
    blocks: Partition,
    sums: Vec<Sums>,
    /// The states whose signatures may have changed.
    touched: Vec<StateId>,
}

impl<'a> Refinement<'a> {
    fn new(dfa: &'a Dfa, distances: &[u32], seed: u32) -> Self {
        let terms = Terms::new(dfa, distances, seed);
        let mut kinds = Interner::default();
        let kind = |(&label, &distance)| kinds.intern(&[label, distance]);
        let kind_of: Vec<_> = dfa.labels.iter().zip(distances).map(kind).collect();
        Self {
            dfa,
            seed,
            by_target: Grouping::new(&terms.targets, dfa.state_count()),
            terms,
            heirs: dfa.heirs(),
            blocks: Partition::by_key(&kind_of, kinds.count()),
            sums: vec![Sums::default(); dfa.state_count()],
            touched: Vec::new(),
        }
    }

    fn finish(mut self) -> Partition {
        let mut block = 0;
        while block < self.blocks.block_count() {
            while block < self.blocks.block_count() {
                self.give_key(block);
                block += 1;
            }
            self.touch_heirs();
            self.split_by_signature();
        }
        self.blocks
    }

    /// Updates the terms that name the members of a new block.
    fn give_key(&mut self, block: usize) {
        let key = key(block as u32, 2 * self.seed + 1);
        let (sources, weights) = (&self.terms.sources[..], &self.terms.weights[..]);
        let (members, sums, mut i) = (self.blocks.members(block), &mut self.sums[..], 0);
        while i < members.len() {
            let change = key.wrapping_sub(sums[members[i] as usize].key);
            sums[members[i] as usize].key = key;
            let (terms, mut j) = (self.by_target.get(members[i]), 0);
            while j < terms.len() {
                let source = sources[terms[j] as usize];
                let sum = &mut sums[source as usize];
                sum.own = sum.own.wrapping_add(weights[terms[j] as usize].wrapping_mul(change));
                if !sum.is_touched {
                    sum.is_touched = true;
                    self.touched.push(source);
                }
                j += 1;
            }
            i += 1;
        }
    }

    fn touch_heirs(&mut self) {
        let (heirs, sums, mut i) = (&self.heirs[..], &mut self.sums[..], 0);
        while i < self.touched.len() {
            let (heirs, mut j) = (heirs[self.touched.as_slice()[i] as usize].as_slice(), 0);
            while j < heirs.len() {
                if !sums[heirs[j] as usize].is_touched {
                    sums[heirs[j] as usize].is_touched = true;
                    self.touched.push(heirs[j]);
                }
                j += 1;
            }
            i += 1;
        }
    }

    fn split_by_signature(&mut self) {
        let (mut signatures, mut changed, mut groups) = (Interner::default(), vec![], vec![]);
        let sums = &mut self.sums[..];
        while let Some(state) = self.touched.pop() {
            let default = self.dfa.default_of(state);
            let inherited = if default == TRAP { 0 } else { sums[default as usize].own };
            let sum = &mut sums[state as usize];
            let signature = sum.own.wrapping_add(inherited);
            if signature != sum.signature && !self.blocks.is_alone(state) {
                changed.push(state);
                groups.push(signatures.intern(&halves(signature)));
            }
            (sum.signature, sum.is_touched) = (signature, false);
        }
        let groups = Grouping::of(&changed, &groups, signatures.count());
        (0..signatures.count() as u32).for_each(|group| self.blocks.split(groups.get(group)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_check_finds_states_that_were_merged_by_chance() {
        // 0 -a-> 1 -c-> 3 and 0 -b-> 2 -d-> 3.
        let dfa = Dfa::from_words(vec!["ac", "bd"]);
        assert!(dfa.redirected(&[0, 1, 2, 3]).follows(&[0, 1, 2, 3]));
        assert!(!dfa.redirected(&[0, 1, 1, 3]).follows(&[0, 1, 1, 3]));
    }
}
