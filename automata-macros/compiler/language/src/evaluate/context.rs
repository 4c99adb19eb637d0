//! Evaluates `after` and `before`, and checks where they stand.

use super::evaluator::Evaluator;
use super::value::Value;
use crate::diagnostic::{Place, Result};
use crate::evaluate::lookaround::context::Context;
use crate::evaluate::lookaround::markers::has_contexts;
use crate::parse::program::{Look, Side};
use automata_engine::{CONTEXTS, Dfa};

impl Evaluator<'_> {
    /// The one word that is this context's symbol.
    pub(crate) fn context(&mut self, look: Look, language: &Value, place: &Place) -> Result<Value> {
        let name = look.name();
        if has_contexts(&language.dfa) {
            return Err(place.error(format!(
                "`{name}` cannot hold another context\n\
                 help: spell the inner one out, as in `before(\"s\" (# | . - letter))`"
            )));
        }
        let context =
            self.build(place, |budget| Context::new(look, &language.dfa, place, budget))?;
        let context = context.ok_or_else(|| {
            let example = match look.side {
                Side::Behind => format!("{name}(X) regex(r\"\\b\")"),
                Side::Ahead => format!("regex(r\"\\b\") {name}(X)"),
            };
            place.error(format!(
                "a regex assertion in `{name}` looks into the match, which a context cannot see\n\
                 help: move the assertion outside, as in `{example}`"
            ))
        })?;
        let symbol = self.markers.symbol(context).ok_or_else(|| {
            place.error(format!("one invocation can have at most {} contexts", CONTEXTS.len()))
        })?;
        Ok(Value::new(Dfa::symbol(symbol), language.reads))
    }

    pub(crate) fn check_contexts(
        &self,
        value: &Value,
        rule: Option<&str>,
        place: &Place,
    ) -> Result<()> {
        let misplaced = self.build(place, |budget| self.markers.misplaced(&value.dfa, budget))?;
        let Some(Context { look, place, .. }) = misplaced else { return Ok(()) };
        let rule = rule.map_or("here".into(), |rule| format!("in `{rule}`"));
        let (name, (end, verb)) = match look.side {
            Side::Behind => (look.name(), ("start", "precede")),
            Side::Ahead => (look.name(), ("end", "follow")),
        };
        Err(place.error(format!(
            "`{name}` belongs at the {end} of a match, but {rule} a part of the match can {verb} it\n\
             help: for a condition inside a match, use `X => L _ R`, `&` or `-`"
        )))
    }
}
