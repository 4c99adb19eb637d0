//! Finds the rules that compile, but are unlikely to mean what their author wants.

use super::evaluator::Evaluator;
use crate::diagnostic::Diagnostic;
use crate::parse::program::{Definition, Expr, Item, ItemKind, Op};

const LAZY: &str = "lazy repetition has no effect: a `struct` or an `enum` takes the longest match, \
    so `<.*?>` finds all of `<a>x</a>`\n\
    help: say what the repetition may not hold, as in `\"<\" !contains(\">\") \">\"`";

impl Evaluator<'_> {
    /// The warnings of the definitions, and of these items, which have no error.
    pub(super) fn warnings(&mut self, items: &[&Item]) -> Vec<Diagnostic> {
        let program = self.program;
        let mut warnings = program.warnings.clone();
        for (definition, is_searched) in program.definitions.iter().zip(self.searched(items)) {
            for expr in checked_expressions(definition) {
                match expr.op {
                    Op::Difference => warnings.extend(self.range_warning(expr)),
                    Op::Regex(_) if is_searched && self.lazy_patterns.contains(&expr.place.id) => {
                        warnings.push(expr.place.warning(LAZY));
                    }
                    Op::Words(..) => warnings.extend(self.list_warning(expr)),
                    _ => {}
                }
            }
        }
        warnings
    }

    /// Whether each definition goes into an item that searches, by way of no statement that allows
    /// what is suspicious.
    fn searched(&self, items: &[&Item]) -> Vec<bool> {
        let definitions = &self.program.definitions;
        let mut is_searched = vec![false; definitions.len()];
        for item in items.iter().filter(|item| item.kind != ItemKind::Fn) {
            is_searched[item.language.0] = true;
        }
        for (id, definition) in definitions.iter().enumerate().rev() {
            if is_searched[id] && !definition.allows_suspicious {
                definition.uses().for_each(|used| is_searched[used.0] = true);
            }
        }
        is_searched
    }

    /// `'a'-'z'`, also with more on either side: a `-` between two letters that takes nothing away.
    fn range_warning(&mut self, difference: &Expr) -> Option<Diagnostic> {
        let (left, right) = (&difference.operands[0], &difference.operands[1]);
        let (first, last) = (letter(left, <[_]>::last)?, letter(right, <[_]>::first)?);
        let is_bare = left.operands.is_empty() && right.operands.is_empty();
        if first == last || !(is_bare || first < last && self.takes_nothing(left, right)) {
            return None;
        }
        Some(difference.place.warning(format!(
            "`{first:?}-{last:?}` is no range: `-` takes words away, and here leaves {} as it is\n\
             help: for a range, write `{:?}..={:?}`",
            if is_bare { format!("{:?}", first.to_string()) } else { "its left side".into() },
            first.min(last),
            first.max(last)
        )))
    }

    fn takes_nothing(&mut self, left: &Expr, right: &Expr) -> bool {
        if left.walk().chain(right.walk()).any(|expr| matches!(expr.op, Op::Parameter(_))) {
            return false;
        }
        let (Ok(kept), Ok(taken)) = (self.evaluate(left, &[]), self.evaluate(right, &[])) else {
            return false;
        };
        let shared =
            self.build(&left.place, |budget| kept.graph.intersection(&taken.graph, budget));
        shared.is_ok_and(|shared| shared.is_empty())
    }
}

fn checked_expressions(definition: &Definition) -> impl Iterator<Item = &Expr> {
    definition.body.iter().filter(|_| !definition.allows_suspicious).flat_map(Expr::walk)
}

/// The literal of one character that is written at one end of an expression.
fn letter(mut expr: &Expr, end: fn(&[Expr]) -> Option<&Expr>) -> Option<char> {
    while matches!(expr.op, Op::Sequence | Op::Repeat(..)) {
        expr = end(&expr.operands)?;
    }
    let Op::Text(text) = &expr.op else { return None };
    text.parse().ok()
}
