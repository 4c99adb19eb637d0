//! Stage 4: from a plan to Rust.
//!
//! Tables and loops go into modules of their own, where no name of the user's is visible.
//! The little that must stand in the user's scope has names that begin with `__`, and full paths.

mod declaration;
mod function;
mod literals;
mod output;
mod parts;
mod scope;
mod search;
mod stubs;
mod table;
mod whole;

pub use output::output;
pub use stubs::stub;

use crate::plan::whole::matcher::Matcher;
use automata_engine::regex::Mode;
use automata_language::evaluate::Language;
use automata_language::parse::program::{Item, ItemKind, Program};
use proc_macro2::TokenStream;
use quote::quote;
use search::{lexer::lexer, machines::Machines, recognizer::recognizer};

/// The expression that `regex_dfa!` becomes.
pub fn pattern(plan: &Matcher, mode: Mode) -> TokenStream {
    let code = whole::matcher::matcher(plan, mode, table::Answer::Verdict);
    let module = scope::module("__matcher", &code);
    // Taking it out of a tuple keeps a list of patterns from expecting each to be the first one.
    quote!(({ #module __matcher::run },).0)
}

/// The code of an item of `dfa!`.
pub fn item(program: &Program, item: &Item, language: &Language) -> TokenStream {
    if let Some(parted) = parts::item::Struct::new(program, item, language) {
        return parted.code();
    }
    let machines = &Machines::new(program, item, language);
    let implementation = match item.kind {
        ItemKind::Fn => return function::function(machines),
        ItemKind::Struct => recognizer(machines),
        ItemKind::Enum => lexer(machines),
    };
    declaration::with_implementation(program, item, &implementation)
}
