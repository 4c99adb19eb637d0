//! Spares an item with `#[dfa(all)]` the DFA of its words, where that is large.
//!
//! In `(first @ noun)* head @ noun`, a DFA of the words has to follow every place where a noun may
//! have begun, and so has many times the states of the list. That of the splits is told by the tags,
//! and is the list twice. So what such an item is built from gets only a small budget, a *trial*. Past
//! that its words stay unbuilt, until some other rule needs them.

use super::evaluator::Evaluator;
use super::parts::survey::Survey;
use super::value::{Value, Words};
use crate::diagnostic::{Diagnostic, Result};
use crate::parse::program::{Claim, DefinitionId, Program, Semantics};
use automata_engine::Budget;

/// A rule with more states than this is taken to hold a word list.
pub const TRIAL_STATES: usize = 4096;

pub(super) fn trial() -> Budget {
    Budget::trial(TRIAL_STATES, 2_000_000)
}

pub fn is_unbuilt(value: &Result<Words<Value>>) -> bool {
    matches!(value, Ok(Words::Unbuilt))
}

/// The definitions that give parts to an item with `all`, and the assertions' names for such items.
pub(super) fn deferrable(program: &Program) -> Vec<bool> {
    let mut may_defer = vec![false; program.definitions.len()];
    for item in program.items.iter().filter(|item| item.semantics == Semantics::All) {
        let survey = Survey::new(program, item.language);
        for (id, may_defer) in may_defer[..=item.language.0].iter_mut().enumerate() {
            *may_defer |= survey.has_parts(DefinitionId(id));
        }
    }
    for assertion in &program.assertions {
        let subject = assertion.subject.language;
        may_defer[subject.0] = matches!(assertion.claim, Claim::Accepts | Claim::Rejects)
            && program
                .splitter_named(subject)
                .is_some_and(|at| program.items[at].semantics == Semantics::All);
    }
    may_defer
}

impl Evaluator<'_> {
    /// The value of a definition, which is built now if it was not.
    pub fn required(&mut self, id: DefinitionId) -> Result<Value> {
        loop {
            match self.values[id.0].clone()? {
                Words::Built(value) => return Ok(value),
                Words::Unbuilt => self.build_deferred(id),
            }
        }
    }

    /// What the definition uses is built first, so that nothing recurses far.
    fn build_deferred(&mut self, id: DefinitionId) {
        let (limit, mut is_needed) = (self.current_max_states, vec![false; id.0 + 1]);
        is_needed[id.0] = true;
        for (at, definition) in self.program.definitions[..=id.0].iter().enumerate().rev() {
            if is_needed[at] {
                definition.uses().for_each(|used| is_needed[used.0] = true);
            }
        }
        for (at, is_needed) in is_needed.into_iter().enumerate() {
            if is_needed && is_unbuilt(&self.values[at]) {
                self.values[at] = self.definition(DefinitionId(at), false);
            }
        }
        self.current_max_states = limit;
    }

    /// Adds to the error of a definition that passes a limit, if `all` could do without it.
    pub(super) fn with_advice(&self, id: DefinitionId, error: Diagnostic) -> Diagnostic {
        let is_own = !self.values.iter().any(|value| value.as_ref().err() == Some(&error));
        let may_help = error.is_past_limit
            && is_own
            && self
                .program
                .items
                .iter()
                .any(|item| item.parted.is_some() && item.variants.is_empty())
            && Survey::new(self.program, id).has_parts(id);
        let advice = "\nhelp: if the parts are words of a list, as in a compound, `#[dfa(all)]` on \
            the `struct` does without this automaton; no other item or assertion may then use the rule";
        if may_help { error.place.error(format!("{}{advice}", error.message)) } else { error }
    }
}
