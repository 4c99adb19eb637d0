//! How a `fn` or an `enum` item answers for a whole input, of text or of the user's symbols.

use super::matcher::matcher;
use crate::emit::declaration::runtime;
use crate::emit::literals::number;
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_engine::regex::Mode;
use automata_language::parse::program::{Program, SymbolType};
use automata_plan::{item::Whole, table::Table};
use proc_macro2::TokenStream;
use quote::quote;

pub struct WholeCode {
    /// Defines the module `__matcher`, and for symbols `__number`.
    pub definitions: TokenStream,
    /// The type that `__input` refers to.
    pub input: TokenStream,
    /// An expression for the answer.
    pub answer: TokenStream,
}

/// The module that matches a whole input.
pub fn matcher_module(program: &Program, table: Option<&Table>, code: &TokenStream) -> TokenStream {
    let module = table_module("__matcher", program, table, code);
    quote!(#[doc = " Matches a whole input."] #module)
}

/// A module with the code of a table, if it has one, and what that needs of the runtime.
pub fn table_module(
    name: &str,
    program: &Program,
    table: Option<&Table>,
    code: &TokenStream,
) -> TokenStream {
    let runtime =
        table.filter(|it| it.classifier.is_standard()).map(|_| runtime(program)).into_iter();
    scope::module(name, &quote!(#(use #runtime::__internal::STANDARD;)* #code))
}

pub fn whole(
    program: &Program,
    plan: &Whole,
    symbols: Option<&SymbolType>,
    answer: Answer,
) -> WholeCode {
    let (forward, SymbolType { path, variants, .. }) = match plan {
        Whole::Symbols(table) => (table, symbols.expect("the plan is for symbols")),
        Whole::Text(plan) => {
            return WholeCode {
                definitions: matcher_module(
                    program,
                    plan.walked(),
                    &matcher(plan, Mode::Text, answer),
                ),
                input: quote!(::core::primitive::str),
                answer: quote!(__matcher::run(__input)),
            };
        }
    };
    let module = matcher_module(program, Some(forward), &table(forward, answer));
    let numbers = (1..=variants.len()).map(number);
    WholeCode {
        definitions: quote! {
            #module
            /// The number by which the tables know a symbol.
            #[inline]
            const fn __number(__symbol: &#path) -> ::core::primitive::u32 {
                match __symbol { #(#path::#variants { .. } => #numbers,)* _ => 0 }
            }
        },
        input: quote!([#path]),
        answer: over_symbols(forward, &quote!(__input), &quote!(__number(&__input[__at])), answer),
    }
}

/// An expression for the answer on a slice, given one for the number of its symbol at `__at`.
pub fn over_symbols(
    table: &Table,
    slice: &TokenStream,
    number: &TokenStream,
    answer: Answer,
) -> TokenStream {
    let (next, function) =
        (exact(table, &quote!(__matcher::next(__state, #number))), answer.function());
    quote!({
        let (mut __state, mut __at) = (__matcher::START, 0);
        while __at < #slice.len() && __state != 0 {
            __state = #next;
            __at += 1;
        }
        __matcher::#function(__state)
    })
}
