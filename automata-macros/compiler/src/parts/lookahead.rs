//! The backward automaton, which reads the rest of a word from its end and says which states can
//! accept it. It is the subset construction on the reversed splits, so it is exponential at worst.

use super::bracketed::Bracketed;
use automata_engine::{Budget, EDGE, Graph, Interner, Net, Result, StateId, SymbolSet};

pub struct Lookahead {
    /// It starts at the end of the word.
    pub graph: Graph,
    subsets: Interner,
    /// How many members of a subset are states of the splits; later ones are helpers.
    state_count: StateId,
}

impl Lookahead {
    /// It knows of the `watched` states, and those after them, whether they accept the rest without
    /// a bracket before its first letter. Of the other `glimpsed` states it knows only whether they
    /// read that letter, which is far cheaper.
    pub fn new(
        splits: &Bracketed,
        watched: Vec<StateId>,
        glimpsed: &[StateId],
        budget: &mut Budget,
    ) -> Result<Self> {
        let is_watched = splits.reachable(watched, &splits.classes_where(|_| true));
        let mut net = Net::with_states(splits.graph.state_count());
        let sets = splits.graph.alphabet().class_sets();
        let sets: Vec<_> = sets[..splits.letter_count].iter().map(|set| net.set(set)).collect();

        // A state with brackets gets a twin, which stands for it with or without them.
        let watched: Vec<_> = splits.graph.states().filter(|&at| is_watched[at as usize]).collect();
        let mut twins: Vec<_> = splits.graph.states().collect();
        for &state in watched.iter().filter(|&&state| !splits.edges(state).1.is_empty()) {
            twins[state as usize] = net.add_state();
            net.epsilon(state, twins[state as usize]);
        }
        for &state in &watched {
            let (letters, brackets) = splits.edges(state);
            for edge in letters {
                net.arc(twins[edge.target as usize], sets[edge.class as usize], state);
            }
            for edge in brackets {
                net.epsilon(twins[edge.target as usize], twins[state as usize]);
            }
            if splits.graph.accepts(state) {
                net.start(state);
            }
        }

        let anything = net.add_state();
        let glimpsed: Vec<_> = glimpsed.iter().filter(|&&at| !is_watched[at as usize]).collect();
        if !glimpsed.is_empty() {
            let any_letter = net.set(&SymbolSet::from_ranges([(0, EDGE)]));
            net.start(anything);
            net.arc(anything, any_letter, anything);
        }
        for &state in glimpsed {
            for edge in splits.edges(state).0 {
                net.arc(anything, sets[edge.class as usize], state);
            }
        }
        let (graph, subsets) = net.subsets(budget)?;
        Ok(Self { graph, subsets, state_count: splits.graph.state_count() as StateId })
    }

    /// The states that accept a rest which has led to `state`.
    pub fn viable(&self, state: StateId) -> impl Iterator<Item = StateId> {
        self.subsets.get(state).iter().copied().filter(|&member| member < self.state_count)
    }
}
