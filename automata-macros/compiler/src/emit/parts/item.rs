//! What the user sees of a `struct` with parts: its fields, `parse`, `find` and `find_iter`.

use super::splitter::{self, Code};
use crate::emit::declaration::{derives, hash, private_scope, runtime};
use crate::emit::scope::free_names;
use crate::emit::search::recognizer::searcher;
use automata_engine::tags::tagged::Occurrence;
use automata_language::evaluate::parts::splits::Splits;
use automata_language::parse::parts::field_name;
use automata_language::parse::program::{Item, Program};
use automata_plan::item::Search;
use automata_plan::parts::splitter::Splitter;
use automata_plan::search::prefilter::Prefilter;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub fn code(
    program: &Program,
    item: &Item,
    (splits, splitter): (&Splits, &Splitter),
    search: (&Search, &Prefilter),
) -> TokenStream {
    let (name, lifetime) = (&item.name, &item.parted.as_ref().expect("it has parts").lifetime);
    let fields = splits.names.iter().map(|part| field_name(part, name.span()));
    let fields: Vec<_> = fields.collect::<Option<_>>().expect("the names have been checked");
    let Code { definitions, statements, fields: values } = splitter::code(splits, splitter);
    let searcher = searcher(&format_ident!("__Searcher"), search, None, &quote!());
    let hashing = quote!(#(::core::hash::Hash::hash(&self.#fields, __hasher);)*);
    let hash = hash(item, &quote!(<'_>), &hashing);
    let methods = methods(
        program,
        item,
        (lifetime, &quote!(::core::primitive::str)),
        &quote!(__split(text, __rt::sides_of_whole(&__PATTERN))),
        &quote!(__rt::split_matches(&__Searcher, &__PATTERN, text, __split)),
    );
    let implementation = quote! {
        #hash
        /// Finds the matches.
        #[derive(::core::clone::Clone)]
        struct __Searcher;
        #searcher
        #definitions
        /// Splits a text, given what stands around it.
        #[inline]
        fn __split<#lifetime>(
            __text: &#lifetime ::core::primitive::str,
            __sides: __rt::Sides,
        ) -> ::core::option::Option<#name<#lifetime>> {
            #statements
            ::core::option::Option::Some(#name { #(#fields: #values),* })
        }
        #methods
    };
    let mut code = declaration(program, item, lifetime, splits, &fields);
    code.extend(private_scope(program, item, &implementation));
    code
}

fn declaration(
    program: &Program,
    Item { attributes, visibility, name, .. }: &Item,
    lifetime: &TokenStream,
    splits: &Splits,
    fields: &[Ident],
) -> TokenStream {
    let (text, runtime) = (quote!(&#lifetime ::core::primitive::str), runtime(program));
    let field = |((field, name), occurrence)| {
        let (doc, kind) = match occurrence {
            &Occurrence::Once => (format!(" The part `{name}`."), text.clone()),
            Occurrence::Optional => (
                format!(" The part `{name}`, if the word has it."),
                quote!(::core::option::Option<#text>),
            ),
            Occurrence::Repeated => (
                format!(" Each part `{name}`, in the order of the text."),
                quote!(#runtime::Parts<#lifetime>),
            ),
        };
        quote!(#[doc = #doc] #visibility #field: #kind)
    };
    let fields = fields.iter().zip(&splits.names).zip(&splits.occurrences).map(field);
    let left_out: &[_] = if splits.has_repeats() { &["Copy", "Default"] } else { &["Default"] };
    let (derives, all) = (derives(attributes, left_out), &attributes.all);
    quote! {
        #derives
        #all
        #visibility struct #name<#lifetime> { #(#fields),* }
    }
}

/// The public methods, given the bodies of `parse` and `find_iter`, which read a `text`.
pub fn methods(
    program: &Program,
    Item { visibility, name, .. }: &Item,
    (lifetime, input): (&TokenStream, &TokenStream),
    parse: &TokenStream,
    find_iter: &TokenStream,
) -> TokenStream {
    let (text, option) = (quote!(&#lifetime #input), quote!(::core::option::Option));
    let (runtime, parameters) = (runtime(program), free_names(&["text"]));
    let found = quote!((#runtime::Match<#lifetime>, Self));
    quote! {
        #parameters
        impl<#lifetime> #name<#lifetime> {
            /// The parts of the whole text, if it matches.
            #[inline]
            #[must_use]
            #visibility fn parse(text: #text) -> #option<Self> {
                #parse
            }
            /// The match that starts first, and of those the longest, with its parts.
            #[inline]
            #[must_use]
            #visibility fn find(text: #text) -> #option<#found> {
                ::core::iter::Iterator::next(&mut Self::find_iter(text))
            }
            /// Each match in turn, without overlap, with its parts.
            #[inline]
            #visibility fn find_iter(text: #text) -> impl ::core::iter::FusedIterator<Item = #found> + ::core::clone::Clone {
                #find_iter
            }
        }
    }
}
