//! Stage 2: from a parsed program to automata.
//!
//! Every operation returns a minimal automaton, so a long rule is built from small ones and only
//! a large result is large on the way.

pub mod cascade;
mod context;
pub mod deferral;
pub mod dictionary;
pub mod evaluator;
mod first;
#[cfg(feature = "hunspell")]
mod hunspell;
mod item;
mod list_uses;
pub mod lookaround;
pub mod mentions;
mod operation;
pub(crate) mod ordered;
pub mod parts;
mod rewrite;
pub mod set_names;
pub mod value;
mod word_list;

pub use dictionary::Dictionary;
pub use item::{Fault, Language, Purpose};
pub use parts::guess::guess_parts;
pub use value::{Reads, Words};

use crate::diagnostic::{Raise, Result};
use crate::parse::Pattern;
use automata_engine::regex::{compile, whole};
use automata_engine::{Budget, Dfa, Limits};

/// The automaton of a `regex_dfa!` pattern.
pub fn evaluate_pattern(pattern: &Pattern) -> Result<Dfa> {
    let budget = || Budget::new(Limits::new().max_states(pattern.max_states));
    compile(&pattern.text, pattern.mode, &mut budget())
        .and_then(|marked| whole(&marked, pattern.mode, &mut budget()))
        .map_err(|error| pattern.place.build_error(error, Raise::ByArgument))
}
