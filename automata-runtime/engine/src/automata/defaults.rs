//! Chooses the defaults of a minimal automaton.
//!
//! States that inherited from one row go on doing so, but from one of their own number: the one
//! that differed least from it. Each then keeps just the edges in which it differs from that state.
//! So no edge is stored in vain, and two classes are alike exactly if they are stored alike.

use super::compare::Comparison;
use super::dfa::Dfa;
use super::draft::Draft;
use super::grouping::gather;
use super::row::{Row, StateId, TRAP};
use alloc::{vec, vec::Vec};

/// Up to this many edges are all stored, which makes for the quickest tables.
const MAX_PLAIN_EDGES: usize = 4096;

impl Dfa {
    /// Whether defaults save enough to be worth a second look-up.
    pub(super) fn defaults_pay(&self) -> bool {
        self.edge_count() > MAX_PLAIN_EDGES.max(2 * self.stored_edge_count())
    }

    /// The rows of the states in `order`, each under its `number` there, with defaults among them.
    /// Targets are not renumbered. The other states have the [`TRAP`] for a number.
    pub(super) fn rows_of(&self, order: &[StateId], number: &[StateId]) -> Draft {
        let mut draft = Draft::new(self.alphabet.clone(), gather(&self.labels, order));
        let (anchors, mut comparison) = (self.anchors(order, number), Comparison::default());
        for &state in order {
            let (new, default) = (number[state as usize], self.default_of(state));
            if default == TRAP {
                draft.add_edges(new, self.own_edges(state));
                continue;
            }
            let (anchor, width) = anchors[default as usize];
            let anchor_row = if anchor == default {
                (Row { own: &[], inherited: self.own_edges(default) }, default)
            } else {
                self.comparable(anchor)
            };
            let differences = comparison.differences(self.comparable(state), anchor_row);
            if state != anchor && 2 * differences.len() < width {
                draft.add_edges(new, differences);
                draft.set_default(new, number[anchor as usize]);
            } else {
                draft.add_edges(new, &self.edges(state).to_vec());
            }
        }
        draft
    }

    /// For each default, the state that takes its place and how many edges that has.
    fn anchors(&self, order: &[StateId], number: &[StateId]) -> Vec<(StateId, usize)> {
        let mut anchors = vec![(TRAP, 0); self.defaults.len()];
        for &state in if self.has_defaults() { order } else { &[] } {
            let default = self.default_of(state);
            let Some((anchor, _)) = anchors.get_mut(default as usize) else { continue };
            if number[default as usize] != TRAP {
                *anchor = default;
            } else if *anchor == TRAP || self.own_edges(state).len() < self.own_edges(*anchor).len()
            {
                *anchor = state;
            }
        }
        for (anchor, width) in anchors.iter_mut().filter(|(anchor, _)| *anchor != TRAP) {
            *width = self.edges(*anchor).iter().count();
        }
        anchors
    }
}
