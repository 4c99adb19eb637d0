//! The code that matches a whole input.

mod lane;
pub mod matcher;
mod ranges;
mod steps;
mod template;
mod walks;
