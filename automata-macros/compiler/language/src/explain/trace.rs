//! Follows a word through the rules of a `rewrite`.

use super::subrule::written_rule;
use crate::evaluate::cascade::Cascade;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::spell_text;
use crate::parse::program::{DefinitionId, Expr, Op, Program};
use automata_engine::{Count, Symbol};

/// The most words that are tried, to find the one from which a rewritten word comes.
const MAX_TRIED: u128 = 1000;

/// Each rule that changes a text, as it is written, and the text after it.
pub fn trace(
    program: &Program,
    id: DefinitionId,
    cascade: &Cascade,
    text: &str,
) -> Vec<(String, String)> {
    let (mut steps, mut text) = (Vec::new(), text.to_string());
    for (rule, machine) in rules_of(program, id).into_iter().zip(&cascade.rules) {
        let next = machine.apply(&text);
        if next != text {
            steps.push((written_rule(program, rule), next.clone()));
            text = next;
        }
    }
    steps
}

/// With those of a named `rewrite` in its place.
fn rules_of(program: &Program, id: DefinitionId) -> Vec<&Expr> {
    let (mut rules, mut pending) = (Vec::new(), Vec::from_iter(program.remains_of(id)));
    while let Some(expr) = pending.pop() {
        match expr.op {
            Op::Cascade => pending.extend(expr.operands.iter().rev()),
            Op::Call(other) => pending.extend(program.remains_of(other)),
            _ => rules.push(expr),
        }
    }
    rules
}

/// If one side of an assertion is `Name(X)`, lines that trace the word of X that becomes the witness, or else
/// its only word.
pub fn how_rewritten(
    evaluator: &mut Evaluator,
    mut side: DefinitionId,
    witness: &[Symbol],
) -> Option<String> {
    let program = evaluator.program;
    while let Some(named) = program.definition(side).alias_of() {
        side = named;
    }
    let Ok(Expr { op: Op::Rewrite(id), operands, place, .. }) = &program.definition(side).body
    else {
        return None;
    };
    let (cascade, words) =
        (evaluator.cascade_of(*id).ok()?, evaluator.evaluate(&operands[0], &[]).ok()?.dfa);
    matches!(words.word_count(), Count::Exactly(..=MAX_TRIED)).then_some(())?;
    let words = evaluator.all_words(&words, place).ok()?;
    let fits =
        |word: &str| cascade.apply(word).chars().map(Symbol::from).eq(witness.iter().copied());
    let (word, _) = words.iter().find(|(word, _)| words.len() == 1 || fits(word))?;
    let spell = |text: &str| spell_text(&Vec::from_iter(text.chars().map(Symbol::from)));
    let (name, steps) =
        (program.definition(*id).name.as_deref()?, trace(program, *id, &cascade, word));
    if steps.is_empty() {
        return Some(format!("\nno rule of `{name}` changes {}", spell(word)));
    }
    let lines = steps.iter().map(|(rule, text)| format!("\n    {}  by `{rule}`", spell(text)));
    Some(format!("\n`{name}` rewrites {} to{}", spell(word), String::from_iter(lines)))
}
