//! Warns of a part in an `enum` that has no lifetime, and so no field for it.

use crate::diagnostic::Diagnostic;
use crate::evaluate::parts::survey::{Survey, counted_operands};
use crate::parse::program::{Expr, Item, Op, Program};

/// Only the first, and only one that is written in a variant itself: a `let` may have its parts for another item.
pub(super) fn dropped_part(program: &Program, item: &Item) -> Option<Diagnostic> {
    let rules = item
        .variants
        .iter()
        .filter(|_| item.parted.is_none())
        .map(|it| program.definition(it.language));
    let mut bodies = rules.filter(|rule| !rule.allows_suspicious).flat_map(|rule| &rule.body);
    let (part, expr) = bodies.find_map(first_part)?;
    let keeps_it = |other: &Item| {
        other.parted.is_some()
            && other.language > item.language
            && Survey::new(program, other.language).uses(item.language)
    };
    (!program.items.iter().any(keeps_it)).then(|| {
        expr.place.warning(format!(
            "the part `{part}` is dropped, as `{0}` has no lifetime\n\
             help: to give each variant a field for each of its parts, write `enum {0}<'t>`",
            item.name
        ))
    })
}

fn first_part(body: &Expr) -> Option<(String, &Expr)> {
    let mut pending = vec![body];
    while let Some(expr) = pending.pop() {
        match &expr.op {
            Op::Part(name, _) => return Some((name.clone(), expr)),
            Op::Regex(pattern) if pattern.text.contains('<') => {
                if let Some(name) = pattern.parsed().ok()?.group_names().next() {
                    return Some((name.to_string(), expr));
                }
            }
            _ => pending.extend(counted_operands(expr).iter().rev()),
        }
    }
    None
}
