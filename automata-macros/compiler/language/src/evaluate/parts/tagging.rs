//! Builds the automaton of a rule with a tag before and after each part.
//!
//! `stem @ X "s" - "bus"` becomes `<stem> X </stem> "s"`, less "bus" with any tags between its
//! letters. Only the expressions that hold a part are built anew here. The others are *plain*, and
//! the evaluator gives their values.

use super::survey::{Part, Parts, Survey, counted_operands, group_name};
use crate::diagnostic::Result;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::operation::check_plain;
use crate::evaluate::value::{Reads, Value};
use crate::parse::program::{DefinitionId, Expr, Function, Op};
use automata_engine::CaseFolding;
use automata_engine::Dfa;
use automata_engine::tags::tag::Tag;
use automata_engine::tags::tagged::{with_any_tags, without_tags};
use std::rc::Rc;

/// What the parameters of a definition stand for.
#[derive(Default)]
struct Arguments {
    parts: Vec<Parts>,
    tagged: Vec<Rc<Dfa>>,
}

struct Tagging<'e, 'a> {
    evaluator: &'e mut Evaluator<'a>,
    survey: Survey<'e>,
    names: &'e [String],
    /// The words to take for each typed part, if not those of its item.
    keyed: &'e [Option<Rc<Dfa>>],
    /// Each definition so far, if it has parts that may count.
    definitions: Vec<Option<Rc<Dfa>>>,
}

impl Evaluator<'_> {
    /// The splits of a surveyed rule, still marked. `names` numbers the parts.
    pub(crate) fn tagged(
        &mut self,
        rule: DefinitionId,
        survey: Survey,
        names: &[String],
    ) -> Result<Rc<Dfa>> {
        self.tagged_with(rule, survey, names, &[])
    }

    /// The same, where some typed parts have their words [with keys](super::keys).
    pub(super) fn tagged_with(
        &mut self,
        rule: DefinitionId,
        survey: Survey,
        names: &[String],
        keyed: &[Option<Rc<Dfa>>],
    ) -> Result<Rc<Dfa>> {
        let program = self.program;
        let mut tagging =
            Tagging { evaluator: self, survey, names, keyed, definitions: Vec::new() };
        for (id, definition) in program.definitions[..=rule.0].iter().enumerate() {
            let has_parts = tagging.has_parts(&tagging.survey.of_definition(DefinitionId(id)));
            let body = definition.body.as_ref().ok().filter(|_| has_parts);
            let dfa = body.map(|body| tagging.dfa(body, &Arguments::default())).transpose()?;
            tagging.definitions.push(dfa);
        }
        let dfa = tagging.definitions.pop().flatten();
        dfa.map_or_else(|| Ok(self.required(rule)?.dfa), Ok)
    }
}

impl Tagging<'_, '_> {
    /// An expression with a mistake, or with a part that the rule lacks, counts as plain. The
    /// survey has passed the rule, so it can only be an argument whose parts are ignored.
    fn has_parts(&self, parts: &Parts) -> bool {
        let is_known = |part: &Part| self.names.contains(&part.name);
        parts.as_ref().is_ok_and(|parts| !parts.is_empty() && parts.iter().all(is_known))
    }

    fn is_plain(&mut self, expr: &Expr, arguments: &Arguments) -> bool {
        let parts = self.survey.parts(expr, &arguments.parts);
        !self.has_parts(&parts)
    }

    fn plain(&mut self, expr: &Expr, arguments: &Arguments) -> Result<Rc<Dfa>> {
        let mut values = Vec::new();
        for (index, (tagged, parts)) in arguments.tagged.iter().zip(&arguments.parts).enumerate() {
            let is_it = |expr: &Expr| matches!(expr.op, Op::Parameter(used) if used == index);
            let dfa = match self.has_parts(parts) && expr.walk().any(is_it) {
                true => self.evaluator.build(&expr.place, |it| without_tags(tagged, it))?.into(),
                false => tagged.clone(),
            };
            values.push(Value::new(dfa, Reads::Anything));
        }
        let Value { dfa, reads, .. } = self.evaluator.evaluate(expr, &values)?;
        self.evaluator.program.unify(Reads::Text, reads, &expr.place).map(|_| dfa)
    }

    fn dfa(&mut self, expr: &Expr, arguments: &Arguments) -> Result<Rc<Dfa>> {
        if self.is_plain(expr, arguments) {
            return self.plain(expr, arguments);
        }
        let dfa = match &expr.op {
            &Op::Parameter(index) => return Ok(arguments.tagged[index].clone()),
            &Op::Call(id) => return self.call(id, &expr.operands, arguments),
            Op::Regex(pattern) => self.evaluator.build(&expr.place, |budget| {
                self.survey
                    .pattern(pattern, &expr.place)
                    .parsed()?
                    .compile(&|group| Tag::named(self.names, &group_name(group)), budget)
            }),
            Op::Part(..) | Op::Sequence => {
                let mut elements = Vec::new();
                self.add_elements(expr, arguments, &mut elements)?;
                self.construct(expr, &Op::Sequence, &elements)
            }
            _ => self.operation(expr, arguments),
        };
        dfa.map(Rc::new)
    }

    fn call(&mut self, id: DefinitionId, operands: &[Expr], outer: &Arguments) -> Result<Rc<Dfa>> {
        if let Some(dfa) = &self.definitions[id.0] {
            return Ok(dfa.clone());
        }
        let mut inner = Arguments::default();
        for operand in operands {
            inner.tagged.push(self.dfa(operand, outer)?);
            inner.parts.push(self.survey.parts(operand, &outer.parts));
        }
        let program = self.evaluator.program;
        self.dfa(program.definition(id).body.as_ref().map_err(Clone::clone)?, &inner)
    }

    /// Lays out parts and sequences as one concatenation, so that a word list is copied once.
    fn add_elements(
        &mut self,
        expr: &Expr,
        arguments: &Arguments,
        elements: &mut Vec<Rc<Dfa>>,
    ) -> Result<()> {
        let tags = match &expr.op {
            Op::Part(name, _) => Tag::named(self.names, name),
            Op::Sequence if !self.is_plain(expr, arguments) => None,
            _ => return self.dfa(expr, arguments).map(|dfa| elements.push(dfa)),
        };
        elements.extend(tags.map(|[start, _]| Dfa::symbol(start).into()));
        let part = tags.and_then(|[start, _]| Tag::of_symbol(start)).map(Tag::part);
        match part.and_then(|part| self.keyed.get(part)?.clone()) {
            Some(words) => elements.push(words),
            None => expr
                .operands
                .iter()
                .try_for_each(|it| self.add_elements(it, arguments, elements))?,
        }
        elements.extend(tags.map(|[_, end]| Dfa::symbol(end).into()));
        Ok(())
    }

    fn operation(&mut self, expr: &Expr, arguments: &Arguments) -> Result<Dfa> {
        let mut operands = Vec::new();
        for (index, operand) in expr.operands.iter().enumerate() {
            let has_parts =
                index < counted_operands(expr).len() && !self.is_plain(operand, arguments);
            let build = if has_parts { Self::dfa } else { Self::plain };
            let mut dfa = build(self, operand, arguments)?;
            check_plain(&expr.op, &dfa, &operand.place)?;
            // Beside `&` or `-`, a plain operand constrains the letters, wherever the tags stand.
            if !has_parts && matches!(expr.op, Op::Difference | Op::Intersection) {
                dfa =
                    self.evaluator.build(&expr.place, |budget| with_any_tags(&dfa, budget))?.into();
            }
            operands.push(dfa);
        }
        let dfa = self.construct(expr, &expr.op, &operands)?;
        if let Op::Function(function @ (Function::IgnoreCase(_) | Function::AnyNormalForm)) =
            expr.op
        {
            let parts = self.survey.parts(expr, &arguments.parts)?;
            parts.iter().try_for_each(|part| self.check_keeps_value(expr, function, part))?;
        }
        if matches!(expr.op, Op::Function(Function::AnyNormalForm)) {
            self.check_no_tag_in_letter(expr, arguments, &dfa)?;
        }
        Ok(dfa)
    }

    fn construct(&self, expr: &Expr, op: &Op, operands: &[Rc<Dfa>]) -> Result<Dfa> {
        let operands: Vec<_> = operands.iter().map(|dfa| &**dfa).collect();
        self.evaluator.built(&expr.place, op, &operands)
    }

    /// A typed part has no value for the spellings that a built-in around it would add.
    fn check_keeps_value(&mut self, expr: &Expr, function: Function, part: &Part) -> Result<()> {
        let Some(item) = part.item.map(|at| &self.evaluator.program.items[at]) else {
            return Ok(());
        };
        let words = self.evaluator.required(item.language)?.dfa;
        let adds_none = |function| {
            self.construct(expr, &Op::Function(function), std::slice::from_ref(&words))
                .map(|it| it == *words)
        };
        if adds_none(function)? {
            return Ok(());
        }
        let name = &item.name;
        let help = match function {
            Function::IgnoreCase(CaseFolding::Turkish)
                if adds_none(Function::IgnoreCase(CaseFolding::Simple))? =>
            {
                format!("add `\"tr\"` to the `ignore_case` of `{name}`, or leave it out here")
            }
            Function::IgnoreCase(CaseFolding::Simple)
                if adds_none(Function::IgnoreCase(CaseFolding::Turkish))? =>
            {
                format!("add `\"tr\"` to this `ignore_case`, as `{name}` has it")
            }
            Function::IgnoreCase(CaseFolding::Turkish) => {
                format!("use `ignore_case(.., \"tr\")` in `{name}` itself")
            }
            _ => format!("use `{}` in `{name}` itself", function.name()),
        };
        Err(part.place.error(format!(
            "`{}` gives the part `{}` spellings that `{name}` has no value for\nhelp: {help}",
            function.name(),
            part.name
        )))
    }

    /// A part can end between a letter and its mark, but not once the two are composed.
    fn check_no_tag_in_letter(
        &mut self,
        expr: &Expr,
        arguments: &Arguments,
        splits: &Dfa,
    ) -> Result<()> {
        let words = self.plain(expr, arguments)?;
        let unsplit = self.evaluator.build(&expr.place, |budget| {
            words.difference(&without_tags(splits, budget)?, budget)
        })?;
        let Some(word) = unsplit.shortest_word() else { return Ok(()) };
        Err(expr.place.error(format!(
            "the parts of {} would be lost, as one of them would start or end inside a composed letter\n\
             help: put each part around an `any_normal_form` of its own",
            self.evaluator.program.spell(&word, Reads::Text)
        )))
    }
}
