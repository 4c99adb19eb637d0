//! The automata with which search checks `after` and `before`. The compiler builds them.
//!
//! All that can lie on one side of a match is sorted into a few numbered classes, which these
//! automata give as labels. One that dies gives class 0.

use super::dfa::{Dfa, Label};
use alloc::vec::Vec;

/// What search runs for an item with contexts.
#[derive(Clone)]
pub struct ContextDfas {
    /// Finds the class of the text before a position.
    pub behind: Dfa,
    /// Whether `behind` reads back from the position. If that could take it to the start of the
    /// text each time, it reads along from the start instead, once.
    pub reads_back: bool,
    /// Reads the class behind a match, and then the match. A label up to `variant_count` is the
    /// variant that matches. A higher one names a row of `outcomes`.
    pub anchored: Dfa,
    /// Reads on from the end of a match until the class there is certain.
    pub ahead: Dfa,
    /// How many variants there are.
    pub variant_count: usize,
    /// In each row, the variant that matches before each class, or 0.
    pub outcomes: Vec<Label>,
    /// The length of a row.
    pub class_count: usize,
}
