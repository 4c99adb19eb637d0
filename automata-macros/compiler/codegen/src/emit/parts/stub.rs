//! The stand-in for a faulty `struct` with parts.
//!
//! How often a part occurs is not known, so each field gets a type that is itself in error. The
//! compiler takes any use of such a type in silence.

use super::item::{methods, parse_all, parted};
use crate::emit::declaration::{derives, hash, private_scope};
use automata_language::diagnostic::any_value;
use automata_language::evaluate::mentions::Mentions;
use automata_language::parse::program::{Item, Program, Semantics};
use proc_macro2::TokenStream;
use quote::quote;

/// `names` are the parts that the item seems to have.
pub fn stub(
    program: &Program,
    item: &Item,
    lifetime: &TokenStream,
    names: &[String],
    erroneous: &TokenStream,
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let error = &any_value(erroneous);
    let erroneous = quote!(<(&#lifetime (), #erroneous) as ::core::iter::Iterator>::Item);
    let mentions = Mentions::new(program, item);
    let fields: Vec<_> = names.iter().filter_map(|part| mentions.of(part).next()).collect();
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    // Deriving `PartialEq` for some thousands of fields overflows the compiler's stack.
    if fields.is_empty() || fields.len() > 1000 {
        return quote!(#conditions #visibility type #name<#lifetime> = #erroneous;);
    }
    let (derives, hash) = (derives(attributes, &["Default"]), hash(item, &quote!(<'_>), error));
    // It may have been meant for any enum that the invocation names.
    let input = if program.has_paths { erroneous.clone() } else { quote!(::core::primitive::str) };
    let nothing = quote!(::core::iter::empty());
    let mut methods = methods(
        item,
        (lifetime, &input),
        error,
        &quote!(__rt::Search<'static>, __rt::Whole<'static>),
    );
    methods.extend(quote! {
        static __SEARCH: __rt::Search<'static> = #error;
        static __WHOLE: __rt::Whole<'static> = #error;
    });
    methods.extend(parted(name, lifetime, error));
    if item.semantics == Semantics::All {
        methods.extend(parse_all(item, (lifetime, &input), &nothing));
    }
    let implementation = private_scope(program, item, &[], &quote!(#hash #methods));
    quote! {
        #derives
        #all
        #visibility struct #name<#lifetime> { #(#visibility #fields: #erroneous),* }
        #implementation
    }
}
