//! The DFA that a prefilter is planned for, which hides whether it reads a match's neighbours.

use automata_engine::{Budget, Dfa, EDGE, Nfa, Result, StateId, TRAP};

#[derive(Clone, Copy)]
pub enum Anchored<'a> {
    /// It reads just a match.
    Plain(&'a Dfa),
    /// It also reads one symbol on each side.
    Neighbours(&'a Dfa),
}

impl<'a> Anchored<'a> {
    pub fn dfa(self) -> &'a Dfa {
        let (Self::Plain(dfa) | Self::Neighbours(dfa)) = self;
        dfa
    }

    /// The states in which it reads the first letter of a match.
    pub fn entries(self) -> Vec<StateId> {
        let Self::Neighbours(dfa) = self else { return vec![0] };
        let mut entries: Vec<_> = dfa.edges(0).iter().map(|edge| edge.target).collect();
        entries.sort_unstable();
        entries.dedup();
        entries
    }

    /// Whether the letters that have led to a state can be a whole match.
    pub fn may_end(self, state: StateId) -> bool {
        match self {
            Self::Plain(dfa) => dfa.accepts(state),
            Self::Neighbours(dfa) => dfa.edges(state).iter().any(|edge| dfa.accepts(edge.target)),
        }
    }

    /// Whether every match starts where the text does, and whether every one ends where it does.
    pub fn anchors(self) -> [bool; 2] {
        let Self::Neighbours(dfa) = self else { return [false; 2] };
        let edge = dfa.alphabet().class_of(EDGE);
        if dfa.alphabet().span_classes().iter().filter(|&&class| class == edge).count() != 1
            || dfa.alphabet().class_of(EDGE - 1) == edge
        {
            return [false; 2];
        }
        let mut edges = dfa.states().flat_map(|state| dfa.own_edges(state));
        [
            dfa.edges(0).iter().all(|it| it.class == edge),
            edges.all(|it| it.class == edge || it.target == TRAP || !dfa.accepts(it.target)),
        ]
    }

    /// The words that match in some text.
    pub fn words(self, budget: &mut Budget) -> Result<Dfa> {
        let Self::Neighbours(dfa) = self else { return Ok(self.dfa().clone()) };
        dfa.on_sample(|dfa| {
            let mut nfa = Nfa::from_dfa(dfa, budget)?;
            nfa.starts = self.entries();
            nfa.labels = dfa.states().map(|state| self.may_end(state).into()).collect();
            nfa.to_dfa(budget)
        })
    }
}
