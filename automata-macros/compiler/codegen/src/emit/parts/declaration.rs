//! The `struct` that holds the parts, and its traits.

use super::fields::Field;
use crate::emit::declaration::{derives, runtime, unless_derived};
use automata_engine::tags::tagged::Occurrence;
use automata_language::parse::program::{Item, Program};
use proc_macro2::TokenStream;
use quote::quote;

pub fn declaration(
    program: &Program,
    Item { attributes, visibility, name, .. }: &Item,
    lifetime: &TokenStream,
    fields: &[Field],
) -> TokenStream {
    let mut is_lifetime_used = fields.iter().any(Field::borrows);
    let (mut members, mut left_out) = (TokenStream::new(), vec!["Default"]);
    for field in fields {
        let (name, (doc, mut kind)) = (&field.name, field.declaration(program, lifetime));
        if !std::mem::replace(&mut is_lifetime_used, true) {
            let runtime = runtime(program);
            kind = quote!(#runtime::__internal::Unborrowed<#lifetime, #kind>);
        }
        members.extend(quote!(#[doc = #doc] #visibility #name: #kind,));
        if field.occurrence == Occurrence::Repeated {
            left_out.push("Copy");
        }
        if field.map_type().is_some() {
            left_out.extend(["Debug", "PartialEq", "Eq"]);
        }
    }
    let (derives, all) = (derives(attributes, &left_out), &attributes.all);
    quote!(#derives #all #visibility struct #name<#lifetime> { #members })
}

/// The traits that are not derived. The values of a `Map` may lack one, as floats lack `Eq`, and then
/// so does the struct: under a `for`, a bound that never holds is no error. The reference is there
/// only to use the lifetime.
pub fn traits(item: &Item, fields: &[Field]) -> TokenStream {
    let (name, text) = (&item.name, item.name.to_string());
    let values: Vec<_> = fields.iter().filter_map(Field::map_type).collect();
    let implement = |word: &str, path: TokenStream, body: TokenStream| {
        let bounds =
            quote!(where #(for<'__any> <&'__any #values as ::core::ops::Deref>::Target: #path,)*);
        unless_derived(item, word, &quote!(impl #path for #name<'_> #bounds { #body }))
    };
    let fields: Vec<_> = fields.iter().map(|field| &field.name).collect();
    let hash = quote! {
        fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) {
            #(::core::hash::Hash::hash(&self.#fields, __hasher);)*
        }
    };
    let mut code = implement("Hash", quote!(::core::hash::Hash), hash);
    if values.is_empty() {
        return code;
    }
    let labels = fields.iter().map(|field| field.to_string().replace("r#", ""));
    let debug = quote! {
        fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
            __f.debug_struct(#text)#(.field(#labels, &self.#fields))*.finish()
        }
    };
    let equality = quote! {
        fn eq(&self, __other: &Self) -> ::core::primitive::bool {
            #((&self.#fields,) == (&__other.#fields,))&&*
        }
    };
    code.extend(implement("Debug", quote!(::core::fmt::Debug), debug));
    code.extend(implement("PartialEq", quote!(::core::cmp::PartialEq), equality));
    code.extend(implement("Eq", quote!(::core::cmp::Eq), quote!()));
    code
}
