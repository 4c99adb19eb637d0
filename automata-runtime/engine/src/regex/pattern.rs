//! A parsed pattern, and what its automaton alone would not tell.

use super::mode::Mode;
use super::{parse::parse, thompson};
use crate::automata::Graph;
use crate::{error::Result, limits::Budget};
use alloc::vec;
use regex_syntax::hir::{Hir, HirKind};

/// A pattern whose syntax is right.
pub struct Pattern {
    tree: Hir,
    mode: Mode,
}

impl Pattern {
    /// Reads a pattern in the `regex` crate's syntax.
    pub fn parse(pattern: &str, mode: Mode) -> Result<Self> {
        Ok(Self { tree: parse(pattern, mode)?, mode })
    }

    /// The minimal automaton, with assertions as symbols. A named group stands between the two
    /// symbols that `brackets` gives for its name, if it gives any.
    pub fn compile(&self, brackets: thompson::Brackets, budget: &mut Budget) -> Result<Graph> {
        thompson::build(&self.tree, self.mode, brackets, budget)?.to_graph(budget)
    }

    /// The names of the groups, in the order written.
    pub fn group_names(&self) -> impl Iterator<Item = &str> {
        self.nodes().filter_map(|node| match node {
            HirKind::Capture(group) => group.name.as_deref(),
            _ => None,
        })
    }

    /// Whether a repetition asks for as few copies as will do, which an automaton ignores.
    pub fn has_lazy_repetition(&self) -> bool {
        self.nodes().any(|node| {
            matches!(node, HirKind::Repetition(copies) if !copies.greedy && copies.max != Some(copies.min))
        })
    }

    fn nodes(&self) -> impl Iterator<Item = &HirKind> {
        let mut pending = vec![&self.tree];
        core::iter::from_fn(move || {
            let node = pending.pop()?.kind();
            pending.extend(node.subs().iter().rev());
            Some(node)
        })
    }
}
