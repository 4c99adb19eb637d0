//! What makes a unit `struct` a `Recognizer`.

use super::machines::{Machines, free_names};
use crate::emit::literals::number;
use crate::emit::search::prefilter::skip;
use automata_engine::formats::pack::pack;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

pub fn recognizer(machines: &Machines) -> TokenStream {
    let (name, language) = (&machines.item.name, machines.language);
    let (mut definitions, (_, anchored)) = (machines.modules(), machines.anchored());
    let mut skip = skip(&machines.plan.skip, language.is_framed, &mut definitions);
    if let Some((nearest, farthest)) = machines.plan.lead {
        skip = quote!(__rt::AfterLookbehind::<_, #nearest, #farthest>(#skip));
    }
    let stream = if machines.plan.stream.is_some() { quote!(__stream) } else { quote!(__matcher) };
    let size = quote!(::core::primitive::usize);
    let span_starts =
        language.whole.alphabet().span_starts().iter().map(|&start| number(start as usize));
    let packed = Literal::byte_string(&pack(
        &language.whole,
        language.in_text.as_ref(),
        language.contexts.as_ref(),
        &language.set_names,
    ));
    let (text, found) = (machines.input_type(), quote!(::core::option::Option<__rt::Found>));
    let (parameters, recognizer) = (free_names(&["text"]), implement_recognizer(name));
    quote! {
        #definitions
        #anchored
        #parameters
        impl #name {
            /// Whether the whole text matches.
            #[inline]
            pub const fn matches(&self, text: &#text) -> ::core::primitive::bool {
                __matcher::run(text)
            }
        }
        impl __rt::Automaton for __Automaton {
            #[inline]
            fn run_whole(&self, text: &#text) -> ::core::primitive::bool {
                __matcher::run(text)
            }
            #[inline]
            fn run_search(&self, text: &#text, __from: #size, __scratch: &mut __rt::Scratch) -> #found {
                __rt::find(&__Anchored, &#skip, text, __from, __scratch)
            }
            #[inline]
            fn run_prefix(&self, text: &#text) -> #found {
                __rt::longest_prefix(&__Anchored, text)
            }
            #[inline]
            fn stream_start(&self) -> #size {
                #stream::START
            }
            #[inline]
            fn stream_resume(&self, __state: #size, text: &#text) -> #size {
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
        #recognizer
    }
}

/// Defines `__Automaton`, and makes the item a `Recognizer` that runs it.
fn implement_recognizer(name: &Ident) -> TokenStream {
    quote! {
        struct __Automaton;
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
    let (text, size, verdict) = (
        quote!(&::core::primitive::str),
        quote!(::core::primitive::usize),
        quote!(::core::primitive::bool),
    );
    let found = quote!(::core::option::Option<__rt::Found>);
    let recognizer = implement_recognizer(name);
    quote! {
        impl #name {
            pub const fn matches(&self, _: #text) -> #verdict { #error }
        }
        impl __rt::Automaton for __Automaton {
            fn run_whole(&self, _: #text) -> #verdict { #error }
            fn run_search(&self, _: #text, _: #size, _: &mut __rt::Scratch) -> #found { #error }
            fn run_prefix(&self, _: #text) -> #found { #error }
            fn stream_start(&self) -> #size { #error }
            fn stream_resume(&self, _: #size, _: #text) -> #size { #error }
            fn stream_accepts(&self, _: #size) -> #verdict { #error }
            fn span_starts(&self) -> &[::core::primitive::u32] { #error }
        }
        #recognizer
    }
}
