//! Stage 2: from a parsed program to automata, with its assertions checked.
//!
//! Every operation returns a minimal automaton, so a long rule is built from small parts and only
//! a large result is large on the way.

mod assertion;
mod context;
pub mod evaluator;
mod idle_context;
mod item;
mod operation;
mod parts;
mod possessive;
mod suspicious;
pub mod value;
mod word_list;

pub use item::{Fault, Language};
pub use parts::guess::guess_parts;
pub use value::Reads;

use crate::diagnostic::{Diagnostic, Raise, Result};
use crate::parse::Pattern;
use automata_engine::regex::{compile, whole};
use automata_engine::{Budget, Graph, Limits};
use evaluator::Evaluator;

/// The automaton of a `regex_dfa!` pattern.
pub fn evaluate_pattern(pattern: &Pattern) -> Result<Graph> {
    let budget = || Budget::new(Limits::new().max_states(pattern.max_states));
    compile(&pattern.text, pattern.mode, &mut budget())
        .and_then(|marked| whole(&marked, pattern.mode, &mut budget()))
        .map_err(|error| pattern.place.build_error(error, Raise::ByArgument))
}

/// The warnings of a `regex_dfa!` pattern.
pub fn pattern_warnings(Pattern { text, mode, place, .. }: &Pattern) -> Vec<Diagnostic> {
    let messages = possessive::possessive_messages(text, *mode);
    messages.into_iter().map(|message| place.bare_warning(message)).collect()
}

/// What a program comes to.
pub struct Evaluation {
    /// The language of each item.
    pub languages: Vec<std::result::Result<Language, Fault>>,
    /// Every error of the invocation, once each, and then its warnings.
    pub diagnostics: Vec<Diagnostic>,
}

/// Builds the items, and checks the assertions.
pub fn evaluate_program(evaluator: &mut Evaluator) -> Evaluation {
    let program = evaluator.program;
    let languages: Vec<_> = program.items.iter().map(|item| evaluator.item(item)).collect();
    let assertions: Vec<_> = program
        .assertions
        .iter()
        .filter_map(|assertion| {
            evaluator
                .check(assertion)
                .and_then(|()| evaluator.check_splits(assertion, &languages))
                .err()
        })
        .collect();

    let faulty_values = evaluator.values.iter().filter_map(|value| value.as_ref().err());
    let faulty_items =
        languages.iter().filter_map(|language| Some(&language.as_ref().err()?.error));
    let mut errors = Vec::new();
    for error in program.errors.iter().chain(faulty_values).chain(faulty_items).chain(&assertions) {
        if !errors.contains(error) {
            errors.push(error.clone());
        }
    }
    let items = program.items.iter().zip(&languages);
    let sound: Vec<_> =
        items.filter_map(|(item, language)| Some((item, language.as_ref().ok()?))).collect();
    let warnings = evaluator.warnings(&sound);
    Evaluation { languages, diagnostics: [errors, warnings].concat() }
}
