//! Stand-ins for faulty items, so that the code which uses one gets no errors of its own.
//!
//! Where a stub would have to guess a value, it has the item's error instead. The compiler prints
//! that once, and evaluates no constant that depends on it.

use super::items::with_implementation;
use crate::evaluate::{Fault, Reads};
use crate::parse::program::{Item, ItemKind, Program};
use proc_macro2::TokenStream;
use quote::quote;

pub fn stub(program: &Program, item: &Item, fault: &Fault) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (all, error) = (&attributes.all, fault.error.to_expression());
    let (text, size, verdict) = (
        quote!(&::core::primitive::str),
        quote!(::core::primitive::usize),
        quote!(::core::primitive::bool),
    );
    let found = quote!(::core::option::Option<__rt::Found>);
    let (generics, input) = match fault.reads {
        Some(Reads::Symbols(id)) if item.kind != ItemKind::Struct => {
            let path = &program.symbol_types[id.0].path;
            (quote!(), quote!([#path]))
        }
        // It may have been meant for any enum that the invocation names.
        None if program.has_paths => (quote!(<__T: ?::core::marker::Sized>), quote!(__T)),
        _ => (quote!(), quote!(::core::primitive::str)),
    };
    let implementation = match item.kind {
        ItemKind::Fn => {
            return quote!(#all #visibility const fn #name #generics(_: &#input) -> #verdict { #error });
        }
        ItemKind::Struct => quote! {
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
        },
        ItemKind::Enum => quote! {
            impl #name {
                pub const fn classify #generics(_: &#input) -> ::core::option::Option<Self> { #error }
                pub fn scan #generics(_: &#input) -> __rt::Scan<'_, Self, #input> { #error }
            }
            impl #generics __rt::Lexer<#input> for #name {
                fn refill(_: &mut __rt::Pieces, _: &#input, _: #size) { #error }
                fn variant(_: #size) -> ::core::option::Option<Self> { #error }
            }
        },
    };
    with_implementation(program, item, &implementation)
}
