//! The code of a `struct` with named parts.

mod declaration;
mod fields;
pub mod item;
mod splitter;
pub mod stub;
