//! Stand-ins for faulty items, so that the code which uses one gets no errors of its own.
//!
//! Where a stub would have to guess a value, it has the item's error instead. The compiler prints
//! that once, and evaluates no constant that depends on it.

use super::items::with_implementation;
use crate::diagnostic::Diagnostic;
use crate::parse::program::{Item, ItemKind, Program};
use proc_macro2::TokenStream;
use quote::quote;

pub fn stub(program: &Program, item: &Item, error: &Diagnostic) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (all, error) = (&attributes.all, error.to_expression());
    let (text, size, verdict) = (
        quote!(&::core::primitive::str),
        quote!(::core::primitive::usize),
        quote!(::core::primitive::bool),
    );
    let found = quote!(::core::option::Option<__rt::Found>);
    // A faulty item may have been meant for any of the enums that the invocation names.
    let (generics, input) = if program.symbol_types.is_empty() {
        (quote!(), quote!(::core::primitive::str))
    } else {
        (quote!(<__T: ?::core::marker::Sized>), quote!(__T))
    };
    let implementation = match item.kind {
        ItemKind::Fn => {
            return quote!(#all #visibility const fn #name #generics(_: &#input) -> #verdict { #error });
        }
        ItemKind::Struct => quote! {
            impl #name {
                pub const fn matches(&self, _: #text) -> #verdict { #error }
            }
            impl __rt::Machine for #name {
                fn start_state(&self) -> #size { #error }
                fn next_state(&self, _: #size, _: ::core::primitive::u32) -> #size { #error }
                fn is_final(&self, _: #size) -> #verdict { #error }
            }
            impl __rt::Compiled for #name {
                fn is_match(&self, _: #text) -> #verdict { #error }
                fn find_from(&self, _: #text, _: #size, _: &mut __rt::Scratch) -> #found { #error }
                fn find_prefix(&self, _: #text) -> #found { #error }
                fn span_starts(&self) -> &[::core::primitive::u32] { #error }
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
