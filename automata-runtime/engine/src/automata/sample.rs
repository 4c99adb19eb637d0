//! Lets a construction read one symbol of each class in place of all.
//!
//! `\w+-\d` has three classes in 1,600 spans, and each construction would go through the spans
//! several times. But it does the same for every symbol of a class. So it can run on the sample
//! `-`, `0` and `A`, and its result is then widened: what holds for `A` holds for every letter.

use super::alphabet::{Alphabet, ClassId, NO_CLASS};
use super::{dfa::Dfa, interner::Interner, nfa::Nfa, symbol_set::SymbolSet};
use crate::{error::Result, limits::Budget, symbol::Symbol};
use alloc::{vec, vec::Vec};

/// The first symbol of each class of an alphabet. A symbol that is a class by itself stays as it is.
pub struct Sample {
    alphabet: Alphabet,
    firsts: Vec<Symbol>,
}

impl Sample {
    pub(crate) fn new(alphabet: Alphabet) -> Self {
        let (starts, classes) = (alphabet.span_starts(), alphabet.span_classes());
        let (mut firsts, mut next, mut span) = (Vec::new(), 0, 0);
        while span < starts.len() {
            if classes[span] == next {
                firsts.push(starts[span]);
                next += 1;
            }
            span += 1;
        }
        Self { alphabet, firsts }
    }

    /// Narrows the sets of an NFA, and some others, to a sample that tells them all apart.
    pub fn narrow(nfa: &mut Nfa, others: &mut [SymbolSet], budget: &mut Budget) -> Result<Self> {
        let count = nfa.sets.count();
        let mut sets: Vec<_> = (0..count).map(|set| nfa.sets.get(set as u32)).collect();
        sets.extend(others.iter().map(|set| &set.bounds[..]));
        let (alphabet, members) = Alphabet::refine(&sets, budget)?;
        let sample = Self::new(alphabet);
        // The sets stay distinct, so each keeps its number.
        nfa.sets = Interner::default();
        for (at, classes) in members.iter().enumerate() {
            let first = |&class: &ClassId| sample.firsts[class as usize];
            let set = SymbolSet::from_ranges(classes.iter().map(first).map(|it| (it, it)));
            match at.checked_sub(count) {
                Some(other) => others[other] = set,
                None => _ = nfa.set(&set),
            }
        }
        Ok(sample)
    }

    /// The same classes, each with its one symbol.
    pub fn alphabet(&self) -> Alphabet {
        let (mut starts, mut classes) = (vec![0], vec![NO_CLASS]);
        for (class, &first) in (0..).zip(&self.firsts) {
            let kept = starts.len() - usize::from(starts.last() == Some(&first));
            starts.truncate(kept);
            classes.truncate(kept);
            starts.extend_from_slice(&[first, first + 1]);
            classes.extend_from_slice(&[class, NO_CLASS]);
        }
        Alphabet::from_spans(&starts, &classes)
    }

    /// The classes with all their symbols.
    #[cfg(feature = "tags")]
    pub(crate) fn widened(&self) -> Alphabet {
        self.alphabet.clone()
    }

    /// From an automaton over the sample to the one over all symbols. It stays canonical, since
    /// classes are numbered by their first symbols.
    pub fn widen(&self, mut dfa: Dfa) -> Dfa {
        let classes: Vec<_> = self.firsts.iter().map(|&it| dfa.alphabet.class_of(it)).collect();
        dfa.alphabet = self.alphabet.renumber(&classes);
        dfa
    }
}

impl Dfa {
    /// Runs a construction that brings in no other symbols on a sample of these.
    pub fn on_sample(&self, construct: impl FnOnce(&Self) -> Result<Self>) -> Result<Self> {
        let mut narrow = self.clone();
        let sample = Sample::new(narrow.alphabet);
        narrow.alphabet = sample.alphabet();
        Ok(sample.widen(construct(&narrow)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limits::Limits;
    use fastrand::Rng;

    const SYMBOLS: Symbol = 60;

    fn random_set(rng: &mut Rng) -> SymbolSet {
        let range = |_| {
            let first = rng.u32(..SYMBOLS - 4);
            (first, first + rng.u32(..4))
        };
        let ranges: Vec<_> = (0..12).map(range).collect();
        SymbolSet::from_ranges(ranges.into_iter().take(rng.usize(..12)))
    }

    #[test]
    fn a_set_keeps_the_first_symbol_of_each_class() {
        let (rng, budget) = (&mut Rng::with_seed(1), &mut Budget::new(Limits::new()));
        for count in (0..8).cycle().take(200) {
            let sets: Vec<_> = (0..count).map(|_| random_set(rng)).collect();
            let mut narrowed = sets.clone();
            Sample::narrow(&mut Nfa::default(), &mut narrowed, budget).unwrap();
            let alike = |a, b| sets.iter().all(|set| set.contains(a) == set.contains(b));
            for symbol in 0..SYMBOLS {
                let is_first = !(0..symbol).any(|earlier| alike(earlier, symbol));
                for (set, narrowed) in sets.iter().zip(&narrowed) {
                    assert_eq!(narrowed.contains(symbol), is_first && set.contains(symbol));
                }
            }
        }
    }

    #[test]
    fn a_widened_automaton_is_the_one_over_all_symbols() {
        let (rng, budget) = (&mut Rng::with_seed(2), &mut Budget::new(Limits::new()));
        for _ in 0..200 {
            let mut nfa = Nfa::with_ends();
            nfa.add_state();
            for _ in 0..6 {
                let set = nfa.set(&random_set(rng));
                nfa.arc(rng.u32(..3), set, rng.u32(..3));
            }
            let expected = nfa.to_dfa(budget).unwrap();
            let sample = Sample::narrow(&mut nfa, &mut [random_set(rng)], budget).unwrap();
            assert!(sample.widen(nfa.to_dfa(budget).unwrap()) == expected);
        }
    }
}
