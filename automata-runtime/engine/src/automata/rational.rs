//! Concatenation, repetition, reversal and the like: rewire a copy, then determinise it.

use super::dfa::{ACCEPT, Dfa, REJECT};
use super::nfa::{Nfa, SetId};
use super::row::StateId;
use super::symbol_set::SymbolSet;
use crate::{error::Result, limits::Budget, symbol::EDGE};
use alloc::vec::Vec;

impl Dfa {
    /// A word of each part, one after another.
    pub fn concat(parts: &[&Self], budget: &mut Budget) -> Result<Self> {
        let mut nfa = Nfa::with_states(1);
        let mut at = 0;
        nfa.start(at);
        for part in parts {
            let next = nfa.add_state();
            nfa.link(at, part, next, budget)?;
            at = next;
        }
        nfa.accept(at);
        nfa.to_dfa(budget)
    }

    /// From `min` to `max` words in a row, or at least `min` of them.
    pub fn repeat(&self, min: u32, max: Option<u32>, budget: &mut Budget) -> Result<Self> {
        if max.is_some_and(|max| max < min) {
            return Ok(Self::nothing());
        }
        if self.edges.is_empty() {
            return Ok(if min == 0 { Self::epsilon() } else { self.clone() });
        }
        if self.accepts(0) && max.is_some_and(|max| max > 1) {
            // Copies that can be empty would make every subset hold all later copies.
            return self.difference(&Self::epsilon(), budget)?.repeat(0, max, budget);
        }
        let min = if self.accepts(0) { 0 } else { min };
        let copies = max.unwrap_or(min) as usize;
        budget.allow_nfa_states(copies.saturating_mul(self.state_count()))?;
        let mut nfa = Nfa::with_ends();
        let sets = nfa.class_sets(self);
        for (source, target) in nfa.repetition(0, min, max, Order::Any, 1) {
            nfa.link_as(source, self, &sets, target, budget)?;
        }
        nfa.to_dfa(budget)
    }

    /// Any number of words in a row.
    pub fn star(&self, budget: &mut Budget) -> Result<Self> {
        self.repeat(0, None, budget)
    }

    /// The words of `alphabet* self alphabet*`.
    pub fn containing(&self, alphabet: &Self, budget: &mut Budget) -> Result<Self> {
        let anything = alphabet.star(budget)?;
        Self::concat(&[&anything, self, &anything], budget)
    }

    /// What can stand next to a match: any character, or the edge of the text.
    pub fn neighbour() -> Self {
        Self::one_of(&SymbolSet::any_char().union(&SymbolSet::single(EDGE)))
    }

    /// Each word between one symbol before it and one after it, where the edge of the text counts
    /// as a symbol. Search reads patterns with assertions in this form.
    pub fn between_neighbours(&self, budget: &mut Budget) -> Result<Self> {
        let neighbour = Self::neighbour();
        Self::concat(&[&neighbour, self, &neighbour], budget)
    }

    /// Every word backwards.
    pub fn reverse(&self, budget: &mut Budget) -> Result<Self> {
        let mut nfa = Nfa::from_dfa(self, budget)?;
        core::mem::swap(&mut nfa.arc_sources, &mut nfa.arc_targets);
        nfa.labels.fill(REJECT);
        nfa.accept(0);
        nfa.starts = self.states().filter(|&state| self.accepts(state)).collect();
        nfa.to_dfa(budget)
    }

    /// Every beginning of a word. Each state lies on the way to a final one, so each is final.
    pub fn prefixes(&self) -> Self {
        if self.is_empty() { self.clone() } else { self.relabel(|_| ACCEPT) }
    }

    /// Every ending of a word.
    pub fn suffixes(&self, budget: &mut Budget) -> Result<Self> {
        let mut nfa = Nfa::from_dfa(self, budget)?;
        nfa.starts = self.states().collect();
        nfa.to_dfa(budget)
    }

    /// Replaces each class by a language: `images` has one for each.
    pub fn substitute(&self, images: &[Self], budget: &mut Budget) -> Result<Self> {
        let mut nfa = Nfa::default();
        nfa.labels.clone_from(&self.labels);
        nfa.start(0);
        let sets: Vec<Vec<SetId>> = images.iter().map(|image| nfa.class_sets(image)).collect();
        for state in self.states() {
            for edge in self.edges(state) {
                let class = edge.class as usize;
                nfa.link_as(state, &images[class], &sets[class], edge.target, budget)?;
            }
        }
        nfa.to_dfa(budget)
    }
}

/// Whether a repetition tries one more copy first or last, in an NFA that keeps such an order.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// No order is kept, which takes fewer states.
    Any,
    /// `X*`
    Greedy,
    /// `X*?`
    Lazy {
        /// Whether X can match without reading.
        may_be_empty: bool,
    },
}

impl Nfa {
    /// Adds a state that is tried after the ε-moves that `source` has so far.
    pub fn alternative(&mut self, source: StateId) -> StateId {
        let state = self.add_state();
        self.epsilon(source, state);
        state
    }

    /// Lays out a repetition between two states, and returns the gaps that each take one copy of
    /// what repeats. Nothing is led into `source` or out of `target`, so both can be shared.
    ///
    /// In order, the forks are those of the `regex` crate, since they decide where a loop with an
    /// empty body ends. That makes `X*` into `(X+)?`, unless X is sure to read.
    pub fn repetition(
        &mut self,
        source: StateId,
        min: u32,
        max: Option<u32>,
        order: Order,
        target: StateId,
    ) -> Vec<(StateId, StateId)> {
        let fork = |nfa: &mut Self, at, copy| {
            let ways =
                if matches!(order, Order::Lazy { .. }) { [target, copy] } else { [copy, target] };
            ways.iter().filter(|&&way| way != at).for_each(|&way| nfa.epsilon(at, way));
        };
        let (mut gaps, mut at) = (Vec::new(), source);
        for copy in 0..max.unwrap_or(min.saturating_sub(1)) {
            let first = if copy < min || order == Order::Any { at } else { self.add_state() };
            if copy >= min {
                fork(self, at, first);
            }
            at = self.add_state();
            gaps.push((first, at));
            if max > Some(min.max(1)) && copy + 1 >= min {
                self.counted.push((at, gaps[min.saturating_sub(1) as usize].1));
            }
        }
        if max.is_some() {
            self.epsilon(at, target);
            return gaps;
        }
        let entry = self.add_state();
        let exit = if min == 0 && order == Order::Any { entry } else { self.add_state() };
        match (min, order) {
            (0, Order::Greedy | Order::Lazy { may_be_empty: true }) => fork(self, at, entry),
            (0, _) => self.epsilon(at, exit),
            _ => self.epsilon(at, entry),
        }
        fork(self, exit, entry);
        gaps.push((entry, exit));
        gaps
    }
}
