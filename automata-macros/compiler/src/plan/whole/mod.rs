//! The plan for matching a whole input.

pub mod loops;
pub mod matcher;
pub mod page;
#[cfg(test)]
mod tests;
mod utf8;
