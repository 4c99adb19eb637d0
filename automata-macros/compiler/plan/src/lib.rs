//! Stage 4: choose the shape of the code for each automaton.
//!
//! Every choice rests on the automaton and on a rough model of text. A wrong guess
//! costs time, never a wrong answer.
//!
//! It knows automata and no rules, so Cargo builds it beside `automata-language`. Use
//! `automata-compiler`: any release may change this crate.

pub mod dictionary;
mod heaviest;
pub mod item;
mod model;
pub mod packed;
pub mod parts;
pub mod regex;
pub mod rewrite;
pub mod search;
pub mod table;
pub mod whole;
