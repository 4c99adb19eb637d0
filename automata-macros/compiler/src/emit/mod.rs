//! Stage 5: from a plan to Rust.
//!
//! Tables and loops go into modules of their own, where no name of the user's is visible.
//! The little that must stand in the user's scope has names that begin with `__`, and full paths.

mod declaration;
mod dictionary;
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

use crate::item_plan::ItemPlan;
use automata_engine::regex::Mode;
use automata_language::evaluate::{Language, Reads};
use automata_language::parse::program::{Item, Program};
use automata_plan::whole::matcher::Matcher;
use proc_macro2::TokenStream;
use quote::quote;
use search::{lexer::lexer, recognizer::recognizer};
use table::Answer;

/// The expression that `regex_dfa!` becomes.
pub fn pattern(plan: &Matcher, mode: Mode) -> TokenStream {
    let code = whole::matcher::matcher(plan, mode, Answer::Verdict);
    let module = scope::module("__matcher", &code);
    // Taking it out of a tuple keeps a list of patterns from expecting each to be the first one.
    quote!(({ #module __matcher::run },).0)
}

/// The code of an item of `dfa!`.
pub fn item(program: &Program, item: &Item, language: &Language, plan: &ItemPlan) -> TokenStream {
    let symbols = match language.reads {
        Reads::Symbols(id) => Some(&program.symbol_types[id.0]),
        _ => None,
    };
    let implementation = match plan {
        ItemPlan::Function(plan) => {
            return function::function(item, &whole::item::whole(plan, symbols, Answer::Verdict));
        }
        ItemPlan::Dictionary(plan) => return dictionary::dictionary(program, item, plan),
        ItemPlan::Parts(plan) => return parts::item::code(program, item, plan),
        ItemPlan::Recognizer { matcher, stream, search, skips } => {
            recognizer(item, language, (matcher, stream.as_deref()), (search, skips))
        }
        ItemPlan::Lexer { whole, search, continuous } => {
            lexer(item, whole, (search, continuous.as_deref()), symbols)
        }
    };
    declaration::with_implementation(program, item, &implementation)
}
