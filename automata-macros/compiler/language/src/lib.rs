//! From the tokens of rules to their automata: the first three stages of `automata-compiler`.
//!
//! Use that crate. This one stands apart so that Cargo can overlap their builds, and any release
//! may change it.

pub mod check;
pub mod diagnostic;
pub mod encoding;
pub mod evaluate;
pub mod explain;
pub mod files;
pub mod parse;
pub mod word_list;
