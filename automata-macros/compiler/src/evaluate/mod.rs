//! Stage 2: from a parsed program to automata, with its assertions checked.
//!
//! Every operation returns a minimal automaton, so a long rule is built from small parts and only
//! a large result is large on the way.

mod assertion;
mod item;
mod operation;
mod value;

pub use item::{Fault, Language};
pub use value::Reads;

use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::files::{self, Files};
use crate::parse::Pattern;
use crate::parse::program::{DefinitionId, Expr, Op, Program};
use automata_engine::formats::att;
use automata_engine::regex::{Mode, compile, whole};
use automata_engine::{Budget, Error, Graph, Keyed, Limits};
use value::Value;

/// The automaton of a `regex_dfa!` pattern.
pub fn evaluate_pattern(pattern: &Pattern) -> Result<Graph> {
    let budget = || Budget::new(Limits::new().max_states(pattern.max_states));
    compile(&pattern.text, pattern.mode, &mut budget())
        .and_then(|marked| whole(&marked, pattern.mode, &mut budget()))
        .map_err(|error| pattern.place.build_error(error, Raise::ByArgument))
}

/// The language of each item, and every error of the invocation, once each.
pub fn evaluate_program(
    program: &Program,
    files: &mut Files,
) -> (Vec<std::result::Result<Language, Fault>>, Vec<Diagnostic>) {
    let mut evaluator = Evaluator {
        program,
        files,
        max_states: state_limits(program),
        current_limits: Limits::new(),
        values: Vec::new(),
        sources: Keyed::default(),
    };
    for id in 0..program.definitions.len() {
        let value = evaluator.definition(DefinitionId(id));
        evaluator.values.push(value);
    }
    let languages: Vec<_> = program.items.iter().map(|item| evaluator.item(item)).collect();
    let assertions: Vec<_> = program
        .assertions
        .iter()
        .filter_map(|assertion| evaluator.check(assertion).err())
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
    (languages, errors)
}

/// The limits of each definition. Raising an item's also raises those of what it is built from.
fn state_limits(program: &Program) -> Vec<usize> {
    let mut max_states: Vec<_> =
        program.definitions.iter().map(|definition| definition.max_states).collect();
    // An assertion about an item has to be able to hold it.
    for assertion in &program.assertions {
        for operand in assertion.objects.iter().chain([&assertion.subject]) {
            let used =
                program.definition(operand.language).uses().map(|used| max_states[used.0]).max();
            max_states[operand.language.0] = max_states[operand.language.0].max(used.unwrap_or(0));
        }
    }
    for (id, definition) in program.definitions.iter().enumerate().rev() {
        for used in definition.uses() {
            max_states[used.0] = max_states[used.0].max(max_states[id]);
        }
    }
    max_states
}

struct Evaluator<'a> {
    program: &'a Program,
    files: &'a mut Files,
    max_states: Vec<usize>,
    current_limits: Limits,
    /// The value of each definition so far. One with parameters has only a placeholder.
    values: Vec<Result<Value>>,
    /// Patterns and files by their token, so that each is read once however often it is called.
    sources: Keyed<Option<Result<Value>>>,
}

impl Evaluator<'_> {
    fn definition(&mut self, id: DefinitionId) -> Result<Value> {
        let definition = self.program.definition(id);
        let body = definition.body.as_ref().map_err(Diagnostic::clone)?;
        self.use_limits_of(id);
        if definition.parameter_count == 0 {
            return self.evaluate(body, &[]);
        }
        // What can be checked without arguments is checked even if there is never a call.
        for source in
            body.walk().filter(|expr| matches!(expr.op, Op::Regex(_) | Op::Words(_) | Op::Att(_)))
        {
            self.source(source)?;
        }
        Ok(Value::new(Graph::nothing(), Reads::Anything))
    }

    fn use_limits_of(&mut self, id: DefinitionId) {
        self.current_limits = Limits::new().max_states(self.max_states[id.0]);
    }

    fn value(&self, id: DefinitionId) -> Result<Value> {
        self.values[id.0].clone()
    }

    /// Runs one construction under a budget of its own.
    fn build<T>(
        &self,
        place: &Place,
        construct: impl FnOnce(&mut Budget) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        construct(&mut Budget::new(self.current_limits))
            .map_err(|error| place.build_error(error, Raise::ByAttribute))
    }

    /// The parser's limit on depth bounds the recursion.
    fn evaluate(&mut self, expr: &Expr, arguments: &[Value]) -> Result<Value> {
        let mut operands = Vec::with_capacity(expr.operands.len());
        for operand in &expr.operands {
            operands.push(self.evaluate(operand, arguments)?);
        }
        match expr.op {
            Op::Parameter(index) => Ok(arguments[index].clone()),
            Op::Call(id) => match (self.value(id)?, &self.program.definition(id).body) {
                (_, Ok(body)) if !operands.is_empty() => self.evaluate(body, &operands),
                (value, _) => Ok(value),
            },
            Op::Regex(_) | Op::Words(_) | Op::Att(_) => self.source(expr),
            _ => self.operation(expr, &operands),
        }
    }

    fn source(&mut self, expr: &Expr) -> Result<Value> {
        let token = [expr.place.id as u32];
        if let Some(known) = self.sources.entry(&token, || None) {
            return known.clone();
        }
        let value = self.read_source(expr).map(|graph| Value::new(graph, Reads::Text));
        self.sources.entry(&token, || None).insert(value).clone()
    }

    fn read_source(&mut self, Expr { op, place, .. }: &Expr) -> Result<Graph> {
        match op {
            Op::Words(path) => Ok(Graph::from_words(files::words(&self.files.read(path, place)?))),
            Op::Att(path) => {
                let text = self.files.read(path, place)?;
                att::read(&text, &mut Budget::new(self.current_limits)).map_err(|error| match error
                {
                    Error::Syntax { line, column, message, .. } => {
                        place.error(format!("{path}:{line}:{column}: {message}"))
                    }
                    limit => place.build_error(limit, Raise::ByAttribute),
                })
            }
            Op::Regex(pattern) => self.build(place, |budget| compile(pattern, Mode::Text, budget)),
            _ => unreachable!("only patterns and files are sources"),
        }
    }
}
