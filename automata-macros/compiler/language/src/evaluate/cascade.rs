//! The machines of a `rewrite`.
//!
//! Ten rules could each read a text in turn, or one machine could do the work of all. That is ten times as
//! fast, but may have the product of their sizes. So each rule joins the *stage* before it while that stays small.

use automata_engine::rewrite::Bimachine;
use automata_engine::{Budget, Dfa, Result};
use std::rc::Rc;

/// What joining two stages may cost, and how large the result may be.
const JOIN_STEPS: usize = 3_000_000;
const MAX_JOINED_CELLS: usize = 1 << 16;

#[derive(Default)]
pub struct Cascade {
    /// The machine of each rule, with those of a named `rewrite` in its place.
    pub rules: Vec<Rc<Bimachine>>,
    /// Fewer machines that do the same.
    pub stages: Vec<Rc<Bimachine>>,
}

impl Cascade {
    pub(super) fn of_rule(rule: Bimachine) -> Self {
        let rules = vec![Rc::new(rule)];
        Self { stages: rules.clone(), rules }
    }

    pub(super) fn append(&mut self, other: &Self) {
        self.rules.extend_from_slice(&other.rules);
        for stage in &other.stages {
            let budget = &mut Budget::trial(MAX_JOINED_CELLS, JOIN_STEPS);
            let joined = self.stages.last().and_then(|last| last.then(stage, budget).ok());
            match joined.filter(|joined| joined.cell_count() <= MAX_JOINED_CELLS) {
                Some(joined) => *self.stages.last_mut().expect("it was joined") = joined.into(),
                None => self.stages.push(stage.clone()),
            }
        }
    }

    /// What the rules make of a text.
    pub fn apply(&self, text: &str) -> String {
        self.stages.iter().fold(text.into(), |text, stage| stage.apply(&text))
    }

    /// What they make of some words. Each stage has the whole budget.
    pub fn image(&self, words: &Dfa, budget: &Budget) -> Result<Dfa> {
        let image =
            |words: Dfa, stage: &Rc<Bimachine>| Ok(stage.image(&words, &mut budget.clone())?.0);
        self.stages.iter().try_fold(words.clone(), image)
    }
}
