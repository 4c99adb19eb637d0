//! The arcs of an NFA as the subset construction reads them: by source, and over classes.

use super::alphabet::{Alphabet, ClassId};
use super::grouping::{Grouping, gather};
use super::nfa::{Nfa, SetId};
use super::row::StateId;
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};

/// Where some states go on each class.
pub(super) struct Seeds {
    pub by_class: Vec<Vec<StateId>>,
    /// The classes that lead somewhere.
    pub live: Vec<ClassId>,
}

impl Seeds {
    pub fn new(class_count: usize) -> Self {
        Self { by_class: vec![Vec::new(); class_count], live: Vec::new() }
    }
}

pub(super) struct Arcs {
    pub alphabet: Alphabet,
    /// The classes that make up each set.
    pub set_classes: Vec<Vec<ClassId>>,
    /// State `s` has the arcs `offsets[s]..offsets[s + 1]`.
    pub offsets: Vec<u32>,
    sets: Vec<SetId>,
    targets: Vec<StateId>,
}

impl Arcs {
    pub fn new(nfa: &Nfa, budget: &mut Budget) -> Result<Self> {
        let sets: Vec<_> = (0..nfa.sets.count()).map(|set| nfa.sets.get(set as u32)).collect();
        let (alphabet, set_classes) = Alphabet::refine(&sets, budget)?;
        let Grouping { offsets, members } = Grouping::new(&nfa.arc_sources, nfa.labels.len());
        let (sets, targets) = (gather(&nfa.arc_sets, &members), gather(&nfa.arc_targets, &members));
        Ok(Self { alphabet, set_classes, offsets, sets, targets })
    }

    /// Visits the classes and the target of each arc out of a state.
    pub fn of(&self, state: StateId, mut visit: impl FnMut(&[ClassId], StateId)) {
        let (offsets, sets) = (self.offsets.as_slice(), self.sets.as_slice());
        let (set_classes, targets) = (self.set_classes.as_slice(), self.targets.as_slice());
        let mut arc = offsets[state as usize] as usize;
        while arc < offsets[state as usize + 1] as usize {
            visit(set_classes[sets[arc] as usize].as_slice(), targets[arc]);
            arc += 1;
        }
    }

    /// Adds where the arcs of some states lead. This is the hottest loop of most builds.
    pub fn follow(&self, states: &[StateId], seeds: &mut Seeds, budget: &mut Budget) -> Result<()> {
        let (offsets, sets) = (self.offsets.as_slice(), self.sets.as_slice());
        let (set_classes, targets) = (self.set_classes.as_slice(), self.targets.as_slice());
        let (by_class, mut i, mut steps) = (seeds.by_class.as_mut_slice(), 0, 0);
        while i < states.len() {
            let mut arc = offsets[states[i] as usize] as usize;
            while arc < offsets[states[i] as usize + 1] as usize {
                let (classes, mut j) = (set_classes[sets[arc] as usize].as_slice(), 0);
                while j < classes.len() {
                    let found = &mut by_class[classes[j] as usize];
                    found.push(targets[arc]);
                    if found.len() == 1 {
                        seeds.live.push(classes[j]);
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
        budget.spend(steps)
    }
}
