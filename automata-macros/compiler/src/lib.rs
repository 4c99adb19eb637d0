//! The compiler behind `regex_dfa!` and `dfa!`: parse, evaluate, plan, emit.
//!
//! `Rules`, under the default feature `rules`, gives a build script or a tool the automata of a
//! program's own source. [`word_list`] reads lists as `words(..)` does.

#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "rules")]
mod rules;

#[doc(hidden)]
pub use automata_codegen::expand;
pub use automata_language::word_list;
#[cfg(feature = "rules")]
pub use rules::{
    Assertions, Error, Expansion, Found, Kind, Location, Message, Rewrite, Rule, Rules, Summary,
};
