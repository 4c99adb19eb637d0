//! Stage 4: from a plan to Rust.
//!
//! Tables and loops go into modules of their own, where no name of the user's is visible.

pub mod classifier;
pub mod contexts;
pub mod double_array;
pub mod literals;
pub mod scope;
pub mod skip;
pub mod table;
pub mod whole;
