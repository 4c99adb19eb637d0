//! The code of a `struct` with named parts.

mod declaration;
mod fields;
mod forms;
pub mod item;
mod splitter;
pub mod stub;
mod surfaces;
pub mod variants;
