//! Applies one operator or built-in to the values of its operands.

use super::deferral::trial;
use super::evaluator::Evaluator;
use super::value::{Reads, Value, Words};
use crate::diagnostic::{Place, Raise, Result};
use crate::evaluate::lookaround::markers::has_contexts;
use crate::parse::program::{Automaton, Expr, Function, Grammar, Op};
use automata_engine::{Budget, Dfa, EDGE, Error, Nfa, linear};

type Built = std::result::Result<Dfa, Error>;

impl Evaluator<'_> {
    pub(crate) fn operation(
        &self,
        expr: &Expr,
        operands: &[Value],
        is_trial: bool,
    ) -> Result<Words<Value>> {
        let mut reads = match expr.op {
            Op::Text(ref text) if text.is_empty() => Reads::Anything,
            Op::Text(_)
            | Op::Set(_)
            | Op::Rewrite(_)
            | Op::Function(Function::IgnoreCase(_) | Function::AnyNormalForm) => Reads::Text,
            Op::Symbol(symbols, _) => Reads::Symbols(symbols),
            _ => Reads::Anything,
        };
        for (operand, value) in expr.operands.iter().zip(operands) {
            reads = self.program.unify(reads, value.reads, &operand.place)?;
            check_plain(&expr.op, &value.dfa, &operand.place)?;
        }
        let dfas: Vec<&Dfa> = operands.iter().map(|value| &*value.dfa).collect();
        if matches!(expr.op, Op::Alphabet) && (dfas[0].accepts(0) || dfas[0].is_empty()) {
            return Err(expr.operands[0].place.error(
                "an alphabet needs members, and none of them can be the empty word\n\
                 help: list single letters, as in `alphabet = 'a'..='z' | \"ch\";`",
            ));
        }
        let dfa = match is_trial {
            true => self.construct(&expr.op, &dfas, &mut trial())?.ok(),
            false => Some(self.built(&expr.place, &expr.op, &dfas)?),
        };
        Ok(dfa.map_or(Words::Unbuilt, |dfa| Words::Built(Value::new(dfa, reads))))
    }

    /// The automaton of an operation, under a budget of its own.
    pub(super) fn built(&self, place: &Place, op: &Op, operands: &[&Dfa]) -> Result<Dfa> {
        let built = self.construct(op, operands, &mut Budget::new(self.limits()))?;
        built.map_err(|error| place.build_error(error, Raise::ByAttribute))
    }

    /// The outer error is that of a faulty `rewrite`.
    fn construct(&self, op: &Op, operands: &[&Dfa], budget: &mut Budget) -> Result<Built> {
        Ok(match *op {
            Op::Rewrite(id) => self.cascade_of(id)?.image(operands[0], budget),
            _ => construct(op, operands, budget),
        })
    }
}

pub(super) fn check_plain(op: &Op, operand: &Dfa, place: &Place) -> Result<()> {
    let Some(user) = needs_plain_language(op) else { return Ok(()) };
    let (held, kind, example) = if operand.has_assertions() {
        let example = r#"regex(r"\b") (X - Y) regex(r"\b")"#;
        ("a regex assertion such as `\\b` or `^`", "assertion", example)
    } else if has_contexts(operand) {
        ("a context such as `after` or `before`", "context", "after(L) (X - Y) before(R)")
    } else {
        return Ok(());
    };
    Err(place.error(format!(
        "{user} needs a plain language, but this holds {held}, which depends on the text around it\n\
         help: move the {kind} outside, as in `{example}`"
    )))
}

/// What to call an operation that cannot treat an assertion or a context as one more symbol.
fn needs_plain_language(op: &Op) -> Option<&'static str> {
    match op {
        Op::Complement => Some("`!`"),
        Op::Difference => Some("`-`"),
        Op::Intersection => Some("`&`"),
        Op::Restriction => Some("`=>`"),
        Op::Alphabet => Some("`alphabet`"),
        Op::Valued(_) => Some("a value"),
        Op::Function(_) => Some("a built-in"),
        Op::Rule(_) | Op::Rewrite(_) => Some("a `rewrite`"),
        _ => None,
    }
}

pub(crate) fn construct(op: &Op, operands: &[&Dfa], budget: &mut Budget) -> Built {
    // Each link of a chain is minimised, and has a budget of its own.
    let chain = |link: fn(&Dfa, &Dfa, &mut Budget) -> Built| {
        let first = link(operands[0], operands[1], &mut budget.clone())?;
        let extend = |so_far, next: &&Dfa| link(&so_far, next, &mut budget.clone());
        operands[2..].iter().try_fold(first, extend)
    };
    match *op {
        Op::Text(ref text) => Ok(Dfa::from_words(vec![text])),
        Op::Set(ref set) => Ok(Dfa::one_of(set)),
        Op::AnyChar => Ok(Dfa::any_char()),
        Op::Nothing => Ok(Dfa::nothing()),
        Op::Edge => Ok(Dfa::symbol(EDGE)),
        Op::Symbol(_, symbol) => Ok(Dfa::symbol(symbol)),
        Op::Alphabet | Op::Part(..) | Op::Valued(_) => Ok(operands[0].clone()),
        Op::Repeat(min, max) => operands[0].repeat(min, max, budget),
        Op::Complement => operands[0].complement(operands[1], budget),
        Op::Sequence => Dfa::concat(operands, budget),
        Op::Difference if operands.len() > 2 => {
            without_words_at_once(operands, &mut budget.clone()).or_else(|_| chain(Dfa::difference))
        }
        Op::Difference => chain(Dfa::difference),
        Op::Intersection => chain(Dfa::intersection),
        Op::Union => Dfa::union_all(operands.iter().copied().cloned().collect(), budget),
        Op::Restriction => {
            let contexts: Vec<_> =
                operands[1..].chunks_exact(2).map(|sides| (sides[0], sides[1])).collect();
            operands[0].restrict(&contexts, operands[operands.len() - 1], budget)
        }
        Op::Function(function) => apply(function, operands, budget),
        Op::Automaton(ref automaton) => assemble(automaton, operands, budget),
        Op::Grammar(Grammar { side, nonterminal_count, ref productions }) => {
            linear::language(side, nonterminal_count, productions, operands, budget)
        }
        Op::Regex(_)
        | Op::Words(..)
        | Op::Att(_)
        | Op::Call(_)
        | Op::Context(_)
        | Op::Rule(_)
        | Op::Cascade
        | Op::Rewrite(_)
        | Op::Parameter(_)
        | Op::Nonterminal(_) => {
            unreachable!("the evaluator and the grammar parser deal with these")
        }
    }
}

/// `X - "a" - "b"` as `X - ("a" | "b")`, which reads X once. Only finite languages are joined so,
/// since a union of others is often far larger than what is left.
fn without_words_at_once(operands: &[&Dfa], budget: &mut Budget) -> Built {
    let (mut rest, mut finite) = (operands[0].clone(), Vec::new());
    for &other in &operands[1..] {
        match other.topological_order() {
            Some(_) => finite.push(other.clone()),
            None => rest = rest.difference(other, &mut budget.clone())?,
        }
    }
    rest.difference(&Dfa::union_all(finite, budget)?, budget)
}

fn apply(function: Function, operands: &[&Dfa], budget: &mut Budget) -> Built {
    let subject = operands[0];
    match function {
        Function::Contains => subject.containing(operands[1], budget),
        Function::Reverse => subject.reverse(budget),
        Function::Prefixes => Ok(subject.prefixes()),
        Function::Suffixes => subject.suffixes(budget),
        Function::StripPrefix => subject.strip_prefix(operands[1], budget),
        Function::StripSuffix => subject.strip_suffix(operands[1], budget),
        Function::Ignore => subject.ignore(operands[1], budget),
        Function::Shuffle => subject.shuffle(operands[1], budget),
        Function::IgnoreCase(folding) => subject.ignore_case(folding, budget),
        Function::AnyNormalForm => subject.any_normal_form(budget),
        Function::WithinEdits(edits) => subject.within_edits(edits, operands[1], budget),
    }
}

fn assemble(automaton: &Automaton, labels: &[&Dfa], budget: &mut Budget) -> Built {
    let mut nfa = Nfa::with_states(automaton.state_count);
    automaton.starts.iter().for_each(|&state| nfa.start(state));
    automaton.finals.iter().for_each(|&state| nfa.accept(state));
    for (&(source, target), label) in automaton.edges.iter().zip(labels) {
        nfa.link(source, label, target, budget)?;
    }
    nfa.to_dfa(budget)
}
