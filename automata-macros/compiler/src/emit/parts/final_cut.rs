//! What both kinds of splitter do at the end of a word.

use crate::emit::literals::{describe, lookup};
use automata_language::evaluate::parts::choices::CutId;
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `final_cut`, which finds a `state` among `cuts` at `index`.
pub fn final_cut(
    cuts: &[Option<CutId>],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let numbers: Vec<_> = cuts.iter().map(|cut| cut.map_or(0, |cut| cut as usize + 1)).collect();
    describe("The brackets at the end of a word, from 1, or 0 where it is rejected.", statics);
    let number = lookup("FINAL_CUTS", &numbers, index, statics);
    quote! {
        /// The brackets at the end of a word, if it is accepted.
        #[inline(always)]
        pub const fn final_cut(state: usize) -> Option<usize> {
            usize::checked_sub(#number, 1)
        }
    }
}
