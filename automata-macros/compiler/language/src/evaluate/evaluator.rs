//! Walks definitions and expressions, each construction under its own limits.

use super::deferral::deferrable;
use super::value::{Reads, Value, Words};
use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::evaluate::lookaround::markers::Markers;
use crate::files::Files;
use crate::parse::program::{DefinitionId, Expr, Op, Program};
use automata_engine::formats::att;
use automata_engine::{Budget, DEFAULT_MAX_STATES, Dfa, Error, Keyed, Limits};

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

/// Knows the value of each definition, and can evaluate any expression of the program.
pub struct Evaluator<'a> {
    pub program: &'a Program,
    pub(crate) files: &'a mut Files,
    pub max_states: Vec<usize>,
    pub current_max_states: usize,
    /// The value of each definition so far. One with parameters has only a placeholder.
    pub values: Vec<Result<Words<Value>>>,
    /// Patterns and files by their token, so that each is read once however often it is called.
    sources: Keyed<Option<Result<Value>>>,
    /// The contexts that the values hold as symbols.
    pub markers: Markers,
    /// The tokens of the patterns that have lazy repetition.
    pub lazy_patterns: Vec<usize>,
    /// The tokens of the word lists that look like another kind of file, and what to say of each.
    pub doubtful_lists: Vec<(usize, String)>,
}

impl<'a> Evaluator<'a> {
    /// Evaluates every definition.
    pub fn new(program: &'a Program, files: &'a mut Files) -> Self {
        let mut evaluator = Self::resume(program, files, Vec::new(), Markers::default());
        for (id, may_defer) in deferrable(program).into_iter().enumerate() {
            let value = evaluator.definition(DefinitionId(id), may_defer);
            evaluator.values.push(value);
        }
        evaluator
    }

    /// Goes on from the values that an earlier evaluator of this program found.
    pub fn resume(
        program: &'a Program,
        files: &'a mut Files,
        values: Vec<Result<Words<Value>>>,
        markers: Markers,
    ) -> Self {
        Self {
            program,
            files,
            max_states: state_limits(program),
            current_max_states: DEFAULT_MAX_STATES,
            values,
            sources: Keyed::default(),
            markers,
            lazy_patterns: Vec::new(),
            doubtful_lists: Vec::new(),
        }
    }

    pub(super) fn definition(&mut self, id: DefinitionId, is_trial: bool) -> Result<Words<Value>> {
        let definition = self.program.definition(id);
        let body = definition.body.as_ref().map_err(Diagnostic::clone)?;
        self.use_limits_of(id);
        if definition.parameter_count == 0 {
            let words = self.walk(body, &[], is_trial).map_err(|it| self.with_advice(id, it))?;
            if let Words::Built(value) = &words {
                self.check_contexts(value, definition.name.as_deref(), &body.place)?;
            }
            return Ok(words);
        }
        // What can be checked without arguments is checked even if there is never a call.
        let is_source = |expr: &&Expr| matches!(expr.op, Op::Regex(_) | Op::Words(..) | Op::Att(_));
        for source in body.walk().filter(is_source) {
            self.source(source)?;
        }
        Ok(Words::Built(Value::new(Dfa::nothing(), Reads::Anything)))
    }

    pub fn use_limits_of(&mut self, id: DefinitionId) {
        self.current_max_states = self.max_states[id.0];
    }

    pub fn limits(&self) -> Limits {
        Limits::new().max_states(self.current_max_states)
    }

    /// The value of a definition, unless it is faulty or unbuilt.
    pub fn value(&self, id: DefinitionId) -> Option<Value> {
        self.values[id.0].as_ref().ok()?.built().cloned()
    }

    /// Runs one construction under a budget of its own.
    pub fn build<T>(
        &self,
        place: &Place,
        construct: impl FnOnce(&mut Budget) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        construct(&mut Budget::new(self.limits()))
            .map_err(|error| place.build_error(error, Raise::ByAttribute))
    }

    pub fn evaluate(&mut self, expr: &Expr, arguments: &[Value]) -> Result<Value> {
        match self.walk(expr, arguments, false)? {
            Words::Built(value) => Ok(value),
            Words::Unbuilt => unreachable!("only a trial gives up"),
        }
    }

    /// The parser's limit on depth bounds the recursion.
    fn walk(&mut self, expr: &Expr, arguments: &[Value], is_trial: bool) -> Result<Words<Value>> {
        let mut operands = Vec::with_capacity(expr.operands.len());
        for operand in &expr.operands {
            match self.walk(operand, arguments, is_trial)? {
                Words::Built(value) => operands.push(value),
                Words::Unbuilt => return Ok(Words::Unbuilt),
            }
        }
        Ok(Words::Built(match expr.op {
            Op::Parameter(index) => arguments[index].clone(),
            Op::Call(id) if operands.is_empty() && !is_trial => self.required(id)?,
            Op::Call(id) => match (self.values[id.0].clone()?, &self.program.definition(id).body) {
                (_, Ok(body)) if !operands.is_empty() => {
                    return self.walk(body, &operands, is_trial);
                }
                (words, _) => return Ok(words),
            },
            Op::Regex(_) | Op::Words(..) | Op::Att(_) => self.source(expr)?,
            Op::Rule(ref text) => self.rule(expr, text.as_deref(), &operands)?,
            Op::Cascade => self.cascade(expr, &operands)?,
            Op::Context(look) => self.context(look, &operands[0], &expr.place)?,
            _ => match self.operation(expr, &operands, is_trial)? {
                Words::Built(value) => Value { entries: self.entries(expr, &operands)?, ..value },
                Words::Unbuilt => return Ok(Words::Unbuilt),
            },
        }))
    }

    fn source(&mut self, expr: &Expr) -> Result<Value> {
        let token = [expr.place.id as u32];
        if let Some(known) = self.sources.entry(&token, || None) {
            return known.clone();
        }
        let value = match &expr.op {
            Op::Words(path, options) => self.word_list(path, options, &expr.place),
            _ => self.read_source(expr).map(|dfa| Value::new(dfa, Reads::Text)),
        };
        self.sources.entry(&token, || None).insert(value).clone()
    }

    fn read_source(&mut self, Expr { op, place, .. }: &Expr) -> Result<Dfa> {
        match op {
            Op::Att(path) => {
                let text = self.files.read(path, place)?;
                let budget = &mut Budget::new(self.limits());
                att::read(&text, budget).map_err(|error| match error {
                    Error::Syntax { line, column, message, .. } => {
                        place.error(format!("{path}:{line}:{column}: {message}"))
                    }
                    limit => place.build_error(limit, Raise::ByAttribute),
                })
            }
            Op::Regex(regex) => {
                let pattern = self.build(place, |_| regex.parsed())?;
                self.lazy_patterns.extend(pattern.has_lazy_repetition().then_some(place.id));
                self.build(place, |budget| pattern.compile(&|_| None, budget))
            }
            _ => unreachable!("only patterns and files are sources"),
        }
    }
}
