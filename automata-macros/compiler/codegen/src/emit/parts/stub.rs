//! The stand-in for a faulty `struct` or `enum` with parts.
//!
//! How often a part occurs is not known, so each field gets a type that is itself in error. The
//! compiler takes any use of such a type in silence.

use super::forms;
use super::item::{methods, parse_all, parted};
use crate::emit::declaration::{derives, hash, private_scope};
use automata_language::diagnostic::any_value;
use automata_language::evaluate::{guess_parts, mentions::Mentions};
use automata_language::parse::parts::field_name;
use automata_language::parse::program::{Item, Program, Semantics};
use proc_macro2::TokenStream;
use quote::quote;

/// Deriving `PartialEq` for some thousands of fields overflows the compiler's stack.
const MAX_FIELDS: usize = 1000;

/// `parts` are those that the item seems to have, each with whether it is typed.
pub fn stub(
    program: &Program,
    item: &Item,
    lifetime: &TokenStream,
    parts: &[(String, bool)],
    erroneous: &TokenStream,
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (error, any_type) = (&any_value(erroneous), erroneous);
    let erroneous = borrowing(lifetime, erroneous);
    let mentions = Mentions::new(program, item);
    let fields: Vec<_> = parts.iter().filter_map(|part| mentions.of(&part.0).next()).collect();
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    if fields.is_empty() || fields.len() > MAX_FIELDS {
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
    if item.parted.as_ref().is_some_and(|parted| parted.forms.is_some()) {
        let typed =
            parts.iter().filter(|part| part.1).filter_map(|part| mentions.of(&part.0).next());
        let parameters = Vec::from_iter(typed.map(|name| (name, any_type.clone())));
        methods.extend(forms::method(item, &parameters, error));
    }
    let implementation = private_scope(program, item, &[], &quote!(#hash #methods));
    quote! {
        #derives
        #all
        #visibility struct #name<#lifetime> { #(#visibility #fields: #erroneous),* }
        #implementation
    }
}

/// The same for an `enum`, given its methods.
pub fn variants(
    program: &Program,
    item: &Item,
    lifetime: &TokenStream,
    methods: &TokenStream,
    erroneous: &TokenStream,
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (kind, mut body, mut field_count) = (borrowing(lifetime, erroneous), TokenStream::new(), 0);
    for variant in &item.variants {
        let parts = guess_parts(program, variant.language);
        let fields =
            Vec::from_iter(parts.iter().filter_map(|part| field_name(&part.0, variant.place.span)));
        let (all, name) = (&variant.attributes.all, &variant.name);
        body.extend(if fields.is_empty() {
            quote!(#all #name,)
        } else {
            quote!(#all #name { #(#fields: #kind),* },)
        });
        field_count += fields.len();
    }
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    if field_count == 0 || field_count > MAX_FIELDS {
        return quote!(#conditions #visibility type #name<#lifetime> = #kind;);
    }
    let (derives, hash) =
        (derives(attributes, &["Default"]), hash(item, &quote!(<'_>), &any_value(erroneous)));
    let implementation = private_scope(program, item, &[], &quote!(#hash #methods));
    quote!(#derives #all #visibility enum #name<#lifetime> { #body } #implementation)
}

/// A type in error that uses a lifetime.
fn borrowing(lifetime: &TokenStream, erroneous: &TokenStream) -> TokenStream {
    quote!(<(&#lifetime (), #erroneous) as ::core::iter::Iterator>::Item)
}
