//! The plan for matching a whole input.

pub mod loops;
pub mod matcher;
#[cfg(test)]
mod tests;
mod utf8;
