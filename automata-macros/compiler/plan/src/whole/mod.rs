//! The plan for matching a whole input.

pub mod acceleration;
mod cost;
mod direction;
pub mod lengths;
pub mod matcher;
pub mod script;
pub mod steps;
pub mod template;
mod utf8;
