//! The code that matches a whole input.

mod direction;
mod fast_path;
pub mod item;
pub mod matcher;
mod ranges;
mod steps;
mod template;
mod walks;
