//! Stage 5: from a plan to Rust.
//!
//! Search, scanning and splitting get `data`, which the runtime's loops run. Whole inputs get a
//! specialised `match`, in a module of its own where no name of the user's is visible.
//! The little that must stand in the user's scope has names that begin with `__`, and full paths.

mod data;
mod declaration;
mod dictionary;
mod function;
mod literals;
mod output;
mod parts;
mod regex;
mod rewrite;
mod scope;
mod search;
mod stubs;
mod table;
mod whole;

pub use data::Shared;
pub use output::{Items, output};
pub use regex::regex;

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

/// The code of an item of `dfa!`. What implements a `struct` or an `enum` goes to `shared`.
pub fn item(
    program: &Program,
    item: &Item,
    language: &Language,
    plan: &ItemPlan,
    shared: &mut Shared,
) -> TokenStream {
    let symbols = match language.reads {
        Reads::Symbols(id) => Some(&program.symbol_types[id.0]),
        _ => None,
    };
    let implementation = match plan {
        ItemPlan::Function(plan) => {
            return function::function(
                item,
                &whole::item::whole(program, plan, symbols, Answer::Verdict),
            );
        }
        ItemPlan::Dictionary(plan) => return dictionary::dictionary(program, item, plan),
        ItemPlan::Parts(plan) => return parts::item::code(program, item, plan, shared),
        ItemPlan::Rewrite(stages) => rewrite::rewrite(program, item, stages, shared),
        ItemPlan::Recognizer(plan) => recognizer(program, item, plan, shared),
        ItemPlan::Lexer(plan) if item.parted.is_some() => {
            return parts::variants::code(program, item, plan, shared);
        }
        ItemPlan::Lexer(plan) => lexer(program, item, plan, symbols, shared),
    };
    let [declaration, implementation] =
        declaration::with_implementation(program, item, &implementation);
    shared.implementations.extend(implementation);
    declaration
}
