//! The plan for matching a whole input.

mod cost;
mod direction;
pub mod lengths;
pub mod loops;
pub mod matcher;
pub mod page;
pub mod steps;
pub mod template;
mod utf8;
