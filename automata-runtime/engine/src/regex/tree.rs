//! Walks regex-syntax's tree.

use alloc::vec;
use core::slice;
use regex_syntax::ast::Ast;
use regex_syntax::hir::{Hir, HirKind};

/// Every node, in the order written.
pub(super) fn nodes(tree: &Hir) -> impl Iterator<Item = &HirKind> {
    let mut pending = vec![tree];
    core::iter::from_fn(move || {
        let node = pending.pop()?.kind();
        pending.extend(node.subs().iter().rev());
        Some(node)
    })
}

/// What stands directly inside a node of the pattern as it is written.
pub(super) fn children(tree: &Ast) -> &[Ast] {
    match tree {
        Ast::Repetition(copies) => slice::from_ref(&copies.ast),
        Ast::Group(group) => slice::from_ref(&group.ast),
        Ast::Alternation(alternation) => &alternation.asts,
        Ast::Concat(concat) => &concat.asts,
        _ => &[],
    }
}
