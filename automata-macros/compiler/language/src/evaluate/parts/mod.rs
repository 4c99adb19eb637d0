//! Evaluates named parts.
//!
//! A split is a word with a tag before and after each named part. The tags are symbols like
//! any other, so the splits of a rule are one more regular language, with a minimal automaton.
//!
//! The value of an expression ignores parts. Only a `struct` with a lifetime, or an assertion about
//! a split, goes through its rule again: once to find the names and their mistakes, and once to
//! build the automaton with tags.

pub mod ambiguity;
pub(crate) mod endless;
pub mod forms;
pub mod guess;
pub(crate) mod item;
pub mod keys;
pub mod marks;
pub(crate) mod options;
pub mod split;
pub mod splits;
pub(crate) mod survey;
mod tagging;
pub mod variants;
