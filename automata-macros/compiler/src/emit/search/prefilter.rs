//! Connects generated tables to the runtime's search. The code expects `__rt` to name the
//! runtime's hidden module.

use crate::emit::literals::{hexadecimal, number};
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use crate::plan::search::prefilter::{Finder, Prefilter, Start};
use crate::plan::search::qgrams::QGrams;
use crate::plan::search::teddy::{self, Shufti, Teddy};
use crate::plan::table::{Layout, Table};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Makes a type a `Transitions` that runs the table in `module`.
pub fn machine(
    name: &impl ToTokens,
    module: &Ident,
    table: &Table,
    is_framed: bool,
) -> TokenStream {
    let next = exact(table, &quote!(#module::next(__state, __symbol)));
    let state = quote!(::core::primitive::usize);
    let is_quick = matches!(table.layout, Layout::Shift { .. });
    quote! {
        impl __rt::Transitions for #name {
            #[inline]
            fn start_state(&self) -> #state {
                #module::START
            }
            #[inline(always)]
            fn next_state(&self, __state: #state, __symbol: ::core::primitive::u32) -> #state {
                #next
            }
            #[inline]
            fn is_final(&self, __state: #state) -> ::core::primitive::bool {
                #module::accepts(__state)
            }
            #[inline]
            fn is_framed(&self) -> ::core::primitive::bool {
                #is_framed
            }
            #[inline]
            fn is_quick(&self) -> ::core::primitive::bool {
                #is_quick
            }
        }
    }
}

/// A table in a module, and a unit struct that runs it.
fn helper(
    (name, doc): (&str, &TokenStream),
    automaton: &Table,
    is_framed: bool,
    definitions: &mut TokenStream,
) -> Ident {
    let (module, name) = (format_ident!("__{}", name.to_lowercase()), format_ident!("__{name}"));
    let code = scope::module(&module.to_string(), &table(automaton, Answer::Verdict));
    let machine = machine(&name, &module, automaton, is_framed);
    definitions.extend(quote!(#doc #code struct #name; #machine));
    name
}

/// An expression for the runtime's `Prefilter`. What it needs is added to `definitions`.
pub fn skip(plan: &Prefilter, is_framed: bool, definitions: &mut TokenStream) -> TokenStream {
    let (finder, start) = match plan {
        Prefilter::Nothing => return quote!(__rt::NoPrefilter),
        Prefilter::ExactLiteral(plan) => {
            let word = literal(plan);
            return quote!(__rt::ExactLiteral(#word));
        }
        Prefilter::To(finder, start) => (finder, start),
    };
    let factor = match finder {
        Finder::Literal(plan) => literal(plan),
        Finder::Teddy(plan) => teddy(plan),
        Finder::QGrams(plan) => qgrams(plan),
        Finder::ReverseFilter(reverse_filter) => {
            let doc =
                quote!(#[doc = " Reads text backwards, and accepts where a match may start."]);
            let reverse_filter = helper(("Sieve", &doc), reverse_filter, is_framed, definitions);
            quote!(__rt::ReverseFilter(#reverse_filter))
        }
    };
    let reverse = match start {
        Start::At => return quote!(__rt::AtFactor(#factor)),
        Start::AfterNeighbour => return quote!(__rt::AfterNeighbour(#factor)),
        Start::Before(reverse) => reverse,
    };
    let doc = quote!(#[doc = " Reads backwards from a sign, and accepts where a match may start."]);
    let reverse = helper(("Rewind", &doc), reverse, false, definitions);
    quote!(__rt::ReverseSearch(#factor, #reverse))
}

fn literal(teddy::Literal { bytes, offsets }: &teddy::Literal) -> TokenStream {
    let (bytes, offsets) =
        (Literal::byte_string(bytes), offsets.iter().map(|&offset| number(offset)));
    quote!(__rt::Literal { bytes: #bytes, offsets: [#(#offsets),*] })
}

fn teddy(plan: &Teddy) -> TokenStream {
    let test = |Shufti { offset, low, high }: &Shufti| {
        let (low, high) = (Literal::byte_string(low), Literal::byte_string(high));
        quote!(__rt::Shufti { offset: #offset, low: *#low, high: *#high })
    };
    let tests: Vec<_> = plan.tests().iter().map(test).collect();
    let (count, quick) = (number(tests.len()), number(plan.quick_tests));
    let length = number(plan.run.as_ref().map_or(0, |run| run.length));
    let run = plan.run.as_ref().map_or(quote!(__rt::Shufti::NOTHING), |run| test(&run.test()));
    quote!(const { &__rt::Teddy::<#count, #quick, #length> { tests: [#(#tests),*], run: #run } })
}

fn qgrams(plan: &QGrams) -> TokenStream {
    let multipliers = plan.multipliers().into_iter().map(hexadecimal);
    let (kept_bits, distances) = (plan.kept_bits, plan.distances());
    let slots = Literal::byte_string(&plan.slots());
    quote! {
        const {
            &__rt::QGrams {
                kept_bits: #kept_bits,
                multipliers: [#(#multipliers),*],
                distances: [#(#distances),*],
                slots: #slots,
            }
        }
    }
}
