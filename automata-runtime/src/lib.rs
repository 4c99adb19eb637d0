//! Minimal finite automata, for patterns fixed at build time and for those known only at run time.
//!
//! [`Recognizer`] searches and streams the `struct` items of `automata_macros::dfa!`. `Dfa`
//! builds, combines, compares and exports languages at run time, and `Nfa` shows the steps.
//!
//! ```
//! use automata_runtime::{Dfa, Recognizer};
//!
//! let stems = Dfa::from_words(["walk", "talk"]);
//! let verbs = stems.concat(&Dfa::from_words(["", "s", "ed"]))?;
//! assert!(verbs.matches("talked"));
//! assert_eq!(verbs.find("she walks home").unwrap().as_str(), "walks");
//! assert_eq!(verbs.to_regex()?, "[tw]alk(s|ed)?");
//! # Ok::<(), automata_runtime::Error>(())
//! ```
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | none | [`Recognizer`], search, streams and tokens, with no allocation |
//! | `alloc` | `Dfa`, `Nfa`, `Grammar`, their operations and exports |
//! | `std` (default) | `alloc`, and vector instructions chosen at run time |
//! | `syntax` | `from_regex` and `ignore_case`, through regex-syntax |
//! | `normalization` | `any_normal_form`, through unicode-normalization |

#![no_std]
// The macros use only part of the engine.
#![cfg_attr(not(feature = "alloc"), allow(dead_code))]

#[cfg(feature = "__engine")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod search;
mod symbol;

pub use search::matches::{Match, Matches};
pub use search::recognizer::Recognizer;
pub use search::scan::{Scan, Token};
pub use search::stream::{Status, Stream};

#[cfg(feature = "alloc")]
mod char_set;
#[cfg(feature = "alloc")]
mod dfa;
#[cfg(feature = "__engine")]
mod engine;
#[cfg(feature = "__engine")]
mod error;
#[cfg(feature = "__engine")]
mod formats;
#[cfg(feature = "__engine")]
mod limits;
#[cfg(feature = "alloc")]
mod nfa;
#[cfg(feature = "__regex")]
mod regex;
#[cfg(feature = "__engine")]
mod unicode;

#[cfg(feature = "syntax")]
pub use unicode::CaseFolding;
#[cfg(feature = "alloc")]
pub use {
    char_set::CharSet,
    dfa::{Context, Dfa},
    engine::{Count, Pump, Words},
    error::Error,
    formats::grammar::Grammar,
    limits::Limits,
    nfa::{AcceptingPaths, Configuration, Nfa, Subsets, Values},
};

/// For `automata-macros` and the code that it generates. Any release may change it, which is why
/// the two crates are pinned to each other.
#[doc(hidden)]
pub mod __private {
    pub use crate::search::find::{Found, find, longest_at};
    pub use crate::search::input::Numbered;
    pub use crate::search::machine::Machine;
    pub use crate::search::pieces::Pieces;
    pub use crate::search::recognizer::{Compiled, Recognizer};
    pub use crate::search::scan::{Lexer, Scan, scan};
    pub use crate::search::skip::{AtSign, BeforeSign, Everywhere, Literal, Scratch, Sieve};
    pub use crate::search::window::{Probe, Window};

    /// Generated code names the version of the macros that wrote it, so that a mismatch is an
    /// error that says so.
    pub const fn require_version(macros: &str) {
        let (ours, theirs) = (env!("CARGO_PKG_VERSION").as_bytes(), macros.as_bytes());
        let mut same = 0;
        while same < ours.len() && same < theirs.len() && ours[same] == theirs[same] {
            same += 1;
        }
        assert!(
            same == ours.len() && same == theirs.len(),
            "`automata-macros` and `automata-runtime` must have the same version"
        );
    }

    /// What the macros run at build time.
    #[cfg(feature = "__engine")]
    pub mod build {
        pub use crate::engine::{
            Alphabet, ClassId, Count, Edge, Graph, Interner, Keyed, Label, Net, REJECT, StateId,
            SymbolSet, linear,
        };
        pub use crate::error::Error;
        pub use crate::formats::{att::read as read_att, lexer, pack::pack, text::unix_text};
        pub use crate::limits::{
            Budget, DEFAULT_MAX_STATES, HIGHEST_MAX_STATES, Limits, MAX_NESTING,
        };
        pub use crate::symbol::{EDGE, Symbol};
        #[cfg(feature = "__regex")]
        pub use crate::{
            regex::{Mode, compile, in_context, whole},
            unicode::CaseFolding,
        };
        #[cfg(feature = "__normalization")]
        pub use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
    }
}
