//! Automata over letters and tags, which stand for the splits of words into named parts.
#![allow(missing_docs, reason = "only the macros' own crates turn this feature on")]

pub mod tag;
pub mod tagged;
