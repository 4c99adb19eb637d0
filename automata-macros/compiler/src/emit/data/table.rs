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
        match &table.moves {
            Moves::Shift => {
                let (rows, states) =
                    (self.by_symbol(&table.by_symbol, 8), self.states(table, Shift::STRIDE));
                quote!(__rt::Table::Shift(__rt::Shift { rows: #rows, states: #states }))
            }
            &Moves::Dense(ref cells, width) => {
                let layout = if width == 1 { quote!(Narrow) } else { quote!(Wide) };
                let (classes, cells) =
                    (self.by_symbol(&table.by_symbol, width), self.chunks(cells, width));
                let (height, states) = (number(table.labels.len()), self.states(table, 1));
                quote!(__rt::Table::#layout(__rt::Dense { classes: #classes, cells: #cells, height: #height, states: #states }))
            }
            Moves::Sparse(array) => self.sparse(table, array),
        }
    }

    fn states(&mut self, Stored { codes, labels, .. }: &Stored, stride: usize) -> TokenStream {
        let rejecting = labels.iter().take_while(|&&label| label == REJECT).count();
        let (start, first_final) = (number(codes[0]), number(rejecting * stride));
        let labels =
            if labels.iter().any(|&label| label > 1) { widened(labels) } else { Vec::new() };
        let labels = self.chunks(&labels, 4);
        quote!(__rt::States { start: #start, first_final: #first_final, labels: #labels })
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
                classes: #classes,
                cells: #cells,
                defaults: #defaults,
                start: #start,
                class_bits: #class_bits,
                default_bits: #default_bits,
                label_bits: #label_bits,
            })
        }
    }

    pub(super) fn by_symbol(
        &mut self,
        BySymbol { trie, by_kind }: &BySymbol,
        width: usize,
    ) -> TokenStream {
        let kinds = optional(match trie {
            Trie::None => None,
            Trie::Standard => Some(quote!(&__rt::STANDARD)),
            Trie::Own(trie) => Some(self.kinds(trie)),
        });
        let by_kind = self.chunks(by_kind, width);
        quote!(__rt::BySymbol::new(#kinds, #by_kind))
    }

    fn kinds(&mut self, trie: &OwnTrie) -> TokenStream {
        let [direct, blocks, top, middle] =
            [&trie.direct, &trie.blocks, &trie.top, &trie.middle].map(|it| self.chunks(it, 2));
        let leaves = self.packed(PackedVec::of_padded(&trie.leaves));
        let value = quote!(__rt::Kinds { direct: __rt::direct(#direct), blocks: #blocks, top: #top, middle: #middle, leaves: #leaves });
        self.refer("The kind of each character.", quote!(Kinds<'static>), &value)
    }
}
