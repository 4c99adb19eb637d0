//! The DFA that reads the rest of a word from its end, and says which states can accept that rest.
//!
//! In `head @ 'x'+ tail @ "xy"`, the rest "xy" is accepted from the start of `tail`, and "xxy" from
//! inside `head`. Those states are the rest's *viable set*. This is the subset construction on the
//! reversed splits, so it is exponential at worst.

use automata_engine::tags::tagged::{TaggedDfa, letter_nfa};
use automata_engine::{Budget, Dfa, EDGE, Interner, Nfa, Result, SetId, StateId, SymbolSet};

/// With more states than this to reverse, a rule is taken to hold a word list.
const MAX_STATES_AT_ONCE: usize = 2048;

pub struct ReverseDfa {
    /// It starts at the end of the word. A state's label is its viable set.
    pub dfa: Dfa,
    /// Each viable set, as the states that can accept the rest, in order. The first has none.
    pub viable_sets: Interner,
}

/// The splits with their edges turned around. Their states keep their numbers.
struct Reversed<'a> {
    splits: &'a TaggedDfa,
    nfa: Nfa,
    sets: Vec<SetId>,
}

impl ReverseDfa {
    /// Viable sets hold only states that `is_asked` marks. A `watched` state, or one after it, is
    /// viable if it accepts the rest with no tag before the first letter. Any other is only
    /// *glimpsed*, which is far cheaper: it counts as viable if it reads that letter.
    pub fn new(
        splits: &TaggedDfa,
        watched: Vec<StateId>,
        is_asked: &[bool],
        budget: &mut Budget,
    ) -> Result<Self> {
        let is_watched = splits.reachable(watched, &splits.classes_where(|_| true));
        let (watched, mut glimpsed): (Vec<_>, Vec<_>) =
            splits.dfa.states().partition(|&state| is_watched[state as usize]);
        glimpsed.retain(|&state| is_asked[state as usize]);

        // Many states of a word list accept the same ending, so its subsets are large. With the
        // tags kept, each is built once, and not again with every other that can stand beside it.
        let keeps_tags = watched.len() > MAX_STATES_AT_ONCE && has_inner_tags(splits, &watched);
        let mut reversed = Reversed::new(splits);
        reversed.watch(&watched, keeps_tags);
        reversed.glimpse(&glimpsed);
        let (dfa, subsets) = reversed.nfa.subsets(budget)?;
        let reverse_dfa = Self::labelled(&dfa, &subsets, |member, viable| {
            if (member as usize) < is_asked.len() && is_asked[member as usize] {
                viable.push(member);
            }
        });
        if keeps_tags { reverse_dfa.without_tags(budget) } else { Ok(reverse_dfa) }
    }

    fn without_tags(&self, budget: &mut Budget) -> Result<Self> {
        let mut nfa = letter_nfa(&self.dfa, budget)?;
        nfa.start(0);
        let ((dfa, subsets), labels) = (nfa.subsets(budget)?, self.dfa.labels());
        Ok(Self::labelled(&dfa, &subsets, |member, viable| {
            if labels[member as usize] != 0 {
                viable.extend_from_slice(self.viable_sets.get(labels[member as usize]));
            }
        }))
    }

    /// Gives each state the viable set that `add` collects from the members of its subset.
    fn labelled(dfa: &Dfa, subsets: &Interner, add: impl Fn(StateId, &mut Vec<StateId>)) -> Self {
        let (mut viable_sets, mut viable) = (Interner::default(), Vec::new());
        viable_sets.intern(&[]);
        let viable_set = |state| {
            viable.clear();
            let (members, mut i) = (subsets.get(state), 0);
            while i < members.len() {
                add(members[i], &mut viable);
                i += 1;
            }
            viable.sort_unstable();
            viable.dedup();
            viable_sets.intern(&viable)
        };
        Self { dfa: dfa.with_labels(dfa.states().map(viable_set).collect()), viable_sets }
    }

    /// The states that accept a rest which has led to `state`.
    pub fn viable(&self, state: StateId) -> &[StateId] {
        self.viable_sets.get(self.dfa.labels()[state as usize])
    }
}

/// Whether a letter can follow a tag of one of some states.
fn has_inner_tags(splits: &TaggedDfa, states: &[StateId]) -> bool {
    let tags = states.iter().flat_map(|&state| splits.edges(state).1);
    let follows = splits.classes_where(|tag| tag.is_some());
    let is_after = splits.reachable(tags.map(|edge| edge.target).collect(), &follows);
    states.iter().any(|&state| is_after[state as usize] && !splits.edges(state).0.is_empty())
}

impl<'a> Reversed<'a> {
    fn new(splits: &'a TaggedDfa) -> Self {
        let mut nfa = Nfa::with_states(splits.dfa.state_count());
        Self { splits, sets: nfa.class_sets(&splits.dfa), nfa }
    }

    fn watch(&mut self, states: &[StateId], keeps_tags: bool) {
        let Self { splits, nfa, sets } = self;
        // A state with tags gets a twin, which stands for it with or without them.
        let mut twins: Vec<_> = splits.dfa.states().collect();
        for &state in states.iter().filter(|&&state| !splits.edges(state).1.is_empty()) {
            twins[state as usize] = nfa.add_state();
            nfa.epsilon(state, twins[state as usize]);
        }
        for &state in states {
            let (letters, tags) = splits.edges(state);
            for edge in letters {
                nfa.arc(twins[edge.target as usize], sets[edge.class as usize], state);
            }
            for edge in tags {
                let (source, target) = (twins[edge.target as usize], twins[state as usize]);
                if keeps_tags {
                    nfa.arc(source, sets[edge.class as usize], target);
                } else {
                    nfa.epsilon(source, target);
                }
            }
            if splits.dfa.accepts(state) {
                nfa.start(state);
            }
        }
    }

    /// Lets each state be reached by one of its letters, whatever stands after that.
    fn glimpse(&mut self, states: &[StateId]) {
        if states.is_empty() {
            return;
        }
        let Self { splits, nfa, sets } = self;
        let (anything, any_letter) =
            (nfa.add_state(), nfa.set(&SymbolSet::from_ranges([(0, EDGE)])));
        nfa.start(anything);
        nfa.arc(anything, any_letter, anything);
        for &state in states {
            for edge in splits.edges(state).0 {
                nfa.arc(anything, sets[edge.class as usize], state);
            }
        }
    }
}
