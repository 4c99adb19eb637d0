//! Shows which sub-rule takes which stretch of an accepted word.

use super::explainer::Explainer;
use super::note::{Note, Word};
use super::runs::{Span, Times, before, ends, only};
use super::subrule::Subrule;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::parts::split::Split;
use crate::evaluate::value::Reads;
use crate::parse::program::{DefinitionId, Function, Op, Program};
use automata_engine::Symbol;

/// How a definition accepts a word, as indented lines that each follow a line break.
pub fn how_accepted(evaluator: &mut Evaluator, id: DefinitionId, word: &[Symbol]) -> String {
    let Some((mut explainer, rule)) = Explainer::new(evaluator, id, word) else {
        return String::new();
    };
    let whole = 0..word.len();
    let notes = match rule.expr.op {
        Op::Call(_) => None,
        _ => explainer.shares(&rule, &whole).filter(|notes| !notes.is_empty()),
    };
    let notes = notes.unwrap_or_else(|| vec![explainer.share(&rule, &whole)]);
    explainer.word.lines(&notes, 1)
}

/// The parts of a word, as indented lines that each follow a line break.
pub fn parts_of(program: &Program, word: &str, split: &Split) -> String {
    let symbols: Vec<_> = word.chars().map(Symbol::from).collect();
    let position = |byte: usize| word[..byte].chars().count();
    let note = |(name, bytes): (&str, Span)| {
        Note::at(position(bytes.start)..position(bytes.end), format!("the part `{name}`"))
    };
    let mut notes: Vec<_> = split.parts().into_iter().map(note).collect();
    notes.push(Note::heading(format!("it splits as {split}"), Vec::new()));
    Word { symbols: &symbols, reads: Reads::Text, program }.lines(&notes, 1)
}

impl<'p> Explainer<'_, 'p> {
    /// That a sub-rule takes a stretch, and how.
    fn share(&mut self, rule: &Subrule<'p>, span: &Span) -> Note {
        let reasons = if rule.is_atom() { None } else { self.shares(rule, span) };
        Note { reasons: reasons.unwrap_or_default(), ..Note::at(span.clone(), self.name(rule)) }
    }

    /// What the operands of a sub-rule take.
    fn shares(&mut self, rule: &Subrule<'p>, span: &Span) -> Option<Vec<Note>> {
        let operands = self.open(rule)?;
        let first = operands.first()?;
        let absent = |explainer: &Self, operand| {
            let text = format!("{} is forbidden, and does not match", explainer.name(operand));
            Note::heading(text, Vec::new())
        };
        Some(match rule.expr.op {
            Op::Call(_) if matches!(first.expr.op, Op::Call(_)) => vec![self.share(first, span)],
            Op::Call(_) | Op::Part(..) | Op::Valued(_) => return self.shares(first, span),
            Op::Union => {
                let fitting = operands.iter().find(|operand| self.accepts(operand, span))?;
                vec![self.share(fitting, span)]
            }
            Op::Intersection => operands.iter().map(|it| self.share(it, span)).collect(),
            Op::Difference => {
                let mut notes = vec![self.share(first, span)];
                notes.extend(operands[1..].iter().map(|operand| absent(self, operand)));
                notes
            }
            Op::Complement => vec![absent(self, first)],
            Op::Restriction => {
                let text = format!("every {} stands in its context", self.name(first));
                vec![Note::heading(text, Vec::new())]
            }
            Op::Function(Function::Contains) => {
                vec![self.share(first, &self.occurrence(first, span)?)]
            }
            Op::Sequence => {
                let shares = operands.iter().zip(self.divide(&operands, span)?);
                let filled = shares.filter(|(_, share)| !share.is_empty());
                filled.map(|(element, share)| self.share(element, &share)).collect()
            }
            Op::Repeat(min, max) if !first.is_atom() => {
                let rounds = self.rounds(first, span)?;
                let counts = min as usize..=max.map_or(usize::MAX, |max| max as usize);
                let rounds = counts.contains(&rounds.len()).then_some(rounds)?;
                rounds.iter().map(|round| self.share(first, round)).collect()
            }
            _ => return None,
        })
    }

    /// The stretches of a repetition, each the longest that lets the rest match.
    fn rounds(&self, element: &Subrule, span: &Span) -> Option<Vec<Span>> {
        let (word, dfa) = (self.word.through(span), &element.language);
        let goals = before(dfa, word, &only(span.end, word), Times::Any);
        let (mut rounds, mut start) = (Vec::new(), span.start);
        while start < span.end {
            let end = ends(dfa, word, start).into_iter().rfind(|&end| end > start && goals[end])?;
            rounds.push(start..end);
            start = end;
        }
        Some(rounds)
    }
}
