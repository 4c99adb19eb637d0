//! What both kinds of splitter do at the end of a word.

use crate::emit::literals::{describe, lookup};
use automata_plan::parts::choices::TagSeqId;
use proc_macro2::TokenStream;
use quote::quote;

/// Defines `final_tag_seq`, which finds a `state` among `tag_seqs` at `index`.
pub fn final_tag_seq(
    tag_seqs: &[Option<TagSeqId>],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let numbers: Vec<_> =
        tag_seqs.iter().map(|tag_seq| tag_seq.map_or(0, |tag_seq| tag_seq as usize + 1)).collect();
    describe("The tags at the end of a word, from 1, or 0 where it is rejected.", statics);
    let number = lookup("FINAL_TAG_SEQS", &numbers, index, statics);
    quote! {
        /// The tags at the end of a word, if it is accepted.
        #[inline(always)]
        pub const fn final_tag_seq(state: usize) -> Option<usize> {
            usize::checked_sub(#number, 1)
        }
    }
}
