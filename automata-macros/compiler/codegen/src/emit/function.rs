//! A `fn` item.

use super::whole::item::WholeCode;
use automata_language::parse::program::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub fn function(item: &Item, whole: &WholeCode) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let inline = attributes.unless("inline", &quote!(inline));
    let (all, WholeCode { definitions, input, answer }) = (&attributes.all, whole);
    // A constant of the user's could capture a plain name, so only rustdoc sees one.
    quote! {
        #all
        #inline
        #visibility const fn #name(#[cfg(doc)] input: &#input, #[cfg(not(doc))] __input: &#input) -> ::core::primitive::bool {
            #definitions
            #[cfg(doc)]
            let __input = input;
            #answer
        }
    }
}
