//! The nondeterministic automaton that constructions are assembled in.

use super::dfa::{ACCEPT, Dfa, Label, REJECT};
use super::interner::Interner;
use super::row::{StateId, TRAP};
use super::symbol_set::SymbolSet;
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::vec::Vec;

/// The number of a symbol set within one [`Nfa`].
pub type SetId = u32;

/// An ε-NFA whose arcs read sets of symbols, with any number of start states.
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    /// The bounds of each distinct set.
    pub sets: Interner,
    /// The label of each state.
    pub labels: Vec<Label>,
    /// The start states.
    pub starts: Vec<StateId>,
    /// Where each arc starts.
    pub arc_sources: Vec<StateId>,
    /// What each arc reads.
    pub arc_sets: Vec<SetId>,
    /// Where each arc leads.
    pub arc_targets: Vec<StateId>,
    /// Where each ε-move starts.
    pub epsilon_sources: Vec<StateId>,
    /// Where each ε-move leads.
    pub epsilon_targets: Vec<StateId>,
    /// Pairs of a state and its default, whose arcs it takes on the symbols that it has no arc for.
    /// A default has none itself.
    pub(super) defaults: Vec<(StateId, StateId)>,
    /// Each state at which a bounded count may end, with the first such state of that count.
    pub(super) counted: Vec<(StateId, StateId)>,
}

impl Nfa {
    /// An NFA of states `0..count`, none of them a start or final.
    pub fn with_states(count: usize) -> Self {
        Self { labels: alloc::vec![REJECT; count], ..Self::default() }
    }

    /// An NFA in which state 0 starts and state 1 accepts, for the caller to connect.
    pub fn with_ends() -> Self {
        let mut nfa = Self::with_states(2);
        nfa.start(0);
        nfa.accept(1);
        nfa
    }

    /// Adds a state.
    pub fn add_state(&mut self) -> StateId {
        self.labels.push(REJECT);
        self.labels.len() as StateId - 1
    }

    /// Gives a state a default, which has none itself. An arc to a state that accepts nothing cancels
    /// an inherited one.
    pub fn inherit(&mut self, state: StateId, default: StateId) {
        self.defaults.push((state, default));
    }

    /// Makes a state a start state.
    pub fn start(&mut self, state: StateId) {
        self.starts.push(state);
    }

    /// Makes a state final.
    pub fn accept(&mut self, state: StateId) {
        self.labels[state as usize] = ACCEPT;
    }

    /// Gives a state any label.
    pub fn label(&mut self, state: StateId, label: Label) {
        self.labels[state as usize] = label;
    }

    /// The number by which arcs name a set.
    pub fn set(&mut self, set: &SymbolSet) -> SetId {
        self.sets.intern(&set.bounds)
    }

    /// The set for each class of a DFA.
    pub fn class_sets(&mut self, dfa: &Dfa) -> Vec<SetId> {
        dfa.alphabet.class_sets().iter().map(|set| self.set(set)).collect()
    }

    /// Connects two states by any symbol of a set.
    pub fn arc(&mut self, source: StateId, set: SetId, target: StateId) {
        self.arc_sources.push(source);
        self.arc_sets.push(set);
        self.arc_targets.push(target);
    }

    /// Connects two states without reading.
    pub fn epsilon(&mut self, source: StateId, target: StateId) {
        self.epsilon_sources.push(source);
        self.epsilon_targets.push(target);
    }

    /// Connects two states by a path that spells a word.
    pub fn path(&mut self, source: StateId, word: impl Iterator<Item = u32>, target: StateId) {
        let mut word = word.peekable();
        if word.peek().is_none() {
            self.epsilon(source, target);
        }
        let mut at = source;
        while let Some(symbol) = word.next() {
            let next = if word.peek().is_some() { self.add_state() } else { target };
            let set = self.sets.intern(&[symbol, symbol + 1]);
            self.arc(at, set, next);
            at = next;
        }
    }

    /// Adds the states and edges of a DFA, with its classes read as `sets`. Returns what its
    /// state 0 became; no copied state starts or accepts.
    pub fn copy(&mut self, dfa: &Dfa, sets: &[SetId], budget: &mut Budget) -> Result<StateId> {
        let base = self.add_states_of(dfa, dfa.edge_count(), budget)?;
        for state in dfa.states() {
            for edge in dfa.edges(state) {
                self.arc(base + state, sets[edge.class as usize], base + edge.target);
            }
        }
        Ok(base)
    }

    /// Adds a state for each of a DFA's, pays for the arcs to come, and returns the first.
    fn add_states_of(&mut self, dfa: &Dfa, arcs: usize, budget: &mut Budget) -> Result<StateId> {
        let base = self.labels.len();
        budget.allow_nfa_states(base + dfa.state_count())?;
        budget.spend(arcs.saturating_mul(STEPS_PER_EDGE / 2))?;
        self.labels.resize(base + dfa.state_count(), REJECT);
        Ok(base as StateId)
    }

    /// An NFA with the states, edges and labels of a DFA, and no start yet.
    pub fn from_dfa(dfa: &Dfa, budget: &mut Budget) -> Result<Self> {
        let mut nfa = Self::default();
        let sets = nfa.class_sets(dfa);
        nfa.copy(dfa, &sets, budget)?;
        nfa.labels.clone_from(&dfa.labels);
        Ok(nfa)
    }

    /// Connects two states by the words of a language.
    pub fn link(
        &mut self,
        source: StateId,
        dfa: &Dfa,
        target: StateId,
        budget: &mut Budget,
    ) -> Result<()> {
        budget.spend(dfa.alphabet.span_starts().len())?;
        let sets = self.class_sets(dfa);
        self.link_as(source, dfa, &sets, target, budget)
    }

    /// Like `link`, for an NFA that keeps an order. That has no defaults.
    pub fn link_in_order(
        &mut self,
        source: StateId,
        dfa: &Dfa,
        target: StateId,
        budget: &mut Budget,
    ) -> Result<()> {
        if !dfa.has_defaults() {
            return self.link(source, dfa, target, budget);
        }
        let sets = self.class_sets(dfa);
        let base = self.copy(dfa, &sets, budget)?;
        self.attach(source, dfa, base, target);
        Ok(())
    }

    /// Connects two states by the copy of a DFA that starts at `base`.
    fn attach(&mut self, source: StateId, dfa: &Dfa, base: StateId, target: StateId) {
        self.epsilon(source, base);
        for state in dfa.states() {
            if dfa.accepts(state) {
                self.epsilon(base + state, target);
            }
        }
    }

    /// Like `link`, for a caller that has looked up the DFA's sets once for many links.
    pub fn link_as(
        &mut self,
        source: StateId,
        dfa: &Dfa,
        sets: &[SetId],
        target: StateId,
        budget: &mut Budget,
    ) -> Result<()> {
        if dfa.is_one_symbol() {
            budget.spend(STEPS_PER_EDGE / 2)?;
            self.arc(source, sets[0], target);
            return Ok(());
        }
        // Unlike those of `copy`, these states get no further arcs, and so can keep their defaults.
        let base = self.add_states_of(dfa, dfa.stored_edge_count(), budget)?;
        let trap = if dfa.has_defaults() { self.add_state() } else { TRAP };
        self.attach(source, dfa, base, target);
        for state in dfa.states() {
            let (own, mut i) = (dfa.own_edges(state), 0);
            while i < own.len() {
                let next = if own[i].target == TRAP { trap } else { base + own[i].target };
                self.arc(base + state, sets[own[i].class as usize], next);
                i += 1;
            }
            if dfa.default_of(state) != TRAP {
                self.defaults.push((base + state, base + dfa.default_of(state)));
            }
        }
        Ok(())
    }
}
