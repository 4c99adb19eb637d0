//! What the user sees of a `struct` or an `enum` item.

use crate::parse::passed::Attributes;
use crate::parse::program::{Item, ItemKind, Program};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The declaration of a `struct` or an `enum` item, and then code that can use `__rt`.
pub fn with_implementation(
    program: &Program,
    item: &Item,
    implementation: &TokenStream,
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let traits = [
        ("clone", "Clone"),
        ("marker", "Copy"),
        ("fmt", "Debug"),
        ("cmp", "PartialEq"),
        ("cmp", "Eq"),
    ];
    let default = (item.kind == ItemKind::Struct).then_some(("default", "Default"));
    let derives = derives(attributes, traits.into_iter().chain(default));
    let declaration = if item.kind == ItemKind::Struct {
        quote!(struct #name;)
    } else {
        let variants = item.variants.iter().map(|variant| {
            let (attributes, name) = (&variant.attributes.all, &variant.name);
            quote!(#attributes #name)
        });
        quote!(enum #name { #(#variants),* })
    };
    // The derive has a parameter named `state`, which a unit struct of that name would break.
    let hash = (!attributes.always_has("Hash")).then(|| {
        let is_derived = attributes.predicate("Hash").into_iter();
        quote! {
            #(#[cfg(not(#is_derived))])*
            impl ::core::hash::Hash for #name {
                fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) {
                    ::core::hash::Hash::hash(&::core::mem::discriminant(self), __hasher);
                }
            }
        }
    });
    let allowance = allow_deprecated(item);
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    let runtime = program.runtime.clone().unwrap_or_else(|| quote!(::automata_runtime));
    let version = env!("CARGO_PKG_VERSION");
    quote! {
        #derives
        #all
        #visibility #declaration

        #conditions
        #allowance
        const _: () = {
            use #runtime::__private as __rt;
            __rt::require_version(#version);
            #hash
            #implementation
        };
    }
}

/// Derives each trait, given by its module in `core` and its name, wherever the user does not.
pub fn derives(
    attributes: &Attributes,
    traits: impl Iterator<Item = (&'static str, &'static str)>,
) -> TokenStream {
    let (mut always, mut sometimes) = (Vec::new(), TokenStream::new());
    for (module, name) in traits.filter(|(_, name)| !attributes.always_has(name)) {
        let (module, ident) = (format_ident!("{module}"), format_ident!("{name}"));
        let path = quote!(::core::#module::#ident);
        match attributes.predicate(name) {
            None => always.push(path),
            Some(_) => sometimes.extend(attributes.unless(name, &quote!(derive(#path)))),
        }
    }
    quote!(#[derive(#(#always),*)] #sometimes)
}

/// An item's own code has to name it, deprecated or not.
fn allow_deprecated(item: &Item) -> Option<TokenStream> {
    let all = item.variants.iter().map(|variant| &variant.attributes).chain([&item.attributes]);
    let cases: Vec<_> = all.filter_map(|attributes| attributes.predicate("deprecated")).collect();
    (!cases.is_empty()).then(|| quote!(#[cfg_attr(any(#(#cases),*), allow(deprecated))]))
}
