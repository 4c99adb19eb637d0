//! Defaults in the subset construction, which spare it following the same wide state many times.
//!
//! In `.* LIST`, every subset holds the first state of the list, with an arc for each of thousands
//! of first letters. Once those have been followed often enough, that state becomes its own
//! default, as does the state of `.*`, and where the two lead is worked out once, as a shared row.
//! The subset after the "c" of "cat" inherits that row. It needs an edge of its own only on `a`,
//! to the state after "ca" together with wherever the two defaults go on `a`.

use super::alphabet::ClassId;
use super::arcs::{Arcs, Seeds};
use super::grouping::{Grouping, gather};
use super::interner::Keyed;
use super::nfa::Nfa;
use super::row::{StateId, TRAP};
use super::sharing::{Repeats, SharedRows};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};

/// With fewer classes than this, or fewer states times classes, sharing would not repay its cost.
const MIN_CLASSES: usize = 16;
const MIN_CELLS: usize = 1 << 15;

pub(super) struct Inheritance<'a> {
    arcs: &'a Arcs,
    pub rows: SharedRows,
    /// For each state of the NFA, its default, and how many classes its arcs read.
    defaults: Vec<StateId>,
    widths: Vec<usize>,
    repeats: Repeats,
    /// The targets of each default, by class.
    targets: Keyed<Grouping>,
    /// The members of the current subset whose own arcs count, and those that have a default.
    readers: Vec<StateId>,
    heirs: Vec<StateId>,
    /// For each class, the last heir that was seen to have an arc for it.
    overrider: Vec<StateId>,
}

impl<'a> Inheritance<'a> {
    /// Whether an NFA is large enough to gain from defaults.
    pub fn pays(nfa: &Nfa, arcs: &Arcs) -> bool {
        let classes = arcs.alphabet.class_count();
        classes >= MIN_CLASSES && classes.saturating_mul(nfa.labels.len()) >= MIN_CELLS
    }

    pub fn new(nfa: &Nfa, arcs: &'a Arcs) -> Self {
        let (state_count, class_count) = (nfa.labels.len(), arcs.alphabet.class_count());
        let (mut defaults, mut widths) = (vec![TRAP; state_count], vec![0usize; state_count]);
        nfa.defaults.iter().for_each(|&(state, default)| defaults[state as usize] = default);
        for (state, width) in (0..).zip(&mut widths) {
            arcs.of(state, |classes, _| *width = width.saturating_add(classes.len()));
        }
        Self {
            arcs,
            rows: SharedRows::default(),
            defaults,
            widths,
            repeats: Repeats::new(state_count, class_count),
            targets: Keyed::default(),
            readers: Vec::new(),
            heirs: Vec::new(),
            overrider: vec![TRAP; class_count],
        }
    }

    /// Fills `seeds` for a subset, and returns how many of the live classes, from the first on, are
    /// for edges of its own. The others are for edges that its shared row still lacks.
    pub fn follow(
        &mut self,
        subset: StateId,
        members: &[StateId],
        seeds: &mut Seeds,
        budget: &mut Budget,
    ) -> Result<usize> {
        self.sort_members(members);
        self.arcs.follow(&self.readers, seeds, budget)?;
        let own = seeds.live.len();
        if !self.heirs.is_empty() {
            let owed = self.inherit(subset, seeds);
            seeds.live.extend(owed);
            for index in 0..self.heirs.len() {
                budget.spend(self.add_inherited(self.heirs[index], seeds))?;
            }
        }
        Ok(own)
    }

    fn sort_members(&mut self, members: &[StateId]) {
        self.readers.clear();
        self.heirs.clear();
        let (defaults, widths, mut i) = (self.defaults.as_mut_slice(), self.widths.as_slice(), 0);
        while i < members.len() {
            let (state, default) = (members[i], &mut defaults[members[i] as usize]);
            if *default == TRAP && self.repeats.should_share(state, widths[state as usize]) {
                *default = state;
            }
            if *default != state {
                self.readers.push(state);
            }
            if *default != TRAP {
                self.heirs.push(state);
            }
            i += 1;
        }
    }

    fn inherit(&mut self, subset: StateId, seeds: &Seeds) -> Vec<ClassId> {
        let mut makers = gather(&self.defaults, &self.heirs);
        if makers.len() > 1 {
            makers.sort_unstable();
            makers.dedup();
        }
        let classes = || {
            let mut all = Vec::new();
            for &maker in &makers {
                self.arcs.of(maker, |classes, _| all.extend_from_slice(classes));
            }
            all.sort();
            all.dedup();
            all
        };
        let overrides = |class: ClassId| !seeds.by_class[class as usize].is_empty();
        self.rows.inherit(subset, &makers, classes, overrides)
    }

    /// Adds where a member goes by its default, on the live classes. Returns the steps taken.
    fn add_inherited(&mut self, heir: StateId, seeds: &mut Seeds) -> usize {
        let (default, overrider) = (self.defaults[heir as usize], self.overrider.as_mut_slice());
        if default != heir {
            self.arcs.of(heir, |classes, _| {
                classes.iter().for_each(|&class| overrider[class as usize] = heir);
            });
        }
        let mut steps = 0;
        let targets = self.targets.entry(&[default], || {
            steps = overrider.len();
            targets_by_class(self.arcs, default)
        });
        let (live, by_class, mut i) = (seeds.live.as_slice(), seeds.by_class.as_mut_slice(), 0);
        while i < live.len() {
            if overrider[live[i] as usize] != heir {
                let (inherited, mut j) = (targets.get(live[i]), 0);
                while j < inherited.len() {
                    by_class[live[i] as usize].push(inherited[j]);
                    j += 1;
                }
                steps += j;
            }
            i += 1;
        }
        steps.max(live.len())
    }
}

fn targets_by_class(arcs: &Arcs, state: StateId) -> Grouping {
    let (mut classes, mut targets) = (Vec::new(), Vec::new());
    arcs.of(state, |read, target| {
        classes.extend_from_slice(read);
        targets.resize(classes.len(), target);
    });
    Grouping::of(&targets, &classes, arcs.alphabet.class_count())
}
