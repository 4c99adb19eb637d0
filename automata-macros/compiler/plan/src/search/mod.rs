//! The plan for finding matches in running text.

pub mod anchored;
mod backwards;
pub mod byte_rows;
mod byte_set;
pub mod contexts;
mod costs;
mod factors;
pub mod prefilter;
pub mod qgrams;
pub mod sweep;
pub mod teddy;
pub(crate) mod tokens;
