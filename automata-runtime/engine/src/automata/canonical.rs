//! Numbers the states and classes of a minimal automaton in the one way that its language allows.

use super::alphabet::{ClassId, NO_CLASS};
use super::dfa::Dfa;
use super::draft::Draft;
use super::grouping::{Grouping, gather, positions};
use super::interner::Interner;
use super::row::{Row, StateId, TRAP};
use alloc::{vec, vec::Vec};

impl Dfa {
    /// The canonical form of an automaton whose states reachable from `start` are all useful and
    /// distinct. Linear time.
    pub(super) fn canonical(&self, start: StateId) -> Self {
        let (order, number) = self.breadth_first(start);
        let mut draft = self.rows_of(&order, &number);
        let (targets, number, mut i) = (&mut draft.targets[..], &number[..], 0);
        while i < targets.len() {
            if targets[i] != TRAP {
                targets[i] = number[targets[i] as usize];
            }
            i += 1;
        }
        draft.merge_equal_classes();
        let dfa = draft.indexed();
        if dfa.has_defaults() && !dfa.defaults_pay() {
            return Draft::without_defaults(&dfa).indexed();
        }
        dfa
    }

    /// The states that `start` reaches, in the order of discovery, and each state's place among
    /// them or the [`TRAP`].
    fn breadth_first(&self, start: StateId) -> (Vec<StateId>, Vec<StateId>) {
        let (mut order, mut numbers) =
            (vec![start; self.state_count()], vec![TRAP; self.state_count()]);
        let (queue, number) = (&mut order[..], &mut numbers[..]);
        number[start as usize] = 0;
        // The edges of each default that all its heirs so far have overridden.
        let mut unfollowed = vec![None; self.defaults.len()];
        let (mut done, mut found) = (0, 1);
        while done < found {
            let (mut edges, default) = (self.own_edges(queue[done]), self.default_of(queue[done]));
            let merged;
            if default != TRAP {
                let rest = unfollowed[default as usize]
                    .get_or_insert_with(|| self.own_edges(default).to_vec());
                if !rest.is_empty() {
                    merged = Row { own: edges, inherited: rest }.to_vec();
                    rest.retain(|edge| Row { own: edges, inherited: &[] }.overrides(edge.class));
                    edges = &merged;
                }
            }
            let mut i = 0;
            while i < edges.len() {
                let target = edges[i].target;
                if target != TRAP && number[target as usize] == TRAP {
                    number[target as usize] = found as StateId;
                    queue[found] = target;
                    found += 1;
                }
                i += 1;
            }
            done += 1;
        }
        order.truncate(found);
        (order, numbers)
    }
}

impl Draft {
    /// Joins the classes that every state treats alike, and drops those that no edge reads.
    fn merge_equal_classes(&mut self) {
        let class_count = self.alphabet.class_count();
        let by_class = Grouping::new(&self.classes, class_count);
        let mut columns = Interner::default();
        let mut new_class = vec![NO_CLASS; class_count];
        let is_first = &mut vec![false; class_count][..];
        for (class, new) in new_class.iter_mut().enumerate() {
            let edges = by_class.get(class as ClassId);
            if !edges.is_empty() {
                let known = columns.count();
                let column = [gather(&self.sources, edges), gather(&self.targets, edges)];
                *new = columns.intern(&column.concat());
                is_first[class] = *new as usize == known;
            }
        }
        if columns.count() == class_count {
            return;
        }
        let classes = &self.classes[..];
        self.keep_edges(&positions(classes.len(), |edge| is_first[classes[edge] as usize]));
        self.classes = gather(&new_class, &self.classes);
        self.alphabet = self.alphabet.renumber(&new_class);
    }
}
