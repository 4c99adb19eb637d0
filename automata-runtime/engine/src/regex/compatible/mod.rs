//! A pattern of `regex!`: whatever the `regex` crate accepts, with that crate's meaning.
//!
//! It is laid out as an ordered NFA, as an item with `leftmost_first` is, and the same constructions give
//! its first matches and their groups. Where those are too large, a search runs the NFA itself as a [`Program`],
//! wherever the DFA of a [loosened](Loosening) pattern finds a match.

mod loosening;
mod ordered_nfa;
mod program;
mod size;

pub use loosening::Loosening;
pub use ordered_nfa::OrderedNfa;
pub use program::Program;

use super::mode::{Haystack, Mode};
use super::{parse::parse_with, tree::nodes};
use crate::error::Result;
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Hir, HirKind, Look};

/// A pattern that the crate accepts.
pub struct Regex {
    tree: Hir,
    /// What it searches.
    pub haystack: Haystack,
    /// Whether it reads characters there, or single bytes.
    pub mode: Mode,
}

impl Regex {
    /// Reads a pattern. Unicode is on for bytes too.
    pub fn parse(pattern: &str, haystack: Haystack) -> Result<Self> {
        let tree = parse_with(pattern, [true, haystack == Haystack::Text])?;
        size::check(&tree)?;
        // Bytes are decoded unless a match may end inside a character, as an empty one may.
        let splits_characters =
            !tree.properties().is_utf8() || tree.properties().minimum_len().unwrap_or(0) == 0;
        let mode =
            if haystack == Haystack::Bytes && splits_characters { Mode::Bytes } else { Mode::Text };
        Ok(Self { tree, haystack, mode })
    }

    /// The name of each group, from that of the whole match on. It is empty where there is none.
    pub fn group_names(&self) -> Vec<&str> {
        let mut names = vec![""];
        for node in nodes(&self.tree) {
            if let HirKind::Capture(group) = node {
                names.resize(group.index as usize, "");
                names.push(group.name.as_deref().unwrap_or_default());
            }
        }
        names
    }

    /// How many groups each match has, the whole one included, if all have as many.
    pub fn static_group_count(&self) -> Option<usize> {
        self.tree.properties().static_explicit_captures_len().map(|count| count + 1)
    }

    /// Whether every match ends where the haystack does.
    pub fn is_at_end(&self) -> bool {
        self.tree.properties().look_set_suffix().contains(Look::End)
    }

    /// Whether a DFA could check its assertions. One byte does not tell whether a character is a letter.
    pub fn suits_a_dfa(&self) -> bool {
        self.mode == Mode::Text || !self.tree.properties().look_set().contains_word_unicode()
    }
}
