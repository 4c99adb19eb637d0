//! Patterns in the `regex` crate's syntax.
//!
//! A pattern first becomes an automaton in which each assertion is a symbol of its own. That
//! automaton concatenates and repeats like any other; `assertions` then settles those symbols
//! against their neighbours.

mod assertions;
mod by_parts;
#[cfg(feature = "tags")]
mod compatible;
mod diagnose;
mod mode;
mod parse;
mod pattern;
mod porting;
mod repetitions;
mod thompson;
mod tree;
mod utf8;
mod word_list;

use crate::automata::{Dfa, Nfa};
use crate::{error::Result, limits::Budget};

pub use assertions::{Assertions, holds_between, settle, whole, with_neighbours};
#[cfg(feature = "tags")]
pub use compatible::{Loosening, OrderedNfa, Program, Regex};
pub use mode::{Haystack, Mode};
pub(crate) use parse::class_symbols;
pub use pattern::Pattern;
pub use repetitions::{free_repetitions, possessive_repetitions};

/// The ε-NFA of a pattern, with assertions as symbols.
pub fn to_nfa(pattern: &str, mode: Mode, budget: &mut Budget) -> Result<Nfa> {
    thompson::build(&parse::parse(pattern, mode)?, mode, &|_| None, budget)
}

/// The minimal automaton of a pattern, with assertions as symbols.
pub fn compile(pattern: &str, mode: Mode, budget: &mut Budget) -> Result<Dfa> {
    Pattern::parse(pattern, mode)?.compile(&|_| None, budget)
}
