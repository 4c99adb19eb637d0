//! Connects generated tables to the runtime's search. The code expects `__rt` to name the
//! runtime's hidden module.

use crate::emit::table::{Answer, exact, table};
use crate::plan::search::skip::{Locator, Skip};
use crate::plan::table::Table;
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
        }
    }
}

/// A table in a module, and a unit struct that runs it.
fn helper(name: &str, automaton: &Table, is_framed: bool, definitions: &mut TokenStream) -> Ident {
    let (module, name) = (format_ident!("__{}", name.to_lowercase()), format_ident!("__{name}"));
    let (code, machine) =
        (table(automaton, Answer::Verdict), machine(&name, &module, automaton, is_framed));
    definitions.extend(quote!(mod #module { #code } struct #name; #machine));
    name
}

/// An expression for the runtime's `Skip`. What it needs is added to `definitions`.
pub fn skip(plan: &Skip, is_framed: bool, definitions: &mut TokenStream) -> TokenStream {
    let Skip::To(locator, rewind) = plan else { return quote!(__rt::Everywhere) };
    let sign = match locator {
        Locator::Literal(bytes) => {
            let bytes = Literal::byte_string(bytes);
            quote!(__rt::Literal(#bytes))
        }
        Locator::Window(probes) => {
            let probes = probes.iter().map(|probe| {
                let (offset, low, high) = (
                    probe.offset,
                    Literal::byte_string(&probe.low),
                    Literal::byte_string(&probe.high),
                );
                quote!(__rt::Probe { offset: #offset, low: *#low, high: *#high })
            });
            quote!(const { &__rt::Window([#(#probes),*]) })
        }
        Locator::Sieve(sieve) => {
            let sieve = helper("Sieve", sieve, is_framed, definitions);
            quote!(__rt::Sieve(#sieve))
        }
    };
    match rewind {
        None => quote!(__rt::AtSign(#sign)),
        Some(rewind) => {
            let rewind = helper("Rewind", rewind, false, definitions);
            quote!(__rt::BeforeSign(#sign, #rewind))
        }
    }
}
