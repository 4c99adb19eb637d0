//! What the explanations share: the word, and the way from a sub-rule to those inside it.

use super::note::Word;
use super::runs::{Span, ends, goals_of};
use super::subrule::{Subrule, written};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::set_names::{alphabet_of, named_sets};
use crate::evaluate::value::Value;
use crate::parse::program::{DefinitionId, Expr, Op, Program};
use automata_engine::formats::set_label::SetNames;
use automata_engine::{Dfa, Symbol, SymbolSet};
use std::rc::Rc;

/// Looking inside a rule takes time quadratic in the word, so a longer word is only run through.
const MAX_WORD: usize = 1000;

/// How many sub-rules are looked into. This bounds the time, the stack and the text.
const MAX_OPENED: usize = 100;

/// Of many reasons of one kind, this many are given.
pub const MAX_REASONS: usize = 3;

pub struct Explainer<'e, 'p> {
    evaluator: &'e mut Evaluator<'p>,
    pub program: &'p Program,
    pub word: Word<'e>,
    pub set_names: SetNames,
    /// The characters of the `alphabet`, if there is one.
    pub letters: Option<SymbolSet>,
    opened: usize,
}

impl<'e, 'p> Explainer<'e, 'p> {
    /// An explainer, and the rule that a definition stands for.
    pub fn new(
        evaluator: &'e mut Evaluator<'p>,
        mut id: DefinitionId,
        symbols: &'e [Symbol],
    ) -> Option<(Self, Subrule<'p>)> {
        let program = evaluator.program;
        // A side of an assertion is mostly just a name, which the caller has given.
        let definition = program.definition(id);
        id = definition.alias_of().filter(|_| definition.name.is_none()).unwrap_or(id);
        let (value, mut set_names) = (evaluator.required(id).ok()?, SetNames::default());
        for (name, set) in named_sets(evaluator, id) {
            set_names.insert(&name, set);
        }
        let alphabet = alphabet_of(program, id).and_then(|id| evaluator.value(id));
        let letters = alphabet.filter(|it| it.reads == value.reads).map(|it| it.dfa.symbols());
        let word = Word { symbols, reads: value.reads, program };
        evaluator.use_limits_of(id);
        let explainer = Self { evaluator, program, word, set_names, letters, opened: 0 };
        let expr = program.definition(id).body.as_ref().ok()?;
        let rule = explainer.with_value(expr, Rc::from([]), value)?;
        Some((explainer, rule))
    }

    fn with_value(
        &self,
        expr: &'p Expr,
        arguments: Rc<[Subrule<'p>]>,
        value: Value,
    ) -> Option<Subrule<'p>> {
        if let Op::Parameter(index) = expr.op {
            return Some(arguments[index].clone());
        }
        let mut rule = Subrule { expr, arguments, language: value.dfa.clone(), value };
        if rule.has_conditions() {
            let settle = |budget: &mut _| self.evaluator.markers.whole(&rule.value.dfa, budget);
            rule.language = self.evaluator.build(&expr.place, settle).ok()?.into();
        }
        Some(rule)
    }

    /// The operands of a sub-rule, or for a name, its one definition. `None` past a limit.
    pub fn open(&mut self, rule: &Subrule<'p>) -> Option<Vec<Subrule<'p>>> {
        self.opened += 1;
        if self.opened > MAX_OPENED || self.word.symbols.len() > MAX_WORD {
            return None;
        }
        let values: Vec<_> = rule.arguments.iter().map(|argument| argument.value.clone()).collect();
        let mut operands = Vec::new();
        for expr in &rule.expr.operands {
            let value = self.evaluator.evaluate(expr, &values).ok()?;
            operands.push(self.with_value(expr, rule.arguments.clone(), value)?);
        }
        let Op::Call(id) = rule.expr.op else { return Some(operands) };
        let body = self.program.definition(id).body.as_ref().ok()?;
        Some(vec![self.with_value(body, operands.into(), rule.value.clone())?])
    }

    pub fn accepts(&self, rule: &Subrule, span: &Span) -> bool {
        rule.language.has_word(self.word.symbols[span.clone()].iter().copied())
    }

    pub fn name(&self, rule: &Subrule) -> String {
        written(self.program, &[Some(rule)])
    }

    /// The stretch that each element of a sequence takes: the most that it can, unless it is `.*`.
    pub fn divide(&self, elements: &[Subrule], span: &Span) -> Option<Vec<Span>> {
        let (word, dfas) = (self.word.through(span), in_a_row(elements)?);
        let goals = goals_of(&dfas.iter().map(|dfa| &**dfa).collect::<Vec<_>>(), word);
        let (mut spans, mut start) = (Vec::new(), span.start);
        for (index, element) in elements.iter().enumerate() {
            let mut fitting = ends(&dfas[index], word, start);
            fitting.retain(|&end| goals[index][end]);
            let end =
                *if element.is_wildcard(self.program) { fitting.first() } else { fitting.last() }?;
            spans.push(start..end);
            start = end;
        }
        Some(spans)
    }

    /// The match inside a stretch that ends first, and of those the shortest.
    pub fn occurrence(&self, rule: &Subrule, span: &Span) -> Option<Span> {
        let word = self.word.through(span);
        let from = |start| Some(start..*ends(&rule.language, word, start).first()?);
        (span.start..=span.end).rev().filter_map(from).min_by_key(|found| found.end)
    }
}

/// What each element of a sequence reads, with conditions taken to hold. `None` if one both reads
/// and tests, since it cannot be judged apart from its neighbours.
pub fn in_a_row(elements: &[Subrule]) -> Option<Vec<Rc<Dfa>>> {
    let dfa = |element: &Subrule| match element.has_conditions() {
        false => Some(element.language.clone()),
        true => element.is_condition().then(|| Dfa::epsilon().into()),
    };
    elements.iter().map(dfa).collect()
}
