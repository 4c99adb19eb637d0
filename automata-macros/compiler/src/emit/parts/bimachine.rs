//! The module of a splitter that is a [`Bimachine`].

use super::final_tag_seq::final_tag_seq;
use crate::emit::literals::{describe, lookup};
use crate::emit::table::classifier::class;
use automata_plan::parts::bimachine::Bimachine;
use automata_plan::table::classifier::Unit;
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `START`, `END`, `back`, `step` and `final_tag_seq`, and for the fast paths `read_back`
/// and `advance`. A column is given as the place where it starts in the forward tables.
pub fn module(plan: &Bimachine) -> TokenStream {
    let mut statics = TokenStream::new();
    let (class, height) =
        (class(&plan.classifier, Unit::Symbol, &mut statics), plan.final_tag_seqs.len());
    let read_back = match &plan.backward {
        None => quote!((rest, #class * #height)),
        Some(rows) => {
            let (width, cells) = (rows[0].len(), rows.concat());
            let (columns, states): (Vec<_>, Vec<_>) =
                cells.into_iter().map(|(column, state)| (column * height, state)).unzip();
            let doc = "The backward state before a letter, by its class and the state after it.";
            describe(doc, &mut statics);
            let state = lookup("BACKWARD_STATES", &states, &quote!(cell), &mut statics);
            let doc = "The column for a letter, by its class and the backward state after it.";
            describe(doc, &mut statics);
            let column = lookup("COLUMNS", &columns, &quote!(cell), &mut statics);
            quote!(let cell = #class * #width + rest; (#state, #column))
        }
    };
    let (tag_seqs, states): (Vec<_>, Vec<_>) =
        plan.columns.iter().flatten().map(|&(tag_seq, state)| (tag_seq as usize, state)).unzip();
    describe("The forward state after a letter, by column and state.", &mut statics);
    let state = lookup("FORWARD_STATES", &states, &quote!(column + state), &mut statics);
    describe("The tags before a letter, by column and state.", &mut statics);
    let tag_seq = lookup("TAG_SEQS", &tag_seqs, &quote!(column + state), &mut statics);
    let final_tag_seq = final_tag_seq(&plan.final_tag_seqs, &quote!(state), &mut statics);
    quote! {
        #statics
        pub const START: usize = 1;
        pub const END: u32 = 1;
        /// The backward state before a letter, and the column to read the letter with.
        #[inline(always)]
        pub const fn read_back(rest: usize, input: u32) -> (usize, usize) {
            #read_back
        }
        /// The forward state after a letter, and the tags before it.
        #[inline(always)]
        pub const fn advance(state: usize, column: usize) -> (usize, usize) {
            (#state, #tag_seq)
        }
        /// The backward state before a letter.
        #[inline(always)]
        pub const fn back(rest: u32, letter: u32) -> u32 {
            read_back(rest as usize, letter).0 as u32
        }
        /// The tags before a letter, and the state after it. It never has to fall back.
        #[inline(always)]
        pub const fn step(state: usize, letter: u32, rest: u32, _: bool) -> (usize, usize, bool) {
            let (next, tag_seq) = advance(state, read_back(rest as usize, letter).1);
            (tag_seq, next, false)
        }
        #final_tag_seq
    }
}
