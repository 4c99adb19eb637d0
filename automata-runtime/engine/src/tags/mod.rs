//! Automata over letters and tags, which stand for the splits of words into named parts.
#![allow(missing_docs, reason = "only the project's own crates use it")]

pub mod tag;
pub mod tagged;
