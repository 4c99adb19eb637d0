//! The code of a `struct` with named parts.

mod backtracking;
mod bimachine;
mod final_tag_seq;
pub mod item;
mod splitter;
pub mod stub;
