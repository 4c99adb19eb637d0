//! The shape of the code that splits a word into its parts.

pub mod bimachine;
pub mod offsets;
pub mod splitter;
