//! The shortest proof that a language is infinite.

use super::alphabet::ClassId;
use super::dfa::Dfa;
use super::query::most_legible;
use super::row::{Edge, StateId};
use crate::{error::Result, limits::Budget};
use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};

/// Shows that a language is infinite: `prefix`, then `cycle` any number of times, then `suffix`
/// is always a word.
///
/// ```
/// # use automata_runtime::Dfa;
/// let pump = Dfa::from_regex("ab*c")?.pump()?.unwrap();
/// assert_eq!([pump.prefix, pump.cycle, pump.suffix], ["a", "b", "c"]);
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pump {
    /// What comes before the repeats.
    pub prefix: String,
    /// What repeats. It is not empty.
    pub cycle: String,
    /// What comes after the repeats.
    pub suffix: String,
}

/// For each state that a breadth-first search has reached: its depth and the step into it.
type Tree = BTreeMap<StateId, (usize, StateId, ClassId)>;

impl Dfa {
    /// The pump with the fewest symbols in all, or `None` if the language is finite.
    pub fn pump(&self, budget: &mut Budget) -> Result<Option<Pump>> {
        if self.topological_order().is_some() {
            return Ok(None);
        }
        // The searches below would find out as much, but only after spending it all.
        budget.clone().spend(self.edge_count().saturating_mul(4))?;
        let mut usable = vec![true; self.state_count()];
        let from_start = self.search(0, &usable, usize::MAX, budget)?;
        let depth = |state| if state == 0 { 0 } else { from_start[&state].0 };
        let to_final = self.distances_to_acceptance();
        let detour = |state: StateId| depth(state) + to_final[state as usize] as usize;
        let mut anchors: Vec<_> = self.states().collect();
        anchors.sort_by_cached_key(|&state| detour(state));

        // A state that has been tried, or that no remaining cycle reaches, is of no further use.
        let mut entries = vec![0usize; self.state_count()];
        let edges = self.states().flat_map(|state| self.edges(state));
        edges.for_each(|edge| entries[edge.target as usize] += 1);
        let mut retiring = if entries[0] == 0 { vec![0] } else { Vec::new() };
        let (mut best, mut best_length) = (None, usize::MAX);
        for anchor in anchors {
            while let Some(state) = retiring.pop() {
                if core::mem::take(&mut usable[state as usize]) {
                    for &Edge { target, .. } in self.edges(state) {
                        entries[target as usize] -= 1;
                        retiring.extend((entries[target as usize] == 0).then_some(target));
                    }
                }
            }
            if usable[anchor as usize] && detour(anchor) < best_length {
                let tree =
                    self.search(anchor, &usable, best_length - detour(anchor) - 1, budget)?;
                if let Some(&(length, ..)) = tree.get(&anchor) {
                    (best_length, best) = (detour(anchor) + length, Some((anchor, tree)));
                }
                retiring.push(anchor);
            }
        }

        let sets = self.alphabet.class_sets();
        let spell = |tree: &Tree, mut state, length| -> String {
            let mut backwards = Vec::new();
            for _ in 0..length {
                let (_, source, class) = tree[&state];
                backwards.extend(char::from_u32(most_legible(&sets[class as usize]).1));
                state = source;
            }
            backwards.iter().rev().collect()
        };
        let Some((anchor, tree)) = best else { return Ok(None) };
        let suffix = self.shortest_word_from(anchor).unwrap_or_default();
        Ok(Some(Pump {
            prefix: spell(&from_start, anchor, depth(anchor)),
            cycle: spell(&tree, anchor, tree[&anchor].0),
            suffix: suffix.into_iter().filter_map(char::from_u32).collect(),
        }))
    }

    /// The usable states that `root` reaches in 1 to `max_depth` steps.
    fn search(
        &self,
        root: StateId,
        usable: &[bool],
        max_depth: usize,
        budget: &mut Budget,
    ) -> Result<Tree> {
        let (mut tree, mut layer, mut depth) = (Tree::new(), vec![root], 0);
        while !layer.is_empty() && depth < max_depth {
            depth += 1;
            for source in core::mem::take(&mut layer) {
                budget.spend(4 * self.edges(source).len())?;
                for edge in self.edges(source).iter().filter(|edge| usable[edge.target as usize]) {
                    tree.entry(edge.target).or_insert_with(|| {
                        layer.push(edge.target);
                        (depth, source, edge.class)
                    });
                }
            }
        }
        Ok(tree)
    }
}
