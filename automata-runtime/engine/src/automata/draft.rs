//! The list of edges that a construction writes.

use super::alphabet::{Alphabet, ClassId};
use super::dfa::{Dfa, Label};
use super::grouping::{Grouping, gather};
use super::row::{Edge, StateId, TRAP};
use alloc::{vec, vec::Vec};

/// A deterministic automaton under construction: it starts at state 0, and its edges are in any
/// order.
pub(crate) struct Draft {
    pub alphabet: Alphabet,
    pub labels: Vec<Label>,
    pub sources: Vec<StateId>,
    pub classes: Vec<ClassId>,
    pub targets: Vec<StateId>,
    /// As in a [`Dfa`], except that a default need not be reachable, nor have edges.
    pub defaults: Vec<StateId>,
}

impl Draft {
    pub fn new(alphabet: Alphabet, labels: Vec<Label>) -> Self {
        let [sources, classes, targets, defaults] = [const { Vec::new() }; 4];
        Self { alphabet, labels, sources, classes, targets, defaults }
    }

    /// A DFA with every inherited edge written out.
    pub fn without_defaults(dfa: &Dfa) -> Self {
        let mut draft = Self::new(dfa.alphabet.clone(), dfa.labels.clone());
        for state in dfa.states() {
            for edge in dfa.edges(state) {
                draft.add_edge(state, edge.class, edge.target);
            }
        }
        draft
    }

    pub fn add_edges(&mut self, source: StateId, edges: &[Edge]) {
        let mut i = 0;
        while i < edges.len() {
            self.add_edge(source, edges[i].class, edges[i].target);
            i += 1;
        }
    }

    /// Gives a state a default. All the states have their labels by now.
    pub fn set_default(&mut self, state: StateId, default: StateId) {
        self.defaults.resize(self.labels.len(), TRAP);
        self.defaults[state as usize] = default;
    }

    pub fn add_edge(&mut self, source: StateId, class: ClassId, target: StateId) {
        self.sources.push(source);
        self.classes.push(class);
        self.targets.push(target);
    }

    /// Keeps the edges at these positions.
    pub fn keep_edges(&mut self, positions: &[u32]) {
        self.sources = gather(&self.sources, positions);
        self.classes = gather(&self.classes, positions);
        self.targets = gather(&self.targets, positions);
    }

    /// The same states and classes, with the edges sorted and indexed.
    pub fn indexed(self) -> Dfa {
        let Grouping { offsets, members } = self.by_source();
        let order = &members[..];
        let (classes, targets) = (&self.classes[..], &self.targets[..]);
        let mut edges = vec![Edge { class: 0, target: 0 }; order.len()];
        let (out, mut i) = (&mut edges[..], 0);
        while i < order.len() {
            let edge = order[i] as usize;
            out[i] = Edge { class: classes[edge], target: targets[edge] };
            i += 1;
        }
        Dfa::new(self.alphabet, self.labels, offsets, edges, self.defaults)
    }

    /// The positions of each state's edges, in the order of their classes.
    fn by_source(&self) -> Grouping {
        let (sources, classes, mut i) = (&self.sources[..], &self.classes[..], 1);
        while i < sources.len()
            && (sources[i - 1] < sources[i]
                || (sources[i - 1] == sources[i] && classes[i - 1] < classes[i]))
        {
            i += 1;
        }
        if i >= sources.len() {
            return Grouping::new(sources, self.labels.len());
        }
        let by_class = Grouping::new(classes, self.alphabet.class_count()).members;
        Grouping::of(&by_class, &gather(sources, &by_class), self.labels.len())
    }
}

impl From<&Dfa> for Draft {
    fn from(dfa: &Dfa) -> Self {
        let mut draft = Self::new(dfa.alphabet.clone(), dfa.labels.clone());
        let (offsets, edges) = (&dfa.offsets[..], &dfa.edges[..]);
        [draft.sources, draft.classes, draft.targets] = [(); 3].map(|()| vec![0; edges.len()]);
        let (sources, classes) = (&mut draft.sources[..], &mut draft.classes[..]);
        let (targets, mut state, mut i) = (&mut draft.targets[..], 0, 0);
        while i < edges.len() {
            while offsets[state + 1] as usize == i {
                state += 1;
            }
            (sources[i], classes[i], targets[i]) =
                (state as StateId, edges[i].class, edges[i].target);
            i += 1;
        }
        draft.defaults.clone_from(&dfa.defaults);
        draft
    }
}
