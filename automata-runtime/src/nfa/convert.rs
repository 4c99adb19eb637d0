//! From an [`Nfa`] to other automata, and from them to an [`Nfa`].

use super::automaton::Nfa;
use crate::dfa::Dfa;
use alloc::string::{String, ToString};
use alloc::{borrow::Cow, collections::BTreeSet, format, vec::Vec};
use automata_engine::formats::diagram::{Reads, State};
use automata_engine::formats::set_label::SetNames;
use automata_engine::{
    Budget, Dfa as RawDfa, Limits, Nfa as RawNfa, Result, STEPS_PER_EDGE, StateId, SymbolSet,
};

/// The result of [`Nfa::determinize`]: a deterministic automaton whose states are sets of states.
///
/// ```
/// # use automata_runtime::Nfa;
/// let subsets = Nfa::new().start("p").edge("p", "a", "p").edge("p", "a", "q").determinize()?;
/// assert!(subsets.automaton.states().eq(["{p}", "{p,q}"]));
/// assert_eq!(subsets.members, [vec!["p"], vec!["p", "q"]]);
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Subsets {
    /// The automaton, not yet minimised, with each state named after its members.
    pub automaton: Nfa,
    /// For each of its [`states`](Nfa::states) in order, the states that make it up.
    pub members: Vec<Vec<String>>,
}

impl Nfa {
    fn of_dfa(
        raw: &RawDfa,
        name: impl Fn(StateId) -> String,
        names: &SetNames,
        limits: Limits,
    ) -> Self {
        let (sets, edges) = raw.merged_edges();
        let mut nfa = Self { sets, names: names.clone(), limits, ..Self::default() };
        for (state, edges) in raw.states().zip(edges) {
            let id = nfa.add_state(name(state));
            let added = &mut nfa.states[id];
            (added.is_start, added.is_final) = (state == 0, raw.accepts(state));
            let edge = |(set, target)| (Reads::OneOf(set), target as usize);
            added.edges = edges.into_iter().map(edge).collect();
        }
        nfa
    }

    /// The same automaton with a state between each two letters of a longer label. The first such
    /// state on an edge from `p` is named `p.1`.
    pub(super) fn letter_by_letter(&self) -> Cow<'_, Self> {
        if self.words.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut spelled = self.clone();
        for (source, state) in self.states.iter().enumerate() {
            let mut inner_states = 0;
            spelled.states[source].edges.retain(|(reads, _)| !matches!(reads, Reads::Word(_)));
            for (reads, target) in &state.edges {
                let Reads::Word(word) = *reads else { continue };
                let (word, mut at) = (&self.words[word], source);
                for (offset, letter) in word.char_indices() {
                    let mut next = *target;
                    if offset + letter.len_utf8() < word.len() {
                        inner_states += 1;
                        next = spelled.add_state(format!("{}.{inner_states}", state.name));
                    }
                    let reads = spelled.one_of(SymbolSet::single(letter.into()));
                    spelled.states[at].edges.push((reads, next));
                    at = next;
                }
            }
        }
        Cow::Owned(spelled)
    }

    fn to_nfa(&self) -> RawNfa {
        let mut raw_nfa = RawNfa::with_states(self.states.len());
        let sets: Vec<_> = self.sets.iter().map(|set| raw_nfa.set(set)).collect();
        for (source, state) in (0..).zip(&self.states) {
            raw_nfa.starts.extend(state.is_start.then_some(source));
            raw_nfa.labels[source as usize] = state.is_final.into();
            for (reads, target) in &state.edges {
                let target = *target as StateId;
                match *reads {
                    Reads::Epsilon => raw_nfa.epsilon(source, target),
                    Reads::Word(word) => {
                        raw_nfa.path(source, self.words[word].chars().map(u32::from), target)
                    }
                    Reads::OneOf(set) => raw_nfa.arc(source, sets[set], target),
                }
            }
        }
        raw_nfa
    }

    /// The ε-NFA of a pattern in the `regex` crate's syntax, which starts at `0` and accepts at
    /// `1`. No edge can hold an assertion, so a pattern with one gives its minimal automaton.
    #[cfg(feature = "syntax")]
    pub fn from_regex(pattern: &str) -> Result<Self> {
        use automata_engine::{EDGE, regex::Mode, regex::to_nfa};
        let mut nfa = Self::new();
        let raw_nfa = to_nfa(pattern, Mode::Text, &mut Budget::new(nfa.limits))?;
        let set = |id| SymbolSet { bounds: raw_nfa.sets.get(id).to_vec() };
        nfa.sets = (0..raw_nfa.sets.count() as u32).map(set).collect();
        if nfa.sets.iter().filter_map(|set| set.bounds.last()).any(|&end| end > EDGE) {
            return Ok(Self::from(&Dfa::from_regex(pattern)?));
        }
        for state in 0..raw_nfa.labels.len() {
            nfa.add_state(state.to_string());
        }
        nfa.start("0").accept("1");
        for (&source, &target) in raw_nfa.epsilon_sources.iter().zip(&raw_nfa.epsilon_targets) {
            nfa.states[source as usize].edges.push((Reads::Epsilon, target as usize));
        }
        let arcs = raw_nfa.arc_sources.iter().zip(&raw_nfa.arc_sets).zip(&raw_nfa.arc_targets);
        for ((&source, &set), &target) in arcs {
            nfa.states[source as usize].edges.push((Reads::OneOf(set as usize), target as usize));
        }
        Ok(nfa)
    }

    /// The same states and language without ε-edges: each state takes over the edges and the
    /// finality of its ε-closure.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let plain = Nfa::new().start("p").edge("p", "", "q").accept("q").without_epsilon()?;
    /// assert!(plain.matches("") && plain.epsilon_closure(["p"]) == ["p"]);
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn without_epsilon(&self) -> Result<Self> {
        let mut budget = Budget::new(self.limits);
        let mut plain = self.clone();
        for (source, state) in plain.states.iter_mut().enumerate() {
            let mut edges = BTreeSet::new();
            for member in self.close(BTreeSet::from([source])) {
                let State { is_final, edges: own, .. } = &self.states[member];
                budget.spend(STEPS_PER_EDGE * (1 + own.len()))?;
                state.is_final |= is_final;
                edges.extend(own.iter().filter(|(reads, _)| *reads != Reads::Epsilon));
            }
            state.edges = edges.into_iter().copied().collect();
        }
        Ok(plain)
    }

    /// The subset construction, with the members of each new state. Between the letters of a
    /// longer label on an edge from `p` stand states named `p.1`, `p.2` and so on.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let subsets = Nfa::new().start("p").edge("p", "ab", "q").determinize()?;
    /// assert!(subsets.automaton.states().eq(["{p}", "{p.1}", "{q}"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn determinize(&self) -> Result<Subsets> {
        let spelled = self.letter_by_letter();
        let budget = &mut Budget::new(self.limits);
        let (raw, subsets) = spelled.to_nfa().subsets(budget)?;
        let mut members = Vec::new();
        for state in raw.states() {
            budget.spend(2 * STEPS_PER_EDGE * subsets.get(state).len())?;
            let subset = subsets.get(state).iter().map(|&member| member as usize).collect();
            members.push(spelled.names_of(&subset));
        }
        let name = |state| format!("{{{}}}", members[state as usize].join(","));
        Ok(Subsets { automaton: Self::of_dfa(&raw, name, &self.names, self.limits), members })
    }

    /// The minimal deterministic automaton of the language.
    pub fn to_dfa(&self) -> Result<Dfa> {
        let raw = self.to_nfa().to_dfa(&mut Budget::new(self.limits))?;
        Ok(Dfa { names: self.names.clone(), limits: self.limits, ..Dfa::new(raw) })
    }
}

/// The same automaton with its states named by number, to be traced or added to.
impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Self {
        Self::of_dfa(&dfa.raw, |state| state.to_string(), &dfa.names, dfa.limits)
    }
}

impl Dfa {
    /// Graphviz source that draws the automaton as a textbook would.
    pub fn to_dot(&self) -> String {
        Nfa::from(self).to_dot()
    }
}
