//! The code of `struct` and `enum` items, which the runtime's search runs.

mod contexts;
pub mod lexer;
pub mod machines;
mod prefilter;
pub mod recognizer;
