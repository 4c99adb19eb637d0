//! The NFA of an item with `leftmost_first`, which keeps the order in which the rule is written.
//!
//! A minimal DFA has forgotten that order, so the rule is laid out again from the top: each
//! expression fills the *gap* between two states. Sequences, `|`, repetitions and regexes are taken
//! apart. Anything else is a *unit*: its DFA is copied in, and reads on for as long as it can.

use super::evaluator::Evaluator;
use super::lookaround::markers::has_contexts;
use super::parts::survey::{Parts, Survey, group_name};
use super::value::Value;
use crate::diagnostic::{Raise, Result};
use crate::parse::program::{DefinitionId, Expr, Item, ItemKind, Op, Program};
use automata_engine::tags::tag::Tag;
use automata_engine::{Budget, Dfa, Error, Keyed, Nfa, Order, STEPS_PER_EDGE, StateId};
use std::rc::Rc;

/// Whether an expression is not taken apart.
pub(crate) fn is_unit(program: &Program, expr: &Expr) -> bool {
    match expr.op {
        Op::Union
        | Op::Sequence
        | Op::Part(..)
        | Op::Repeat(..)
        | Op::Regex(_)
        | Op::Parameter(_) => false,
        Op::Call(id) => program.item_named(id, |it| it.kind == ItemKind::Static).is_some(),
        _ => true,
    }
}

/// The arguments of one call, as written in the frame `outer`, and what they come to.
#[derive(Default)]
struct Frame<'a> {
    arguments: &'a [Expr],
    outer: usize,
    values: Vec<Value>,
    parts: Vec<Parts>,
}

/// An expression, its frame, and the states that it is to connect. Nothing else leaves the first.
type Gap<'a> = (&'a Expr, usize, [StateId; 2]);

struct Layout<'e, 'a> {
    evaluator: &'e mut Evaluator<'a>,
    item: &'e Item,
    /// The parts that get tags.
    names: &'e [String],
    survey: Survey<'a>,
    nfa: Nfa,
    budget: Budget,
    frames: Vec<Frame<'a>>,
    gaps: Vec<Gap<'a>>,
    /// By address and frame, so that `(A - B){100}` is evaluated once.
    units: Keyed<Option<Rc<Dfa>>>,
}

impl Evaluator<'_> {
    /// A final state has the number of its variant as its label, or else 1.
    pub(super) fn ordered_nfa(&mut self, item: &Item, names: &[String]) -> Result<Nfa> {
        let mut layout = Layout {
            survey: Survey::new(self.program, item.language),
            budget: Budget::new(self.limits()),
            evaluator: self,
            item,
            names,
            nfa: Nfa::with_states(1),
            frames: vec![Frame::default()],
            gaps: Vec::new(),
            units: Keyed::default(),
        };
        for at in 0..item.variants.len().max(1) {
            let (first, last) = (layout.nfa.alternative(0), layout.nfa.add_state());
            layout.nfa.label(last, at as u32 + 1);
            let rule = item.variants.get(at).map_or(item.language, |variant| variant.language);
            layout.call(rule, 0, [first, last]);
        }
        while let Some(gap) = layout.gaps.pop() {
            layout.build(&|it| it.budget.spend(STEPS_PER_EDGE))?;
            layout.fill(gap)?;
        }
        Ok(layout.nfa)
    }
}

impl<'a> Layout<'_, 'a> {
    fn build(&mut self, add: &dyn Fn(&mut Self) -> std::result::Result<(), Error>) -> Result<()> {
        let built = add(self).and_then(|()| self.budget.allow_nfa_states(self.nfa.labels.len()));
        built.map_err(|error| self.item.place.build_error(error, Raise::ByAttribute))
    }

    fn call(&mut self, id: DefinitionId, frame: usize, ends: [StateId; 2]) {
        // The item has a value, so nothing that it uses is faulty.
        if let Ok(body) = &self.evaluator.program.definition(id).body {
            self.gaps.push((body, frame, ends));
        }
    }

    fn fill(&mut self, (expr, frame, ends @ [source, target]): Gap<'a>) -> Result<()> {
        let (nfa, gaps, program) = (&mut self.nfa, &mut self.gaps, self.evaluator.program);
        match expr.op {
            _ if is_unit(program, expr) => {
                let dfa = self.unit(expr, frame)?;
                self.build(&|it| it.nfa.link_in_order(source, &dfa, target, &mut it.budget))?;
            }
            Op::Union => expr
                .operands
                .iter()
                .for_each(|it| gaps.push((it, frame, [nfa.alternative(source), target]))),
            Op::Sequence | Op::Part(..) => self.sequence(expr, frame, ends),
            Op::Repeat(min, max) => self.build(&|it| {
                it.budget.allow_nfa_states(max.unwrap_or(min) as usize)?;
                for (from, to) in it.nfa.repetition(source, min, max, Order::Greedy, target) {
                    it.gaps.push((&expr.operands[0], frame, [from, to]));
                }
                Ok(())
            })?,
            Op::Regex(ref regex) => self.build(&|it| {
                let tags = |group: &str| Tag::named(it.names, &group_name(group));
                regex.parsed()?.add_in_order(&mut it.nfa, ends, &tags, &mut it.budget)
            })?,
            Op::Parameter(index) => {
                let Frame { arguments, outer, .. } = self.frames[frame];
                gaps.push((&arguments[index], outer, ends));
            }
            Op::Call(id) => {
                let inner = self.frame(&expr.operands, frame)?;
                self.call(id, inner, ends);
            }
            _ => unreachable!("anything else is a unit"),
        }
        Ok(())
    }

    /// The operands in a row, between the tags of a part if it has any.
    fn sequence(&mut self, expr: &'a Expr, frame: usize, [mut at, target]: [StateId; 2]) {
        let tags =
            if let Op::Part(name, _) = &expr.op { Tag::named(self.names, name) } else { None };
        let first = self.nfa.add_state();
        self.nfa.path(at, tags.map(|[open, _]| open).into_iter(), first);
        at = first;
        for operand in &expr.operands {
            let next = self.nfa.add_state();
            self.gaps.push((operand, frame, [at, next]));
            at = next;
        }
        self.nfa.path(at, tags.map(|[_, close]| close).into_iter(), target);
    }

    fn frame(&mut self, arguments: &'a [Expr], outer: usize) -> Result<usize> {
        if arguments.is_empty() {
            return Ok(0);
        }
        let mut frame = Frame { arguments, outer, ..Frame::default() };
        for argument in arguments {
            frame.values.push(self.evaluator.evaluate(argument, &self.frames[outer].values)?);
            frame.parts.push(self.survey.parts(argument, &self.frames[outer].parts));
        }
        self.frames.push(frame);
        Ok(self.frames.len() - 1)
    }

    fn unit(&mut self, expr: &Expr, frame: usize) -> Result<Rc<Dfa>> {
        let [low, high] = automata_engine::halves(std::ptr::from_ref(expr).addr() as u64);
        let known = self.units.entry(&[low, high, frame as u32], || None);
        if let Some(dfa) = known {
            return Ok(dfa.clone());
        }
        let Frame { values, parts, .. } = &self.frames[frame];
        let refusal = |what: &str, help: &str| {
            expr.place.error(format!(
                "under `leftmost_first`, this is one unit that prefers its longest match, so it cannot hold {what}\nhelp: {help}"
            ))
        };
        let parts = self.survey.parts(expr, parts).unwrap_or_default();
        if let Some(name) = parts.iter().map(|part| &part.name).find(|it| self.names.contains(it)) {
            let help = format!("put the operator inside the part, as in `{name} @ (A - B)`");
            return Err(refusal(&format!("the part `{name}`"), &help));
        }
        let dfa = self.evaluator.evaluate(expr, values)?.dfa;
        if !matches!(expr.op, Op::Context(_)) && (dfa.has_assertions() || has_contexts(&dfa)) {
            return Err(refusal("an assertion or a context", "move that outside"));
        }
        Ok(known.insert(dfa).clone())
    }
}
