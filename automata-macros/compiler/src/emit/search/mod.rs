//! The code of `struct` and `enum` items, which the runtime's search runs.

pub mod lexer;
pub mod lookaround;
mod prefilter;
pub mod recognizer;
