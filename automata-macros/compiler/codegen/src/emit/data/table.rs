//! A DFA as a `Table`.

use super::{Data, optional};
use crate::emit::literals::{number, require_usize};
use automata_engine::REJECT;
use automata_layout::table::Shift;
use automata_plan::packed::{PackedVec, widened};
use automata_plan::table::double_array::DoubleArray;
use automata_plan::table::kinds::{OwnTrie, Trie};
use automata_plan::table::stored::{BySymbol, Moves, Stored};
use proc_macro2::TokenStream;
use quote::quote;

impl Data<'_> {
    pub fn table(&mut self, table: &Stored) -> TokenStream {
        let (cells, width) = match &table.moves {
            Moves::Shift => {
                let (rows, states) =
                    (self.by_symbol(&table.by_symbol, 8), self.states(table, Shift::STRIDE));
                return quote!(__rt::Table::shift(#rows, #states));
            }
            &Moves::Dense(ref cells, width) => (self.numbers(cells, width), width),
            Moves::Sparse(array) => return self.sparse(table, array),
        };
        let (classes, states) = (self.by_symbol(&table.by_symbol, width), self.states(table, 1));
        let [height, width] = [table.labels.len(), width].map(number);
        quote!(__rt::Table::dense(#classes, #states, #cells, [#height, #width]))
    }

    fn states(
        &mut self,
        Stored { codes, labels, exits, .. }: &Stored,
        stride: usize,
    ) -> TokenStream {
        let rejecting = labels.iter().take_while(|&&label| label == REJECT).count();
        let (start, first_final) = (number(codes[0]), number(rejecting * stride));
        let labels =
            if labels.iter().any(|&label| label > 1) { widened(labels) } else { Vec::new() };
        let (labels, exits) = (self.numbers(&labels, 4), self.bytes(exits.clone()));
        quote!([#start, #first_final], #labels, #exits)
    }

    fn sparse(&mut self, table: &Stored, array: &DoubleArray) -> TokenStream {
        let DoubleArray { class_bits, default_bits, label_bits, .. } = array;
        self.statics.extend(require_usize(array.highest_state()));
        let (classes, start) = (self.by_symbol(&table.by_symbol, 4), number(table.codes[0]));
        let cells = self.packed(PackedVec::of_padded(&array.cells));
        let defaults = self
            .packed(PackedVec::new(&Vec::from_iter(array.defaults.iter().map(|&it| it as u64))));
        quote! {
            __rt::Table::Sparse(__rt::Sparse {
                classes: __rt::BySymbol::new(#classes),
                cells: #cells,
                defaults: #defaults,
                start: #start,
                class_bits: #class_bits,
                default_bits: #default_bits,
                label_bits: #label_bits,
            })
        }
    }

    /// The arguments of `BySymbol::new`.
    pub fn by_symbol(
        &mut self,
        BySymbol { trie, by_kind }: &BySymbol,
        width: usize,
    ) -> TokenStream {
        let kinds = match trie {
            Trie::None => quote!(__rt::NO_TRIE),
            Trie::Standard => quote!(__rt::STANDARD_TRIE),
            Trie::Own(trie) => optional(Some(self.kinds(trie))),
        };
        let by_kind = self.numbers(by_kind, width);
        quote!(#kinds, #by_kind)
    }

    fn kinds(&mut self, trie: &OwnTrie) -> TokenStream {
        let [direct, blocks, top, middle] =
            [&trie.direct, &trie.blocks, &trie.top, &trie.middle].map(|it| self.chunks(it, 2));
        let leaves = self.packed(PackedVec::of_padded(&trie.leaves));
        let value = quote!(__rt::Kinds { direct: __rt::direct(#direct), blocks: #blocks, top: #top, middle: #middle, leaves: #leaves });
        self.refer("The kind of each character.", quote!(Kinds<'static>), &value)
    }
}
