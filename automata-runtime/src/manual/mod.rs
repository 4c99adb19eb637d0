//! The manual of `dfa!`, `regex_dfa!`, this crate and the `automata` command.
//!
//! Start with [the tutorial](tutorial), or with [porting] for a regex. These modules hold only text.

// Each page is a symbolic link into `docs/`, which `cargo package` replaces with the file. A page
// names other pages by label, as in `[its cost][parts#cost]`, and ends with the labels' addresses in
// the repository. Markdown takes a label's first definition, so here those of `links.md` win.
// A new page needs its symbolic link and a line below; a new label, a line in `links.md`.
macro_rules! pages {
    ($($name:ident: $file:literal,)*) => {$(
        #[doc = concat!(include_str!("links.md"), "\n", include_str!($file))]
        pub mod $name {}
    )*};
}

pages! {
    tutorial: "tutorial.md",
    recipes: "recipes.md",
    porting: "porting.md",
    language: "language.md",
    word_lists: "word-lists.md",
    dictionaries: "dictionaries.md",
    parts: "parts.md",
    readings: "readings.md",
    search: "search.md",
    command: "command.md",
    runtime: "runtime.md",
    formats: "formats.md",
    limits: "limits.md",
    performance: "performance.md",
}
