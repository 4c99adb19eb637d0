//! What makes a unit `struct` a `Recognizer`.

use super::lookaround::pattern;
use super::prefilter::prefilter;
use crate::emit::literals::number;
use crate::emit::scope::{self, free_names};
use crate::emit::table::Answer;
use crate::emit::whole::item::matcher_module;
use crate::emit::whole::matcher::{self, matcher, resume};
use automata_engine::formats::pack::pack;
use automata_engine::regex::Mode;
use automata_language::evaluate::{Language, Purpose};
use automata_language::parse::program::Item;
use automata_plan::item::{Search, Skips};
use automata_plan::table::Table;
use automata_plan::whole::matcher::Matcher;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

/// Makes a type a `Recognizer` that searches. `methods` are the others of its `Automaton`.
pub fn searcher(
    name: &Ident,
    (search, Skips { prefilter: filter, shortest }): (&Search, &Skips),
    whole: Option<&Table>,
    methods: &TokenStream,
) -> TokenStream {
    let mut definitions = pattern(search, whole, Answer::Verdict);
    let filter = prefilter(filter, &mut definitions);
    let methods = quote! {
        #[inline]
        fn shortest(&self) -> ::core::primitive::usize {
            #shortest
        }
        #[inline]
        fn run_search(&self, __text: &::core::primitive::str, __from: ::core::primitive::usize, __scratch: &mut __rt::Scratch) -> ::core::option::Option<__rt::Found> {
            __rt::find(&__PATTERN, &#filter, __text, __from, __scratch)
        }
        #methods
    };
    definitions.extend(implement_recognizer(name, &methods));
    definitions
}

pub fn recognizer(
    Item { visibility, name, .. }: &Item,
    language: &Language,
    (whole, own_stream): (&Matcher, Option<&Matcher>),
    search: (&Search, &Skips),
) -> TokenStream {
    let mut code = matcher(whole, Mode::Text, Answer::Verdict);
    let (stream, stream_module) = match own_stream {
        Some(plan) => {
            let module = scope::module("__stream", &matcher::stream(plan));
            (quote!(__stream), quote!(#[doc = " Matches an input that arrives in pieces."] #module))
        }
        None => {
            code.extend(resume(whole));
            (quote!(__matcher), quote!())
        }
    };
    let (module, matches) =
        (matcher_module(&code), matches(name, visibility, &quote!(__matcher::run(text))));
    let searcher = searcher(name, search, Some(&whole.table), &methods(language, &stream));
    quote!(#module #stream_module #matches #searcher)
}

/// The methods of `Automaton` other than search.
fn methods(language: &Language, stream: &TokenStream) -> TokenStream {
    let Purpose::Search { whole, set_names, longest } = &language.purpose else {
        unreachable!("only a unit `struct` is an `Automaton`")
    };
    let lookaround = longest.as_ref().unwrap_or(&language.lookaround);
    let span_starts = whole.alphabet().span_starts().iter().map(|&start| number(start as usize));
    let packed = Literal::byte_string(&pack(whole, lookaround, set_names));
    let (text, size) = (quote!(&::core::primitive::str), quote!(::core::primitive::usize));
    quote! {
        #[inline]
        fn run_whole(&self, text: #text) -> ::core::primitive::bool {
            __matcher::run(text)
        }
        #[inline]
        fn run_prefix(&self, text: #text) -> ::core::option::Option<__rt::Found> {
            __rt::longest_prefix(&__PATTERN, text)
        }
        #[inline]
        fn stream_start(&self) -> #size {
            #stream::START
        }
        #[inline]
        fn stream_resume(&self, __state: #size, text: #text) -> #size {
            #stream::resume(__state, text.as_bytes())
        }
        #[inline]
        fn stream_accepts(&self, __state: #size) -> ::core::primitive::bool {
            #stream::accepts(__state)
        }
        #[inline]
        fn span_starts(&self) -> &[::core::primitive::u32] {
            &[#(#span_starts),*]
        }
        #[inline]
        fn packed_form(&self) -> &'static [::core::primitive::u8] {
            #packed
        }
    }
}

/// The inherent `matches`, which unlike that of the trait is `const`.
fn matches(name: &Ident, visibility: &TokenStream, body: &TokenStream) -> TokenStream {
    let parameters = free_names(&["text"]);
    quote! {
        #parameters
        impl #name {
            /// Whether the whole text matches.
            #[inline]
            #visibility const fn matches(&self, text: &::core::primitive::str) -> ::core::primitive::bool {
                #body
            }
        }
    }
}

fn implement_recognizer(name: &Ident, methods: &TokenStream) -> TokenStream {
    quote! {
        struct __Automaton;
        impl __rt::Automaton for __Automaton { #methods }
        #[doc(hidden)]
        impl __rt::Sealed for #name {
            #[inline]
            fn __automaton(_: &Self) -> impl __rt::Automaton {
                __Automaton
            }
        }
        impl __rt::Recognizer for #name {}
    }
}

/// The same methods for a faulty item.
pub fn stub(name: &Ident, error: &TokenStream) -> TokenStream {
    let (matches, recognizer) =
        (matches(name, &quote!(pub), error), implement_recognizer(name, &quote!()));
    quote!(#matches #recognizer)
}
