//! The one way in which generated code opens a module.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// A module in which `Option`, `Some` and `None` mean what they usually do. It would otherwise
/// inherit a user's `#![no_implicit_prelude]`.
pub fn module(name: &str, code: &TokenStream) -> TokenStream {
    let name = Ident::new(name, Span::call_site());
    quote!(mod #name { use ::core::prelude::v1::*; #code })
}
