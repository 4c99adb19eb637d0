//! Union, intersection and difference, by the product construction: at most n·m states.

use super::draft::Draft;
use super::graph::{ACCEPT, Graph, Label, REJECT};
use super::interner::Interner;
use super::row::{Edge, StateId, TRAP};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::vec::Vec;

impl Graph {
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
        while parts.len() > 1 {
            let join = |pair: &[Self]| match pair {
                [left, right] => left.union(right, &mut budget.clone()),
                _ => Ok(pair[0].clone()),
            };
            parts = parts.chunks(2).map(join).collect::<Result<_>>()?;
        }
        Ok(parts.pop().unwrap_or_else(Self::nothing))
    }

    fn product(
        &self,
        other: &Self,
        label: fn(Label, Label) -> Label,
        budget: &mut Budget,
    ) -> Result<Self> {
        let [left, right] = Self::align([self, other], budget)?;
        // A side goes on alone only if the result can accept without the other.
        let left_alone = label(ACCEPT, REJECT) != REJECT;
        let right_alone = label(REJECT, ACCEPT) != REJECT;
        let mut draft = Draft::new(left.alphabet.clone(), Vec::new());
        let mut pairs = Interner::default();
        pairs.intern(&[0, 0]);
        let mut current = 0;
        while (current as usize) < pairs.count() {
            let pair = pairs.get(current);
            let ((a, a_label), (b, b_label)) = (left.side(pair[0]), right.side(pair[1]));
            draft.labels.push(label(a_label, b_label));
            let (mut i, mut j, edges_before) = (0, 0, draft.targets.len());
            while (i < a.len() && (left_alone || j < b.len())) || (j < b.len() && right_alone) {
                let in_a = i < a.len() && (j == b.len() || a[i].class <= b[j].class);
                let in_b = j < b.len() && (i == a.len() || b[j].class <= a[i].class);
                if (in_a || right_alone) && (in_b || left_alone) {
                    let class = if in_a { a[i].class } else { b[j].class };
                    let a_target = if in_a { a[i].target } else { TRAP };
                    let b_target = if in_b { b[j].target } else { TRAP };
                    draft.add_edge(current, class, pairs.intern(&[a_target, b_target]));
                }
                i += in_a as usize;
                j += in_b as usize;
            }
            budget.spend((i + j) / 2 + (draft.targets.len() - edges_before) * STEPS_PER_EDGE)?;
            budget.allow_states(pairs.count())?;
            current += 1;
        }
        Ok(draft.minimize())
    }

    fn side(&self, state: StateId) -> (&[Edge], Label) {
        if state == TRAP {
            (&[], REJECT)
        } else {
            (self.own_edges(state), self.labels[state as usize])
        }
    }
}
