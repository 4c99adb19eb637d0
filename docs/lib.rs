//! The manual of `regex!`, `dfa!`, `regex_dfa!`, `automata-runtime` and the `automata` command.
//!
//! Start with [the tutorial](tutorial), or with [porting] for a regex. These modules hold only text.

#![no_std]
#![doc(html_root_url = "https://docs.rs/automata-manual/latest")]

// The runtime depends on this crate, so that a user's `cargo doc` has the manual. Only rustdoc reads
// the pages: any other build finds empty modules, and an edit to a page rebuilds nothing.
//
// A page names other pages by label, as in `[its cost][parts#cost]`, and ends with the labels'
// addresses in the repository. Markdown takes a label's first definition, so here those of
// `links.txt` win. A new page needs a line below; a new label, a line in `links.txt`.
macro_rules! pages {
    ($($name:ident: $file:literal,)*) => {$(
        #[cfg_attr(doc, doc = concat!(include_str!("links.txt"), "\n", include_str!($file)))]
        #[cfg_attr(not(doc), allow(missing_docs))]
        pub mod $name {}
    )*};
}

pages! {
    tutorial: "tutorial.md",
    recipes: "recipes.md",
    porting: "porting.md",
    language: "language.md",
    word_lists: "word-lists.md",
    hunspell: "hunspell.md",
    dictionaries: "dictionaries.md",
    parts: "parts.md",
    readings: "readings.md",
    rewrite: "rewrite.md",
    search: "search.md",
    tokens: "tokens.md",
    command: "command.md",
    runtime: "runtime.md",
    formats: "formats.md",
    limits: "limits.md",
    performance: "performance.md",
}
