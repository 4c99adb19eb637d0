//! A parsed pattern, and what its automaton alone would not tell.

use super::mode::Mode;
use super::{by_parts::Compiler, parse::parse, thompson, tree::nodes};
use crate::automata::{Dfa, Nfa, StateId};
use crate::{error::Result, limits::Budget};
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
    /// symbols that `tags` gives for its name, if it gives any.
    pub fn compile(&self, tags: thompson::Tags, budget: &mut Budget) -> Result<Dfa> {
        Compiler { mode: self.mode, tags }.compile(&self.tree, budget)
    }

    /// Connects two states of an NFA that keeps the order in which the `regex` crate tries things.
    pub fn add_in_order(
        &self,
        nfa: &mut Nfa,
        [source, target]: [StateId; 2],
        tags: thompson::Tags,
        budget: &mut Budget,
    ) -> Result<()> {
        thompson::add_named(nfa, (&self.tree, source, target), (self.mode, true), tags, budget)
    }

    /// The names of the groups, in the order written.
    pub fn group_names(&self) -> impl Iterator<Item = &str> {
        nodes(&self.tree).filter_map(|node| match node {
            HirKind::Capture(group) => group.name.as_deref(),
            _ => None,
        })
    }

    /// Whether a repetition asks for as few copies as will do, which an automaton ignores.
    pub fn has_lazy_repetition(&self) -> bool {
        nodes(&self.tree).any(|node| match node {
            HirKind::Repetition(copies) => !copies.greedy && copies.max != Some(copies.min),
            _ => false,
        })
    }
}
