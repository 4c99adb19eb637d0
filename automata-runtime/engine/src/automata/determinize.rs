//! The subset construction. It is exponential at worst, so every step is paid for from a budget.

use super::alphabet::{Alphabet, ClassId};
use super::draft::Draft;
use super::graph::{ACCEPT, Graph, Label, REJECT};
use super::grouping::{Grouping, gather};
use super::interner::{Interner, scatter};
use super::net::Net;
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

impl Net {
    /// The minimal automaton of the net's language.
    pub fn to_graph(&self, budget: &mut Budget) -> Result<Graph> {
        Ok(self.determinize(Keep::Essential, budget)?.0.minimize())
    }

    /// The subset construction as a textbook does it, with the members of each new state.
    pub fn subsets(&self, budget: &mut Budget) -> Result<(Graph, Interner)> {
        let (draft, subsets) = self.determinize(Keep::All, budget)?;
        Ok((draft.indexed(), subsets))
    }

    /// A deterministic automaton, and the subset behind each of its states.
    fn determinize(&self, keep: Keep, budget: &mut Budget) -> Result<(Draft, Interner)> {
        let sets: Vec<_> = (0..self.sets.count()).map(|set| self.sets.get(set as u32)).collect();
        let (alphabet, set_classes) = Alphabet::refine(&sets, budget)?;
        let set_classes = &set_classes.iter().map(Vec::as_slice).collect::<Vec<_>>()[..];
        let Grouping { offsets, members } = Grouping::new(&self.arc_sources, self.labels.len());
        let offsets = &offsets[..];
        let arc_sets = &gather(&self.arc_sets, &members)[..];
        let arc_targets = &gather(&self.arc_targets, &members)[..];

        let mut subsets = Subsets::new(self, keep, offsets);
        if keep == Keep::Essential {
            subsets.universal = self.universal_state(set_classes, alphabet.class_count());
        }
        subsets.close(&self.starts, budget)?;

        let seeds = &mut vec![Vec::new(); alphabet.class_count()][..];
        let mut draft = Draft::new(alphabet, Vec::new());
        let mut live_classes: Vec<ClassId> = Vec::new();
        let mut current = 0;
        while (current as usize) < subsets.labels.len() {
            let (states, mut i, mut steps) = (subsets.known.get(current), 0, 0);
            while i < states.len() {
                let mut arc = offsets[states[i] as usize] as usize;
                while arc < offsets[states[i] as usize + 1] as usize {
                    let (classes, mut j) = (set_classes[arc_sets[arc] as usize], 0);
                    while j < classes.len() {
                        let targets = &mut seeds[classes[j] as usize];
                        targets.push(arc_targets[arc]);
                        if targets.len() == 1 {
                            live_classes.push(classes[j]);
                        }
                        j += 1;
                    }
                    steps += j + 1;
                    arc += 1;
                }
                if steps > 1 << 16 {
                    budget.spend(core::mem::take(&mut steps))?;
                }
                i += 1;
            }
            budget.spend(steps + live_classes.len() * STEPS_PER_EDGE)?;
            for &class in &live_classes {
                let targets = &mut seeds[class as usize];
                draft.add_edge(current, class, subsets.close(targets, budget)?);
                targets.clear();
            }
            live_classes.clear();
            current += 1;
        }
        draft.labels = subsets.labels;
        Ok((draft, subsets.known))
    }

    /// A state that accepts whatever follows. It makes its companions in a subset irrelevant,
    /// which keeps `contains(X)` from tracking X after it has been found.
    fn universal_state(&self, set_classes: &[&[ClassId]], class_count: usize) -> Option<StateId> {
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
            let classes = arcs.iter().flat_map(|&(_, set)| set_classes[set as usize]);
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
    fn new(net: &Net, keep: Keep, arc_offsets: &[u32]) -> Self {
        let epsilons = Grouping::new(&net.epsilon_sources, net.labels.len());
        let (offsets, keep_all) = (&epsilons.offsets[..], keep == Keep::All);
        let member = |(state, &label): (usize, &Label)| Member {
            visited: 0,
            first_epsilon: offsets[state],
            end_epsilon: offsets[state + 1],
            hash: scatter(state as u32),
            label,
            is_kept: keep_all || label != REJECT || arc_offsets[state] < arc_offsets[state + 1],
        };
        Self {
            known: Interner::default(),
            labels: Vec::new(),
            members: net.labels.iter().enumerate().map(member).collect(),
            epsilon_targets: gather(&net.epsilon_targets, &epsilons.members),
            universal: None,
            closures: 0,
            queue: vec![0; net.labels.len()],
        }
    }

    /// The number of the ε-closure of `seeds`. Subsets are never sorted: the hash ignores order,
    /// and the marks left by the search decide equality.
    fn close(&mut self, seeds: &[StateId], budget: &mut Budget) -> Result<StateId> {
        self.closures += 1;
        let (mark, members) = (self.closures, self.members.as_mut_slice());
        let (queue, epsilon_targets) = (self.queue.as_mut_slice(), self.epsilon_targets.as_slice());
        let (mut found, mut done, mut kept, mut steps) = (0, 0, 0, 0);
        let (mut hash, mut label) = (0u64, REJECT);
        let (mut next, mut i, mut end) = (seeds, 0, seeds.len());
        loop {
            steps += end - i;
            while i < end {
                let member = &mut members[next[i] as usize];
                if member.visited != mark {
                    member.visited = mark;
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
            Some(state) if members[state as usize].visited == mark => {
                (queue[0], kept, hash) = (state, 1, members[state as usize].hash as u64);
            }
            _ => {}
        }
        let is_same = |stored: &[StateId]| {
            let mut i = 0;
            while i < stored.len() && members[stored[i] as usize].visited == mark {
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
