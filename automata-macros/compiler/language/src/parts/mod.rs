//! The algorithms on splits.
//!
//! A split is a word with a bracket before and after each named part. The brackets are symbols like
//! any other, so the splits of a rule are one more regular language, with a minimal automaton.

pub mod bracket;
pub mod bracketed;
pub mod choices;
pub mod endless;
pub mod guide;
pub mod lookahead;
pub mod rivals;
pub mod split;
pub mod splits;
pub mod surprises;
