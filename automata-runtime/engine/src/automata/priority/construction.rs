//! The frame of a subset construction that keeps an NFA's order, and settles its assertions.

use crate::automata::arcs::{Arcs, Seeds};
use crate::automata::counts::Counts;
use crate::automata::grouping::Grouping;
use crate::automata::{Dfa, Interner, Label, Nfa, REJECT, SetId, StateId, SymbolSet};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use crate::symbol::{EDGE, PART_TAGS, Symbol};
use alloc::{vec, vec::Vec};

/// What lies on one side of a position, as far as assertions and contexts can tell.
pub type View = u32;

/// How a pattern sees a text.
pub struct Views<'a> {
    /// The letters that make each of the first views. No letter is in two sets.
    pub letters: Vec<SymbolSet>,
    /// The views before a match and those after it. Each has the symbols that stand for it in a
    /// word, if the form has any.
    pub sides: [Vec<(View, Option<SymbolSet>)>; 2],
    /// Whether an assertion or a context holds between two views.
    pub holds: &'a dyn Fn(Symbol, [View; 2]) -> bool,
}

/// The states that read or accept, in the order in which they are tried.
#[derive(Default)]
pub(super) struct Closure {
    pub states: Vec<StateId>,
    /// The tags on the way to each.
    pub tags: Vec<Vec<Symbol>>,
    /// The rank of the seed that each comes from.
    pub seeds: Vec<usize>,
}

/// Adds the arcs of a state, given its key.
type Visit<'v> = &'v dyn Fn(&mut Construction, StateId, &[u32]) -> Result<()>;

pub(super) struct Construction<'a> {
    pub views: &'a Views<'a>,
    pub labels: &'a [Label],
    pub arcs: Arcs,
    pub counts: Counts,
    /// Empty between two visits. A pattern in Han has thousands of classes, too many to set up for each state.
    pub seeds: Seeds,
    /// For each class of `arcs`, its set in `built` and its view.
    pub classes: Vec<(SetId, Option<View>)>,
    pub built: Nfa,
    pub budget: &'a mut Budget,
    epsilons: Grouping,
    /// The one arc of each state that has a tag, an assertion or a context on it.
    markers: Vec<Option<(Symbol, StateId)>>,
    /// The number of the last closure that reached each state.
    visited: Vec<u32>,
    closures: u32,
    keys: Interner,
    /// The state in `built` of each key.
    states: Vec<StateId>,
}

impl<'a> Construction<'a> {
    pub fn new(nfa: &'a mut Nfa, views: &'a Views, budget: &'a mut Budget) -> Result<Self> {
        // No class may span two views.
        for letters in &views.letters {
            nfa.set(letters);
        }
        let (arcs, count) = (Arcs::new(nfa, budget)?, nfa.labels.len());
        let (mut built, mut classes, mut markers) = (Nfa::default(), Vec::new(), vec![None; count]);
        for set in arcs.alphabet.class_sets() {
            let view = views.letters.iter().position(|letters| letters.contains(set.bounds[0]));
            classes.push((built.set(&set), view.map(|view| view as View)));
        }
        for (arc, &source) in nfa.arc_sources.iter().enumerate() {
            if let &[marker, _] = nfa.sets.get(nfa.arc_sets[arc]) {
                markers[source as usize] = (marker > EDGE).then(|| (marker, nfa.arc_targets[arc]));
            }
        }
        let epsilons = Grouping::of(&nfa.epsilon_targets, &nfa.epsilon_sources, count);
        let (labels, visited, keys) = (&nfa.labels, vec![0; count], Interner::default());
        let (closures, states) = (0, Vec::new());
        Ok(Self {
            views,
            labels,
            arcs,
            counts: Counts::new(nfa),
            seeds: Seeds::new(classes.len()),
            classes,
            built,
            budget,
            epsilons,
            markers,
            visited,
            closures,
            keys,
            states,
        })
    }

    /// Each state is named by a key: the view behind it, and then what `visit` needs to know.
    pub fn run(mut self, start: &[u32], visit: Visit) -> Result<Dfa> {
        let first = self.built.add_state();
        self.built.start(first);
        for (view, symbols) in &self.views.sides[0] {
            let target = self.state(&[&[*view], start].concat());
            self.side(first, symbols, target);
        }
        let mut done = 0;
        while done < self.states.len() {
            let (state, key) = (self.states[done], self.keys.get(done as u32).to_vec());
            let arcs_before = self.built.arc_targets.len();
            visit(&mut self, state, &key)?;
            let arcs = self.built.arc_targets.len() - arcs_before;
            self.budget.spend(arcs * (STEPS_PER_EDGE + key.len()))?;
            self.budget.allow_states(self.states.len())?;
            done += 1;
        }
        self.built.to_dfa(self.budget)
    }

    pub fn state(&mut self, key: &[u32]) -> StateId {
        let id = self.keys.intern(key) as usize;
        if id == self.states.len() {
            self.states.push(self.built.add_state());
        }
        self.states[id]
    }

    /// Connects two states by what stands for one side of a match.
    pub fn side(&mut self, source: StateId, symbols: &Option<SymbolSet>, target: StateId) {
        match symbols.as_ref().map(|symbols| self.built.set(symbols)) {
            Some(set) => self.built.arc(source, set, target),
            None => self.built.epsilon(source, target),
        }
    }

    /// A depth-first search that enters no state twice, as the `regex` crate's does. That is also
    /// what ends a loop whose body is empty.
    pub fn close(&mut self, seeds: &[StateId], around: [View; 2]) -> Result<Closure> {
        self.closures += 1;
        let (mut closure, mut pending, mut tags) = (Closure::default(), Vec::new(), Vec::new());
        for (rank, &seed) in seeds.iter().enumerate() {
            pending.push((seed, 0));
            while let Some((state, tag_count)) = pending.pop() {
                self.budget.spend(STEPS_PER_EDGE / 2 + tag_count)?;
                let at = state as usize;
                if core::mem::replace(&mut self.visited[at], self.closures) == self.closures {
                    continue;
                }
                tags.truncate(tag_count);
                if let Some((marker, target)) = self.markers[at] {
                    if PART_TAGS.contains(&marker) {
                        tags.push(marker);
                    } else if !(self.views.holds)(marker, around) {
                        continue;
                    }
                    pending.push((target, tags.len()));
                } else if self.labels[at] != REJECT
                    || self.arcs.offsets[at] < self.arcs.offsets[at + 1]
                {
                    closure.states.push(state);
                    closure.tags.push(tags.clone());
                    closure.seeds.push(rank);
                }
                for &next in self.epsilons.get(state).iter().rev() {
                    pending.push((next, tag_count));
                }
            }
        }
        Ok(closure)
    }

    /// The place of the first state of a closure that accepts.
    pub fn winner(&self, closure: &Closure) -> Option<usize> {
        closure.states.iter().position(|&state| self.labels[state as usize] != REJECT)
    }
}
