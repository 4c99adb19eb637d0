//! Running an automaton over input: search, tokens and streams. Only `replace_all` allocates.

pub mod attempt;
pub mod context;
mod failures;
pub mod find;
pub mod input;
pub mod machine;
pub mod matches;
pub mod pieces;
pub mod recognizer;
pub mod scan;
pub mod sealed;
pub mod skip;
mod span;
pub mod split;
pub mod stream;
