//! How a `fn` or an `enum` item answers for a whole input, of text or of the user's symbols.

use super::matcher::matcher;
use crate::emit::literals::number;
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_engine::regex::Mode;
use automata_language::parse::program::SymbolType;
use automata_plan::item::Whole;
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

pub fn matcher_module(code: &TokenStream) -> TokenStream {
    let module = scope::module("__matcher", code);
    quote!(#[doc = " Matches a whole input."] #module)
}

pub fn whole(plan: &Whole, symbols: Option<&SymbolType>, answer: Answer) -> WholeCode {
    let (forward, SymbolType { path, variants, .. }) = match plan {
        Whole::Symbols(table) => (table, symbols.expect("the plan is for symbols")),
        Whole::Text(plan) => {
            return WholeCode {
                definitions: matcher_module(&matcher(plan, Mode::Text, answer)),
                input: quote!(::core::primitive::str),
                answer: quote!(__matcher::run(__input)),
            };
        }
    };
    let (module, function) = (matcher_module(&table(forward, answer)), answer.function());
    let numbers = (1..=variants.len()).map(number);
    let next = exact(forward, &quote!(__matcher::next(__state, __number(&__input[__at]))));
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
        answer: quote!({
            let (mut __state, mut __at) = (__matcher::START, 0);
            while __at < __input.len() && __state != 0 {
                __state = #next;
                __at += 1;
            }
            __matcher::#function(__state)
        }),
    }
}
