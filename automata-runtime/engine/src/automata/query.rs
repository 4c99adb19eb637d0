//! Questions about a language, each in about linear time.

use super::draft::Draft;
use super::graph::{ACCEPT, Graph, REJECT};
use super::row::StateId;
use super::symbol_set::SymbolSet;
use crate::symbol::{FIRST_ASSERTION, Symbol};
use alloc::{vec, vec::Vec};

/// How many words a language has.
///
/// ```
/// use automata_runtime::{Count, Dfa};
///
/// assert_eq!(Dfa::from_words(["a", "b"]).word_count(), Count::Exactly(2));
/// assert_eq!(Dfa::any_char().power(9)?.word_count(), Count::Overflow);
/// assert_eq!(Dfa::any_char().star()?.word_count(), Count::Infinite);
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Count {
    /// This many.
    Exactly(u128),
    /// Finitely many, but more than a `u128` holds.
    Overflow,
    /// There is no end to them.
    Infinite,
}

impl Graph {
    /// Whether there is no word.
    pub fn is_empty(&self) -> bool {
        self.edges.is_empty() && !self.accepts(0)
    }

    /// Whether the language is a non-empty set of single symbols, all in class 0.
    pub fn is_one_symbol(&self) -> bool {
        self.labels == [REJECT, ACCEPT] && self.edges.len() == 1
    }

    /// Whether some word holds a regex assertion.
    pub fn has_assertions(&self) -> bool {
        self.alphabet.span_starts().last().is_some_and(|&end| end > FIRST_ASSERTION)
    }

    /// Whether `other` has every word. It stops at the first that is missing, and builds nothing.
    #[cfg(feature = "export")]
    pub fn is_subset(&self, other: &Self) -> bool {
        use {super::interner::Keyed, alloc::collections::VecDeque};
        // For each of our classes, those of the other's that its symbols fall in.
        let (starts, classes) = (other.alphabet.span_starts(), other.alphabet.span_classes());
        let overlap = |set: &SymbolSet| {
            let span = |symbol| starts.partition_point(|&start| start <= symbol) - 1;
            let mut found: Vec<_> =
                set.ranges().flat_map(|(first, last)| &classes[span(first)..=span(last)]).collect();
            found.sort_unstable();
            found.dedup();
            found
        };
        let overlaps: Vec<_> = self.alphabet.class_sets().iter().map(overlap).collect();
        // A bit for each pair of states, in pages of 64.
        let (mut seen, mut pending) = (Keyed::default(), VecDeque::from([(0, 0)]));
        while let Some((p, q)) = pending.pop_front() {
            if self.accepts(p) && !other.accepts(q) {
                return false;
            }
            for edge in self.edges(p) {
                for &&class in &overlaps[edge.class as usize] {
                    let Some(target) = other.next(q, class) else { return false };
                    let (page, bit) =
                        (seen.entry(&[edge.target, target / 64], || 0u64), 1 << (target % 64));
                    if *page & bit == 0 {
                        *page |= bit;
                        pending.push_back((edge.target, target));
                    }
                }
            }
        }
        true
    }

    /// The states with each before all that it leads to, or `None` if there is a cycle.
    pub fn topological_order(&self) -> Option<Vec<StateId>> {
        let waiting = &mut vec![0u32; self.state_count()][..];
        self.edges.iter().for_each(|edge| waiting[edge.target as usize] += 1);
        let mut order = if waiting[0] == 0 { vec![0] } else { Vec::new() };
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            for edge in self.edges(state) {
                waiting[edge.target as usize] -= 1;
                if waiting[edge.target as usize] == 0 {
                    order.push(edge.target);
                }
            }
            done += 1;
        }
        (order.len() == self.state_count()).then_some(order)
    }

    /// How many words there are.
    pub fn word_count(&self) -> Count {
        let Some(order) = self.topological_order() else { return Count::Infinite };
        let sizes: Vec<_> =
            self.alphabet.class_sets().iter().map(|set| set.len() as u128).collect();
        let mut counts = vec![0u128; self.state_count()];
        for &state in order.iter().rev() {
            let total =
                self.edges(state).iter().try_fold(u128::from(self.accepts(state)), |sum, edge| {
                    sum.checked_add(
                        sizes[edge.class as usize].checked_mul(counts[edge.target as usize])?,
                    )
                });
            let Some(total) = total else { return Count::Overflow };
            counts[state as usize] = total;
        }
        Count::Exactly(counts[0])
    }

    /// A shortest word, spelled with the most legible symbols that will do.
    pub fn shortest_word(&self) -> Option<Vec<Symbol>> {
        self.shortest_word_from(0)
    }

    pub(super) fn shortest_word_from(&self, mut state: StateId) -> Option<Vec<Symbol>> {
        let samples: Vec<_> = self.alphabet.class_sets().iter().map(most_legible).collect();
        let distances = Draft::from(self).distances_to_acceptance();
        let mut word = Vec::new();
        while !self.accepts(state) {
            let best = self.edges(state).iter().min_by_key(|edge| {
                (distances[edge.target as usize], samples[edge.class as usize])
            })?;
            word.push(samples[best.class as usize].1);
            state = best.target;
        }
        Some(word)
    }
}

/// The member of a non-empty set that is easiest to read, after its rank: lower is better.
pub(super) fn most_legible(set: &SymbolSet) -> (usize, Symbol) {
    const PREFERRED: [(char, char); 3] = [('a', 'z'), ('!', '~'), ('¡', char::MAX)];
    let within = |(rank, &(first, last)): (usize, &(char, char))| {
        Some((rank, set.intersection(&SymbolSet::chars(first, last)).ranges().next()?.0))
    };
    PREFERRED.iter().enumerate().find_map(within).unwrap_or((PREFERRED.len(), set.bounds[0]))
}
