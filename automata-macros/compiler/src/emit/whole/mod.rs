//! The code that matches a whole input.

pub mod matcher;
mod walks;
