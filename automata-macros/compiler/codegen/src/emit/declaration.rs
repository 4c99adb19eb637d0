//! What the user sees of a `struct` or an `enum` item.

use automata_language::parse::passed::Attributes;
use automata_language::parse::program::{Item, ItemKind, Program};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// The traits that an item derives as far as it can, each with its module in `core`.
const TRAITS: [(&str, &str); 6] = [
    ("clone", "Clone"),
    ("marker", "Copy"),
    ("fmt", "Debug"),
    ("cmp", "PartialEq"),
    ("cmp", "Eq"),
    ("default", "Default"),
];

/// The declaration of a unit `struct`, a `rewrite` or an `enum`, and the block for code that can use `__rt`.
pub fn with_implementation(
    program: &Program,
    item: &Item,
    implementation: &TokenStream,
) -> [TokenStream; 2] {
    let Item { attributes, visibility, name, .. } = item;
    let (derives, declaration) = if item.kind != ItemKind::Enum {
        (derives(attributes, &[]), quote!(struct #name;))
    } else {
        let variants = item.variants.iter().map(|variant| {
            let (attributes, name) = (&variant.attributes.all, &variant.name);
            quote!(#attributes #name)
        });
        (derives(attributes, &["Default", "Debug"]), quote!(enum #name { #(#variants),* }))
    };
    let hashing = quote!(::core::hash::Hash::hash(&::core::mem::discriminant(self), __hasher););
    let mut traits = hash(item, &quote!(), &hashing);
    traits.extend((item.kind == ItemKind::Enum).then(|| debug(item)));
    let (all, scope) =
        (&attributes.all, private_scope(program, item, &[], &quote!(#traits #implementation)));
    [quote!(#derives #all #visibility #declaration), scope]
}

/// `Debug` for an `enum`. The derive takes gigabytes to compile for thousands of variants.
fn debug(item: &Item) -> TokenStream {
    let (name, mut names, mut starts) =
        (&item.name, String::new(), vec![Literal::u32_unsuffixed(0)]);
    for variant in &item.variants {
        names += variant.name.to_string().trim_start_matches("r#");
        starts.push(Literal::usize_unsuffixed(names.len()));
    }
    let size = quote!(::core::primitive::usize);
    let index = if item.variants.is_empty() { quote!(0) } else { quote!(*self as #size) };
    let implementation = quote! {
        impl ::core::fmt::Debug for #name {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                /// Where the name of each variant starts.
                const __STARTS: &[#size] = &[#(#starts),*];
                __f.write_str(&#names[__STARTS[#index]..__STARTS[#index + 1]])
            }
        }
    };
    unless_derived(item, "Debug", &implementation)
}

pub fn runtime(program: &Program) -> TokenStream {
    program.runtime.clone().unwrap_or_else(|| quote!(::automata_runtime))
}

/// Makes `__rt` the runtime's hidden module, and checks its version.
pub fn import_runtime(program: &Program) -> TokenStream {
    let (runtime, version) = (runtime(program), env!("CARGO_PKG_VERSION"));
    quote!(use #runtime::{__internal as __rt, __require_version}; __require_version!(#version);)
}

/// A block for the implementation of an item, which can use `__rt` and name some `others`.
pub fn private_scope(
    program: &Program,
    item: &Item,
    others: &[&Item],
    implementation: &TokenStream,
) -> TokenStream {
    let (conditions, allowance) =
        (&item.attributes.conditions, allow_deprecated(&[&[item], others].concat()));
    let import = import_runtime(program);
    quote! {
        #conditions
        #allowance
        const _: () = {
            #import
            #implementation
        };
    }
}

/// Implements `Hash` by statements that feed a `__hasher`. The derive has a parameter named
/// `state`, which a unit struct of that name would break.
pub fn hash(item: &Item, generics: &TokenStream, statements: &TokenStream) -> TokenStream {
    let name = &item.name;
    let implementation = quote! {
        impl ::core::hash::Hash for #name #generics {
            fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) {
                #statements
            }
        }
    };
    unless_derived(item, "Hash", &implementation)
}

/// The implementation of a trait, wherever the user does not derive it.
pub fn unless_derived(item: &Item, name: &str, implementation: &TokenStream) -> TokenStream {
    if item.attributes.always_has(name) {
        return TokenStream::new();
    }
    let is_derived = item.attributes.predicate(name).into_iter();
    quote!(#(#[cfg(not(#is_derived))])* #implementation)
}

/// Derives each of the usual traits that is not `left_out`, wherever the user does not.
pub fn derives(attributes: &Attributes, left_out: &[&str]) -> TokenStream {
    let (mut always, mut sometimes) = (Vec::new(), TokenStream::new());
    let is_wanted = |name| !left_out.contains(&name) && !attributes.always_has(name);
    for (module, name) in TRAITS.into_iter().filter(|&(_, name)| is_wanted(name)) {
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
fn allow_deprecated(items: &[&Item]) -> Option<TokenStream> {
    let mut cases = Vec::new();
    for item in items {
        item.variants.iter().for_each(|it| cases.extend(it.attributes.predicate("deprecated")));
        cases.extend(item.attributes.predicate("deprecated"));
    }
    (!cases.is_empty()).then(|| quote!(#[cfg_attr(any(#(#cases),*), allow(deprecated))]))
}
