//! Running an automaton over input: search, tokens and streams. Only replacing allocates.

pub mod around;
pub mod attempt;
#[cfg(feature = "macros")]
pub mod bytes;
pub mod choice;
pub mod contexts;
mod erased;
mod failures;
pub mod find;
mod gaps;
pub mod input;
pub mod lookaround;
pub mod matches;
mod pieces;
pub mod prefilter;
pub mod recognizer;
#[cfg(feature = "lean-alloc")]
pub mod replace;
pub mod scan;
pub mod scanned;
pub mod sealed;
pub mod span;
pub mod split;
mod state_set;
pub mod stream;
pub mod tables;
pub mod tokens;
pub mod transitions;
