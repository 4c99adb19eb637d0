//! Builds an automaton whose states are tuples, from a description of each tuple's moves.

use super::alphabet::{Alphabet, ClassId};
use super::dfa::Dfa;
use super::interner::Interner;
use super::nfa::Nfa;
use super::row::{StateId, TRAP};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};

/// Collects the moves out of one state.
pub struct Moves<const N: usize> {
    nfa: Nfa,
    tuples: Interner,
    source: StateId,
    /// Whether `[TRAP; N]` is in use, which stands for the [`TRAP`].
    has_trap: bool,
}

impl<const N: usize> Moves<N> {
    /// Moves on a class.
    pub fn read(&mut self, class: ClassId, target: [u32; N]) {
        let target = self.tuples.intern(&target);
        self.nfa.arc(self.source, class, target);
    }

    /// Moves without reading.
    pub fn skip(&mut self, target: [u32; N]) {
        let target = self.tuples.intern(&target);
        self.nfa.epsilon(self.source, target);
    }

    /// Reads as another tuple does, on the classes that this one neither reads nor blocks. That
    /// tuple inherits nothing itself.
    pub fn inherit(&mut self, default: [u32; N]) {
        let default = self.tuples.intern(&default);
        self.nfa.inherit(self.source, default);
    }

    /// Cancels an inherited move.
    pub fn block(&mut self, class: ClassId) {
        self.read(class, [TRAP; N]);
        self.has_trap = true;
    }

    /// Reads as a state of a DFA does on the classes that `is_read` picks, without writing out what
    /// it inherits. `as_default` and `as_target` give the tuples of other states.
    pub fn follow(
        &mut self,
        dfa: &Dfa,
        state: StateId,
        is_read: impl Fn(ClassId) -> bool,
        as_default: impl Fn(StateId) -> [u32; N],
        as_target: impl Fn(StateId) -> [u32; N],
    ) {
        if dfa.default_of(state) != TRAP {
            self.inherit(as_default(dfa.default_of(state)));
        }
        for edge in dfa.own_edges(state).iter().filter(|edge| is_read(edge.class)) {
            match edge.target {
                TRAP => self.block(edge.class),
                target => self.read(edge.class, as_target(target)),
            }
        }
    }

    fn count(&self) -> usize {
        self.nfa.arc_targets.len() + self.nfa.epsilon_targets.len()
    }
}

/// The language of the tuples that `start` reaches. `visit` lists the moves of a tuple and says
/// whether it accepts.
pub fn explore<const N: usize>(
    alphabet: &Alphabet,
    start: [u32; N],
    budget: &mut Budget,
    mut visit: impl FnMut([u32; N], &mut Moves<N>) -> bool,
) -> Result<Dfa> {
    let mut moves =
        Moves { nfa: Nfa::default(), tuples: Interner::default(), source: 0, has_trap: false };
    // The sets are distinct, so each gets the number of its class.
    for set in alphabet.class_sets() {
        moves.nfa.set(&set);
    }
    moves.nfa.start(moves.tuples.intern(&start));
    while moves.nfa.labels.len() < moves.tuples.count() {
        moves.source = moves.nfa.add_state();
        let mut tuple = [0; N];
        tuple.copy_from_slice(moves.tuples.get(moves.source));
        let before = moves.count();
        if !(moves.has_trap && tuple == [TRAP; N]) && visit(tuple, &mut moves) {
            moves.nfa.accept(moves.source);
        }
        budget.spend((1 + moves.count() - before) * STEPS_PER_EDGE)?;
        budget.allow_nfa_states(moves.tuples.count())?;
    }
    moves.nfa.to_dfa(budget)
}
