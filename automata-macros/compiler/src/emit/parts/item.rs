//! The methods of a `struct` with parts, and what they run.

use super::declaration::{declaration, traits};
use super::fields::{Field, fields, mentions};
use super::readings;
use super::splitter::{self, Code};
use crate::emit::declaration::{private_scope, runtime};
use crate::emit::scope::free_names;
use crate::emit::search::{lookaround::pattern, recognizer::searcher};
use crate::emit::table::Answer;
use crate::item_plan::PartsPlan;
use automata_engine::tags::tagged::Occurrence;
use automata_language::parse::program::{Item, Program};
use automata_plan::parts::turns::TurnTable;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The `struct` that is being written.
struct Parted<'a> {
    item: &'a Item,
    lifetime: &'a TokenStream,
    fields: Vec<Field<'a>>,
    plan: &'a PartsPlan<'a>,
}

pub fn code(program: &Program, item: &Item, plan: &PartsPlan) -> TokenStream {
    let lifetime = &item.parted.as_ref().expect("it has parts").lifetime;
    let parted = Parted { item, lifetime, fields: fields(program, item, plan.splits), plan };
    let (fields, text) = (&parted.fields, quote!(::core::primitive::str));
    let mut code = traits(item, fields);
    code.extend(fields.iter().filter_map(Field::reader_definition));
    code.extend(mentions(item, fields));
    code.extend(parted.split());
    let (search, find_iter) = parted.search();
    let parse = quote!(__split(text, __rt::sides_of_whole(&__PATTERN)));
    let methods = methods(program, item, (lifetime, &text), &parse, &find_iter);
    code.extend(quote!(#search #methods));
    code.extend(plan.turns.iter().map(|turns| parted.readings(turns)));
    let sources: Vec<_> = fields.iter().filter_map(Field::source).collect();
    let mut declaration = declaration(program, item, lifetime, fields);
    declaration.extend(private_scope(program, item, &sources, &code));
    declaration
}

impl Parted<'_> {
    /// Defines `__split`.
    fn split(&self) -> TokenStream {
        let (name, lifetime) = (&self.item.name, self.lifetime);
        let (definitions, body) = match &self.plan.splitter {
            None => {
                (quote!(), quote!(::core::iter::Iterator::next(&mut __readings(__text, __sides))))
            }
            Some(splitter) => {
                let Code { definitions, statements, fields } =
                    splitter::code(self.plan.splits, splitter);
                let first = quote!(0);
                let fields =
                    self.fields.iter().zip(fields).map(|it| it.0.initialiser(&it.1, &first));
                (
                    definitions,
                    quote!(#statements ::core::option::Option::Some(#name { #(#fields),* })),
                )
            }
        };
        quote! {
            #definitions
            /// Splits a text, given what stands around it.
            #[inline]
            fn __split<#lifetime>(
                __text: &#lifetime ::core::primitive::str,
                __sides: __rt::Sides,
            ) -> ::core::option::Option<#name<#lifetime>> {
                #body
            }
        }
    }

    /// What defines `__PATTERN`, and the body of `find_iter`.
    fn search(&self) -> (TokenStream, TokenStream) {
        let PartsPlan { search, skips, words, .. } = self.plan;
        if words.built().is_none() {
            let find_iter = quote!(__rt::split_walked_matches(__Turns, &__PATTERN, text, __split));
            return (pattern(search, None, Answer::Verdict), find_iter);
        }
        let searcher = searcher(&format_ident!("__Searcher"), (search, skips), None, &quote!());
        let definitions = quote! {
            /// Finds the matches.
            #[derive(::core::clone::Clone)]
            struct __Searcher;
            #searcher
        };
        (definitions, quote!(__rt::split_matches(&__Searcher, &__PATTERN, text, __split)))
    }

    /// Defines `parse_all`, if the runtime has an allocator.
    fn readings(&self, turns: &TurnTable) -> TokenStream {
        let (name, lifetime) = (&self.item.name, self.lifetime);
        let definitions = readings::definitions(turns, &self.fields);
        let fields = self.fields.iter().map(|field| {
            let part = field.part;
            let text = match field.occurrence {
                Occurrence::Once => quote!(__reading.once(#part)),
                Occurrence::Optional => quote!(__reading.optional(#part)),
                Occurrence::Repeated => quote!(__reading.repeated(#part)),
            };
            field.initialiser(&text, &quote!(__reading.choice(#part)))
        });
        let (reads_sides, iterator) =
            (self.plan.splits.in_text.is_some(), iterator(name, lifetime));
        let body = quote!(__readings(text, __rt::sides_of_whole(&__PATTERN)));
        let method = parse_all(self.item, (lifetime, &quote!(::core::primitive::str)), &body);
        let refusal = self.plan.splitter.is_none().then(|| {
            let message = format!(
                "`{name}` is too large to split without an allocator\n\
                 help: turn on the feature `alloc` of `automata-runtime`"
            );
            quote!(::core::compile_error!(#message);)
        });
        quote! {
            __rt::with_alloc! {{
                #definitions
                /// Every reading of a text, given what stands around it.
                #[inline]
                fn __readings<#lifetime>(__text: &#lifetime ::core::primitive::str, __sides: __rt::Sides) -> #iterator {
                    let __sides = #reads_sides.then_some(__sides);
                    __rt::readings(__Turns, __text, __sides, __count, |__reading| #name { #(#fields),* })
                }
                #method
            } else { #refusal }}
        }
    }
}

fn iterator(name: &Ident, lifetime: &TokenStream) -> TokenStream {
    quote!(impl ::core::iter::FusedIterator<Item = #name<#lifetime>> + ::core::clone::Clone)
}

/// The public method of an item with `all`, given its body, which reads a `text`.
pub fn parse_all(
    Item { visibility, name, .. }: &Item,
    (lifetime, input): (&TokenStream, &TokenStream),
    body: &TokenStream,
) -> TokenStream {
    let iterator = iterator(name, lifetime);
    let method = quote! {
        /// Every reading of the whole text, best first.
        #[inline]
        #visibility fn parse_all(text: &#lifetime #input) -> #iterator {
            #body
        }
    };
    implementation(name, lifetime, &method)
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
    let runtime = runtime(program);
    let found = quote!((#runtime::Match<#lifetime>, Self));
    let methods = quote! {
        /// The parts of the whole text, if it matches.
        #[inline]
        #[must_use]
        #visibility fn parse(text: #text) -> #option<Self> {
            #parse
        }

        /// The match that starts first, with its parts.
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
    };
    implementation(name, lifetime, &methods)
}

/// In a block of its own, so that the parameter does not hide a `Map` named `text`.
fn implementation(name: &Ident, lifetime: &TokenStream, methods: &TokenStream) -> TokenStream {
    let parameters = free_names(&["text"]);
    quote!(const _: () = { #parameters impl<#lifetime> #name<#lifetime> { #methods } };)
}
