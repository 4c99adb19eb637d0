//! Keeps the subsets of a bounded count small.
//!
//! After "axax", `.*a.{0,100}b` is one letter into its count, and also three. Whatever the second
//! can still match, the first can too: it *covers* the second. So a subset needs only one state of
//! each count, and there are a hundred such subsets in place of 2¹⁰⁰.

use super::nfa::Nfa;
use super::row::StateId;
use alloc::{vec, vec::Vec};

pub(super) struct Counts {
    /// For each state, the first of its count, or else itself. In a count, lower states cover higher.
    pub firsts: Vec<StateId>,
    /// For each count, its lowest state so far in the list at hand.
    lowest: Vec<StateId>,
}

impl Counts {
    pub fn new(nfa: &Nfa) -> Self {
        let mut firsts: Vec<_> = (0..nfa.labels.len() as StateId).collect();
        nfa.counted.iter().for_each(|&(state, first)| firsts[state as usize] = first);
        Self { lowest: vec![StateId::MAX; firsts.len()], firsts }
    }

    /// Drops each state that an earlier one covers, and unless `keeps_order`, that a later one does.
    pub fn prune(&mut self, states: &mut Vec<StateId>, keeps_order: bool) {
        let (firsts, lowest, list) = (&self.firsts[..], &mut self.lowest[..], &mut states[..]);
        let (mut kept, mut i) = (0, 0);
        while i < list.len() {
            let lowest = &mut lowest[firsts[list[i] as usize] as usize];
            if list[i] < *lowest {
                (*lowest, list[kept]) = (list[i], list[i]);
                kept += 1;
            }
            i += 1;
        }
        let (seen, mut i) = (core::mem::take(&mut kept), 0);
        while i < seen {
            // The lowest of a count is its last, so the entry is free after that.
            let lowest = &mut lowest[firsts[list[i] as usize] as usize];
            let is_lowest = list[i] == *lowest;
            if is_lowest {
                *lowest = StateId::MAX;
            }
            list[kept] = list[i];
            kept += (is_lowest || keeps_order) as usize;
            i += 1;
        }
        states.truncate(kept);
    }
}
