//! The subset construction. It is exponential at worst, so every step is paid for from a budget.

use super::alphabet::ClassId;
use super::arcs::{Arcs, Seeds};
use super::counts::Counts;
use super::dfa::{ACCEPT, Dfa, Label, REJECT};
use super::draft::Draft;
use super::grouping::{Grouping, gather};
use super::inheritance::Inheritance;
use super::interner::{Interner, scatter};
use super::nfa::Nfa;
use super::row::StateId;
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::{vec, vec::Vec};

/// Which members of an ε-closure tell it from another.
#[derive(Clone, Copy, PartialEq)]
enum Keep {
    All,
    /// Only the states that read or accept, which makes fewer and smaller subsets.
    Essential,
}

impl Nfa {
    /// The minimal automaton of the NFA's language.
    pub fn to_dfa(&self, budget: &mut Budget) -> Result<Dfa> {
        Ok(self.determinize(Keep::Essential, budget)?.0.minimize())
    }

    /// The same, where each label that wins becomes another. A low one can so take words away.
    pub fn to_relabelled_dfa(
        &self,
        label: &dyn Fn(Label) -> Label,
        budget: &mut Budget,
    ) -> Result<Dfa> {
        let mut draft = self.determinize(Keep::Essential, budget)?.0;
        draft.labels.iter_mut().for_each(|old| *old = label(*old));
        Ok(draft.minimize())
    }

    /// The subset construction as a textbook does it, with the members of each new state. If a
    /// DFA with defaults was linked in, further states follow, which no edge reaches.
    pub fn subsets(&self, budget: &mut Budget) -> Result<(Dfa, Interner)> {
        let (draft, subsets) = self.determinize(Keep::All, budget)?;
        Ok((draft.indexed(), subsets))
    }

    /// A deterministic automaton, and the subset behind each of its states.
    fn determinize(&self, keep: Keep, budget: &mut Budget) -> Result<(Draft, Interner)> {
        let arcs = Arcs::new(self, budget)?;
        let class_count = arcs.alphabet.class_count();
        let mut subsets = Subsets::new(self, keep, &arcs.offsets);
        if keep == Keep::Essential {
            subsets.universal = self.universal_state(&arcs.set_classes, class_count);
        }
        subsets.close(&self.starts, budget)?;

        let inherits = !self.defaults.is_empty()
            || (keep == Keep::Essential && Inheritance::pays(self, &arcs));
        let mut inheritance = inherits.then(|| Inheritance::new(self, &arcs));
        let mut counts =
            (keep == Keep::Essential && !self.counted.is_empty()).then(|| Counts::new(self));
        let mut seeds = Seeds::new(class_count);
        let mut draft = Draft::new(arcs.alphabet.clone(), Vec::new());
        let mut current = 0;
        while (current as usize) < subsets.labels.len() {
            let members = subsets.known.get(current);
            let own = match &mut inheritance {
                Some(inheritance) => inheritance.follow(current, members, &mut seeds, budget)?,
                None => arcs.follow(members, &mut seeds, budget).map(|()| seeds.live.len())?,
            };
            let (live, by_class, mut i) = (seeds.live.as_slice(), seeds.by_class.as_mut_slice(), 0);
            budget.spend(live.len() * STEPS_PER_EDGE)?;
            while i < live.len() {
                let targets = &mut by_class[live[i] as usize];
                if let Some(counts) = &mut counts {
                    counts.prune(targets, false);
                }
                let target = subsets.close(targets.as_slice(), budget)?;
                targets.clear();
                match &mut inheritance {
                    Some(inheritance) if i >= own => inheritance.rows.add_edge(live[i], target),
                    _ => draft.add_edge(current, live[i], target),
                }
                i += 1;
            }
            seeds.live.clear();
            current += 1;
        }
        draft.labels = subsets.labels;
        if let Some(inheritance) = inheritance {
            inheritance.rows.add_to(&mut draft);
        }
        Ok((draft, subsets.known))
    }

    /// A state that accepts whatever follows. It makes its companions in a subset irrelevant,
    /// which keeps `contains(X)` from tracking X after it has been found.
    fn universal_state(&self, set_classes: &[Vec<ClassId>], class_count: usize) -> Option<StateId> {
        if self.labels.iter().any(|&label| label > ACCEPT) {
            return None;
        }
        let mut accepts: Vec<_> = self.labels.iter().map(|&label| label == ACCEPT).collect();
        for (&source, &target) in self.epsilon_sources.iter().zip(&self.epsilon_targets) {
            accepts[source as usize] |= self.labels[target as usize] == ACCEPT;
        }
        let arcs = self.arc_sources.iter().zip(&self.arc_targets).zip(&self.arc_sets);
        let mut loops: Vec<_> = arcs
            .filter(|&((source, target), _)| source == target && accepts[*source as usize])
            .map(|((&source, _), &set)| (source, set))
            .collect();
        loops.sort_unstable();
        let mut seen_by = vec![StateId::MAX; class_count];
        loops.chunk_by(|a, b| a.0 == b.0).find_map(|arcs| {
            let state = arcs[0].0;
            let classes = arcs.iter().flat_map(|&(_, set)| &set_classes[set as usize]);
            let distinct = classes
                .filter(|&&class| core::mem::replace(&mut seen_by[class as usize], state) != state);
            (distinct.count() == class_count).then_some(state)
        })
    }
}

/// What a closure needs to know of one state, in one cache line.
#[derive(Clone, Copy)]
struct Member {
    /// The number of the last closure that reached it.
    visited: u32,
    first_epsilon: u32,
    end_epsilon: u32,
    hash: u32,
    label: Label,
    is_kept: bool,
}

/// The ε-closed sets of states found so far.
struct Subsets {
    known: Interner,
    labels: Vec<Label>,
    members: Vec<Member>,
    epsilon_targets: Vec<StateId>,
    universal: Option<StateId>,
    closures: u32,
    queue: Vec<StateId>,
}

impl Subsets {
    fn new(nfa: &Nfa, keep: Keep, arc_offsets: &[u32]) -> Self {
        let epsilons = Grouping::new(&nfa.epsilon_sources, nfa.labels.len());
        let (offsets, keep_all) = (&epsilons.offsets[..], keep == Keep::All);
        let member = |(state, &label): (usize, &Label)| Member {
            visited: 0,
            first_epsilon: offsets[state],
            end_epsilon: offsets[state + 1],
            hash: scatter(state as u32),
            label,
            is_kept: keep_all || label != REJECT || arc_offsets[state] < arc_offsets[state + 1],
        };
        let mut members: Vec<_> = nfa.labels.iter().enumerate().map(member).collect();
        nfa.defaults.iter().for_each(|&(heir, _)| members[heir as usize].is_kept = true);
        Self {
            known: Interner::default(),
            labels: Vec::new(),
            members,
            epsilon_targets: gather(&nfa.epsilon_targets, &epsilons.members),
            universal: None,
            closures: 0,
            queue: vec![0; nfa.labels.len()],
        }
    }

    /// The number of the ε-closure of `seeds`. Subsets are never sorted: the hash ignores order,
    /// and the stamps left by the search decide equality.
    fn close(&mut self, seeds: &[StateId], budget: &mut Budget) -> Result<StateId> {
        self.closures += 1;
        let (stamp, members) = (self.closures, self.members.as_mut_slice());
        let (queue, epsilon_targets) = (self.queue.as_mut_slice(), self.epsilon_targets.as_slice());
        let (mut found, mut done, mut kept, mut steps) = (0, 0, 0, 0);
        let (mut hash, mut label) = (0u64, REJECT);
        let (mut next, mut i, mut end) = (seeds, 0, seeds.len());
        loop {
            steps += end - i;
            while i < end {
                let member = &mut members[next[i] as usize];
                if member.visited != stamp {
                    member.visited = stamp;
                    queue[found] = next[i];
                    found += 1;
                }
                i += 1;
            }
            if done == found {
                break;
            }
            let member = &members[queue[done] as usize];
            if member.is_kept {
                queue[kept] = queue[done];
                kept += 1;
                hash += member.hash as u64;
                if member.label != REJECT && (label == REJECT || member.label < label) {
                    label = member.label;
                }
            }
            (next, i, end) =
                (epsilon_targets, member.first_epsilon as usize, member.end_epsilon as usize);
            done += 1;
        }
        budget.spend(steps)?;

        match self.universal {
            Some(state) if members[state as usize].visited == stamp => {
                (queue[0], kept, hash) = (state, 1, members[state as usize].hash as u64);
            }
            _ => {}
        }
        let is_same = |stored: &[StateId]| {
            let mut i = 0;
            while i < stored.len() && members[stored[i] as usize].visited == stamp {
                i += 1;
            }
            i == kept && stored.len() == kept
        };
        let id = self.known.intern_by(&queue[..kept], hash as u32, is_same);
        if id as usize == self.labels.len() {
            self.labels.push(label);
            budget.allow_states(self.labels.len())?;
        }
        Ok(id)
    }
}
