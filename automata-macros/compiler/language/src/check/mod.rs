//! Stage 3: what is checked once the automata exist, namely assertions and warnings.

mod assertion;
mod dropped_part;
mod idle_context;
mod idle_rule;
mod possessive;
mod split_assertion;
mod split_warning;
mod split_witnesses;
mod suspicious;
mod units;

use crate::diagnostic::Diagnostic;
use crate::evaluate::{Fault, Language, evaluator::Evaluator};
use crate::parse::Pattern;

/// The warnings of a `regex_dfa!` pattern.
pub fn pattern_warnings(Pattern { text, mode, place, .. }: &Pattern) -> Vec<Diagnostic> {
    let messages = possessive::possessive_messages(text, *mode);
    messages.into_iter().map(|message| place.bare_warning(message)).collect()
}

/// What a program comes to.
pub struct Evaluation {
    /// The language of each item.
    pub languages: Vec<Result<Language, Fault>>,
    /// Every error of the invocation, once each, and then its warnings.
    pub diagnostics: Vec<Diagnostic>,
}

/// Builds the items, and checks the assertions.
pub fn evaluate_program(evaluator: &mut Evaluator) -> Evaluation {
    let program = evaluator.program;
    let faulty_values: Vec<_> = evaluator.values.iter().filter_map(|it| it.clone().err()).collect();
    let languages: Vec<_> = program.items.iter().map(|item| evaluator.item(item)).collect();
    let mut assertions = Vec::new();
    for assertion in &program.assertions {
        let splitter = program.splitter_named(assertion.subject.language);
        let splitter = match splitter.map(|at| &languages[at]) {
            Some(Ok(language)) => language.splits(),
            // Its own error says enough.
            Some(_) => continue,
            None => None,
        };
        let words = evaluator.check(assertion, splitter);
        assertions.extend(words.and_then(|()| evaluator.check_splits(assertion, splitter)).err());
    }
    let faulty_items =
        languages.iter().filter_map(|language| Some(&language.as_ref().err()?.error));
    let mut errors = Vec::new();
    for error in program.errors.iter().chain(&faulty_values).chain(faulty_items).chain(&assertions)
    {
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
