//! Patterns compiled to minimal automata at build time, and from there to plain Rust.
//!
//! [`regex_dfa!`] takes a regular expression. [`dfa!`] takes rules as a linguist states them, and
//! checks them while it compiles. Both match the **whole** input.
//!
//! ```
//! automata_macros::dfa! {
//!     alphabet = 'a'..='z';
//!     let sibilant = "s" | "x" | "z" | "sh" | "ch";
//!     pub fn is_plural = (.+ - .* sibilant) "s" | .* sibilant "es";
//!     assert is_plural rejects "boxs";
//! }
//! assert!(is_plural("cats") && is_plural("boxes"));
//! ```

use automata_compiler::expand;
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
/// A pattern may need up to 250,000 states. `regex_dfa!("...", max_states = N)` sets another limit.
#[proc_macro]
pub fn regex_dfa(input: TokenStream) -> TokenStream {
    expand::regex_dfa(input.into()).into()
}

/// Defines recognizers in a language of rules, and checks assertions about them at build time.
///
/// ```
/// use automata_runtime::Recognizer;
///
/// automata_macros::dfa! {
///     alphabet = 'a'..='z';
///     let V = one_of("aeiou");
///     let ending(x) = .* x;
///
///     /// A function: `const fn has_hiatus(&str) -> bool`.
///     pub fn has_hiatus = contains(V V);
///     /// A `Recognizer`, which also searches and streams.
///     pub struct Cluster = (. - V){2,};
///     /// A classifier and tokenizer.
///     pub enum Suffix { Gerund = ending("ing"), Past = ending("ed") }
///     /// A struct with a field for each part.
///     pub struct Plural<'t> = stem @ .+ suffix @ "s";
///
///     assert has_hiatus accepts "chaos";
///     assert Cluster <= !contains(V);
/// }
///
/// assert_eq!(Cluster.find("extra").unwrap().as_str(), "xtr");
/// assert_eq!(Suffix::classify("walked"), Some(Suffix::Past));
/// assert_eq!(Plural::parse("cats").unwrap().stem, "cat");
/// ```
///
/// A `fn` item needs no other crate, and may stand in an `impl` block. `struct` and `enum` items need
/// `automata-runtime`.
///
/// | form, tightest first | language |
/// |---|---|
/// | `"text"`, `'c'`, `'a'..='z'`, `name`, `name(X, ..)`, `Tag::Noun`, `(X)` | literals, definitions, symbols of your enum |
/// | `.` | one member of the `alphabet`, by default any character |
/// | `X*` `X+` `X?` `X{n}` `X{n,}` `X{n,m}` | repetition |
/// | `!X`, `name @ X` | complement; a named part |
/// | `X Y` | concatenation |
/// | `X - Y` | difference |
/// | `X & Y` | intersection |
/// | `X \| Y` | union |
/// | `X => L _ R, ..` | X only in these contexts, where `#` is the edge of the word |
/// | `after(L) X before(R)` | X where the text around it is so; also `not_after` and `not_before` |
///
/// `docs/language.md` in the repository is the full reference, with the built-ins, automata,
/// grammars, files and options.
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    // Cargo sets this for each crate that it compiles.
    let root = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    expand::dfa(input.into(), root.into()).into()
}
