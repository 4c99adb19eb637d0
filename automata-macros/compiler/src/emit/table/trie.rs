//! The class of a character by a [`Trie`], in tables of the narrowest cells.
//!
//! The tables of kinds are constants and not statics, so the compiler keeps one copy of each that
//! several items have.

use crate::emit::literals::{Storage, describe, stored_lookup};
use automata_engine::ClassTrie;
use automata_plan::table::trie::Trie;
use proc_macro2::TokenStream;
use quote::quote;

/// The same lookups as [`ClassTrie::class_of`]. It also defines `wide_class`.
pub fn by_trie(trie: &Trie, statics: &mut TokenStream) -> TokenStream {
    let (bits, direct_end, own_end) =
        (ClassTrie::LEAF_BITS, ClassTrie::DIRECT, trie.own.len() as u32);
    let (mask, block_count) = ((1usize << bits) - 1, trie.blocks.len());
    let mut table = |name, text, values: &[u64], index| {
        describe(text, statics);
        let value = stored_lookup(Storage::Shared, name, values, &index, statics);
        quote!((#value as usize))
    };
    let own = table(
        "FIRST",
        "The class of each of the first characters.",
        &trie.own,
        quote!(input as usize),
    );
    let class =
        table("CLASSES", "The class of each kind of other character.", &trie.classes, quote!(kind));
    let doc = "The leaf of each 64 characters of three bytes.";
    let block = table("BLOCKS", doc, &trie.blocks, quote!(high));
    let doc = "The part of `MIDDLE` for each 4,096 characters of four bytes.";
    let top = table("TOP", doc, &trie.top, quote!(high >> #bits));
    let doc = "The leaf of each 64 characters of four bytes.";
    let rare_block = table("MIDDLE", doc, &trie.middle, quote!(#top << #bits | high & #mask));
    let doc = "The kinds of 64 characters at a time.";
    let leaf = table("LEAVES", doc, &trie.leaves, quote!(block << #bits | low));
    let pairs = (own_end < direct_end).then(|| {
        let doc = "The kind of each character of two bytes.";
        let kind = table("PAIRS", doc, &trie.pairs, quote!(input as usize));
        quote!(else if input < #direct_end { let kind = #kind; #class })
    });
    statics.extend(quote! {
        /// The leaf of 64 characters of four bytes.
        #[cold]
        #[inline(never)]
        const fn rare_block(high: usize) -> usize {
            #rare_block
        }
        /// The class of a character of three or four bytes, from its last six bits and the others.
        #[inline]
        const fn wide_class(high: usize, low: usize) -> usize {
            let block = if high < #block_count { #block } else { rare_block(high) };
            let kind = #leaf;
            #class
        }
    });
    let wide = quote!(wide_class((input >> #bits) as usize, input as usize & #mask));
    quote!((if input < #own_end { #own } #pairs else { #wide }))
}
