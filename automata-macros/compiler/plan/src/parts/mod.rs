//! The shape of the code that splits a word into its parts.

pub mod backtracker;
pub mod bimachine;
pub mod choices;
pub mod forms;
pub mod offsets;
pub mod registers;
mod reverse_dfa;
pub mod splitter;
pub mod ways;
