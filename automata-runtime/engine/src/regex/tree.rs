//! Walks regex-syntax's tree.

use alloc::vec;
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
