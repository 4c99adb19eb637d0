//! The code of `struct` and `enum` items, which the runtime's search runs.

mod contexts;
pub mod lexer;
pub mod machines;
pub mod recognizer;
mod skip;
