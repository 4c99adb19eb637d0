//! The value of the runtime's `Prefilter` for a plan.

use super::lookaround::runner;
use crate::emit::literals::{hexadecimal, number};
use crate::emit::table::Answer;
use automata_layout::shufti::Shufti;
use automata_plan::search::prefilter::{Finder, Prefilter, Start};
use automata_plan::search::qgrams::QGrams;
use automata_plan::search::teddy::{self, Teddy};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// What it needs is added to `definitions`.
pub fn prefilter(plan: &Prefilter, definitions: &mut TokenStream) -> TokenStream {
    let (finder, start) = match plan {
        Prefilter::Nothing => return quote!(__rt::NoPrefilter),
        Prefilter::ExactLiteral(plan) => {
            let word = literal(plan);
            return quote!(__rt::ExactLiteral(#word));
        }
        Prefilter::AfterLookbehind(inner, (nearest, farthest)) => {
            let inner = prefilter(inner, definitions);
            return quote!(__rt::AfterLookbehind::<_, #nearest, #farthest>(#inner));
        }
        Prefilter::Factor(finder, start) => (finder, start),
    };
    let finder = match finder {
        Finder::Literal(plan) => literal(plan),
        Finder::Teddy(plan) => teddy(plan),
        Finder::QGrams(plan) => qgrams(plan),
        Finder::ReverseFilter(table) => {
            let doc = "Reads text backwards, and accepts where a match may start.";
            definitions.extend(runner("__Filter", doc, table, Answer::Verdict));
            quote!(__rt::ReverseFilter(__Filter))
        }
    };
    match start {
        Start::At => quote!(__rt::AtFactor(#finder)),
        Start::AfterNeighbour => quote!(__rt::AfterNeighbour(#finder)),
        Start::ReverseSearch(table) => {
            let doc = "Reads backwards from a factor, and accepts where a match may start.";
            definitions.extend(runner("__Reverse", doc, table, Answer::Verdict));
            quote!(__rt::ReverseSearch(#finder, __Reverse))
        }
    }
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
    let (offset, rare) = (number(plan.rare.0), Literal::byte_string(&plan.rare.1));
    quote!(const { &__rt::Teddy::<#count, #quick, #length> { tests: [#(#tests),*], run: #run, rare: (#offset, #rare) } })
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
