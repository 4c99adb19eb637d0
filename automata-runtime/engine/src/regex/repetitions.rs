//! Finds the repetitions that other engines read differently, as bytes of the pattern's text.

use super::{parse::syntax_tree, tree::children};
use alloc::{vec, vec::Vec};
use core::ops::Range;
use regex_syntax::ast::{Ast, GroupKind, Repetition, RepetitionKind, RepetitionRange};

/// Each repetition with a `+` straight after it, such as `\d{1,3}+`. A faulty pattern has none.
pub fn possessive_repetitions(pattern: &str) -> Vec<Range<usize>> {
    let is_possessive = |outer: &Repetition| {
        let is_plus = outer.op.kind == RepetitionKind::OneOrMore && outer.greedy;
        is_plus && matches!(&*outer.ast, Ast::Repetition(inner) if inner.greedy)
    };
    find(pattern, |_| true, is_possessive)
}

/// Each repetition that has a choice of counts, unless it lies in a named group or in another
/// repetition, and that holds no named group.
pub fn free_repetitions(pattern: &str) -> Vec<Range<usize>> {
    let is_entered = |tree: &Ast| {
        let is_closed = is_named(tree) || matches!(tree, Ast::Repetition(copies) if varies(copies));
        !is_closed || children(tree).iter().any(holds_name)
    };
    find(pattern, is_entered, varies)
}

fn find(
    pattern: &str,
    is_entered: impl Fn(&Ast) -> bool,
    is_wanted: impl Fn(&Repetition) -> bool,
) -> Vec<Range<usize>> {
    let Ok(tree) = syntax_tree(pattern) else { return Vec::new() };
    let (mut pending, mut found) = (vec![&tree], Vec::new());
    while let Some(tree) = pending.pop() {
        if matches!(tree, Ast::Repetition(copies) if is_wanted(copies)) {
            found.push(tree.span().start.offset..tree.span().end.offset);
        }
        if is_entered(tree) {
            pending.extend(children(tree).iter().rev());
        }
    }
    found
}

fn varies(copies: &Repetition) -> bool {
    match copies.op.kind {
        RepetitionKind::Range(RepetitionRange::Exactly(_)) => false,
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => min < max,
        _ => true,
    }
}

fn is_named(tree: &Ast) -> bool {
    matches!(tree, Ast::Group(group) if matches!(group.kind, GroupKind::CaptureName { .. }))
}

/// The parser's nesting limit bounds the recursion.
fn holds_name(tree: &Ast) -> bool {
    is_named(tree) || children(tree).iter().any(holds_name)
}
