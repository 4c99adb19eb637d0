//! What a list goes into, also by way of names and calls.

use crate::diagnostic::Place;
use crate::parse::program::{Expr, Function, ItemKind, Op, Program};

/// Whether the list at this place goes into an `any_normal_form`.
pub(super) fn is_normalised(program: &Program, list: &Place) -> bool {
    trace(program, list, |op| matches!(op, Op::Function(Function::AnyNormalForm))).is_taken
}

/// Whether it goes where letters that may stand anywhere would be an error. A dictionary or an arm
/// would have infinitely many words, and such a letter between two parts could belong to either.
pub(super) fn needs_finite(program: &Program, list: &Place) -> bool {
    let Trace { holds_list, is_taken } = trace(program, list, |op| matches!(op, Op::Valued(_)));
    let mut items = program.items.iter().filter(|item| holds_list[item.language.0]);
    is_taken || items.any(|item| item.kind == ItemKind::Static || item.parted.is_some())
}

/// Whether it goes into a `Map`, or into the target of a rule.
#[cfg(feature = "hunspell")]
pub(super) fn needs_values(program: &Program, list: &Place) -> bool {
    let Trace { holds_list, is_taken } = trace(program, list, |op| matches!(op, Op::Rule(None)));
    is_taken
        || program.items.iter().any(|item| holds_list[item.language.0] && item.value_type.is_some())
}

struct Trace {
    /// For each definition.
    holds_list: Vec<bool>,
    /// Whether the list is within an operand of the operation that was asked about.
    is_taken: bool,
}

fn trace(program: &Program, list: &Place, is_taker: fn(&Op) -> bool) -> Trace {
    // For each definition so far. One uses only those before it.
    let (mut holds_list, mut has_taker, mut is_taken) = (Vec::new(), Vec::new(), false);
    for definition in &program.definitions {
        let is_list = |expr: &Expr| match expr.op {
            Op::Call(id) => holds_list.get(id.0) == Some(&true),
            _ => expr.place.id == list.id,
        };
        let takes = |expr: &&Expr| match expr.op {
            Op::Call(id) => has_taker.get(id.0) == Some(&true),
            _ => is_taker(&expr.op),
        };
        let expressions = || definition.body.iter().flat_map(Expr::walk);
        let takers: Vec<_> = expressions().filter(takes).collect();
        is_taken |= takers.iter().flat_map(|it| &it.operands).flat_map(Expr::walk).any(is_list);
        holds_list.push(expressions().any(is_list));
        has_taker.push(!takers.is_empty());
    }
    Trace { holds_list, is_taken }
}
