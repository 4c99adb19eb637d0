//! Evaluates named parts.
//!
//! The value of an expression ignores them. Only a `struct` with a lifetime, or an assertion about
//! a split, goes through its rule again: once to find the names and their mistakes, and once to
//! build the automaton with brackets.

mod assertion;
mod bracketing;
pub mod guess;
pub mod item;
mod options;
mod survey;
mod suspicious;
