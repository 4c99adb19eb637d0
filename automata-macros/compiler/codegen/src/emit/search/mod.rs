//! What connects a unit `struct` or an `enum` to the runtime's calls.

pub mod lexer;
pub mod recognizer;
