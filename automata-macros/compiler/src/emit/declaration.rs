//! What the user sees of a `struct` or an `enum` item.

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
    let derives = traits.into_iter().chain(default).filter(|(_, name)| !attributes.has(name)).map(
        |(module, name)| {
            let (module, name) = (format_ident!("{module}"), format_ident!("{name}"));
            quote!(::core::#module::#name)
        },
    );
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
    let hash = (!attributes.has("Hash")).then(|| {
        quote! {
            impl ::core::hash::Hash for #name {
                fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) {
                    ::core::hash::Hash::hash(&::core::mem::discriminant(self), __hasher);
                }
            }
        }
    });
    let is_deprecated = attributes.has("deprecated")
        || item.variants.iter().any(|variant| variant.attributes.has("deprecated"));
    let allowance = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    let runtime = program.runtime.clone().unwrap_or_else(|| quote!(::automata_runtime));
    let version = env!("CARGO_PKG_VERSION");
    quote! {
        #[derive(#(#derives),*)]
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
