//! Stage 4: from a plan to Rust.
//!
//! Tables and loops go into modules of their own, where no name of the user's is visible. The
//! little that must stand in the user's scope has names that begin with `__`, and full paths.

mod classifier;
mod items;
mod literals;
mod matcher;
mod search;
mod stubs;
mod table;
mod walks;

pub use items::item;
pub use stubs::stub;

use crate::plan::Matcher;
use automata_engine::regex::Mode;
use proc_macro2::TokenStream;
use quote::quote;

/// The expression that `regex_dfa!` becomes.
pub fn pattern(plan: &Matcher, mode: Mode) -> TokenStream {
    let code = matcher::matcher(plan, mode, table::Answer::Verdict);
    // Taking it out of a tuple keeps a list of patterns from expecting each to be the first one.
    quote!(({ mod __matcher { #code } __matcher::run },).0)
}

/// Makes the compiler watch a file. The constant is unused, so the program does not hold it.
pub fn dependency(path: &std::path::Path) -> TokenStream {
    let path = path.to_str().into_iter();
    quote!(#(const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);)*)
}
