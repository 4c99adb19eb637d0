//! The deterministic automaton.

use super::alphabet::{Alphabet, ClassId, NO_CLASS};
use super::row::{Edge, Row, StateId, TRAP};
use super::symbol_set::SymbolSet;
use crate::symbol::Symbol;
use alloc::{vec, vec::Vec};

/// What a state says of the word that led to it: [`REJECT`], or which language has the word.
pub type Label = u32;

/// The label of a state that is not final.
pub const REJECT: Label = 0;

/// The label of a final state, where there is one language.
pub const ACCEPT: Label = 1;

/// A deterministic automaton that starts at state 0.
///
/// Every operation returns it minimal and canonical: no trap state, the fewest classes, states
/// in breadth-first order. So `==` is equality of languages. The empty language keeps one state.
///
/// Edges are sparse, since a word list in a large script has many classes and few edges a state.
/// In a large DFA, states may also inherit edges from a default. Which do is not canonical, and
/// `==` does not see it.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) alphabet: Alphabet,
    pub(crate) labels: Vec<Label>,
    /// State `s` has `edges[offsets[s]..offsets[s + 1]]`, sorted by class.
    pub(crate) offsets: Vec<u32>,
    pub(crate) edges: Vec<Edge>,
    /// The default of each state, or nothing if no state has one. A default has none itself, and
    /// has edges. Only a state with a default has edges to the [`TRAP`].
    pub(crate) defaults: Vec<StateId>,
    /// Inherited edges included.
    edge_count: usize,
}

impl Dfa {
    pub(crate) fn new(
        alphabet: Alphabet,
        labels: Vec<Label>,
        offsets: Vec<u32>,
        edges: Vec<Edge>,
        defaults: Vec<StateId>,
    ) -> Self {
        let mut dfa = Self { edge_count: edges.len(), alphabet, labels, offsets, edges, defaults };
        if dfa.has_defaults() {
            let counts = dfa.states().map(|state| dfa.edges(state).len());
            dfa.edge_count = counts.fold(0, usize::saturating_add);
        }
        dfa
    }

    /// The language with no word.
    pub fn nothing() -> Self {
        let alphabet = Alphabet::from_spans(&[0], &[NO_CLASS]);
        Self::new(alphabet, vec![REJECT], vec![0, 0], Vec::new(), Vec::new())
    }

    /// The language of the empty word.
    pub fn epsilon() -> Self {
        Self { labels: vec![ACCEPT], ..Self::nothing() }
    }

    /// The words of one symbol from a set.
    pub fn one_of(set: &SymbolSet) -> Self {
        if set.is_empty() {
            return Self::nothing();
        }
        let gap_first = !set.contains(0);
        let starts = [&[0][..usize::from(gap_first)], &set.bounds].concat();
        let class = |span: usize| if (span % 2 == 1) == gap_first { 0 } else { NO_CLASS };
        let classes: Vec<_> = (0..starts.len()).map(class).collect();
        let alphabet = Alphabet::from_spans(&starts, &classes);
        let edge = Edge { class: 0, target: 1 };
        Self::new(alphabet, vec![REJECT, ACCEPT], vec![0, 1, 1], vec![edge], Vec::new())
    }

    /// The language of one word of one symbol.
    pub fn symbol(symbol: Symbol) -> Self {
        Self::one_of(&SymbolSet::single(symbol))
    }

    /// The words of one character.
    pub fn any_char() -> Self {
        Self::one_of(&SymbolSet::any_char())
    }

    /// The classes that the edges read.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// How many states there are: at least one.
    pub fn state_count(&self) -> usize {
        self.labels.len()
    }

    /// How many edges there are, inherited ones included. With defaults it can be billions, so
    /// whatever visits every edge has to check this first, or pay as it goes.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// How many edges the states have of their own.
    pub fn stored_edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Whether some state inherits edges from another.
    pub fn has_defaults(&self) -> bool {
        !self.defaults.is_empty()
    }

    /// Every state, in order.
    pub fn states(&self) -> core::ops::Range<StateId> {
        0..self.labels.len() as StateId
    }

    /// The label of each state.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// Whether a state is final.
    #[inline]
    pub fn accepts(&self, state: StateId) -> bool {
        self.labels.as_slice()[state as usize] != REJECT
    }

    /// All the edges out of a state.
    #[inline]
    pub fn edges(&self, state: StateId) -> Row<'_> {
        let default = self.default_of(state);
        let inherited = if default == TRAP { &[] } else { self.own_edges(default) };
        Row { own: self.own_edges(state), inherited }
    }

    /// The edges that a state stores, sorted by class: all of them, unless it has a default.
    #[inline]
    pub fn own_edges(&self, state: StateId) -> &[Edge] {
        let (offsets, state) = (self.offsets.as_slice(), state as usize);
        &self.edges.as_slice()[offsets[state] as usize..offsets[state + 1] as usize]
    }

    /// The state whose edges this one inherits, or the [`TRAP`].
    #[inline]
    pub fn default_of(&self, state: StateId) -> StateId {
        let defaults = self.defaults.as_slice();
        if (state as usize) < defaults.len() { defaults[state as usize] } else { TRAP }
    }

    /// Where a state goes on a class.
    #[inline]
    pub fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        let target = self.edges(state).target(class);
        if target == TRAP { None } else { Some(target) }
    }

    /// Where a state goes on a symbol.
    #[inline]
    pub fn step(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        self.next(state, self.alphabet.class_of(symbol))
    }

    /// Whether it accepts a whole word.
    pub fn has_word(&self, word: impl IntoIterator<Item = impl Into<Symbol>>) -> bool {
        let end = word.into_iter().try_fold(0, |state, symbol| self.step(state, symbol.into()));
        end.is_some_and(|end| self.accepts(end))
    }

    /// Every symbol that some word uses.
    pub fn symbols(&self) -> SymbolSet {
        let (starts, classes) = (self.alphabet.span_starts(), self.alphabet.span_classes());
        let (mut bounds, mut span) = (Vec::new(), 0);
        while span < starts.len() {
            if (classes[span] == NO_CLASS) == (bounds.len() % 2 == 1) {
                bounds.push(starts[span]);
            }
            span += 1;
        }
        SymbolSet { bounds }
    }

    /// One language as number `number` of several. It is as canonical as it was.
    pub fn numbered(mut self, number: Label) -> Self {
        self.labels.iter_mut().for_each(|label| *label *= number);
        self
    }

    /// The same states and edges, with a label given for each state. The result is not canonical.
    pub fn with_labels(&self, labels: Vec<Label>) -> Self {
        Self { labels, ..self.clone() }
    }
}
