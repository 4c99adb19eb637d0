//! A `fn` item.

use super::search::machines::Machines;
use automata_language::parse::program::Item;
use proc_macro2::TokenStream;
use quote::quote;

pub fn function(machines: &Machines) -> TokenStream {
    let Item { attributes, visibility, name, .. } = machines.item;
    let inline = attributes.unless("inline", &quote!(inline));
    let (all, input, modules) = (&attributes.all, machines.input_type(), machines.modules());
    let verdict = machines.run_whole();
    // A constant of the user's could capture a plain name, so only rustdoc sees one.
    quote! {
        #all
        #inline
        #visibility const fn #name(#[cfg(doc)] input: &#input, #[cfg(not(doc))] __input: &#input) -> ::core::primitive::bool {
            #modules
            #[cfg(doc)]
            let __input = input;
            #verdict
        }
    }
}
