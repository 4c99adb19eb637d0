//! What makes an `enum` classify and scan.

use super::machines::{Machines, free_names};
use crate::emit::literals::number;
use crate::parse::program::Item;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub fn lexer(machines: &Machines) -> TokenStream {
    let Item { name, visibility, variants, .. } = machines.item;
    let (modules, (module, anchored)) = (machines.modules(), machines.anchored());
    let (input, label) = (machines.input_type(), machines.run_whole());
    let source = if machines.symbols.is_some() {
        quote!(__rt::Numbered(__input, __number))
    } else {
        quote!(__input)
    };
    let (option, size) = (quote!(::core::option::Option), quote!(::core::primitive::usize));
    let (numbers, variants) =
        ((1..=variants.len()).map(number), variants.iter().map(|variant| &variant.name));
    let parameters = free_names(&["input"]);
    quote! {
        #parameters
        #modules
        #anchored
        #[inline]
        const fn __variant(__label: #size) -> #option<#name> {
            match __label {
                #(#numbers => #option::Some(#name::#variants),)*
                _ => #option::None,
            }
        }
        impl #name {
            /// The first variant that matches the whole input.
            #[inline]
            #visibility const fn classify(input: &#input) -> #option<Self> {
                let __input = input;
                __variant(#label)
            }
            /// Splits the input into its longest matches, in order, and the gaps between them.
            #[inline]
            #visibility fn scan(input: &#input) -> __rt::Scan<'_, Self, #input> {
                __rt::scan(input, input.len())
            }
        }
        #[doc(hidden)]
        impl __rt::Lexer<#input> for #name {
            fn refill(__pieces: &mut __rt::Pieces, __input: &#input, __from: #size) {
                __pieces.refill(&__Anchored, #source, __from);
            }
            #[inline]
            fn variant(__state: #size) -> #option<Self> {
                __variant(#module::label(__state))
            }
        }
    }
}

/// The same methods for a faulty item.
pub fn stub(
    name: &Ident,
    generics: &TokenStream,
    input: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let size = quote!(::core::primitive::usize);
    quote! {
        impl #name {
            pub const fn classify #generics(_: &#input) -> ::core::option::Option<Self> { #error }
            pub fn scan #generics(_: &#input) -> __rt::Scan<'_, Self, #input> { #error }
        }
        impl #generics __rt::Lexer<#input> for #name {
            fn refill(_: &mut __rt::Pieces, _: &#input, _: #size) { #error }
            fn variant(_: #size) -> ::core::option::Option<Self> { #error }
        }
    }
}
