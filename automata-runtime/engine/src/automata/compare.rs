//! Compares rows in the time that their own edges take, whatever they inherit.

use super::dfa::Dfa;
use super::interner::{Keyed, scatter};
use super::row::{Edge, Row, StateId, TRAP, zip_own};
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};

/// Compares rows of one DFA with rows of another over the same classes.
#[derive(Default)]
pub(super) struct Comparison {
    /// Where two defaults differ. Many pairs of rows share theirs.
    between_defaults: Keyed<Vec<Edge>>,
    found: Vec<Edge>,
}

impl Comparison {
    /// The edges that the left row would need of its own, were the right one its default. Each row
    /// comes with the number of its default.
    pub fn differences(
        &mut self,
        (left, left_default): (Row, StateId),
        (right, right_default): (Row, StateId),
    ) -> &[Edge] {
        self.found.clear();
        add_own_differences(left, right, &mut self.found);
        let inherited = self.between_defaults.entry(&[left_default, right_default], || {
            let mut found = Vec::new();
            add_own_differences(left.of_default(), right.of_default(), &mut found);
            found
        });
        for edge in inherited {
            if !left.overrides(edge.class) && !right.overrides(edge.class) {
                self.found.push(*edge);
            }
        }
        &self.found
    }
}

fn add_own_differences(left: Row, right: Row, found: &mut Vec<Edge>) {
    zip_own(left, right, |class, target, other| {
        if target != other {
            found.push(Edge { class, target });
        }
    });
}

impl Dfa {
    /// A state's row, as a [`Comparison`] takes it.
    pub(super) fn comparable(&self, state: StateId) -> (Row<'_>, StateId) {
        (self.edges(state), self.default_of(state))
    }

    /// For each state, a sum over all its edges, which is the same however they are stored.
    fn row_hashes(&self) -> Vec<u32> {
        let of_edge = |class: u32, target| match target {
            TRAP => 0,
            _ => scatter(scatter(class) ^ target),
        };
        let of_own = |state| {
            let row = self.edges(state);
            row.own.iter().fold(0u32, |sum, &Edge { class, target }| {
                let hidden = of_edge(class, row.inherited_target(class));
                sum.wrapping_add(of_edge(class, target)).wrapping_sub(hidden)
            })
        };
        let own: Vec<_> = self.states().map(of_own).collect();
        let of_default = |state| own.get(self.default_of(state) as usize).copied().unwrap_or(0);
        self.states().map(|state| own[state as usize].wrapping_add(of_default(state))).collect()
    }
}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        if self.labels != other.labels || self.alphabet != other.alphabet {
            return false;
        }
        if !self.has_defaults() && !other.has_defaults() {
            return self.offsets == other.offsets && self.edges == other.edges;
        }
        let mut comparison = Comparison::default();
        self.states().all(|state| {
            comparison.differences(self.comparable(state), other.comparable(state)).is_empty()
        })
    }
}

impl Eq for Dfa {}

impl Hash for Dfa {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.alphabet, &self.labels, self.row_hashes()).hash(hasher);
    }
}
