//! An automaton as a person writes or draws it: states have names, and an edge may read a word.

use alloc::{string::String, vec::Vec};

/// What an edge reads. Many edges can share a label, and a Unicode class is kilobytes long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reads {
    /// Nothing.
    Epsilon,
    /// An index into the automaton's sets.
    OneOf(usize),
    /// An index into its words, each of two or more characters.
    Word(usize),
}

/// A state with the edges that leave it.
#[derive(Clone, Debug)]
pub struct State {
    /// What it is called.
    pub name: String,
    /// Whether words begin here.
    pub is_start: bool,
    /// Whether words end here.
    pub is_final: bool,
    /// What each edge reads, and the index of its target.
    pub edges: Vec<(Reads, usize)>,
}
