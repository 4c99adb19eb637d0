//! Finds the rules of a `rewrite` that can never apply.
//!
//! After `"^" -> "";` no text has a `^`, so a later `"y" -> "i" if _ "^";` is idle. The check starts from
//! all texts, and asks each rule in turn whether it matches in what those before it have left.

use crate::diagnostic::Diagnostic;
use crate::evaluate::evaluator::Evaluator;
use crate::parse::program::{DefinitionId, Expr, Op};
use automata_engine::rewrite::Bimachine;
use automata_engine::{Budget, Dfa};
use std::rc::Rc;

/// What one rule may cost. Past that, the check goes on as if the rule could write any text.
const STATES: usize = 500;
const STEPS: usize = 300_000;

impl Evaluator<'_> {
    pub(super) fn idle_rules(&self, id: DefinitionId, body: &Expr) -> Vec<Diagnostic> {
        let Ok(cascade) = self.cascade_of(id) else { return Vec::new() };
        let anything =
            Dfa::any_char().star(&mut Budget::trial(STATES, STEPS)).expect("it has one state");
        let (mut texts, mut rest, mut warnings) =
            (anything.clone(), &cascade.rules[..], Vec::new());
        for statement in &body.operands {
            let (count, subject) = match statement.op {
                Op::Call(other) => {
                    (self.cascade_of(other).map_or(0, |it| it.rules.len()), "this `rewrite`")
                }
                _ => (1, "this rule"),
            };
            let rules;
            (rules, rest) = rest.split_at(count);
            if count == 0 || may_apply(rules, &mut texts, &anything) {
                continue;
            }
            warnings.push(statement.place.warning(match may_apply(rules, &mut anything.clone(), &anything) {
                true => format!("{subject} can never apply: those above leave no text in which it would\nhelp: move it up, or leave it out"),
                false => format!("{subject} can never apply: no text has its target in one of its contexts"),
            }));
        }
        warnings
    }
}

/// Whether one of some rules may match in the texts, which become what the rules make of them.
fn may_apply(rules: &[Rc<Bimachine>], texts: &mut Dfa, anything: &Dfa) -> bool {
    let mut applies = false;
    for rule in rules {
        let image = rule.image(texts, &mut Budget::trial(STATES, STEPS));
        let (written, matches) = image.unwrap_or_else(|_| (anything.clone(), true));
        (*texts, applies) = (written, applies || matches);
    }
    applies
}
