//! What the user sees of a `struct` with parts: its fields, `parse`, `find` and `find_iter`.

use super::splitter::{Code, code};
use crate::emit::declaration::{derives, hash, private_scope, runtime};
use crate::emit::search::machines::{Machines, free_names};
use crate::emit::search::recognizer::recognizer;
use automata_language::evaluate::Language;
use automata_language::evaluate::parts::splits::Splits;
use automata_language::evaluate::parts::tagged::Occurrence;
use automata_language::parse::parts::field_name;
use automata_language::parse::passed::Attributes;
use automata_language::parse::program::{Item, ItemKind, Parted, Program};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

pub struct Struct<'a> {
    program: &'a Program,
    item: &'a Item,
    language: &'a Language,
    splits: &'a Splits,
    lifetime: &'a TokenStream,
    fields: Vec<Ident>,
}

impl<'a> Struct<'a> {
    /// `None` for an item that has no parts.
    pub fn new(program: &'a Program, item: &'a Item, language: &'a Language) -> Option<Self> {
        let (Parted { lifetime, .. }, splits) = (item.parted.as_ref()?, language.splits.as_ref()?);
        let fields = splits.names.iter().map(|name| field_name(name, item.name.span()));
        let fields = fields.collect::<Option<_>>().expect("the names have been checked");
        Some(Self { program, item, language, splits, lifetime, fields })
    }

    pub fn code(&self) -> TokenStream {
        let Self { item: Item { name, .. }, lifetime, fields, .. } = self;
        let (declaration, unit) = (self.declaration(), self.unit_struct());
        let (whole_frame, sides, cursor) = self.context_classes();
        let find_iter = quote! {
            #cursor
            ::core::iter::Iterator::filter_map(__rt::Recognizer::find_iter(&__Unit, text), move |__found| {
                let __sides = #sides;
                ::core::option::Option::Some((__found, __split(__found.as_str(), __sides)?))
            })
        };
        let parse = quote!(__split(text, #whole_frame));
        let methods = methods(
            self.program,
            self.item,
            (lifetime, &quote!(::core::primitive::str)),
            &parse,
            &find_iter,
        );
        let Code { definitions, statements, fields: values } = code(self.splits);
        let hash = hash(
            self.item,
            &quote!(<'_>),
            &quote!(#(::core::hash::Hash::hash(&self.#fields, __hasher);)*),
        );
        let implementation = quote! {
            #hash
            #unit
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
        let implementation = private_scope(self.program, self.item, &implementation);
        quote!(#declaration #implementation)
    }

    /// The sides of a whole input, that of `__found` in `text`, and a statement that the latter needs.
    fn context_classes(&self) -> (TokenStream, TokenStream, TokenStream) {
        if self.language.contexts.is_none() {
            let around = quote!(__rt::Sides::around(text, __found.range()));
            return (quote!(__rt::Sides::WHOLE), around, quote!());
        }
        let fresh = quote!(<__rt::Cursor as ::core::default::Default>::default());
        (
            quote!(__Unit::sides("", 0..0, &mut #fresh)),
            quote!(__Unit::sides(text, __found.range(), &mut __cursor)),
            quote!(let mut __cursor = #fresh;),
        )
    }

    fn declaration(&self) -> TokenStream {
        let Self { item: Item { attributes, visibility, name, .. }, lifetime, .. } = self;
        let (text, runtime) = (quote!(&#lifetime ::core::primitive::str), runtime(self.program));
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
        let fields =
            self.fields.iter().zip(&self.splits.names).zip(&self.splits.occurrences).map(field);
        let repeats = self.splits.occurrences.contains(&Occurrence::Repeated);
        let derives =
            derives(attributes, if repeats { &["Copy", "Default"] } else { &["Default"] });
        let all = &attributes.all;
        quote! {
            #derives
            #all
            #visibility struct #name<#lifetime> { #(#fields),* }
        }
    }

    /// `__Unit`, which is the same rule as a unit `struct`, and does the searching.
    fn unit_struct(&self) -> TokenStream {
        let unit = Item {
            kind: ItemKind::Struct,
            attributes: Attributes::default(),
            visibility: TokenStream::new(),
            name: format_ident!("__Unit"),
            place: self.item.place.clone(),
            language: self.item.language,
            variants: Vec::new(),
            allow_empty: true,
            parted: None,
        };
        let recognizer = recognizer(&Machines::new(self.program, &unit, self.language));
        let sides = self.language.contexts.is_some().then(|| {
            quote! {
                impl __Unit {
                    /// The classes of the text on both sides of a match.
                    #[inline]
                    fn sides(
                        __text: &::core::primitive::str,
                        __found: ::core::ops::Range<::core::primitive::usize>,
                        __cursor: &mut __rt::Cursor,
                    ) -> __rt::Sides {
                        __rt::Sides::in_context(&__Anchored, __text, __found, __cursor)
                    }
                }
            }
        });
        quote! {
            /// Finds the matches.
            #[derive(::core::clone::Clone)]
            struct __Unit;
            const _: () = { #recognizer #sides };
        }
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
