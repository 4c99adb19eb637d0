//! The public nondeterministic automaton: how one is built and drawn.

use crate::char_set::CharSet;
use alloc::{collections::BTreeMap, string::String, vec::Vec};
use automata_engine::formats::diagram::{Reads, State};
use automata_engine::formats::{dot, set_label::SetNames};
use automata_engine::{Limits, SymbolSet};

/// A nondeterministic automaton with named states, for building a language state by state and
/// for seeing how it runs. A state exists from the moment that it is named.
///
/// ```
/// use automata_runtime::Nfa;
///
/// let mut ends_in_vc = Nfa::new();
/// ends_in_vc.start("1").accept("3");
/// ends_in_vc.edge("1", "C", "1").edge("1", "V", "1").edge("1", "V", "2").edge("2", "C", "3");
/// assert!(ends_in_vc.matches("CVC"));
/// assert_eq!(ends_in_vc.to_dfa()?.state_count(), 3);
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub(crate) states: Vec<State>,
    pub(crate) sets: Vec<SymbolSet>,
    pub(crate) words: Vec<String>,
    pub(crate) names: SetNames,
    pub(super) by_name: BTreeMap<String, usize>,
    pub(super) limits: Limits,
}

impl Nfa {
    /// An automaton with no state.
    pub fn new() -> Self {
        Self::default()
    }

    fn state(&mut self, name: &str) -> usize {
        self.by_name.get(name).copied().unwrap_or_else(|| self.add_state(name.into()))
    }

    /// Adds a state, with primes on its name until that is new.
    pub(super) fn add_state(&mut self, mut name: String) -> usize {
        while self.by_name.contains_key(&name) {
            name.push('′');
        }
        self.by_name.insert(name.clone(), self.states.len());
        self.states.push(State { name, is_start: false, is_final: false, edges: Vec::new() });
        self.states.len() - 1
    }

    pub(super) fn one_of(&mut self, set: SymbolSet) -> Reads {
        self.sets.push(set);
        Reads::OneOf(self.sets.len() - 1)
    }

    fn connect(&mut self, from: &str, reads: Reads, to: &str) -> &mut Self {
        let (source, edge) = (self.state(from), (reads, self.state(to)));
        self.states[source].edges.push(edge);
        self
    }

    pub(super) fn starts(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.states.len()).filter(|&state| self.states[state].is_start)
    }

    /// Makes a state a start state. There may be several.
    pub fn start(&mut self, state: &str) -> &mut Self {
        let state = self.state(state);
        self.states[state].is_start = true;
        self
    }

    /// Makes a state final.
    pub fn accept(&mut self, state: &str) -> &mut Self {
        let state = self.state(state);
        self.states[state].is_final = true;
        self
    }

    /// Adds an edge that reads this text. The empty text makes an ε-edge.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let mut nfa = Nfa::new();
    /// nfa.start("p").edge("p", "sh", "q").edge("q", "", "p").accept("q");
    /// assert!(nfa.matches("shsh"));
    /// ```
    pub fn edge(&mut self, from: &str, text: &str, to: &str) -> &mut Self {
        let reads = match text.chars().count() {
            0 => Reads::Epsilon,
            1 => self.one_of(text.chars().collect()),
            _ => {
                self.words.push(text.into());
                Reads::Word(self.words.len() - 1)
            }
        };
        self.connect(from, reads, to)
    }

    /// Adds an edge that reads any one character of a set.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// assert!(Nfa::new().start("p").edge_on("p", 'a'..='z', "q").accept("q").matches("k"));
    /// ```
    pub fn edge_on(&mut self, from: &str, set: impl Into<CharSet>, to: &str) -> &mut Self {
        let reads = self.one_of(set.into().0);
        self.connect(from, reads, to)
    }

    /// Names a set of characters for [`to_dot`](Self::to_dot), here and in what is derived.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let mut nfa = Nfa::new();
    /// nfa.name_set("digit", '0'..='9').edge_on("p", '0'..='9', "q");
    /// assert!(nfa.to_dot().contains(r#"label="digit""#));
    /// ```
    pub fn name_set(&mut self, name: &str, set: impl Into<CharSet>) -> &mut Self {
        self.names.insert(name, set.into().0);
        self
    }

    /// Sets the limits for conversions, and for operations on their results.
    pub fn set_limits(&mut self, limits: Limits) -> &mut Self {
        self.limits = limits;
        self
    }

    /// The names of the states, in the order in which they first came up.
    pub fn states(&self) -> impl ExactSizeIterator<Item = &str> {
        self.states.iter().map(|state| state.name.as_str())
    }

    /// Graphviz source that draws the automaton as a textbook would.
    pub fn to_dot(&self) -> String {
        dot::write(&self.states, &self.sets, &self.words, &self.names)
    }
}
