//! Union, intersection and difference, by the product construction: at most n·m states.

use super::dfa::{Dfa, Label, REJECT};
use crate::{error::Result, limits::Budget};
use alloc::vec::Vec;

impl Dfa {
    /// The words of either. Where both have a word, this one's label wins.
    pub fn union(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        self.product(other, |left, right| if left == REJECT { right } else { left }, budget)
    }

    /// The words of both, with this one's labels.
    pub fn intersection(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        self.product(other, |left, right| if right == REJECT { REJECT } else { left }, budget)
    }

    /// The words of this one alone.
    pub fn difference(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        self.product(other, |left, right| if right == REJECT { left } else { REJECT }, budget)
    }

    /// The words of exactly one.
    pub fn symmetric_difference(&self, other: &Self, budget: &mut Budget) -> Result<Self> {
        let differ = |left, right| Label::from((left == REJECT) != (right == REJECT));
        self.product(other, differ, budget)
    }

    /// The words of `alphabet*` that are not in this language.
    pub fn complement(&self, alphabet: &Self, budget: &mut Budget) -> Result<Self> {
        alphabet.star(budget)?.difference(self, budget)
    }

    /// The union of many, with earlier labels winning. Joining them in pairs, round by round,
    /// minimises every part and reads each only log n times. Each join gets the whole budget.
    pub fn union_all(mut parts: Vec<Self>, budget: &Budget) -> Result<Self> {
        if let Some(index) = dominant(&parts).filter(|_| parts.len() > 2) {
            let after = Self::union_all(parts.split_off(index + 1), budget)?;
            let dominant = parts.swap_remove(index);
            return dominant.union_between(&Self::union_all(parts, budget)?, &after, budget);
        }
        while parts.len() > 1 {
            let join = |pair: &[Self]| match pair {
                [left, right] => left.union(right, &mut budget.clone()),
                _ => Ok(pair[0].clone()),
            };
            parts = parts.chunks(2).map(join).collect::<Result<_>>()?;
        }
        Ok(parts.pop().unwrap_or_else(Self::nothing))
    }

    /// The union of `before`, this and `after`, which reads this one only once.
    fn union_between(&self, before: &Self, after: &Self, budget: &Budget) -> Result<Self> {
        /// Set in the labels that lose to this one's.
        const LATER: Label = 1 << (Label::BITS - 1);
        let losing = after.relabel(|label| if label == REJECT { label } else { label | LATER });
        let label = |own, other| {
            if own != REJECT && (other == REJECT || other >= LATER) { own } else { other & !LATER }
        };
        self.product(&before.union(&losing, &mut budget.clone())?, label, &mut budget.clone())
    }
}

/// The part that is far larger than all the others, as a word list is beside the other kinds of
/// token. It is worth joining those first.
fn dominant(parts: &[Dfa]) -> Option<usize> {
    const MIN_EDGES: usize = 10_000;
    let total: usize = parts.iter().map(Dfa::stored_edge_count).sum();
    parts.iter().position(|part| part.stored_edge_count() >= MIN_EDGES.max(total - total / 4))
}
