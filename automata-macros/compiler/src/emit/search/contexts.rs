//! The machine of an item with contexts.

use super::prefilter::machine;
use crate::emit::literals::number;
use crate::emit::scope;
use crate::emit::table::{Answer, table};
use crate::plan::search::contexts::ContextPlan;
use crate::plan::table::Table;
use automata_engine::ContextDfas;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// Defines the constant `__Anchored`, and a module `__confirmed` with the `label` of its matches.
pub fn in_context(machines: &ContextDfas, plan: &ContextPlan) -> TokenStream {
    let tables = [("Behind", &plan.behind), ("Match", &plan.anchored), ("Ahead", &plan.ahead)];
    let tables = tables.map(|(name, automaton)| labelled(name, automaton));
    let direction =
        if machines.reads_back { quote!(__rt::Outwards) } else { quote!(__rt::Inwards) };
    let outcomes = machines.outcomes.iter().map(|&variant| number(variant as usize));
    let ContextDfas { variant_count, class_count, .. } = machines;
    let label = quote! {
        /// A match in context is confirmed as the number of its variant.
        #[inline]
        pub const fn label(variant: usize) -> usize {
            variant
        }
    };
    let confirmed = scope::module("__confirmed", &label);
    quote! {
        #(#tables)*
        /// Finds the class of the text before a match, reads the match, and checks what follows.
        const __Anchored: __rt::InContext<'static, #direction<__Behind>, __Match, __Ahead> = __rt::InContext {
            behind: #direction(__Behind),
            anchored: __Match,
            ahead: __Ahead,
            variant_count: #variant_count,
            outcomes: &[#(#outcomes),*],
            class_count: #class_count,
        };
        #confirmed
    }
}

/// A table in a module, and a unit struct that runs it.
fn labelled(name: &str, automaton: &Table) -> TokenStream {
    let (module, name) = (format_ident!("__{}", name.to_lowercase()), format_ident!("__{name}"));
    let code = scope::module(&module.to_string(), &table(automaton, Answer::Label));
    let machine = machine(&name, &module, automaton, false);
    quote! {
        #code
        struct #name;
        #machine
        impl __rt::Labelled for #name {
            #[inline]
            fn label_of(&self, __state: ::core::primitive::usize) -> ::core::primitive::usize {
                #module::label(__state)
            }
        }
    }
}
