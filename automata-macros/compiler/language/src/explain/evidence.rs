//! The stretches of a word that make a forbidden rule match it.
//!
//! `!(.* "aa" .*)` rejects "baab" since its operand matches, and the evidence for that is the "aa".

use super::explainer::Explainer;
use super::note::Note;
use super::runs::Span;
use super::subrule::{Subrule, written};
use crate::parse::program::{Function, Op};

/// Why a rule that accepts a stretch does so.
pub enum Evidence<'p> {
    Match(Note),
    /// The rule is a complement, and this operand rejects this stretch.
    Rejection(Subrule<'p>, Span),
}

impl<'p> Explainer<'_, 'p> {
    /// `label` is the innermost name that stands for the same stretch.
    pub fn evidence(
        &mut self,
        rule: &Subrule<'p>,
        span: &Span,
        label: Option<&str>,
    ) -> Vec<Evidence<'p>> {
        let own = self.name(rule);
        let label = if rule.is_named(self.program) { Some(own.as_str()) } else { label };
        let inner = if rule.is_atom() { None } else { self.inner_evidence(rule, span, label) };
        inner.unwrap_or_else(|| vec![self.matched(span, label.unwrap_or(&own))])
    }

    fn matched(&self, span: &Span, name: &str) -> Evidence<'p> {
        Evidence::Match(Note::at(span.clone(), format!("{} matches {name}", self.word.quote(span))))
    }

    fn inner_evidence(
        &mut self,
        rule: &Subrule<'p>,
        span: &Span,
        label: Option<&str>,
    ) -> Option<Vec<Evidence<'p>>> {
        let operands = self.open(rule)?;
        Some(match rule.expr.op {
            Op::Call(_) | Op::Part(..) | Op::Valued(_) | Op::Difference => {
                self.evidence(&operands[0], span, label)
            }
            Op::Union => {
                let fitting = operands.iter().find(|operand| self.accepts(operand, span))?;
                self.evidence(fitting, span, label)
            }
            Op::Intersection => {
                operands.iter().flat_map(|operand| self.evidence(operand, span, None)).collect()
            }
            Op::Complement => vec![Evidence::Rejection(operands[0].clone(), span.clone())],
            Op::Function(Function::Contains) => {
                let found = self.occurrence(&operands[0], span)?;
                self.evidence(&operands[0], &found, None)
            }
            Op::Sequence => self.between_wildcards(&operands, span)?,
            _ => return None,
        })
    }

    /// What is left of a sequence without the `.*` at its ends, if it has any.
    fn between_wildcards(
        &mut self,
        elements: &[Subrule<'p>],
        span: &Span,
    ) -> Option<Vec<Evidence<'p>>> {
        let says_something = |element: &Subrule| !element.is_wildcard(self.program);
        let (first, last) =
            (elements.iter().position(says_something)?, elements.iter().rposition(says_something)?);
        let spans = self.divide(elements, span)?;
        let found = spans[first].start..spans[last].end;
        match &elements[first..=last] {
            [element] => Some(self.evidence(element, &found, None)),
            core if core.len() == elements.len() => None,
            core => {
                let name = written(self.program, &core.iter().map(Some).collect::<Vec<_>>());
                Some(vec![self.matched(&found, &name)])
            }
        }
    }
}
