//! The code of a `struct` with named parts.

mod bimachine;
mod final_cut;
mod guided;
pub mod item;
mod splitter;
pub mod stub;
