//! Chooses which states of a minimal automaton inherit their edges, and from which state.
//!
//! Say that `d` goes to state 1 on each letter from `a` to `z`. Two states have it as their default,
//! and store only where they differ from it:
//!
//! ```text
//! before                       after, if nothing leads to d
//! d: a-z → 1
//! p: like d, but a → 2         p: a → 2, b-z → 1
//! q: like d, but b-c → 3       q: like p, but a → 1, b-c → 3
//! ```
//!
//! A minimal automaton cannot keep a state that no word reaches. So the heir that stores the fewest
//! edges becomes the *anchor*: it stores all its edges, and the others inherit from it. A default
//! that is reached is its own anchor. An heir that would differ in half the anchor's edges stores
//! its own in full.
//!
//! Each heir is compared with its anchor anew, so none stores an edge that it would inherit. The
//! next step relies on that: it joins two classes of symbols if they are stored alike.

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

    /// The edges and defaults of the states that stay, which `order` lists. `number` gives each
    /// state's place in it, or else the [`TRAP`]. The targets of edges keep their old numbers.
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

    /// For each default, its anchor and how many edges that has.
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
