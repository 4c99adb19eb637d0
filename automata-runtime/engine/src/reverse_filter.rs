//! The automaton that reads a text backwards and tells where a match may start.

use crate::automata::{Dfa, Interner, Nfa};
use crate::{error::Result, limits::Budget};

/// How many states of an automaton a reverse filter follows, in one try after another.
const STATES_FOLLOWED: [usize; 4] = [160, 24, 10, 4];

/// A larger reverse filter would not stay in the processor's first cache.
const MAX_STATES: usize = 400;
const MAX_CELLS: usize = 1 << 14;

const STEPS_PER_TRY: usize = 1 << 20;

impl Dfa {
    /// Reads any stretch of text from its end, and accepts at least wherever the text from there on
    /// begins with a word, or is the beginning of one. So it can start anywhere, and it never dies.
    /// After `EDGE` as its first symbol, a mere beginning no longer counts.
    ///
    /// It accepts nowhere else if that takes few states. Otherwise it looks only at the first
    /// letters of the words; the number says how many states it follows. `None` if even that is too
    /// large, or if the empty word is one of them.
    pub fn reverse_filter(&self) -> Option<(Self, usize)> {
        if self.accepts(0) || self.is_empty() {
            return None;
        }
        let is_small = |reverse_filter: &Self| reverse_filter.edge_count() <= MAX_CELLS;
        let mut last_followed = usize::MAX;
        STATES_FOLLOWED.into_iter().find_map(|limit| {
            let budget = &mut Budget::trial(MAX_STATES, STEPS_PER_TRY);
            let nfa = (limit < last_followed).then(|| self.backward_nfa(limit, budget))?.ok()?;
            last_followed = nfa.starts.len() - 1;
            let followed = if last_followed < limit { self.state_count() } else { limit };
            Some((nfa.to_dfa(budget).ok().filter(is_small)?, followed))
        })
    }

    /// The `limit` states nearest to the start, with their edges reversed. The NFA's state 0 stands
    /// for the final states and for all that lie further, and reads anything.
    fn backward_nfa(&self, limit: usize, budget: &mut Budget) -> Result<Nfa> {
        let mut nfa = Nfa::with_states(1);
        let (sets, anything) = (nfa.class_sets(self), nfa.class_sets(&Self::neighbour())[0]);
        nfa.start(0);
        nfa.arc(0, anything, 0);
        let mut followed = Interner::default();
        followed.intern(&[0]);
        while nfa.labels.len() <= followed.count().min(limit) {
            let source = nfa.add_state();
            let edges = self.edges(followed.get(source - 1)[0]);
            budget.spend(16 * edges.len())?;
            nfa.start(source);
            for edge in edges {
                let is_open = !self.accepts(edge.target);
                let number = if is_open { followed.intern(&[edge.target]) + 1 } else { 0 };
                let target = if number as usize <= limit { number } else { 0 };
                nfa.arc(target, sets[edge.class as usize], source);
            }
        }
        nfa.accept(1);
        Ok(nfa)
    }
}
