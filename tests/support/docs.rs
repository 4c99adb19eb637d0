//! Makes each Rust sample of the READMEs and the manual a doctest. The samples need several of the
//! crates, and files of the repository, so the crates that show them do not run them.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../../automata-macros/README.md")]
struct MacrosReadme;

#[cfg(doctest)]
#[path = "../../docs/lib.rs"]
mod manual;
