//! The class of a character by a trie, with the lookups of `automata_layout::kinds`.
//!
//! The tables of kinds are constants and not statics, so the compiler keeps one copy of each that
//! several items have.

use crate::emit::literals::{Storage, describe, stored_lookup};
use automata_layout::kinds::{DIRECT, LEAF_BITS};
use automata_plan::table::kinds::{Kinds, OwnTrie, Trie};
use proc_macro2::TokenStream;
use quote::quote;

const MASK: usize = (1 << LEAF_BITS) - 1;

fn table(
    name: &str,
    doc: &str,
    values: &[u64],
    index: TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    describe(doc, statics);
    let value = stored_lookup(Storage::Shared, name, values, &index, statics);
    quote!((#value as usize))
}

/// It also defines `wide_class`. For the runtime's trie, the module has to import `STANDARD`.
pub fn by_trie(direct: &[u64], kinds: &Kinds, statics: &mut TokenStream) -> TokenStream {
    let doc = "The class of each character of one or two bytes.";
    let direct = table("DIRECT", doc, direct, quote!(input as usize), statics);
    let class = table(
        "CLASSES",
        "The class of each kind of character.",
        &kinds.classes,
        quote!(kind),
        statics,
    );
    let kind = match &kinds.trie {
        Trie::Own(trie) => own_kind(trie, statics),
        _ => quote!(let kind = STANDARD.of_wide(high, low);),
    };
    statics.extend(quote! {
        /// The class of a character of three or four bytes, from its last six bits and the others.
        #[inline]
        const fn wide_class(high: usize, low: usize) -> usize {
            #kind
            #class
        }
    });
    let wide = quote!(wide_class((input >> #LEAF_BITS) as usize, input as usize & #MASK));
    quote!((if input < #DIRECT { #direct } else { #wide }))
}

/// Statements that bind the `kind` of `high` and `low`.
fn own_kind(trie: &OwnTrie, statics: &mut TokenStream) -> TokenStream {
    let doc = "The leaf of each 64 characters of three bytes.";
    let block = table("BLOCKS", doc, &trie.blocks, quote!(high), statics);
    let doc = "The part of `MIDDLE` for each 4,096 characters of four bytes.";
    let top = table("TOP", doc, &trie.top, quote!(high >> #LEAF_BITS), statics);
    let doc = "The leaf of each 64 characters of four bytes.";
    let rare_block =
        table("MIDDLE", doc, &trie.middle, quote!(#top << #LEAF_BITS | high & #MASK), statics);
    let doc = "The kinds of 64 characters at a time.";
    let leaf = table("LEAVES", doc, &trie.leaves, quote!(block << #LEAF_BITS | low), statics);
    statics.extend(quote! {
        /// The leaf of 64 characters of four bytes.
        #[cold]
        #[inline(never)]
        const fn rare_block(high: usize) -> usize {
            #rare_block
        }
    });
    let block_count = trie.blocks.len();
    quote! {
        let block = if high < #block_count { #block } else { rare_block(high) };
        let kind = #leaf;
    }
}
