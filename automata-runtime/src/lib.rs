//! Minimal finite automata, for patterns fixed at build time and for those known only at run time.
//!
//! The [`manual`] covers this crate, the macros of `automata-macros` and the `automata` command.
//!
//! # Compile a regex with the program
//!
//! The feature `macros` adds `regex!`, which has [the API of the `regex` crate](manual::porting), and
//! re-exports `dfa!` and `regex_dfa!`.
//!
//! # Search with a fixed pattern
//!
//! A unit `struct` of [`dfa!`](manual::language) is a [`Recognizer`], which
//! [finds, splits, replaces and streams](manual::search).
//!
//! ```
//! use automata_runtime::Recognizer;
//!
//! automata_macros::dfa! { struct Number = ('0'..='9')+; }
//!
//! assert!(Number.find_iter("3 of 12").map(|found| found.as_str()).eq(["3", "12"]));
//! assert_eq!(Number.replace_all("3 of 12", |_| "N"), "N of N");
//! ```
//!
//! # Look a word up
//!
//! A `static` item is a [`Map`], with [values, prefixes and suggestions](manual::dictionaries).
//!
//! ```
//! automata_macros::dfa! { static PAST: Map<&str> = { "go" => "went", "see" => "saw" }; }
//!
//! assert_eq!(PAST.get("go"), Some("went"));
//! ```
//!
//! # Build a pattern at run time
//!
//! A [`Dfa`] is a `Recognizer` too.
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
//! # Compare two languages
//!
//! ```
//! use automata_runtime::Dfa;
//!
//! let british = Dfa::from_words(["colour", "tea"]);
//! let american = Dfa::from_words(["color", "tea"]);
//! assert!(british.intersection(&american)?.words().eq(["tea"]));
//! assert_eq!(british.subset_witness(&american)?.unwrap(), "colour");
//! # Ok::<(), automata_runtime::Error>(())
//! ```
//!
//! # More
//!
//! | to | see |
//! |---|---|
//! | split a word into fields | [named parts](manual::parts), [`Parts`] |
//! | analyse and generate words by rules of spelling | [rewrite rules](manual::rewrite) |
//! | tokenize | [classes and tokens](manual::tokens), [`Token`] |
//! | match input that arrives in pieces | [`Stream`] |
//! | follow an automaton step by step | [`Nfa`] |
//! | exchange automata with foma, HFST, OpenFst or Graphviz | [formats](manual::formats) |
//! | bound the work on a pattern that a user typed | [limits](manual::limits), [`Limits`] |
//!
//! # Features
//!
//! `std` is the default. Without it and `alloc`, search, streams, tokens and parts remain. `lean-std`
//! and `lean-alloc` leave out only [`Dfa`], [`Nfa`] and [`Grammar`], which shortens the first build.
//! `syntax` adds regexes and case folding, and `normalization` Unicode's normal forms.
//! [The runtime](manual::runtime) has the table.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(not(feature = "alloc"), allow(rustdoc::broken_intra_doc_links))]
#![allow(unexpected_cfgs, reason = "the condition on `__private` is a message")]

#[cfg(feature = "lean-alloc")]
extern crate alloc;
#[cfg(any(feature = "lean-std", test))]
extern crate std;

#[cfg(doc)]
#[doc(no_inline)]
pub use automata_manual as manual;

mod map;
mod parts;
#[cfg(feature = "macros")]
pub mod regex;
#[cfg(feature = "lean-alloc")]
mod rewrite;
mod search;

#[cfg(feature = "lean-alloc")]
pub use map::Entries;
pub use map::{Cursor, Entry, Map, MapValues, Prefixes, Set};
pub use parts::{repeats::Parts, values::PartValues};
pub use search::matches::{Match, Matches};
pub use search::recognizer::Recognizer;
pub use search::scan::{Scan, ScanBy, Token};
pub use search::split::Split;
pub use search::stream::{Status, Stream};

#[cfg(feature = "macros")]
#[doc(inline)]
pub use crate::__regex as regex;
#[cfg(feature = "macros")]
pub use automata_macros::{dfa, regex_dfa};

#[cfg(feature = "alloc")]
mod char_set;
#[cfg(feature = "alloc")]
mod dfa;
#[cfg(feature = "alloc")]
mod grammar;
#[cfg(feature = "alloc")]
mod nfa;

#[cfg(feature = "syntax")]
pub use automata_engine::CaseFolding;
#[cfg(feature = "alloc")]
pub use {
    automata_engine::{Count, Error, Limits, Pump, Words},
    char_set::CharSet,
    dfa::{AttDialect, Context, Dfa},
    grammar::Grammar,
    nfa::{AcceptingPaths, Configuration, Nfa, Subsets, Values},
};

/// For generated code. The version rises with any change to what that code needs from here.
#[doc(hidden)]
pub mod __internal {
    pub use crate::map::{Map, has_choices, map, value_at, value_count, value_of, values::Store};
    pub use crate::parts::*;
    #[cfg(feature = "lean-alloc")]
    pub use crate::rewrite::{Stage, apply};
    pub use crate::search::around::{Around, Sides};
    pub use crate::search::contexts::Contexts;
    pub use crate::search::input::Numbered;
    pub use crate::search::lookaround::Cursor;
    pub use crate::search::prefilter::*;
    pub use crate::search::recognizer::Recognizer;
    pub use crate::search::scan::{
        Lexer, Scan, ScanBy, SymbolLexer, Token, first_token, scan, scan_by,
    };
    pub use crate::search::scanned::Scanned;
    pub use crate::search::sealed::{Origin, Resumes, Sealed, Searcher};
    pub use crate::search::span::Span;
    pub use crate::search::tables::{Pattern, Search};
    pub use crate::search::tokens::Tokens;
    pub use crate::{__calls as calls, __with_alloc as with_alloc};
    #[cfg(feature = "alloc")]
    pub use crate::{
        dfa::interpreter::Interpreted,
        map::{sigma::with_final_sigma, suggestions::suggestions},
    };
    pub use automata_layout::byte_rows::ByteRows;
    pub use automata_layout::exits::Exits;
    pub use automata_layout::forms::Key;
    pub use automata_layout::kinds::{BySymbol, Kinds, NO_TRIE, STANDARD, STANDARD_TRIE, direct};
    pub use automata_layout::lexicon::{Fields, Initials, Lexicon};
    pub use automata_layout::packed::{Aligned, Packed, chunks};
    pub use automata_layout::table::{Sparse, Table};
    #[cfg(feature = "macros")]
    pub use {
        crate::regex::{
            compiled::{Compiled, Groups},
            pike::{Program, room},
            registers::RegisterDfa,
        },
        automata_macros::__regex as compile_regex,
    };
}

/// Generated code names the version that wrote it. A macro is expanded before names are resolved,
/// so stale code gets this error first, whatever has become of the names that it uses.
///
/// Checked-in code of every version calls this, so its name and its argument never change.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_version {
    ("0.1.2") => {};
    ($other:literal) => {
        ::core::compile_error!(::core::concat!(
            "this code was written by automata ",
            $other,
            " and does not fit this version of `automata-runtime`: run `automata generate` again\n\
             help: the command, `automata-macros` and `automata-runtime` must have the same version"
        ));
    };
}

/// Picks the first of two blocks of items if the runtime has an allocator, which a macro cannot see.
#[cfg(feature = "lean-alloc")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ({ $($with:tt)* } else $without:tt) => { $($with)* };
}

#[cfg(not(feature = "lean-alloc"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_alloc {
    ($with:tt else { $($without:tt)* }) => { $($without)* };
}

/// Code of 0.1.0 calls no macro, but imports this. The import fails, which silences every use of
/// it, and the compiler quotes the condition as the reason. So the name must stay undefined.
#[cfg(feature = "this code was written by automata 0.1.0: run `automata generate` again")]
pub mod __private {}
