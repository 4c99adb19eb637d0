//! Questions about a language, each in about linear time.

use super::alphabet::ClassId;
use super::dfa::{ACCEPT, Dfa, REJECT};
use super::grouping::{Grouping, positions};
use super::row::{Edge, StateId, TRAP};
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

impl Dfa {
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

    /// Whether `other` has every word. It has no limit.
    #[cfg(feature = "export")]
    pub fn is_subset(&self, other: &Self) -> bool {
        use {super::interner::Keyed, crate::Budget, crate::Limits, alloc::collections::VecDeque};
        // The walk below would visit every inherited edge, which a product need not.
        if self.has_defaults() || other.has_defaults() {
            if let Ok(rest) = self.difference(other, &mut Budget::new(Limits::new())) {
                return rest.is_empty();
            }
        }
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
        // A bit for each pair of states, 64 to a `u64`.
        let (mut seen, mut pending) = (Keyed::default(), VecDeque::from([(0, 0)]));
        while let Some((p, q)) = pending.pop_front() {
            if self.accepts(p) && !other.accepts(q) {
                return false;
            }
            for edge in self.edges(p) {
                for &&class in &overlaps[edge.class as usize] {
                    let Some(target) = other.next(q, class) else { return false };
                    let bits = seen.entry(&[edge.target, target / 64], || 0u64);
                    let bit = 1 << (target % 64);
                    if *bits & bit == 0 {
                        *bits |= bit;
                        pending.push_back((edge.target, target));
                    }
                }
            }
        }
        true
    }

    /// The states with each before all that it leads to, or `None` if there is a cycle.
    pub fn topological_order(&self) -> Option<Vec<StateId>> {
        let own = |state, targets: &mut Vec<_>| {
            targets.extend(self.own_edges(state).iter().map(|edge| edge.target));
        };
        let by_own_edges = self.order_by(&own)?;
        if !self.has_defaults() {
            return Some(by_own_edges);
        }
        // To come before its default is enough for a state, and is nearly always possible.
        let through_defaults = self.order_by(&|state, targets| {
            own(state, targets);
            targets.push(self.default_of(state));
        });
        through_defaults.or_else(|| {
            self.order_by(&|state, targets| {
                targets.extend(self.edges(state).iter().map(|edge| edge.target));
            })
        })
    }

    /// The states with each before those that `successors` lists for it, the [`TRAP`] aside.
    pub(crate) fn order_by(
        &self,
        successors: &dyn Fn(StateId, &mut Vec<StateId>),
    ) -> Option<Vec<StateId>> {
        Some(self.before_cycles(successors)).filter(|order| order.len() == self.state_count())
    }

    /// How many states lie on a cycle, or on the way from one cycle to another.
    pub fn states_among_cycles(&self) -> usize {
        let (mut sources, mut targets) = (Vec::new(), Vec::new());
        for state in self.states() {
            for edge in self.edges(state) {
                sources.push(state);
                targets.push(edge.target);
            }
        }
        let mut is_among = vec![true; self.state_count()];
        for (from, to) in [(&sources, &targets), (&targets, &sources)] {
            let links = Grouping::of(to, from, self.state_count());
            let outside =
                self.before_cycles(&|state, next| next.extend_from_slice(links.get(state)));
            outside.into_iter().for_each(|state| is_among[state as usize] = false);
        }
        is_among.into_iter().filter(|&it| it).count()
    }

    /// In that order, the states that no cycle leads to.
    fn before_cycles(&self, successors: &dyn Fn(StateId, &mut Vec<StateId>)) -> Vec<StateId> {
        let (waiting, mut targets) = (&mut vec![0usize; self.state_count()][..], Vec::new());
        for state in self.states() {
            successors(state, &mut targets);
            while let Some(target) = targets.pop() {
                if target != TRAP {
                    waiting[target as usize] += 1;
                }
            }
        }
        let mut order = positions(waiting.len(), |state| waiting[state] == 0);
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            successors(state, &mut targets);
            while let Some(target) = targets.pop() {
                if target != TRAP {
                    waiting[target as usize] -= 1;
                    if waiting[target as usize] == 0 {
                        order.push(target);
                    }
                }
            }
            done += 1;
        }
        order
    }

    /// How many words there are.
    pub fn word_count(&self) -> Count {
        let Some(order) = self.topological_order() else { return Count::Infinite };
        let sizes: Vec<_> =
            self.alphabet.class_sets().iter().map(|set| set.len() as u128).collect();
        // The words from each state that are not empty, once they have been counted.
        let mut counts = vec![None; self.state_count()];
        for &state in order.iter().rev() {
            let by = |class: ClassId, target: StateId| match counts.get(target as usize) {
                Some(&Some(longer)) => u128::from(self.accepts(target))
                    .checked_add(longer)?
                    .checked_mul(sizes[class as usize]),
                _ => Some(0),
            };
            let add = |sum: u128, edge: &Edge| sum.checked_add(by(edge.class, edge.target)?);
            let row = self.edges(state);
            let total = match counts.get(self.default_of(state) as usize) {
                Some(&Some(of_default)) => {
                    let hidden = |edge: &Edge| by(edge.class, row.inherited_target(edge.class));
                    let inherited = of_default - row.own.iter().filter_map(hidden).sum::<u128>();
                    row.own.iter().try_fold(inherited, add)
                }
                _ => row.iter().try_fold(0, add),
            };
            if total.is_none() {
                return Count::Overflow;
            }
            counts[state as usize] = total;
        }
        let total = counts[0].and_then(|longer| longer.checked_add(self.accepts(0).into()));
        total.map_or(Count::Overflow, Count::Exactly)
    }

    /// A shortest word, spelled with the most legible symbols that will do.
    pub fn shortest_word(&self) -> Option<Vec<Symbol>> {
        self.shortest_word_from(0)
    }

    /// A shortest way from a state to a final one.
    pub fn shortest_word_from(&self, mut state: StateId) -> Option<Vec<Symbol>> {
        let samples: Vec<_> = self.alphabet.class_sets().iter().map(most_legible).collect();
        let distances = self.distances_to_acceptance();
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
        Some((rank, set.within(first.into(), Symbol::from(last) + 1).characters().next()?.into()))
    };
    PREFERRED.iter().enumerate().find_map(within).unwrap_or((PREFERRED.len(), set.bounds[0]))
}
