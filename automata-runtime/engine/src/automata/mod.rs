//! The automata and their algorithms, shared by the public types and the macros.
//!
//! Every construction ends the same way: an [`Nfa`] is determinised into a `Draft`, which is
//! minimised into a canonical [`Dfa`]. A product writes its draft directly. Where rows would
//! repeat, both give states defaults: `row` says what those are, and `sharing` how they arise.
//!
//! Cargo builds macros unoptimised, where an iterator step or a `Vec` index is a chain of calls.
//! That is why the hot loops here count with `while` over slices, and why ids are bare integers.

mod align;
mod alphabet;
mod arcs;
mod boolean;
mod canonical;
mod class_trie;
mod compare;
mod counts;
mod defaults;
mod determinize;
mod dfa;
mod distance;
mod draft;
mod explore;
pub(crate) mod grouping;
mod inheritance;
mod lexicon;
pub mod linear;
mod lookaround;
#[cfg(feature = "export")]
mod merge;
mod minimize;
mod nfa;
mod partition;
#[cfg(feature = "tags")]
pub mod priority;
mod product;
#[cfg(feature = "export")]
mod pump;
mod query;
mod rational;
mod restrict;
mod row;
mod sample;
mod sharing;
mod signatures;
mod symbol_set;
#[cfg(test)]
mod tests;
mod transform;
#[cfg(feature = "export")]
mod words;

use automata_layout::interner;

pub use alphabet::{Alphabet, ClassId, NO_CLASS};
pub use class_trie::ClassTrie;
pub use dfa::{ACCEPT, Dfa, Label, REJECT};
pub use explore::{Moves, explore};
pub use interner::{Interner, Keyed, halves};
pub use lookaround::{ContextDfas, Lookaround};
pub use nfa::{Nfa, SetId};
#[cfg(feature = "export")]
pub use pump::Pump;
pub use query::Count;
pub use rational::Order;
pub use row::{Edge, Edges, Row, StateId, TRAP};
pub use sample::Sample;
pub use symbol_set::SymbolSet;
#[cfg(feature = "export")]
pub use words::Words;
