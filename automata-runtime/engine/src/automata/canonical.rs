//! From a list of edges to the one [`Graph`] that stands for a language.

use super::grouping::{Grouping, gather};
use super::{Alphabet, ClassId, Edge, Graph, Interner, Label, NO_CLASS, StateId};
use alloc::{vec, vec::Vec};

/// A deterministic automaton under construction: it starts at state 0, and its edges are in any
/// order.
pub(crate) struct Draft {
    pub alphabet: Alphabet,
    pub labels: Vec<Label>,
    pub sources: Vec<StateId>,
    pub classes: Vec<ClassId>,
    pub targets: Vec<StateId>,
}

impl Draft {
    pub fn new(alphabet: Alphabet, labels: Vec<Label>) -> Self {
        Self { alphabet, labels, sources: Vec::new(), classes: Vec::new(), targets: Vec::new() }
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
    pub fn indexed(self) -> Graph {
        let by_class = Grouping::new(&self.classes, self.alphabet.class_count()).members;
        let by_source = Grouping::new(&gather(&self.sources, &by_class), self.labels.len());
        let order = &gather(&by_class, &by_source.members)[..];
        let (classes, targets) = (&self.classes[..], &self.targets[..]);
        let mut edges = Vec::with_capacity(order.len());
        let mut i = 0;
        while i < order.len() {
            let edge = order[i] as usize;
            edges.push(Edge { class: classes[edge], target: targets[edge] });
            i += 1;
        }
        Graph { alphabet: self.alphabet, labels: self.labels, offsets: by_source.offsets, edges }
    }

    /// The canonical form of an automaton whose states reachable from `start` are all useful and
    /// distinct. Linear time.
    pub fn canonical(self, start: StateId) -> Graph {
        let mut draft = breadth_first(self.indexed(), start);
        draft.merge_equal_classes();
        draft.indexed()
    }

    /// Joins the classes that every state treats alike, and drops those that no edge reads.
    fn merge_equal_classes(&mut self) {
        let class_count = self.alphabet.class_count();
        let by_class = Grouping::new(&self.classes, class_count);
        let mut columns = Interner::default();
        let mut new_class = vec![NO_CLASS; class_count];
        let mut kept = Vec::new();
        for (class, new) in new_class.iter_mut().enumerate() {
            let edges = by_class.get(class as ClassId);
            if !edges.is_empty() {
                let known = columns.count();
                let column = [gather(&self.sources, edges), gather(&self.targets, edges)];
                *new = columns.intern(&column.concat());
                if *new as usize == known {
                    kept.extend_from_slice(edges);
                }
            }
        }
        self.keep_edges(&kept);
        self.classes = gather(&new_class, &self.classes);
        self.alphabet = self.alphabet.renumber(&new_class);
    }
}

/// The part of a graph that `start` reaches, numbered in the order of discovery.
fn breadth_first(graph: Graph, start: StateId) -> Draft {
    const UNSEEN: StateId = StateId::MAX;
    let number = &mut vec![UNSEEN; graph.state_count()][..];
    let order = &mut vec![start; graph.state_count()][..];
    number[start as usize] = 0;
    let mut draft = Draft::new(graph.alphabet.clone(), Vec::new());
    let (mut done, mut found) = (0, 1);
    while done < found {
        let (edges, mut i) = (graph.edges(order[done]), 0);
        while i < edges.len() {
            let Edge { class, target } = edges[i];
            if number[target as usize] == UNSEEN {
                number[target as usize] = found as StateId;
                order[found] = target;
                found += 1;
            }
            draft.add_edge(done as StateId, class, number[target as usize]);
            i += 1;
        }
        done += 1;
    }
    draft.labels = gather(&graph.labels, &order[..found]);
    draft
}

impl From<&Graph> for Draft {
    fn from(graph: &Graph) -> Self {
        let mut draft = Self::new(graph.alphabet.clone(), graph.labels.clone());
        for state in graph.states() {
            for edge in graph.edges(state) {
                draft.add_edge(state, edge.class, edge.target);
            }
        }
        draft
    }
}
