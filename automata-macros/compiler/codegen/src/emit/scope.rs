//! Keeps the user's names and attributes from changing what generated code means.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A module in which `Option`, `Some` and `None` mean what they usually do. It would otherwise
/// inherit a user's `#![no_implicit_prelude]`.
pub fn module(name: &str, code: &TokenStream) -> TokenStream {
    let name = Ident::new(name, Span::call_site());
    quote!(mod #name { use ::core::prelude::v1::*; #code })
}

/// Frees plain names for the parameters that rustdoc shows. A constant or a unit struct of the
/// user's would capture such a name, but not once a function hides it in this block.
pub fn free_names(names: &[&str]) -> TokenStream {
    let name = |name: &&str| match name.strip_prefix("r#") {
        Some(keyword) => Ident::new_raw(keyword, Span::call_site()),
        None => Ident::new(name, Span::call_site()),
    };
    let names = names.iter().map(name);
    quote! {
        #(
            /// Hides any constant of this name, which a parameter below could not have otherwise.
            fn #names() {}
        )*
    }
}
