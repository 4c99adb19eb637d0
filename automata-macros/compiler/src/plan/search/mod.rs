//! The plan for finding matches in running text.

pub mod contexts;
mod costs;
pub mod grams;
mod signs;
pub mod skip;
pub mod window;
