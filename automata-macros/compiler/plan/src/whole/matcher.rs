//! The plan for matching a whole input: a walk that takes any input, and fast paths that take
//! single words with hardly a branch.

use super::acceleration::{AcceleratedState, accelerated_states};
use super::direction::Reading;
use super::lengths::fixed_length;
use super::script::Script;
use super::steps::{Steps, Unknown};
use super::template::Template;
use super::utf8::{self, MAX_BYTE_STATES};
use crate::model::Model;
use crate::table::classifier::Granularity;
use crate::table::{Layout, MAX_WIDE_SHIFT_STATES, Table};
use automata_engine::Dfa;
use automata_engine::regex::Mode;

/// Input of more letters is left to the walk, which can stop early and pass over whole blocks.
pub const MAX_WORD: usize = 48;

/// Few words of a text have this many letters, so a branch on that is predicted.
const LONG_WORD: usize = 8;

pub struct Matcher {
    pub table: Table,
    pub is_backward: bool,
    pub accelerated: Vec<AcceleratedState>,
    /// The length in bytes, if all words have the same.
    pub fixed_length: Option<usize>,
    /// A length in bytes that every word has at least, if it is more than most input has.
    pub min_length: Option<usize>,
    /// The fast path that reads bytes.
    pub narrow: Option<FastPath>,
    /// The fast path that reads the letters of a script.
    pub wide: Option<FastPath>,
    /// Whether words in the Latin script are expected.
    pub expects_latin: bool,
}

pub enum FastPath {
    Template(Template),
    Steps(Steps),
}

impl FastPath {
    pub fn script(&self) -> Option<Script> {
        match self {
            Self::Template(template) => template.script,
            Self::Steps(steps) => steps.script,
        }
    }

    /// Whether it knows every letter of the rule, and a walk would read long input no quicker. The
    /// walk accelerates only blocks of ASCII.
    fn decides_all(&self) -> bool {
        match self {
            Self::Template(template) => {
                let is_short = template.max.is_some_and(|max| max <= MAX_WORD);
                template.is_exact() && (is_short || template.script.is_some())
            }
            Self::Steps(steps) => steps.unknown == Unknown::Rejects,
        }
    }
}

impl Matcher {
    pub fn new(dfa: &Dfa, mode: Mode) -> Self {
        let (model, fixed_length) = (Model::of_words(dfa.alphabet()), fixed_length(dfa, mode));
        let mut reading = Reading::forward(dfa, &model, mode);
        if fixed_length.is_none() {
            reading = reading.or_backward(&model, mode);
        }
        let (mut plan, lowered) = Self::walk(&reading.dfa, &model, mode, reading.is_backward);
        plan.fixed_length = fixed_length;
        let shortest = reading.estimate.shortest;
        let is_long = shortest >= LONG_WORD * model.letter_bytes && fixed_length.is_none();
        plan.min_length = is_long.then_some(shortest);
        plan.add_fast_paths(reading, lowered.as_ref(), &model);
        plan
    }

    /// The quickest forward walk through long input, with nothing for single words.
    pub fn for_stream(dfa: &Dfa) -> Self {
        Self::walk(dfa, &Model::of_words(dfa.alphabet()), Mode::Text, false).0
    }

    /// Whether a stream can share the table.
    pub fn can_resume(&self) -> bool {
        self.needs_walk() && !self.is_backward
    }

    /// Its table, if the code has that.
    pub fn walked(&self) -> Option<&Table> {
        self.needs_walk().then_some(&self.table)
    }

    /// Its table, if search could read the same cells.
    pub fn for_search(&self) -> Option<&Table> {
        (self.can_resume() && self.table.granularity == Granularity::Symbol).then_some(&self.table)
    }

    /// Whether the fast paths leave some input over. If not, the code has no table and no walk.
    pub fn needs_walk(&self) -> bool {
        !self.narrow.iter().chain(&self.wide).any(FastPath::decides_all)
    }

    /// A plan with no fast paths, and the automaton over bytes if its table reads that.
    fn walk(dfa: &Dfa, model: &Model, mode: Mode, is_backward: bool) -> (Self, Option<Dfa>) {
        let lowered = lowered(dfa, model, mode, is_backward);
        let table = match &lowered {
            Some(lowered) => Table::with_padding(lowered, None),
            None => Table::new(dfa, Granularity::of(mode)),
        };
        let accelerated = match table.layout {
            Layout::Sparse(_) => Vec::new(),
            _ => accelerated_states(lowered.as_ref().unwrap_or(dfa), &table, is_backward),
        };
        let plan = Self {
            table,
            is_backward,
            accelerated,
            fixed_length: None,
            min_length: None,
            narrow: None,
            wide: None,
            expects_latin: model.letter_bytes == 1,
        };
        (plan, lowered)
    }

    fn add_fast_paths(&mut self, reading: Reading, lowered: Option<&Dfa>, model: &Model) {
        let Reading { dfa, estimate, template, .. } = reading;
        let is_exact = template.as_ref().is_some_and(Template::is_exact);
        match template.map(FastPath::Template) {
            Some(fast_path) if fast_path.script().is_some() => self.wide = Some(fast_path),
            fast_path => self.narrow = fast_path,
        }
        if is_exact || matches!(self.table.layout, Layout::Sparse(_)) {
            return;
        }
        let is_text = self.table.granularity != Granularity::Byte;
        if let Some(script) = model.script.filter(|_| self.wide.is_none() && is_text) {
            self.wide = Steps::over_script(&dfa, estimate, script).map(FastPath::Steps);
        }
        let narrow = match self.table.granularity {
            _ if !self.needs_walk() => None,
            // The compiler unrolls the walk over a fixed length.
            Granularity::Byte | Granularity::Utf8 if self.fixed_length.is_some() => None,
            Granularity::Utf8 if self.wide.is_some() && !self.expects_latin => None,
            Granularity::Byte | Granularity::Utf8 => {
                Some(Steps::over_bytes(lowered.unwrap_or(&dfa), estimate, model.letter_bytes))
            }
            Granularity::Symbol if self.expects_latin => {
                Steps::over_latin(&dfa, estimate, self.is_backward)
            }
            Granularity::Symbol => None,
        };
        self.narrow = narrow.map(FastPath::Steps);
    }
}

/// The automaton over bytes, where that pays. A letter of another script is several bytes, which
/// only the quickest step can afford.
fn lowered(dfa: &Dfa, model: &Model, mode: Mode, is_backward: bool) -> Option<Dfa> {
    let max_states = if model.letter_bytes == 1 { MAX_BYTE_STATES } else { MAX_WIDE_SHIFT_STATES };
    (mode == Mode::Text).then(|| utf8::lower(dfa, is_backward, max_states))?
}
