//! Languages that do not care whether letters are composed.
//!
//! Three passes: decompose every letter, let its marks stand in any equivalent order, and offer
//! each character that decomposes wherever its parts can be read. That takes in those that NFC
//! never writes, such as the Bengali U+09DC and the Kelvin sign.

use crate::automata::{Dfa, Keyed, NO_CLASS, Nfa, SymbolSet};
use crate::{error::Result, limits::Budget, limits::STEPS_PER_EDGE};
use alloc::{string::String, vec::Vec};
use core::ops::RangeInclusive;
use unicode_normalization::char::{canonical_combining_class, decompose_canonical};

/// Where decompositions and combining classes occur. Searching all of Unicode would add a good
/// part of a second to a build.
const AFFECTED: [RangeInclusive<char>; 4] = [
    '\u{C0}'..='\u{33FF}',
    '\u{A000}'..='\u{D7FF}',
    '\u{F900}'..='\u{1FFFF}',
    '\u{2F800}'..='\u{2FFFF}',
];

/// Each round lets a mark pass one neighbour, so this many marks on a letter can take any order.
/// There has to be a bound: with none, the result need not be regular.
const REORDERING_ROUNDS: usize = 6;

/// Where marks cannot repeat without end, the rounds go on to the most marks that Unicode's
/// stream-safe text has on a letter. Those of n combining classes take 2ⁿ states, so these rounds
/// are only a trial, under a budget of their own.
const STREAM_SAFE_MARKS: usize = 30;

struct Tables {
    decompositions: Vec<(char, String)>,
    /// The marks of each combining class.
    marks: Vec<SymbolSet>,
}

impl Tables {
    fn new() -> Self {
        let mut decompositions = Vec::new();
        let mut marks = Keyed::default();
        for c in AFFECTED.into_iter().flatten() {
            let mut parts = String::new();
            decompose_canonical(c, |part| {
                if part != c {
                    parts.push(part)
                }
            });
            if !parts.is_empty() {
                decompositions.push((c, parts));
            } else if let class @ 1.. = canonical_combining_class(c) {
                marks.entry(&[class.into()], Vec::new).push(c);
            }
        }
        let marks = marks.iter().map(|(_, marks)| marks.iter().copied().collect()).collect();
        Self { decompositions, marks }
    }
}

impl Dfa {
    /// The words in every canonically equivalent spelling: those with the same NFD.
    pub fn any_normal_form(&self, budget: &mut Budget) -> Result<Self> {
        let tables = Tables::new();
        let words = self.decomposed(&tables, budget)?.with_marks_reordered(&tables, budget)?;
        words.with_composed_letters(&tables, budget)
    }

    fn with_marks_reordered(mut self, tables: &Tables, budget: &mut Budget) -> Result<Self> {
        for _ in 0..REORDERING_ROUNDS {
            let Some(reordered) = self.with_marks_swapped(tables, budget)? else { return Ok(self) };
            self = reordered;
        }
        if !self.has_loop_of_marks(tables) {
            let spare = &mut budget.for_trial(2 * self.state_count() + (1 << 14));
            for _ in REORDERING_ROUNDS..STREAM_SAFE_MARKS {
                let Ok(Some(reordered)) = self.with_marks_swapped(tables, spare) else { break };
                self = reordered;
            }
        }
        Ok(self)
    }

    fn has_loop_of_marks(&self, tables: &Tables) -> bool {
        let marks = SymbolSet::from_ranges(tables.marks.iter().flat_map(SymbolSet::ranges));
        let sets = self.alphabet.class_sets();
        let has_mark: Vec<_> =
            sets.iter().map(|set| !set.intersection(&marks).is_empty()).collect();
        let order = self.order_by(&|state, targets| {
            let edges = self.edges(state).iter().filter(|edge| has_mark[edge.class as usize]);
            targets.extend(edges.map(|edge| edge.target));
        });
        order.is_none()
    }

    fn decomposed(&self, tables: &Tables, budget: &mut Budget) -> Result<Self> {
        let sets = self.alphabet.class_sets();
        let mut by_class = alloc::vec![Vec::new(); sets.len()];
        for (c, parts) in &tables.decompositions {
            if let Some(found) = by_class.get_mut(self.alphabet.class_of((*c).into()) as usize) {
                found.push((*c, parts.as_str()));
            }
        }
        let image = |(set, found): (&SymbolSet, Vec<(char, &str)>)| {
            let (composed, parts): (Vec<_>, Vec<_>) = found.into_iter().unzip();
            let plain = Self::one_of(&set.difference(&composed.into_iter().collect()));
            plain.union(&Self::from_words(parts), budget)
        };
        let images = sets.iter().zip(by_class).map(image).collect::<Result<Vec<_>>>()?;
        self.substitute(&images, budget)
    }

    /// Adds the words in which neighbouring marks of different combining classes have changed
    /// places, or returns `None` if there is none to add.
    fn with_marks_swapped(&self, tables: &Tables, budget: &mut Budget) -> Result<Option<Self>> {
        // For each class, its marks by combining class.
        let split = |set: &SymbolSet| -> Vec<_> {
            let parts = tables.marks.iter().map(|marks| marks.intersection(set));
            parts.enumerate().filter(|(_, part)| !part.is_empty()).collect()
        };
        let marks: Vec<_> = self.alphabet.class_sets().iter().map(split).collect();
        let mark_edges =
            |state| self.edges(state).iter().filter(|edge| !marks[edge.class as usize].is_empty());
        let mut nfa = Nfa::from_dfa(self, budget)?;
        nfa.start(0);
        for state in self.states() {
            for first in mark_edges(state) {
                for second in mark_edges(first.target) {
                    budget.spend(STEPS_PER_EDGE)?;
                    let swapped =
                        self.next(state, second.class).and_then(|at| self.next(at, first.class));
                    if swapped == Some(second.target) {
                        continue;
                    }
                    for (rank, early) in &marks[second.class as usize] {
                        let (middle, early) = (nfa.add_state(), nfa.set(early));
                        nfa.arc(state, early, middle);
                        let lates = marks[first.class as usize].iter();
                        for (_, late) in lates.filter(|(other, _)| other != rank) {
                            budget.spend(STEPS_PER_EDGE)?;
                            let late = nfa.set(late);
                            nfa.arc(middle, late, second.target);
                        }
                    }
                }
            }
        }
        if nfa.labels.len() == self.state_count() {
            return Ok(None);
        }
        Ok(Some(nfa.to_dfa(budget)?).filter(|grown| grown != self))
    }

    fn with_composed_letters(&self, tables: &Tables, budget: &mut Budget) -> Result<Self> {
        let mut by_classes = Keyed::default();
        for (c, parts) in &tables.decompositions {
            let classes: Vec<_> =
                parts.chars().map(|part| self.alphabet.class_of(part.into())).collect();
            if !classes.contains(&NO_CLASS) {
                by_classes.entry(&classes, Vec::new).push(*c);
            }
        }
        let mut nfa = Nfa::from_dfa(self, budget)?;
        nfa.start(0);
        let mut by_first = alloc::vec![Vec::new(); self.alphabet.class_count()];
        for (classes, letters) in by_classes.iter() {
            by_first[classes[0] as usize]
                .push((&classes[1..], nfa.set(&letters.iter().copied().collect())));
        }
        for state in self.states() {
            for edge in self.edges(state) {
                let candidates = &by_first[edge.class as usize];
                budget.spend(2 * candidates.len())?;
                for &(rest, letters) in candidates {
                    let step = |at, &class| self.next(at, class);
                    if let Some(target) = rest.iter().try_fold(edge.target, step) {
                        nfa.arc(state, letters, target);
                    }
                }
            }
        }
        nfa.to_dfa(budget)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_outside_the_affected_ranges_normalises() {
        for c in ('\0'..=char::MAX).filter(|c| !AFFECTED.iter().any(|range| range.contains(c))) {
            decompose_canonical(c, |part| assert_eq!(part, c));
            assert_eq!(canonical_combining_class(c), 0, "{c:?}");
        }
    }
}
