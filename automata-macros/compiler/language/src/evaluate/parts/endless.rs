//! Finds a word with endlessly many splits: one that passes a cycle of tags with no letter.
//!
//! `(x @ "a"?)*` splits the empty word as `<x></x>`, as `<x></x><x></x>`, and so on. A topological
//! sort over the edges of tags cannot remove the states on or after such a cycle. Going back from
//! any of them finds the cycle, and the part to blame is the one that is least deeply nested on it.

use automata_engine::tags::tag::{PartId, Tag};
use automata_engine::tags::tagged::{TaggedDfa, letter_nfa};
use automata_engine::{Budget, Dfa, StateId, Symbol};

pub struct Endless {
    /// The outermost part that repeats.
    pub part: PartId,
    /// A state on the cycle.
    state: StateId,
}

impl Endless {
    pub fn find(splits: &TaggedDfa) -> Option<Self> {
        let is_after_cycle = splits.after_cycles(&splits.classes_where(|tag| tag.is_some()));
        let mut state = is_after_cycle.iter().position(|&is_after| is_after)?;

        // Each of those states is entered from another, so going back has to end in a cycle.
        let mut entries = vec![None; is_after_cycle.len()];
        for (number, edges) in (0..).zip(splits.tag_edges()) {
            for (source, target) in edges.into_iter().filter(|it| is_after_cycle[it.0 as usize]) {
                entries[target as usize] = Some((source as usize, Tag(number)));
            }
        }
        for _ in 0..entries.len() {
            state = entries[state]?.0;
        }

        // Going back, an opening tag leads out of a part.
        let (mut at, mut depth, mut outermost) = (state, 0i32, (i32::MAX, 0));
        loop {
            let (source, tag) = entries[at]?;
            depth += if tag.opens() { -1 } else { 1 };
            outermost = outermost.min((depth, tag.part()));
            at = source;
            if at == state {
                return Some(Self { part: outermost.1, state: state as StateId });
            }
        }
    }

    /// A shortest word that passes the cycle, unless that is too costly to find.
    pub fn word(&self, splits: &Dfa, budget: &mut Budget) -> Option<Vec<Symbol>> {
        let mut before = letter_nfa(splits, budget).ok()?;
        let mut after = before.clone();
        before.start(0);
        before.accept(self.state);
        after.start(self.state);
        splits.states().filter(|&end| splits.accepts(end)).for_each(|end| after.accept(end));
        let mut word = before.to_dfa(budget).ok()?.shortest_word()?;
        word.extend(after.to_dfa(budget).ok()?.shortest_word()?);
        Some(word)
    }
}
