//! The methods of a `struct` with parts, and what they run.

use super::declaration::{Record, declaration, traits};
use super::fields::{Field, fields};
use super::{forms, splitter, surfaces};
use crate::emit::data::{Data, Shared};
use crate::emit::declaration::private_scope;
use crate::emit::scope::free_names;
use crate::emit::table::Answer;
use crate::emit::whole::{item::matcher_module, matcher::matcher};
use crate::item_plan::{PartsPlan, PartsSearch};
use automata_engine::regex::Mode;
use automata_engine::tags::tagged::Occurrence;
use automata_language::parse::program::{Item, Program};
use automata_plan::item::Around;
use automata_plan::parts::ways::WayTable;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// An item whose splits have more states gets its own copy of the walk over them. That takes a tenth of
/// a second to optimise, which is more than all the rest of a small item.
const OWN_WALK: usize = 4096;

/// The `struct` that is being written.
struct Parted<'a> {
    program: &'a Program,
    item: &'a Item,
    lifetime: &'a TokenStream,
    fields: Vec<Field<'a>>,
    plan: &'a PartsPlan<'a>,
}

/// The declaration. The implementation goes to `shared`.
pub fn code(program: &Program, item: &Item, plan: &PartsPlan, shared: &mut Shared) -> TokenStream {
    let lifetime = &item.parted.as_ref().expect("it has parts").lifetime;
    let parted =
        Parted { program, item, lifetime, fields: fields(program, item, plan.split.splits), plan };
    let (fields, text) = (&parted.fields, quote!(::core::primitive::str));
    let mut data = Data::new(shared, Vec::new());
    let record = [Record { variant: None, fields }];
    let mut code = traits(item, &record);
    code.extend(surfaces::readers(fields, &plan.split, &mut data));
    code.extend(parted.split(&mut data));
    let (searcher, sides) = parted.search(&mut data);
    let stream = parted.whole(&mut data);
    code.extend(methods(item, (lifetime, &text), &sides, &quote!(#searcher, #stream)));
    code.extend(data.statics);
    if let Some(ways) = &plan.ways {
        code = parted.with_readings(ways, &sides, code, Data::new(shared, Vec::new()));
    }
    code.extend(forms::forms(item, fields, &plan.split, Data::new(shared, Vec::new())));
    let sources: Vec<_> = fields.iter().filter_map(Field::source).collect();
    shared.implementations.extend(private_scope(program, item, &sources, &code));
    declaration(program, item, lifetime, &record)
}

impl Parted<'_> {
    /// Implements `Parted`.
    fn split(&self, data: &mut Data) -> TokenStream {
        let (name, lifetime) = (&self.item.name, self.lifetime);
        let body = match &self.plan.split.splitter {
            None => quote!(::core::iter::Iterator::next(&mut __readings(__text, __sides))),
            Some(splitter) => {
                // The specialised `match` checks a date many times as fast as a table would.
                let check = self.plan.matcher.as_ref().map(|plan| {
                    let code = matcher(plan, Mode::Text, Answer::Verdict);
                    data.statics.extend(matcher_module(self.program, plan.walked(), &code));
                    quote!(__matcher::run(__text).then_some(())?;)
                });
                let split = splitter::body(
                    &quote!(#name),
                    &self.fields,
                    self.plan.split.splits,
                    splitter,
                    data,
                );
                quote!(#check #split)
            }
        };
        parted(name, lifetime, &body)
    }

    /// Defines `__SEARCH`, and gives its type and an expression for the sides of a whole input.
    fn search(&self, data: &mut Data) -> (TokenStream, TokenStream) {
        let (around, path, kind, value) = match &self.plan.search {
            PartsSearch::Built(search, _) => (
                &search.pattern.around,
                quote!(pattern.around),
                quote!(Search),
                data.search(search, true),
            ),
            PartsSearch::Unbuilt(around, _) => {
                let value = data.around(around);
                (
                    around,
                    quote!(around),
                    quote!(Unbuilt),
                    quote!(__rt::Unbuilt { ways: &__WAYS, around: #value }),
                )
            }
        };
        data.define("__SEARCH", "Finds the matches.", quote!(#kind<'static>), &value);
        let sides = match around {
            Around::Contexts(..) => quote!(__SEARCH.#path.sides_of_whole()),
            _ => quote!(__rt::Sides::EDGES),
        };
        (quote!(__rt::#kind<'static>), sides)
    }

    /// Defines `__WHOLE`, and gives the type arguments of its stream.
    fn whole(&self, data: &mut Data) -> TokenStream {
        let doc = "Reads a whole input.";
        let (kind, value, state) = match &self.plan.search {
            PartsSearch::Built(_, own) => {
                let own = own.as_ref().map(|table| data.table(table));
                let table = own.unwrap_or(quote!(__SEARCH.pattern.table));
                (quote!(Whole<'static>), quote!(__rt::Whole(&#table)), quote!())
            }
            PartsSearch::Unbuilt(_, own) => {
                let own = own.as_ref().map(|ways| data.ways(ways));
                let ways =
                    own.map_or(quote!(&__WAYS), |it| data.refer(doc, quote!(Ways<'static>), &it));
                let states = self.plan.split.splits.whole.dfa.state_count();
                (
                    quote!(Subsets<'static, #states>),
                    quote!(__rt::Subsets(#ways)),
                    quote!(, __rt::Vec<::core::primitive::usize>),
                )
            }
        };
        data.define("__WHOLE", doc, kind.clone(), &value);
        quote!(__rt::#kind #state)
    }

    /// Adds `parse_all` to the other code, if the runtime has an allocator. Without a splitter, all of
    /// it needs that.
    fn with_readings(
        &self,
        ways: &WayTable,
        sides: &TokenStream,
        others: TokenStream,
        mut data: Data,
    ) -> TokenStream {
        let (name, lifetime, text) =
            (&self.item.name, self.lifetime, quote!(::core::primitive::str));
        let ways = data.ways(ways);
        data.define("__WAYS", "Every split, with no choice made.", quote!(Ways<'static>), &ways);
        let (statics, readings) = (data.statics, self.readings());
        let method = parse_all(self.item, (lifetime, &text), &quote!(__readings(text, #sides)));
        if self.plan.split.splitter.is_some() {
            return quote!(#others __rt::with_alloc! {{ #statics #readings #method } else {}});
        }
        let message = format!(
            "`{name}` is too large to split without an allocator\n\
             help: turn on the feature `alloc` or `lean-alloc` of `automata-runtime`"
        );
        quote!(
            __rt::with_alloc! {{ #others #statics #readings #method } else { ::core::compile_error!(#message); }}
        )
    }

    /// Defines `__readings`.
    fn readings(&self) -> TokenStream {
        let (name, lifetime) = (&self.item.name, self.lifetime);
        let fields = self.fields.iter().map(|field| {
            let part = field.part;
            let text = match field.occurrence {
                Occurrence::Once => quote!(__reading.once(__bounds[#part])),
                Occurrence::Optional => quote!(__reading.optional(__bounds[#part])),
                Occurrence::Repeated => match field.first_mark() {
                    Some(first) => quote!(__reading.marked(#part, #first)),
                    None => quote!(__reading.repeated(#part)),
                },
            };
            let index = field.marked(&|mark| quote!(__reading.optional(__bounds[#mark])));
            field.initialiser(&text, &index.unwrap_or(quote!(__reading.value(#part))))
        });
        let (parts, maps) = (
            self.plan.split.splits.occurrences.len(),
            self.fields.iter().filter_map(Field::counted_map),
        );
        let is_large = self.plan.split.splits.whole.dfa.state_count() > OWN_WALK;
        let next = if is_large { quote!(next_inlined) } else { quote!(next_shared) };
        let (reads_sides, counts) = (
            self.plan.split.splits.in_text.is_some(),
            self.fields.iter().filter_map(Field::count_arm),
        );
        quote! {
            /// Every reading of a text, given what stands around it.
            #[inline]
            fn __readings<#lifetime>(__text: &#lifetime ::core::primitive::str, __sides: __rt::Sides) -> __rt::ItemReadings<#lifetime, #name<#lifetime>> {
                __rt::ItemReadings::new(&__WAYS, __text, #reads_sides.then_some(__sides), __next_reading)
            }
            fn __next_reading<#lifetime>(__readings: &mut __rt::Readings<#lifetime>) -> ::core::option::Option<#name<#lifetime>> {
                let __has_choices = [#(__rt::has_choices(&#maps)),*].contains(&true);
                let __reading = __readings.#next(&__WAYS, __has_choices.then_some(|__part, __text| match __part { #(#counts)* _ => 1 }))?;
                let __bounds = __reading.bounds::<#parts>();
                ::core::option::Option::Some(#name { #(#fields),* })
            }
        }
    }
}

/// Implements `Parted`, given the body of the function that splits a `__text` within its `__sides`.
pub fn parted(name: &Ident, lifetime: &TokenStream, body: &TokenStream) -> TokenStream {
    quote! {
        #[doc(hidden)]
        impl<#lifetime> __rt::Parted<#lifetime> for #name<#lifetime> {
            #[inline]
            fn __split<const __IS_HOT: ::core::primitive::bool>(__text: &#lifetime ::core::primitive::str, __sides: __rt::Sides) -> ::core::option::Option<Self> {
                #body
            }
        }
    }
}

/// The public method of an item with `all`, given its body, which reads a `text`.
pub fn parse_all(
    Item { visibility, name, .. }: &Item,
    (lifetime, input): (&TokenStream, &TokenStream),
    body: &TokenStream,
) -> TokenStream {
    let parameters = free_names(&["text"]);
    // In a block of its own, so that the parameter does not hide a `Map` named `text`.
    quote! {
        const _: () = {
            #parameters
            impl<#lifetime> #name<#lifetime> {
                /// Every reading of the whole text, best first.
                #[inline]
                #visibility fn parse_all(text: &#lifetime #input) -> impl ::core::iter::FusedIterator<Item = #name<#lifetime>> + ::core::clone::Clone {
                    #body
                }
            }
        };
    }
}

/// The other public methods, which need `__SEARCH` and `__WHOLE`. `sides` are those of a whole
/// input, and `types` that of the first static and then the arguments of the stream.
pub fn methods(
    Item { visibility, name, .. }: &Item,
    (lifetime, input): (&TokenStream, &TokenStream),
    sides: &TokenStream,
    types: &TokenStream,
) -> TokenStream {
    quote!(__rt::calls!(#visibility #name<#lifetime>, #input, __SEARCH, #sides, __WHOLE: #types);)
}
