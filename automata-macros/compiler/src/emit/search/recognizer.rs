//! What makes a unit `struct` a `Recognizer`.

use super::machines::{Machines, free_names};
use super::skip::{machine, skip};
use crate::emit::literals::number;
use automata_engine::formats::pack::pack;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

pub fn recognizer(machines: &Machines) -> TokenStream {
    let (name, language) = (&machines.item.name, machines.language);
    let (mut definitions, (_, anchored)) = (machines.modules(), machines.anchored());
    let skip = skip(&machines.plan.skip, language.is_framed, &mut definitions);
    let (module, forward) = machines.forward();
    let whole = machine(&quote!(__Whole), &module, forward, false);
    let span_starts =
        language.whole.alphabet().span_starts().iter().map(|&start| number(start as usize));
    let packed = Literal::byte_string(&pack(
        &language.whole,
        language.in_text.as_ref(),
        &language.set_names,
    ));
    let (text, found) = (machines.input_type(), quote!(::core::option::Option<__rt::Found>));
    let (parameters, recognizer) = (free_names(&["text"]), implement_recognizer(name));
    quote! {
        #definitions
        #anchored
        struct __Whole;
        #whole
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
            fn run_search(&self, text: &#text, __from: ::core::primitive::usize, __scratch: &mut __rt::Scratch) -> #found {
                __rt::find(&__Anchored, &#skip, text, __from, __scratch)
            }
            #[inline]
            fn run_prefix(&self, text: &#text) -> #found {
                __rt::longest_prefix(&__Anchored, text)
            }
            #[inline]
            fn whole_machine(&self) -> (impl __rt::Machine, &[::core::primitive::u32]) {
                (__Whole, &[#(#span_starts),*])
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
        struct __Whole;
        impl __rt::Machine for __Whole {
            fn start_state(&self) -> #size { #error }
            fn next_state(&self, _: #size, _: ::core::primitive::u32) -> #size { #error }
            fn is_final(&self, _: #size) -> #verdict { #error }
        }
        impl __rt::Automaton for __Automaton {
            fn run_whole(&self, _: #text) -> #verdict { #error }
            fn run_search(&self, _: #text, _: #size, _: &mut __rt::Scratch) -> #found { #error }
            fn run_prefix(&self, _: #text) -> #found { #error }
            fn whole_machine(&self) -> (impl __rt::Machine, &[::core::primitive::u32]) { (__Whole, #error) }
        }
        #recognizer
    }
}
