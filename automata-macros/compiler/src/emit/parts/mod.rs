//! The code of a `struct` with named parts.

mod backtracking;
mod bimachine;
mod declaration;
mod fields;
mod final_tag_seq;
pub mod item;
mod readings;
mod splitter;
pub mod stub;
