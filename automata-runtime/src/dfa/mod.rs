//! The public deterministic automaton. Its methods are grouped by file.

mod ask;
mod automaton;
mod combine;
mod derive;
mod export;
pub(crate) mod interpreter;
mod of_item;
mod search;
mod tables;

pub use automata_engine::formats::att::AttDialect;
pub use automaton::Dfa;
pub use derive::Context;
