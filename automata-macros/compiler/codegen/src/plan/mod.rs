//! Stage 3: choose the shape of the code for each automaton.
//!
//! Every choice rests on the automaton and on a rough model of text. A wrong guess
//! costs time, never a wrong answer.

pub mod classifier;
pub mod contexts;
pub mod double_array;
mod heaviest;
mod model;
pub mod search;
pub mod table;
pub mod whole;
