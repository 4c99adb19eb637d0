//! The tables that split a match.

use super::Data;
use crate::emit::literals::number;
use automata_layout::split_walk::Way;
use automata_plan::packed::PackedVec;
use automata_plan::parts::backtracker::{Backtracker, Decision};
use automata_plan::parts::bimachine::Bimachine;
use automata_plan::parts::choices::{TagSeqId, TagSeqs};
use automata_plan::parts::ways::WayTable;
use proc_macro2::TokenStream;
use quote::quote;

/// Whether a splitter reads the sides of a match, and whether it keeps each occurrence of a part.
type Flags = [bool; 2];

impl Data<'_> {
    pub fn bimachine(&mut self, flags: Flags, plan: &Bimachine) -> TokenStream {
        let (height, mut backward, mut forward) =
            (plan.final_tag_seqs.len(), Vec::new(), Vec::new());
        for row in plan.backward.as_deref().unwrap_or_default() {
            row.iter().for_each(|&(column, state)| {
                backward.push(((column * height) as u64) << 16 | state as u64)
            });
        }
        for column in &plan.columns {
            column
                .iter()
                .for_each(|&(tag_seq, state)| forward.push((tag_seq as u64) << 16 | state as u64));
        }
        let (letters, backward, forward) = (
            self.by_symbol(&plan.letters, 2),
            self.numbers(&backward, 4),
            self.numbers(&forward, 4),
        );
        let machine = quote!(bimachine(#letters, #backward, #forward));
        self.splitter(
            flags,
            &machine,
            (&plan.tag_seqs, plan.has_few_tag_seqs()),
            &plan.final_tag_seqs,
        )
    }

    pub fn backtracker(&mut self, flags: Flags, plan: &Backtracker) -> TokenStream {
        if plan.backward.codes.iter().any(|&code| u32::try_from(code).is_err()) {
            self.statics.extend(quote!(::core::compile_error!("this rule is too large to split: shorten its word list");));
        }
        let mut column = |value: &dyn Fn(&Decision) -> u64| {
            self.packed(PackedVec::new(&Vec::from_iter(plan.decisions.iter().flatten().map(value))))
        };
        let tag_seqs = column(&|it| it.choice.map_or(0, |choice| choice.tag_seq.into()));
        let targets = column(&|it| {
            it.choice.map_or(0, |choice| plan.forward.codes[choice.target as usize] as u64)
        });
        let reads_on = column(&|it| it.reads_on.into());
        let (forward, backward, count) = (
            self.table(&plan.forward),
            self.table(&plan.backward),
            number(plan.decisions[0].len()),
        );
        let tables = quote! {
            __rt::Backtracker {
                forward: #forward,
                backward: #backward,
                viable_set_count: #count,
                tag_seqs: #tag_seqs,
                targets: #targets,
                reads_on: #reads_on,
            }
        };
        let tables = self.refer(
            "The automata that find where the parts lie.",
            quote!(Backtracker<'static>),
            &tables,
        );
        let final_tag_seqs = [&[None], &plan.final_tag_seqs[..]].concat();
        self.splitter(
            flags,
            &quote!(Backtracker(#tables)),
            (&plan.tag_seqs, false),
            &final_tag_seqs,
        )
    }

    fn splitter(
        &mut self,
        [reads_sides, repeats]: Flags,
        machine: &TokenStream,
        (tag_seqs, notes_tag_seqs): (&TagSeqs, bool),
        final_tag_seqs: &[Option<TagSeqId>],
    ) -> TokenStream {
        let (mut tags, mut starts) = (Vec::new(), vec![0]);
        for tag_seq in tag_seqs.all() {
            tags.extend(tag_seqs.tags(tag_seq).map(|tag| u64::from(tag.0)));
            starts.push(tags.len() as u64);
        }
        let finals =
            Vec::from_iter(final_tag_seqs.iter().map(|it| it.map_or(0, |it| u64::from(it) + 1)));
        let [tags, starts, finals] =
            [(tags, 2), (starts, 4), (finals, 4)].map(|it| self.numbers(&it.0, it.1));
        quote!(__rt::Splitter::new(__rt::Machine::#machine, [#reads_sides, #repeats, #notes_tag_seqs], #tags, #starts, #finals))
    }

    pub fn ways(&mut self, WayTable { table, ways, after_tags }: &WayTable) -> TokenStream {
        let column = |value: &dyn Fn(&Way) -> u64| Vec::from_iter(ways.iter().map(value));
        let tags = self
            .packed(PackedVec::new(&column(&|way| way.tag.map_or(0, |tag| u64::from(tag) + 1))));
        let targets = self.packed(PackedVec::new(&column(&|way| table.codes[way.target] as u64)));
        let [allows, later, after_tags] =
            [&column(&|way| way.allows), &column(&|way| way.later), after_tags]
                .map(|it| self.chunks(it, 8));
        let table = self.table(table);
        quote!(__rt::Ways { table: #table, tags: #tags, targets: #targets, allows: #allows, later: #later, after_tags: #after_tags })
    }
}
