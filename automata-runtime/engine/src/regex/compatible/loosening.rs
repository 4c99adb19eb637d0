//! Wider patterns with smaller DFAs. Wherever the pattern has a match, they have one with the same start.
//!
//! `a.{0,200}b.{0,100}c` has a state for each pair of counts. `a.{0,200}b.*c` has a few hundred, and
//! `a.*b.*c` four.

use super::Regex;
use crate::automata::grouping::Grouping;
use crate::automata::{Nfa, StateId};
use crate::regex::{parse::symbols, tree::nodes, word_list::MAX_FORMS};
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Hir, HirKind, Repetition};

/// A count up to this stays as it is, and a lower bound up to twice this.
const FEW: u32 = 4;

/// A word of fewer bytes is too frequent to stand for a pattern.
const SHORTEST_WORD: usize = 3;

/// How much of a pattern is given up.
#[derive(Clone, Copy, PartialEq)]
pub enum Loosening {
    /// Nothing.
    None,
    /// The upper bound of each range of counts, but for the first of each alternative.
    LaterRanges,
    /// Those, and all that follows its longest word. A search then knows how far before that a match can start.
    Tail,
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
        if self.suits_a_dfa() && loosening != Loosening::Tail {
            nodes(&self.tree).filter_map(bound).min().unwrap_or(usize::MAX)
        } else {
            0
        }
    }

    /// Whether it has a count that this gives up, and a milder loosening does not.
    pub fn is_changed_by(&self, loosening: Loosening) -> bool {
        if loosening == Loosening::Tail {
            return self.head().is_some();
        }
        let milder =
            if loosening == Loosening::Counts { Loosening::LaterRanges } else { Loosening::None };
        let [before, after] = [milder, loosening].map(|it| it.counts(&self.tree));
        nodes(&self.tree)
            .any(|node| matches!(node, HirKind::Repetition(it) if before(it) != after(it)))
    }

    /// The pattern as far as its longest word, if that has a range of counts on each side. Unless the first can
    /// pass the end of a line, it is better to lose its bound and keep the rest.
    pub(super) fn head(&self) -> Option<Hir> {
        let HirKind::Concat(parts) = self.tree.kind() else { return None };
        let (mut length, mut longest, mut end) = (0, SHORTEST_WORD - 1, 0);
        for (index, part) in parts.iter().enumerate() {
            length = word_length(part).map_or(0, |it| length + it);
            if length > longest {
                (longest, end) = (length, index + 1);
            }
        }
        let (head, tail) = parts.split_at(end);
        let [first, later] = [head, tail].map(|parts| parts.iter().flat_map(first_ranges).next());
        let ends_line =
            |it: &HirKind| matches!(it, HirKind::Class(it) if symbols(it).contains('\n'.into()));
        (nodes(&first?.sub).any(ends_line) && later.is_some()).then(|| Hir::concat(head.into()))
    }
}

impl Loosening {
    /// The fewest and the most copies of each repetition of a tree.
    pub(super) fn counts(self, tree: &Hir) -> impl Fn(&Repetition) -> (u32, Option<u32>) {
        let keeps_first = matches!(self, Self::LaterRanges | Self::Tail);
        let kept = if keeps_first { first_ranges(tree) } else { Vec::new() };
        move |it| match self {
            Self::LaterRanges | Self::Tail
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

/// The bytes of the shortest word of a tree, if it only has some words, in any case.
fn word_length(tree: &Hir) -> Option<usize> {
    let is_of_words = |node: &HirKind| match node {
        HirKind::Class(class) => symbols(class).len() <= MAX_FORMS,
        node => !matches!(node, HirKind::Repetition(_)),
    };
    tree.properties().minimum_len().filter(|_| nodes(tree).all(is_of_words))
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
