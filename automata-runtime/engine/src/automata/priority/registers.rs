//! A DFA that finds the first match and the last place of each tag in one pass (Laurikari, 2000).
//!
//! A state stands for the paths that are alive, best first, and a step notes places in *registers*. Each tag has
//! a register of its own, its *version* 0. In `(.*?) <\w*>$`, the best path has closed the group at the first
//! " <", while the one that is still inside may close it at a later space. That one gets version 1. Should the
//! best path die, version 1 is copied to version 0: versions are always numbered in the order of their paths, which
//! keeps the states few.
//!
//! A key is the view behind, the number of paths, the state of each, and then a tag, a path and a version for
//! each that is not 0, in order.

use super::construction::{Closure, Construction, View, Views};
use super::liveness::live_tags;
use crate::automata::{Dfa, Keyed, Label, Nfa, StateId};
use crate::limits::{Budget, STEPS_PER_EDGE};
use crate::{error::Result, symbol::PART_TAGS};
use alloc::{vec, vec::Vec};
use automata_layout::registers::{FIRST_TAG, NOW, SCRATCH};
use core::cell::RefCell;

/// A register, and the one that it is copied from.
pub type Transfer = [u32; 2];

/// What is done on entering a state.
#[derive(Clone)]
pub struct Action {
    /// If a match ends before the letter: what gives its tags their own registers.
    pub accept: Option<Vec<Transfer>>,
    /// If some path reads the letter: the copies for that, in their order.
    pub step: Option<Vec<Transfer>>,
}

/// It reads the symbol after a match, and that before it if the views have symbols for the sides.
pub struct RegisterDfa {
    /// A label is the number of an action, from 1.
    pub dfa: Dfa,
    /// The actions.
    pub actions: Vec<Action>,
    /// With those of `automata_layout::registers`.
    pub register_count: usize,
}

/// A tag, a path, and the version that it has of that tag.
type Version = [u32; 3];

struct Builder {
    is_live: Vec<Vec<bool>>,
    /// The register of each tag and version above 0.
    spares: Keyed<u32>,
    register_count: u32,
    labels: Keyed<Label>,
    actions: Vec<Action>,
    /// The state that has a label, and then does what the state of a key does.
    entries: Keyed<StateId>,
}

impl RegisterDfa {
    /// For an ordered NFA with so many tags.
    pub fn new(
        nfa: &mut Nfa,
        tag_count: usize,
        views: &Views,
        budget: &mut Budget,
    ) -> Result<Self> {
        let builder = RefCell::new(Builder {
            is_live: live_tags(nfa, tag_count, budget)?,
            spares: Keyed::default(),
            register_count: (FIRST_TAG + tag_count) as u32,
            labels: Keyed::default(),
            actions: Vec::new(),
            entries: Keyed::default(),
        });
        let dfa = Construction::new(nfa, views, budget)?.run(&[1, 0], &|it, state, key| {
            (0..views.letters.len() as View)
                .try_for_each(|ahead| builder.borrow_mut().visit(it, state, key, ahead))
        })?;
        let Builder { actions, register_count, .. } = builder.into_inner();
        Ok(Self { dfa, actions, register_count: register_count as usize })
    }
}

/// The paths of a state, between two letters.
struct Paths<'a> {
    closure: Closure,
    /// The items of [`Version`]s.
    versions: &'a [u32],
}

impl Paths<'_> {
    /// The tags that some of them set here, or that have more than one version.
    fn touched(&self, ranks: &[u32]) -> Vec<u32> {
        let mut tags = Vec::from_iter(self.versions.iter().copied().step_by(3));
        for &rank in ranks {
            tags.extend(
                self.closure.tags[rank as usize].iter().map(|symbol| symbol - PART_TAGS.start),
            );
        }
        tags.sort_unstable();
        tags.dedup();
        tags
    }

    /// The version that one of them has of a tag, unless it sets that here.
    fn version(&self, rank: u32, tag: u32) -> Option<u32> {
        let (is_set, seed) = (
            self.closure.tags[rank as usize].contains(&(PART_TAGS.start + tag)),
            self.closure.seeds[rank as usize],
        );
        let own = || self.versions.chunks_exact(3).find(|it| it[0] == tag && it[1] == seed as u32);
        (!is_set).then(|| own().map_or(0, |it| it[2]))
    }
}

impl Builder {
    /// Adds the arcs of a state for the letters of one view.
    fn visit(
        &mut self,
        it: &mut Construction,
        state: StateId,
        key: &[u32],
        ahead: View,
    ) -> Result<()> {
        let (list, versions) = key[2..].split_at(key[1] as usize);
        let paths = Paths { closure: it.close(list, [key[0], ahead])?, versions };
        let winner = it.winner(&paths.closure);
        let accept = winner.map(|rank| self.accept(&paths, rank as u32));
        // For each class, the state and the rank of each path that reads it.
        let mut readers = vec![Vec::new(); it.classes.len()];
        for (rank, &member) in
            (0..).zip(&paths.closure.states[..winner.unwrap_or(paths.closure.states.len())])
        {
            it.arcs.of(member, |classes, to| {
                classes
                    .iter()
                    .for_each(|&class| readers[class as usize].extend_from_slice(&[to, rank]))
            });
        }
        let mut targets = Keyed::default();
        for (class, readers) in readers.iter().enumerate() {
            let (set, view) = it.classes[class];
            if view == Some(ahead) && (accept.is_some() || !readers.is_empty()) {
                it.budget.spend(2 * readers.len())?;
                let target: &mut Result<_> =
                    targets.entry(readers, || self.enter(it, &paths, readers, ahead, &accept));
                it.built.arc(state, set, target.clone()?);
            }
        }
        Ok(())
    }

    /// The state that some readers lead to.
    fn enter(
        &mut self,
        it: &mut Construction,
        paths: &Paths,
        readers: &[u32],
        view: View,
        accept: &Option<Vec<Transfer>>,
    ) -> Result<StateId> {
        let mut states = Vec::from_iter(readers.iter().copied().step_by(2));
        it.counts.prune(&mut states, true);
        let mut rest = readers.chunks_exact(2);
        let ranks = Vec::from_iter(
            states.iter().filter_map(|&state| Some(rest.find(|it| it[0] == state)?[1])),
        );
        let (mut key, mut copies) =
            ([&[view, states.len() as u32], &states[..]].concat(), Vec::new());
        for tag in paths.touched(&ranks) {
            it.budget.spend(states.len() * (STEPS_PER_EDGE + paths.versions.len()))?;
            key.extend(self.renumber(paths, tag, (&states, &ranks), &mut copies).as_flattened());
        }
        let label = self
            .label(Action { accept: accept.clone(), step: (!states.is_empty()).then_some(copies) });
        Ok(*self.entries.entry(&[&[label], &key[..]].concat(), || {
            let entry = it.built.add_state();
            it.built.label(entry, label);
            if !states.is_empty() {
                let moves = it.state(&key);
                it.built.epsilon(entry, moves);
            }
            entry
        }))
    }

    /// Numbers the versions of a tag that the paths need in their next states, and adds the copies for that.
    fn renumber(
        &mut self,
        paths: &Paths,
        tag: u32,
        (states, ranks): (&[StateId], &[u32]),
        copies: &mut Vec<Transfer>,
    ) -> Vec<Version> {
        let (mut sources, mut versions) = (Vec::new(), Vec::new());
        for path in
            (0..states.len()).filter(|&path| self.is_live[tag as usize][states[path] as usize])
        {
            let source = paths.version(ranks[path], tag);
            let version = sources.iter().position(|&it| it == source).unwrap_or(sources.len());
            sources.extend((version == sources.len()).then_some(source));
            versions.extend((version > 0).then_some([tag, path as u32, version as u32]));
        }
        let moves = (0..)
            .zip(sources)
            .map(|(version, source)| [Some(version), source].map(|it| self.register(tag, it)));
        in_sequence(moves.filter(|it| it[0] != it[1]).collect(), copies);
        versions
    }

    fn accept(&mut self, paths: &Paths, rank: u32) -> Vec<Transfer> {
        let copy = |tag| [Some(0), paths.version(rank, tag)].map(|it| self.register(tag, it));
        paths.touched(&[rank]).into_iter().map(copy).filter(|it| it[0] != it[1]).collect()
    }

    fn register(&mut self, tag: u32, version: Option<u32>) -> u32 {
        match version {
            None => NOW as u32,
            Some(0) => FIRST_TAG as u32 + tag,
            Some(version) => *self.spares.entry(&[tag, version], || {
                self.register_count += 1;
                self.register_count - 1
            }),
        }
    }

    fn label(&mut self, action: Action) -> Label {
        let mut key = Vec::new();
        for list in [&action.accept, &action.step] {
            key.push(list.as_ref().map_or(u32::MAX, |it| it.len() as u32));
            key.extend(list.iter().flat_map(|it| it.as_flattened()));
        }
        *self.labels.entry(&key, || {
            self.actions.push(action);
            self.actions.len() as Label
        })
    }
}

/// Orders copies that are meant to happen at once, so that none reads what another has written.
fn in_sequence(mut pending: Vec<Transfer>, copies: &mut Vec<Transfer>) {
    while let Some(&[first, _]) = pending.first() {
        match pending.iter().position(|copy| pending.iter().all(|other| other[1] != copy[0])) {
            Some(free) => copies.push(pending.remove(free)),
            None => {
                copies.push([SCRATCH as u32, first]);
                pending
                    .iter_mut()
                    .filter(|it| it[1] == first)
                    .for_each(|it| it[1] = SCRATCH as u32);
            }
        }
    }
}
