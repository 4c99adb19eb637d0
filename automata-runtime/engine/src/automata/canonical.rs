//! From a list of edges to the one [`Graph`] that stands for a language.

use super::alphabet::{ClassId, NO_CLASS};
use super::draft::Draft;
use super::graph::Graph;
use super::grouping::{Grouping, gather};
use super::interner::Interner;
use super::row::{Edge, StateId};
use alloc::{vec, vec::Vec};

impl Draft {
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
        let (edges, mut i) = (graph.own_edges(order[done]), 0);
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
