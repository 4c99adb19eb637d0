//! Connects generated tables to the runtime's search. The code expects `__rt` to name the
//! runtime's hidden module.

use crate::emit::literals::{hexadecimal, number};
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use crate::plan::search::grams::Grams;
use crate::plan::search::skip::{Locator, Skip, Start};
use crate::plan::search::window::{self, Probe, Window};
use crate::plan::table::{Layout, Table};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// Makes a type a `Machine` that runs the table in `module`.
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
        impl __rt::Machine for #name {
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

/// An expression for the runtime's `Skip`. What it needs is added to `definitions`.
pub fn skip(plan: &Skip, is_framed: bool, definitions: &mut TokenStream) -> TokenStream {
    let (locator, start) = match plan {
        Skip::Nothing => return quote!(__rt::Everywhere),
        Skip::OnlyWord(plan) => {
            let word = literal(plan);
            return quote!(__rt::OnlyWord(#word));
        }
        Skip::To(locator, start) => (locator, start),
    };
    let sign = match locator {
        Locator::Literal(plan) => literal(plan),
        Locator::Window(plan) => window(plan),
        Locator::Grams(plan) => grams(plan),
        Locator::Sieve(sieve) => {
            let doc =
                quote!(#[doc = " Reads text backwards, and accepts where a match may start."]);
            let sieve = helper(("Sieve", &doc), sieve, is_framed, definitions);
            quote!(__rt::Sieve(#sieve))
        }
    };
    let rewind = match start {
        Start::At => return quote!(__rt::AtSign(#sign)),
        Start::OneByteIn => return quote!(__rt::InSign(#sign)),
        Start::Before(rewind) => rewind,
    };
    let doc = quote!(#[doc = " Reads backwards from a sign, and accepts where a match may start."]);
    let rewind = helper(("Rewind", &doc), rewind, false, definitions);
    quote!(__rt::BeforeSign(#sign, #rewind))
}

fn literal(window::Literal { bytes, offsets }: &window::Literal) -> TokenStream {
    let (bytes, offsets) =
        (Literal::byte_string(bytes), offsets.iter().map(|&offset| number(offset)));
    quote!(__rt::Literal { bytes: #bytes, offsets: [#(#offsets),*] })
}

fn window(plan: &Window) -> TokenStream {
    let probe = |Probe { offset, low, high }: &Probe| {
        let (low, high) = (Literal::byte_string(low), Literal::byte_string(high));
        quote!(__rt::Probe { offset: #offset, low: *#low, high: *#high })
    };
    let probes: Vec<_> = plan.probes().iter().map(probe).collect();
    let (count, quick) = (number(probes.len()), number(plan.quick_probes));
    let length = number(plan.run.as_ref().map_or(0, |run| run.length));
    let run = plan.run.as_ref().map_or(quote!(__rt::Probe::NOTHING), |run| probe(&run.probe()));
    quote!(const { &__rt::Window::<#count, #quick, #length> { probes: [#(#probes),*], run: #run } })
}

fn grams(plan: &Grams) -> TokenStream {
    let multipliers = plan.multipliers().into_iter().map(hexadecimal);
    let (kept_bits, distances) = (plan.kept_bits, plan.distances());
    let slots = Literal::byte_string(&plan.slots());
    quote! {
        const {
            &__rt::Grams {
                kept_bits: #kept_bits,
                multipliers: [#(#multipliers),*],
                distances: [#(#distances),*],
                slots: #slots,
            }
        }
    }
}
