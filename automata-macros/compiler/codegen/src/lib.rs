//! From an automaton to Rust: the last two stages of `automata-compiler`.
//!
//! Use that crate. This one knows nothing of rules, so Cargo builds it beside `automata-language`.
//! Any release may change it.

pub mod emit;
pub mod plan;
