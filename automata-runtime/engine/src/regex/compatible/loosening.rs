//! Wider patterns with smaller DFAs. Wherever the pattern has a match, they have one with the same start.
//!
//! `a.{0,200}b.{0,100}c` has a state for each pair of counts. `a.{0,200}b.*c` has a few hundred, and
//! `a.*b.*c` four.

use super::Regex;
use crate::automata::grouping::Grouping;
use crate::automata::{Nfa, StateId};
use crate::regex::tree::nodes;
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Hir, HirKind, Repetition};

/// A count up to this stays as it is, and a lower bound up to twice this.
const FEW: u32 = 4;

/// How much of a pattern is given up.
#[derive(Clone, Copy, PartialEq)]
pub enum Loosening {
    /// Nothing.
    None,
    /// The upper bound of each range of counts, but for the first of each alternative.
    LaterRanges,
    /// Every high count.
    Counts,
}

impl Regex {
    /// A loosened match of fewer bytes than this is a true one, as it has no room to pass a bound that was given up.
    pub fn sure_below(&self, loosening: Loosening) -> usize {
        let counts = loosening.counts(&self.tree);
        let bound = |node: &HirKind| match node {
            HirKind::Repetition(it) if counts(it).0 < it.min => Some(0),
            HirKind::Repetition(it) if counts(it).1 != it.max => Some(it.max? as usize + 1),
            _ => None,
        };
        if self.suits_a_dfa() {
            nodes(&self.tree).filter_map(bound).min().unwrap_or(usize::MAX)
        } else {
            0
        }
    }

    /// Whether it has a count that this gives up, and a milder loosening does not.
    pub fn is_changed_by(&self, loosening: Loosening) -> bool {
        let milder =
            if loosening == Loosening::Counts { Loosening::LaterRanges } else { Loosening::None };
        let [before, after] = [milder, loosening].map(|it| it.counts(&self.tree));
        nodes(&self.tree)
            .any(|node| matches!(node, HirKind::Repetition(it) if before(it) != after(it)))
    }
}

impl Loosening {
    /// The fewest and the most copies of each repetition of a tree.
    pub(super) fn counts(self, tree: &Hir) -> impl Fn(&Repetition) -> (u32, Option<u32>) {
        let kept = if self == Self::LaterRanges { first_ranges(tree) } else { Vec::new() };
        move |it| match self {
            Self::LaterRanges
                if is_range(it) && !kept.iter().any(|&kept| core::ptr::eq(kept, it)) =>
            {
                (it.min, None)
            }
            Self::Counts if it.max.unwrap_or(it.min) > FEW => (it.min.min(2 * FEW), None),
            _ => (it.min, it.max),
        }
    }
}

fn is_range(it: &Repetition) -> bool {
    it.max.is_some_and(|max| max - it.min > FEW)
}

/// The limit on nesting bounds the recursion.
fn first_ranges(tree: &Hir) -> Vec<&Repetition> {
    let mut inner = tree.kind().subs().iter().map(first_ranges);
    match tree.kind() {
        HirKind::Repetition(it) if is_range(it) => vec![it],
        HirKind::Alternation(_) => inner.flatten().collect(),
        _ => inner.find(|ranges| !ranges.is_empty()).unwrap_or_default(),
    }
}

/// The states of an NFA that are the fewest letters from its start, up to a limit. Its final state,
/// number 1, stands for all others.
pub(super) fn beginning(nfa: &Nfa, limit: usize) -> Nfa {
    let count = nfa.labels.len();
    let [arcs, epsilons] =
        [&nfa.arc_sources, &nfa.epsilon_sources].map(|it| Grouping::new(it, count));
    let (mut near, mut numbers) = (Nfa::with_ends(), vec![1; count]);
    let (mut kept, mut level): (Vec<StateId>, _) = (Vec::new(), vec![0]);
    while !level.is_empty() {
        let mut next = Vec::new();
        while let Some(state) = level.pop().filter(|_| kept.len() < limit) {
            if state != 1 && numbers[state as usize] == 1 {
                numbers[state as usize] = if state == 0 { 0 } else { near.add_state() };
                kept.push(state);
                level
                    .extend(epsilons.get(state).iter().map(|&it| nfa.epsilon_targets[it as usize]));
                next.extend(arcs.get(state).iter().map(|&it| nfa.arc_targets[it as usize]));
            }
        }
        level = next;
    }
    for &state in &kept {
        let source = numbers[state as usize];
        for &arc in arcs.get(state) {
            let set = near.sets.intern(nfa.sets.get(nfa.arc_sets[arc as usize]));
            near.arc(source, set, numbers[nfa.arc_targets[arc as usize] as usize]);
        }
        for &epsilon in epsilons.get(state) {
            near.epsilon(source, numbers[nfa.epsilon_targets[epsilon as usize] as usize]);
        }
    }
    near
}
