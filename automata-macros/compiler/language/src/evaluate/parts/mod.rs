//! Evaluates named parts.
//!
//! A split is a word with a bracket before and after each named part. The brackets are symbols like
//! any other, so the splits of a rule are one more regular language, with a minimal automaton.
//!
//! The value of an expression ignores parts. Only a `struct` with a lifetime, or an assertion about
//! a split, goes through its rule again: once to find the names and their mistakes, and once to
//! build the automaton with brackets.

pub mod bracket;
pub mod bracketed;
mod bracketing;
pub mod choices;
pub(crate) mod endless;
pub mod guess;
pub mod guide;
pub(crate) mod item;
pub mod lookahead;
pub(crate) mod options;
pub mod rivals;
pub mod split;
pub mod splits;
pub(crate) mod survey;
