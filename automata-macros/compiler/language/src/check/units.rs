//! Finds the patterns whose order `leftmost_first` does not keep, since they stand in a unit.
//!
//! With `let tag = regex("<.*?>");`, the rule `tag | ignore_case(tag)` has that pattern both outside
//! a unit and inside one. One use inside is enough, and it may come through a name or a parameter.

use crate::evaluate::ordered::is_unit;
use crate::parse::program::{Expr, Op, Program};

/// The tokens of those patterns, given whether each definition goes into an item with the option.
pub(super) fn patterns_in_units(program: &Program, is_used: &[bool]) -> Vec<usize> {
    let mut members: Vec<Vec<&Expr>> = Vec::new();
    for (definition, &is_used) in program.definitions.iter().zip(is_used) {
        let body = definition.body.as_ref().ok().filter(|_| is_used);
        members.push(body.map(|body| in_units(program, body, &members)).unwrap_or_default());
    }
    let (mut patterns, mut is_in_unit) = (Vec::new(), vec![false; members.len()]);
    for (id, definition) in program.definitions.iter().enumerate().rev() {
        if is_in_unit[id] {
            members[id] = definition.body.iter().flat_map(Expr::walk).collect();
        }
        for expr in members[id].iter().filter(|_| !definition.allows_suspicious) {
            match expr.op {
                Op::Call(used) => is_in_unit[used.0] = true,
                Op::Regex(_) => patterns.push(expr.place.id),
                _ => {}
            }
        }
    }
    patterns
}

/// All that the units of a body hold, given the same for each earlier definition.
fn in_units<'a>(program: &Program, body: &'a Expr, earlier: &[Vec<&Expr>]) -> Vec<&'a Expr> {
    let (mut members, mut pending) = (Vec::new(), vec![(body, false)]);
    while let Some((expr, is_inside)) = pending.pop() {
        if is_inside || is_unit(program, expr) {
            members.extend(expr.walk());
            continue;
        }
        let goes_inside = |index| {
            let is_it = |it: &&Expr| matches!(it.op, Op::Parameter(own) if own == index);
            matches!(expr.op, Op::Call(id) if earlier[id.0].iter().any(is_it))
        };
        pending.extend(expr.operands.iter().enumerate().map(|(at, it)| (it, goes_inside(at))));
    }
    members
}
