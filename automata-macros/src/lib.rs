//! Patterns compiled to minimal automata at build time, and from there to plain Rust.
//!
//! [`regex_dfa!`] takes a regular expression. [`dfa!`] takes rules as a linguist states them, and
//! checks them while it compiles.
//!
//! # Test a word
//!
//! A function matches the **whole** input. It is `const`, and needs only `core`.
//!
//! ```
//! assert!(automata_macros::regex_dfa!("[0-9a-f]+")("c0ffee"));
//!
//! automata_macros::dfa! {
//!     alphabet = 'a'..='z';
//!     let sibilant = "s" | "x" | "z" | "sh" | "ch";
//!     pub fn is_plural = (.+ - .* sibilant) "s" | .* sibilant "es";
//!     assert is_plural rejects "boxs"; // checked by the compiler
//! }
//! assert!(is_plural("cats") && is_plural("boxes"));
//! ```
//!
//! # Search and replace
//!
//! A `struct` [searches, splits and streams][search]. Like an `enum`, it needs `automata-runtime`
//! of the same version.
//!
//! ```
//! use automata_runtime::Recognizer;
//!
//! automata_macros::dfa! {
//!     let V = one_of("aeiou");
//!     struct Voiced = after(V) "s" before(V);
//! }
//! assert_eq!(Voiced.find("season").unwrap().start(), 3);
//! assert_eq!(Voiced.replace_all("roses", |_| "z"), "rozes");
//! ```
//!
//! # Split a word into fields
//!
//! A rule with [named parts][parts] compiles only if it is clear how each word splits.
//!
//! ```
//! automata_macros::dfa! {
//!     struct Verb<'t> = stem @ ("walk" | "talk") (ending @ ("s" | "ed"))?;
//! }
//! assert_eq!(Verb::parse("talked"), Some(Verb { stem: "talk", ending: Some("ed") }));
//! ```
//!
//! # Tokenize
//!
//! ```
//! automata_macros::dfa! {
//!     enum Piece { Word = regex(r"\p{L}+"), Number = ('0'..='9')+ }
//! }
//! let kinds = Piece::scan("route 66").filter_map(|token| token.kind());
//! assert!(kinds.eq([Piece::Word, Piece::Number]));
//! ```
//!
//! # More in the [manual]
//!
//! | to | read |
//! |---|---|
//! | learn by example | the [tutorial] and the [recipes] |
//! | paste a regex, and get the `regex` crate's answers | [porting] |
//! | look up a statement, an operator or a built-in | [the language][language] |
//! | compile a word list or a CSV file | [word lists][word-lists] |
//! | check spelling | [Hunspell dictionaries][hunspell] |
//! | try, explain or draw a rule without a build | [the command][command] |
//! | build and combine automata at run time | [the runtime][runtime] |
//! | get past an error about size | [limits] |
//! | compare with `regex` and `logos` | [performance] |
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `encodings` | [word lists that are not in Unicode][word-lists#encodings], through encoding_rs |
//! | `hunspell` | `encodings`, and [`hunspell(..)`][hunspell] |
//!
#![cfg_attr(doc, doc = include_str!("links.md"))]

use automata_codegen::expand;
use proc_macro::TokenStream;

/// A `const fn` that tells whether its whole input matches a pattern in the `regex` crate's syntax.
///
/// A string gives a function on `&str`. A byte string gives one on `&[u8]`, with Unicode off. The
/// code uses `core` alone, and does not allocate.
///
/// ```
/// use automata_macros::regex_dfa;
///
/// let is_date = regex_dfa!(r"[0-9]{4}-[0-9]{2}-[0-9]{2}");
/// assert!(is_date("2024-02-29") && !is_date("on 2024-02-29"));
///
/// const IS_PNG: fn(&[u8]) -> bool = regex_dfa!(br"(?s)\x89PNG.*");
/// const _: () = assert!(regex_dfa!("a+")("aaa"));
/// ```
///
/// `regex_dfa!("...", max_states = N)` sets another [limit][limits] on the number of states.
///
#[cfg_attr(doc, doc = include_str!("links.md"))]
#[proc_macro]
pub fn regex_dfa(input: TokenStream) -> TokenStream {
    expand::regex_dfa(input.into()).into()
}

/// What the runtime's `regex!` calls.
#[doc(hidden)]
#[proc_macro]
pub fn __regex(input: TokenStream) -> TokenStream {
    expand::regex(input.into()).into()
}

/// Defines recognizers in a language of rules, and checks assertions about them at build time.
///
/// A `fn` item needs no other crate, and may stand in an `impl` block. The other items need
/// `automata-runtime`. The [front page](https://docs.rs/automata-macros) has an example of each, and
/// [the language][language] lists every statement, operator and built-in.
///
#[cfg_attr(doc, doc = include_str!("links.md"))]
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    // Cargo sets this for each crate that it compiles. Other build systems may not.
    let root = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    expand::dfa(input.into(), root.into()).into()
}
