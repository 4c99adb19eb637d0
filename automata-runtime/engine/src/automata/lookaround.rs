//! What a pattern sees of the text around a match, with the DFAs that search runs for that.

use super::dfa::{Dfa, Label};
use alloc::{boxed::Box, vec::Vec};

/// The runtime's `search/lookaround.rs` shows how each kind is run.
#[derive(Clone)]
pub enum Lookaround {
    /// Nothing, so search runs the DFA of the language itself.
    None,
    /// For regex assertions: a DFA that reads one symbol before each match, and one after it.
    Neighbours(Dfa),
    /// For `after` and `before`, together with any assertions.
    Contexts(Box<ContextDfas>),
}

/// All that can lie on one side of a match is sorted into a few numbered classes, which these DFAs
/// give as labels. One that dies gives class 0.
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
