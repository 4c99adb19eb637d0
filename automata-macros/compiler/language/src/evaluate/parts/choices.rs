//! What a split may do between two letters.

use super::bracket::Bracket;
use super::bracketed::Bracketed;
use automata_engine::{Budget, Interner, Result, STEPS_PER_EDGE, StateId};

/// The number of a run of brackets in [`Cuts`].
pub type CutId = u32;

/// The run of no brackets.
pub const NO_CUT: CutId = 0;

/// Some brackets, and the state after them, which has to read the next letter or accept.
#[derive(Clone, Copy, PartialEq)]
pub struct Choice {
    pub cut: CutId,
    pub target: StateId,
}

/// The runs of brackets that stand between two letters.
#[derive(Clone)]
pub struct Cuts(Interner);

/// Only the empty run.
impl Default for Cuts {
    fn default() -> Self {
        let mut runs = Interner::default();
        runs.intern(&[]);
        Self(runs)
    }
}

impl Cuts {
    pub fn count(&self) -> usize {
        self.0.count()
    }

    pub fn brackets(&self, cut: CutId) -> impl Iterator<Item = Bracket> {
        self.0.get(cut).iter().map(|&number| Bracket(number))
    }

    /// The choices of a state, best first. Of two with one target, the second can never win.
    pub fn choices(
        &mut self,
        splits: &Bracketed,
        state: StateId,
        budget: &mut Budget,
    ) -> Result<Vec<Choice>> {
        let (mut choices, mut run, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        let mut tasks: Vec<_> =
            splits.turns(state).into_iter().rev().map(|turn| (0, turn)).collect();
        while let Some((length, turn)) = tasks.pop() {
            budget.spend(4 * STEPS_PER_EDGE + length + seen.len())?;
            run.truncate(length);
            match turn.bracket {
                None => choices.push(Choice { cut: self.0.intern(&run), target: turn.target }),
                Some(_) if seen.contains(&turn.target) => {}
                Some(bracket) => {
                    seen.push(turn.target);
                    run.push(bracket.0);
                    let turns = splits.turns(turn.target).into_iter().rev();
                    tasks.extend(turns.map(|turn| (length + 1, turn)));
                }
            }
        }
        Ok(choices)
    }
}

/// The brackets that the best of some choices puts at the end of a word.
pub fn final_cut(splits: &Bracketed, choices: &[Choice]) -> Option<CutId> {
    choices.iter().find(|choice| splits.dfa.accepts(choice.target)).map(|choice| choice.cut)
}

/// Whether the next letter leaves more than one of some choices open.
pub fn is_contested(splits: &Bracketed, choices: &[Choice]) -> bool {
    if choices.len() < 2 {
        return false;
    }
    let is_read = &mut vec![false; splits.letter_count][..];
    let mut edges = choices.iter().flat_map(|choice| splits.edges(choice.target).0);
    edges.any(|edge| std::mem::replace(&mut is_read[edge.class as usize], true))
}
