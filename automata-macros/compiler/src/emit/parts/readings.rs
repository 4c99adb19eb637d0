//! The table of an item with `all`, and what connects it to the runtime's readings.

use super::fields::Field;
use crate::emit::literals::{describe, lookup_wide};
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_plan::parts::turns::TurnTable;
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `__Turns`, and `__count`, which says how many values a part has.
pub fn definitions(plan: &TurnTable, fields: &[Field]) -> TokenStream {
    let module = scope::module("__turns", &module(plan));
    let next = exact(&plan.table, &quote!(__turns::next(__state, __letter)));
    let (size, flag) = (quote!(::core::primitive::usize), quote!(::core::primitive::bool));
    let option = quote!(::core::option::Option);
    let counts = fields.iter().filter_map(Field::count_arm);
    quote! {
        /// Reads letters. A state's label says where its ways on are, and whether it is final.
        #module
        #[derive(::core::clone::Clone)]
        struct __Turns;
        impl __rt::Tagged for __Turns {
            #[inline(always)]
            fn start(&self) -> #option<#size> {
                __turns::alive(__turns::START)
            }
            #[inline(always)]
            fn after_tags(&self, __state: #size) -> ::core::primitive::u64 {
                __turns::after_tags(__state)
            }
            #[inline(always)]
            fn way(&self, __state: #size, __rank: #size) -> __rt::Way {
                let (__tag, __target, __allows, __later) = __turns::way(__state, __rank);
                __rt::Way { tag: __tag, target: __target, allows: __allows, later: __later }
            }
            #[inline(always)]
            fn step(&self, __state: #size, __letter: ::core::primitive::u32) -> #option<#size> {
                __turns::alive(#next)
            }
            #[inline(always)]
            fn accepts(&self, __state: #size) -> #flag {
                __turns::label(__state) % 2 == 1
            }
        }
        /// How many values a part has for some text.
        #[inline(always)]
        fn __count(__part: #size, __text: &::core::primitive::str) -> #size {
            match __part {
                #(#counts)*
                _ => 1,
            }
        }
    }
}

fn module(TurnTable { table: plan, ways, after_tags }: &TurnTable) -> TokenStream {
    let mut code = table(plan, Answer::Label);
    let mut column = |name, doc: &str, value: &dyn Fn(usize) -> u64| {
        describe(doc, &mut code);
        lookup_wide(name, &Vec::from_iter((0..ways.len()).map(value)), &quote!(way), &mut code)
    };
    let tag =
        column("TAGS", "The tag of each way on from a state, from 1, or 0 to read.", &|way| {
            ways[way].tag.map_or(0, |tag| u64::from(tag) + 1)
        });
    let target =
        column("TARGETS", "The state after that tag.", &|way| plan.codes[ways[way].target] as u64);
    let allows = column("ALLOWS", "What can come next on each way.", &|way| ways[way].allows);
    let later = column("LATER", "What can on the later ways.", &|way| ways[way].later);
    let after_tags = column("AFTER_TAGS", "What can after any tag.", &|way| after_tags[way]);
    quote! {
        #code
        /// A state, unless it is the dead one.
        #[inline(always)]
        pub const fn alive(state: usize) -> Option<usize> {
            if state == 0 { None } else { Some(state) }
        }
        /// What can come next if a state takes a tag.
        #[inline(always)]
        pub const fn after_tags(state: usize) -> u64 {
            let way = label(state) / 2;
            #after_tags
        }
        /// One of the ways on from a state, best first.
        #[inline(always)]
        pub const fn way(state: usize, rank: usize) -> (Option<u32>, usize, u64, u64) {
            let way = label(state) / 2 + rank;
            let tag = (#tag as u32).checked_sub(1);
            (tag, if tag.is_some() { #target as usize } else { state }, #allows, #later)
        }
    }
}
