//! Whether a word is read from its beginning or from its end.

use super::cost::{self, Estimate, MAX_EXIT};
use super::lengths::shortest_length;
use super::script::Script;
use super::template::Template;
use super::utf8::MAX_BYTE_STATES;
use crate::model::Model;
use crate::table::classifier::Granularity;
use automata_engine::regex::Mode;
use automata_engine::{Budget, Dfa};
use std::borrow::Cow;

/// Larger automata are word lists, which reject early as they are.
const MAX_STATES_TO_REVERSE: usize = 5000;
const MAX_EDGES_TO_REVERSE: usize = 1 << 18;

/// Search and streams can share a forward table. So a backward one has to save this much of the
/// time, and more if it is large.
const MIN_SAVING: f64 = 0.1;
const MIN_SAVING_IF_LARGE: f64 = 0.5;

/// A higher bound on the length would change no plan.
const MAX_SHORTEST: usize = 32;

/// An automaton in the direction in which it is read, and how quickly that goes.
pub struct Reading<'a> {
    pub dfa: Cow<'a, Dfa>,
    pub is_backward: bool,
    pub estimate: Estimate,
    pub template: Option<Template>,
}

impl<'a> Reading<'a> {
    pub fn forward(dfa: &'a Dfa, model: &Model, mode: Mode) -> Self {
        let shortest = shortest_length(dfa, mode, MAX_SHORTEST);
        Self::new(Cow::Borrowed(dfa), false, model, mode, shortest)
    }

    /// This reading or its mirror image, whichever is quicker. Nothing is quicker than a template.
    pub fn or_backward(self, model: &Model, mode: Mode) -> Self {
        if self.template.is_some() {
            return self;
        }
        let Some(mirror) = mirror(&self.dfa) else { return self };
        let backward = Self::new(Cow::Owned(mirror), true, model, mode, self.estimate.shortest);
        let is_large = backward.dfa.state_count() > MAX_BYTE_STATES;
        let min_saving = if is_large { MIN_SAVING_IF_LARGE } else { MIN_SAVING };
        let saves = backward.estimate.cost < (1.0 - min_saving) * self.estimate.cost;
        if saves || backward.template.is_some() { backward } else { self }
    }

    fn new(
        dfa: Cow<'a, Dfa>,
        is_backward: bool,
        model: &Model,
        mode: Mode,
        shortest: usize,
    ) -> Self {
        let undecided = match is_word_list(&dfa) {
            true => [1.0; MAX_EXIT],
            false => cost::undecided(&dfa, model, Granularity::of(mode)),
        };
        let template = |script| Template::new(&dfa, script, &undecided);
        let template = match mode {
            Mode::Bytes => template(None),
            Mode::Text if model.script.is_some() => template(model.script),
            Mode::Text if model.has_any_script => template(Some(Script::TWO_BYTES)),
            Mode::Text => template(None),
        };
        let estimate = cost::of_steps(&dfa, model, &undecided, shortest);
        Self { dfa, is_backward, estimate, template }
    }
}

fn is_word_list(dfa: &Dfa) -> bool {
    dfa.state_count() > MAX_STATES_TO_REVERSE || dfa.edge_count() > MAX_EDGES_TO_REVERSE
}

/// The automaton of the reversed words, with their labels, if it is not much larger.
fn mirror(dfa: &Dfa) -> Option<Dfa> {
    let last_label = *dfa.labels().iter().max()?;
    if is_word_list(dfa) || dfa.state_count() * last_label as usize > MAX_STATES_TO_REVERSE {
        return None;
    }
    let budget = &mut Budget::trial(2 * dfa.state_count() + 64, 1 << 20);
    if last_label <= 1 {
        return dfa.reverse(budget).ok();
    }
    let reversed =
        |label| Ok(dfa.relabel(|old| (old == label).into()).reverse(budget)?.numbered(label));
    let parts = (1..=last_label).map(reversed).collect::<automata_engine::Result<_>>().ok()?;
    Dfa::union_all(parts, budget).ok()
}
