//! One `dfa!` invocation or `.dfa` file, parsed and evaluated.

use super::dictionary::Dictionary;
use super::invocations::{Invocation, Scope};
use super::source::Source;
use automata_codegen::dictionary_plan::DictionaryPlan;
use automata_codegen::emit;
use automata_codegen::expand::compile;
use automata_codegen::item_plan::{splitter, stages};
use automata_language::check::{Evaluation, evaluate_program};
use automata_language::diagnostic::{Diagnostic, Result};
use automata_language::evaluate::deferral::is_unbuilt;
use automata_language::evaluate::evaluator::Evaluator;
use automata_language::evaluate::lookaround::markers::Markers;
use automata_language::evaluate::value::{Value, Words};
use automata_language::evaluate::{Language, Purpose};
use automata_language::files::Files;
use automata_language::parse::parse_file;
use automata_language::parse::program::{DefinitionId, Item, ItemKind, Program};
use proc_macro2::TokenStream;
use std::path::PathBuf;

pub struct RuleSet {
    pub scope: Scope,
    /// With `#[cfg]` on arms, the program in which every condition holds.
    pub program: Program,
    other_programs: Vec<Program>,
    /// The language of each item that has no fault.
    languages: Vec<Option<Language>>,
    /// The tables of each `static` item.
    dictionaries: Vec<(DefinitionId, Dictionary)>,
    values: Vec<Result<Words<Value>>>,
    markers: Markers,
    pub diagnostics: Vec<Diagnostic>,
    /// The files that it names.
    pub opened: Vec<PathBuf>,
    /// The environment variables that it reads.
    pub variables: Vec<String>,
    root: PathBuf,
}

impl RuleSet {
    pub fn new(source: &Source, Invocation { text, scope }: Invocation, checks: bool) -> Self {
        let mut files = Files::for_tool(source.root.clone());
        let mut other_programs = parse_file(&text, &source.label, &mut files);
        let mut program = other_programs.remove(0);
        if !checks {
            program.assertions.clear();
        }
        let mut evaluator = Evaluator::new(&program, &mut files);
        let Evaluation { languages, mut diagnostics, .. } = evaluate_program(&mut evaluator);
        // The other plans cannot fail, and are made only for code.
        let mut dictionaries = Vec::new();
        for (item, language) in program.items.iter().zip(&languages) {
            let Ok(Language { purpose, .. }) = language else { continue };
            diagnostics.extend(match purpose {
                Purpose::Split(Words::Built(_), splits) => splitter(splits).err(),
                Purpose::Scan(_, variants) => {
                    variants.iter().find_map(|it| splitter(&it.splits).err())
                }
                Purpose::Rewrite(cascade, place) => stages(cascade, place).err(),
                Purpose::Lookup(whole, dictionary) => DictionaryPlan::new(whole, dictionary)
                    .map(|plan| dictionaries.push((item.language, Dictionary(plan))))
                    .err(),
                _ => None,
            });
        }
        if scope.implementation.is_some() {
            diagnostics.extend(program.items.iter().filter_map(misplaced_in_impl));
        }
        let Evaluator { values, markers, .. } = evaluator;
        let (opened, root) = (files.opened().into(), source.root.clone());
        let variables = files.variables().into();
        let languages = languages.into_iter().map(std::result::Result::ok).collect();
        Self {
            scope,
            program,
            other_programs,
            languages,
            dictionaries,
            values,
            markers,
            diagnostics,
            opened,
            variables,
            root,
        }
    }

    pub fn items(&self) -> impl Iterator<Item = (&Item, &Language)> {
        let pairs = self.program.items.iter().zip(&self.languages);
        pairs.filter_map(|(item, language)| Some((item, language.as_ref()?)))
    }

    /// The item that a definition belongs to, unless it is a `let`.
    pub fn item(&self, id: DefinitionId) -> Option<(&Item, &Language)> {
        self.items().find(|(item, _)| item.language == id)
    }

    pub fn is_unbuilt(&self, id: DefinitionId) -> bool {
        is_unbuilt(&self.values[id.0])
    }

    pub fn dictionary(&self, id: DefinitionId) -> Option<&Dictionary> {
        self.dictionaries.iter().find(|(own, _)| *own == id).map(|(_, plan)| plan)
    }

    /// Every `let` and item, in order.
    pub fn names(&self) -> impl Iterator<Item = (DefinitionId, &str)> {
        let definitions = self.program.definitions.iter().enumerate();
        definitions
            .filter_map(|(id, definition)| Some((DefinitionId(id), definition.name.as_deref()?)))
    }

    /// The code for where some condition on an arm fails. An error there is left to the compiler,
    /// since no build may ever have those conditions.
    pub fn other_code(&self) -> TokenStream {
        let code = |program| {
            let files = || Files::for_tool(self.root.clone());
            let (items, mut diagnostics) = compile(program, &mut files());
            diagnostics.retain(|diagnostic| !diagnostic.is_warning);
            emit::output(program, items, &diagnostics, &files())
        };
        self.other_programs.iter().map(code).collect()
    }

    /// Runs more of the evaluator, under the limits of a definition.
    pub fn evaluate<T>(&self, id: DefinitionId, run: impl FnOnce(&mut Evaluator) -> T) -> T {
        let mut files = Files::for_tool(self.root.clone());
        let (values, markers) = (self.values.clone(), self.markers.clone());
        let mut evaluator = Evaluator::resume(&self.program, &mut files, values, markers);
        evaluator.use_limits_of(id);
        run(&mut evaluator)
    }
}

fn misplaced_in_impl(item: &Item) -> Option<Diagnostic> {
    let message = "an `impl` block takes only `fn` items\nhelp: move this item out of it";
    (item.kind != ItemKind::Fn).then(|| item.place.error(message))
}
