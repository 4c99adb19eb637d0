//! Connects a splitter's tables to the runtime's walks.

use super::{backtracking, bimachine};
use crate::emit::literals::number;
use crate::emit::scope;
use crate::emit::table::Answer;
use crate::emit::whole::{item::matcher_module, matcher::matcher};
use automata_engine::regex::Mode;
use automata_engine::tags::tag::{PartId, Tag};
use automata_engine::tags::tagged::Occurrence;
use automata_language::evaluate::parts::splits::Splits;
use automata_plan::parts::choices::{TagSeqId, TagSeqs};
use automata_plan::parts::offsets::Offset;
use automata_plan::parts::splitter::Splitter;
use automata_plan::whole::matcher::Matcher;
use proc_macro2::TokenStream;
use quote::quote;

/// The code that splits a `__text` within its `__sides`.
pub struct Code {
    pub definitions: TokenStream,
    /// Statements that return `None` if the text does not match, and define what `fields` use.
    pub statements: TokenStream,
    /// The value of each part.
    pub fields: Vec<TokenStream>,
}

pub fn code(splits: &Splits, plan: &Splitter) -> Code {
    let tag_count = 2 * splits.names.len();
    let by_walk = quote!(__rt::Bounds::<#tag_count>::of::<__Splitter>(__text, __sides));
    match plan {
        Splitter::Offsets(matcher, offsets) => by_offsets(matcher, offsets),
        Splitter::Backtracking(plan) => {
            let definitions = splitter(splits, &backtracking::module(plan), &plan.tag_seqs, true);
            by_bounds(splits, &plan.tag_seqs, definitions, &by_walk)
        }
        Splitter::Bimachine(plan) => {
            let (module, tag_seqs) = (bimachine::module(plan), &plan.tag_seqs);
            let mut definitions = splitter(splits, &module, tag_seqs, plan.backward.is_some());
            if !plan.has_few_tag_seqs() {
                return by_bounds(splits, tag_seqs, definitions, &by_walk);
            }
            definitions.extend(bimachine_impl(splits));
            let (count, marks) = (tag_seqs.count(), (0..tag_count).map(|tag| mark(tag_seqs, tag)));
            let bounds = quote!(__rt::split_by_bimachine::<__Splitter, #count, #tag_count>(__text, __sides, |__marks| [#(#marks),*]));
            by_bounds(splits, tag_seqs, definitions, &bounds)
        }
    }
}

fn by_offsets(plan: &Matcher, offsets: &[Offset]) -> Code {
    let place = |offset: Offset| match offset {
        Offset::FromStart(bytes) => quote!(#bytes),
        Offset::FromEnd(0) => quote!(__text.len()),
        Offset::FromEnd(bytes) => quote!(__text.len() - #bytes),
    };
    let field = |ends: &[Offset]| {
        let (start, end) = (place(ends[0]), place(ends[1]));
        quote!(&__text[#start..#end])
    };
    Code {
        definitions: matcher_module(&matcher(plan, Mode::Text, Answer::Verdict)),
        statements: quote!(__matcher::run(__text).then_some(())?;),
        fields: offsets.chunks(2).map(field).collect(),
    }
}

/// `bounds` is an expression for the runtime's `Bounds`, if the text matches.
fn by_bounds(
    splits: &Splits,
    tag_seqs: &TagSeqs,
    definitions: TokenStream,
    bounds: &TokenStream,
) -> Code {
    let field = |(part, occurrence): (PartId, &Occurrence)| match occurrence {
        Occurrence::Once => quote!(__bounds.once(#part)),
        Occurrence::Optional => quote!(__bounds.optional(#part)),
        Occurrence::Repeated => {
            let may_be_empty = may_be_empty(tag_seqs, part);
            quote!(__bounds.repeated::<__Splitter>(#part, #may_be_empty))
        }
    };
    let fields = splits.occurrences.iter().enumerate().map(field).collect();
    Code { definitions, statements: quote!(let __bounds = #bounds?;), fields }
}

fn all(tag_seqs: &TagSeqs) -> std::ops::Range<TagSeqId> {
    0..tag_seqs.count() as TagSeqId
}

fn may_be_empty(tag_seqs: &TagSeqs, part: PartId) -> bool {
    let [start, end] = Tag::around(part);
    all(tag_seqs)
        .any(|tag_seq| tag_seqs.tags(tag_seq).skip_while(|&at| at != start).any(|at| at == end))
}

/// The mark of a tag, from the `__marks` of the tag sequences that it stands in.
fn mark(tag_seqs: &TagSeqs, tag: usize) -> TokenStream {
    let has_it = |&tag_seq: &TagSeqId| tag_seqs.tags(tag_seq).any(|at| at.0 as usize == tag);
    let marks: Vec<_> =
        all(tag_seqs).filter(has_it).map(|tag_seq| number(tag_seq as usize)).collect();
    if marks.is_empty() { quote!(0) } else { quote!(#(__marks[#marks])|*) }
}

/// The tables, and `__Splitter`, which runs them.
fn splitter(
    splits: &Splits,
    module: &TokenStream,
    tag_seqs: &TagSeqs,
    has_reverse_pass: bool,
) -> TokenStream {
    let (module, reads_sides) = (scope::module("__splitter", module), splits.in_text.is_some());
    let tag_seqs = all(tag_seqs).map(|tag_seq| {
        let tags = tag_seqs.tags(tag_seq).map(|tag| number(tag.0 as usize));
        quote!(&[#(#tags),*])
    });
    let (size, symbol) = (quote!(::core::primitive::usize), quote!(::core::primitive::u32));
    let flag = quote!(::core::primitive::bool);
    quote! {
        /// The automata that find where the parts lie.
        #module
        struct __Splitter;
        impl __rt::Splitter for __Splitter {
            const READS_SIDES: #flag = #reads_sides;
            const HAS_REVERSE_PASS: #flag = #has_reverse_pass;
            const START: #size = __splitter::START;
            const END: #symbol = __splitter::END;
            const TAG_SEQS: &'static [&'static [::core::primitive::u16]] = &[#(#tag_seqs),*];
            #[inline(always)]
            fn back(__rest: #symbol, __letter: #symbol) -> #symbol {
                __splitter::back(__rest, __letter)
            }
            #[inline(always)]
            fn step(__state: #size, __letter: #symbol, __rest: #symbol, __falls_back: #flag) -> __rt::Step {
                let (__tag_seq, __next, __has_fallback) = __splitter::step(__state, __letter, __rest, __falls_back);
                __rt::Step { tag_seq: __tag_seq, next: __next, has_fallback: __has_fallback }
            }
            #[inline(always)]
            fn finish(__state: #size) -> ::core::option::Option<#size> {
                __splitter::final_tag_seq(__state)
            }
        }
    }
}

fn bimachine_impl(splits: &Splits) -> TokenStream {
    let (size, repeats) = (quote!(::core::primitive::usize), splits.has_repeats());
    quote! {
        impl __rt::Bimachine for __Splitter {
            const REPEATS: ::core::primitive::bool = #repeats;
            #[inline(always)]
            fn read_back(__rest: #size, __letter: ::core::primitive::u32) -> (#size, #size) {
                __splitter::read_back(__rest, __letter)
            }
            #[inline(always)]
            fn advance(__state: #size, __column: #size) -> (#size, #size) {
                __splitter::advance(__state, __column)
            }
        }
    }
}
