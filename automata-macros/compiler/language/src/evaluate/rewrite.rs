//! Evaluates the rules of a `rewrite`, and checks their targets.

use super::cascade::Cascade;
use super::evaluator::Evaluator;
use super::operation::check_plain;
use super::parts::survey::counted_operands;
use super::value::{Reads, Value, spell_text};
use crate::diagnostic::Result;
use crate::parse::program::{DefinitionId, Expr, Item, Op};
use automata_engine::rewrite::{Rule, Target};
use automata_engine::{Dfa, Label};
use std::rc::Rc;

/// Items that each name the last one twice would otherwise have exponentially many.
const MAX_RULES: usize = 10_000;

const TEXT: &str =
    "help: write `X -> \"text\";`, or give each word a text, as in `{ \"a\" => \"b\" };`";

impl Evaluator<'_> {
    pub fn cascade_of(&self, id: DefinitionId) -> Result<Rc<Cascade>> {
        let value = self.values[id.0].as_ref().map_err(Clone::clone)?.built();
        Ok(value
            .and_then(|value| value.cascade.clone())
            .expect("the parser knows it for a `rewrite`"))
    }

    pub(super) fn cascade(&self, expr: &Expr, operands: &[Value]) -> Result<Value> {
        let (members, mut cascade) =
            (operands.iter().flat_map(|it| &it.cascade), Cascade::default());
        if members.clone().map(|member| member.rules.len()).sum::<usize>() > MAX_RULES {
            return Err(expr
                .place
                .error(format!("a `rewrite` can have at most {MAX_RULES} rules")));
        }
        members.for_each(|member| cascade.append(member));
        Ok(Value::of_rules(cascade))
    }

    pub(super) fn rule(
        &self,
        expr: &Expr,
        replacement: Option<&str>,
        operands: &[Value],
    ) -> Result<Value> {
        for (operand, value) in expr.operands.iter().zip(operands) {
            self.program.unify(Reads::Text, value.reads, &operand.place)?;
            check_plain(&expr.op, &value.dfa, &operand.place)?;
        }
        let words = &*operands[0].dfa;
        if words.accepts(0) && *words != Dfa::epsilon() {
            return Err(expr.place.error(
                "the target of this rule has the empty word, which matches everywhere\n\
                 help: leave that out, as with `X+` for `X*`; to insert, write `\"\" -> \"text\"`",
            ));
        }
        let reversed = self.build(&expr.place, |budget| words.reverse(budget))?;
        let (reversed, mut texts) = match replacement {
            Some(text) => (reversed, vec![text.into()]),
            None => self.replacements(&expr.operands[0], &operands[0], &reversed)?,
        };
        let target = match words.accepts(0) {
            true => Target::Empty(texts.swap_remove(0)),
            false => Target::Reversed(reversed, texts),
        };
        let sides = |pair: &[Value]| [0, 1].map(|side| (*pair[side].dfa).clone());
        let mut contexts = Vec::from_iter(operands[1..].chunks(2).map(sides));
        contexts.extend(contexts.is_empty().then(|| [Dfa::epsilon(), Dfa::epsilon()]));
        let rule = self.build(&expr.place, |budget| Rule { target, contexts }.bimachine(budget))?;
        Ok(Value::of_rules(Cascade::of_rule(rule)))
    }

    /// The texts of a target's values, and its words in reverse, each labelled with its first text.
    fn replacements(
        &self,
        expr: &Expr,
        target: &Value,
        reversed: &Dfa,
    ) -> Result<(Dfa, Vec<String>)> {
        target.entries.fault.clone().map_or(Ok(()), Err)?;
        self.check_maps_hold_text(expr)?;
        let mut groups: Vec<(&str, Vec<String>)> = Vec::new();
        for listing in &target.entries.listings {
            for (word, row) in listing.words.iter() {
                let text = listing.source.text(*row).ok_or_else(|| {
                    let value = listing.source.written(*row).replace('\t', ", ");
                    expr.place.error(format!("the value `{value}` of {word:?} is not text, so a rule cannot write it\n{TEXT}"))
                })?;
                groups.extend(
                    groups.last().is_none_or(|last| last.0 != text).then(|| (text, Vec::new())),
                );
                groups.last_mut().expect("there is one").1.push(word.chars().rev().collect());
            }
        }
        let (labelled, missing) = self.build(&expr.place, |budget| {
            let mut all = Vec::new();
            for (label, (_, words)) in (1 as Label..).zip(&groups) {
                let words = Dfa::from_words(words.iter().map(String::as_str).collect());
                let folded =
                    target.entries.folding.map(|it| words.ignore_case(it, &mut budget.clone()));
                all.push(folded.unwrap_or(Ok(words))?.numbered(label));
            }
            let labelled = Dfa::union_all(all, budget)?;
            let missing = reversed.difference(&labelled, budget)?.shortest_word();
            Ok((labelled, missing))
        })?;
        if let Some(mut word) = missing {
            word.reverse();
            return Err(expr.place.error(format!(
                "this rule does not say what to write for {}\n{TEXT}",
                spell_text(&word)
            )));
        }
        Ok((labelled, groups.iter().map(|group| group.0.into()).collect()))
    }

    /// The cells of a file are text, unless a `Map` reads them as something else.
    fn check_maps_hold_text(&self, target: &Expr) -> Result<()> {
        let mut pending = vec![target];
        while let Some(expr) = pending.pop() {
            pending.extend(
                counted_operands(expr).iter().filter(|_| !matches!(expr.op, Op::Valued(_))),
            );
            let Op::Call(id) = expr.op else { continue };
            let is_other = |it: &Item| it.value_type.as_ref().is_some_and(|it| !it.is_text());
            if let Some(item) = self.program.item_named(id, is_other) {
                let name = &self.program.items[item].name;
                return Err(expr.place.error(format!(
                    "the values of `{name}` are not text, so a rule cannot write them\n{TEXT}"
                )));
            }
        }
        Ok(())
    }
}
