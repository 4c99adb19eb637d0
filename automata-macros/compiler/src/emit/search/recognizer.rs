//! What makes a unit `struct` a `Recognizer`.

use super::machines::Machines;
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
    let (whole, verdict) =
        (machine(&quote!(__Whole), &module, forward, false), machines.run_whole());
    let span_starts =
        language.whole.alphabet().span_starts().iter().map(|&start| number(start as usize));
    let packed = Literal::byte_string(&pack(
        &language.whole,
        language.in_text.as_ref(),
        &language.set_names,
    ));
    let (text, found) = (machines.input_type(), quote!(::core::option::Option<__rt::Found>));
    quote! {
        #definitions
        #anchored
        struct __Whole;
        #whole
        impl #name {
            /// Whether the whole text matches.
            #[inline]
            pub const fn matches(&self, __input: &#text) -> ::core::primitive::bool {
                #verdict
            }
        }
        impl __rt::Compiled for #name {
            #[inline]
            fn __matches(&self, __input: &#text) -> ::core::primitive::bool {
                Self::matches(self, __input)
            }
            #[inline]
            fn __find(&self, __input: &#text, __from: ::core::primitive::usize, __scratch: &mut __rt::Scratch) -> #found {
                __rt::find(&__Anchored, &#skip, __input, __from, __scratch)
            }
            #[inline]
            fn __find_prefix(&self, __input: &#text) -> #found {
                __rt::longest_at(&__Anchored, __input, 0).ok()
            }
            #[inline]
            fn __whole(&self) -> (impl __rt::Machine, &[::core::primitive::u32]) {
                (__Whole, &[#(#span_starts),*])
            }
            #[inline]
            fn __packed(&self) -> &'static [::core::primitive::u8] {
                #packed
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
        impl __rt::Compiled for #name {
            fn __matches(&self, _: #text) -> #verdict { #error }
            fn __find(&self, _: #text, _: #size, _: &mut __rt::Scratch) -> #found { #error }
            fn __find_prefix(&self, _: #text) -> #found { #error }
            fn __whole(&self) -> (impl __rt::Machine, &[::core::primitive::u32]) { (__Whole, #error) }
        }
        impl __rt::Recognizer for #name {}
    }
}
