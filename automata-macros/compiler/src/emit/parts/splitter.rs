//! Connects a splitter's tables to the runtime's walks.

use super::{bimachine, guided};
use crate::emit::literals::number;
use crate::emit::scope;
use crate::plan::parts::offsets::{Offset, offsets};
use crate::plan::parts::splitter::Splitter;
use automata_language::evaluate::parts::bracket::{Bracket, PartId};
use automata_language::evaluate::parts::bracketed::Occurrence;
use automata_language::evaluate::parts::choices::{CutId, Cuts};
use automata_language::evaluate::parts::splits::Splits;
use proc_macro2::TokenStream;
use quote::quote;

/// The code that splits a `__text` within its `__frame`.
pub struct Code {
    pub definitions: TokenStream,
    /// Statements that return `None` if the text does not match, and define what `fields` use.
    pub statements: TokenStream,
    /// The value of each part.
    pub fields: Vec<TokenStream>,
}

pub fn code(splits: &Splits) -> Code {
    offsets(splits).map_or_else(|| by_walking(splits), |offsets| by_offsets(&offsets))
}

fn by_offsets(offsets: &[Offset]) -> Code {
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
        definitions: TokenStream::new(),
        statements: quote!(__Unit.matches(__text).then_some(())?;),
        fields: offsets.chunks(2).map(field).collect(),
    }
}

fn by_walking(splits: &Splits) -> Code {
    let plan = Splitter::new(splits);
    let (cuts, bracket_count) = (plan.cuts(splits), 2 * splits.names.len());
    let mut definitions = splitter(splits, &plan);
    let bounds = if matches!(&plan, Splitter::Dense(dense) if dense.has_few_cuts()) {
        definitions.extend(quick_splitter(splits));
        let (cut_count, marks) = (cuts.count(), (0..bracket_count).map(|at| mark(cuts, at)));
        quote!(__rt::split_quickly::<__Splitter, #cut_count, #bracket_count>(__text, __frame, |__marks| [#(#marks),*]))
    } else {
        quote!(__rt::Bounds::<#bracket_count>::of::<__Splitter>(__text, __frame))
    };
    let field = |(part, occurrence): (PartId, &Occurrence)| match occurrence {
        Occurrence::Once => quote!(__bounds.once(#part)),
        Occurrence::Optional => quote!(__bounds.optional(#part)),
        Occurrence::Repeated => {
            let may_be_empty = may_be_empty(cuts, part);
            quote!(__bounds.repeated::<__Splitter>(#part, #may_be_empty))
        }
    };
    let fields = splits.occurrences.iter().enumerate().map(field).collect();
    Code { definitions, statements: quote!(let __bounds = #bounds?;), fields }
}

fn all(cuts: &Cuts) -> std::ops::Range<CutId> {
    0..cuts.count() as CutId
}

fn may_be_empty(cuts: &Cuts, part: PartId) -> bool {
    let [start, end] = Bracket::around(part);
    all(cuts).any(|cut| cuts.brackets(cut).skip_while(|&at| at != start).any(|at| at == end))
}

/// The mark of a bracket, from the `__marks` of the cuts that it stands in.
fn mark(cuts: &Cuts, bracket: usize) -> TokenStream {
    let has_it = |&cut: &CutId| cuts.brackets(cut).any(|at| at.0 as usize == bracket);
    let marks: Vec<_> = all(cuts).filter(has_it).map(|cut| number(cut as usize)).collect();
    if marks.is_empty() { quote!(0) } else { quote!(#(__marks[#marks])|*) }
}

/// The tables, and `__Splitter`, which runs them.
fn splitter(splits: &Splits, plan: &Splitter) -> TokenStream {
    let (module, looks_ahead) = match plan {
        Splitter::Dense(plan) => (bimachine::module(plan), plan.backward.is_some()),
        Splitter::Guided { forward, backward } => {
            (guided::module(&splits.guide, forward, backward), true)
        }
    };
    let module = scope::module("__splitter", &module);
    let (is_framed, cuts) = (splits.framed.is_some(), plan.cuts(splits));
    let cuts = all(cuts).map(|cut| {
        let brackets = cuts.brackets(cut).map(|bracket| number(bracket.0 as usize));
        quote!(&[#(#brackets),*])
    });
    let (size, symbol, flag) = (
        quote!(::core::primitive::usize),
        quote!(::core::primitive::u32),
        quote!(::core::primitive::bool),
    );
    quote! {
        /// The automata that find where the parts lie.
        #module
        struct __Splitter;
        impl __rt::Splitter for __Splitter {
            const IS_FRAMED: #flag = #is_framed;
            const LOOKS_AHEAD: #flag = #looks_ahead;
            const START: #size = __splitter::START;
            const END: #symbol = __splitter::END;
            const CUTS: &'static [&'static [::core::primitive::u16]] = &[#(#cuts),*];
            #[inline(always)]
            fn back(__rest: #symbol, __letter: #symbol) -> #symbol {
                __splitter::back(__rest, __letter)
            }
            #[inline(always)]
            fn step(__state: #size, __letter: #symbol, __rest: #symbol, __falls_back: #flag) -> __rt::Step {
                let (__cut, __next, __has_fallback) = __splitter::step(__state, __letter, __rest, __falls_back);
                __rt::Step { cut: __cut, next: __next, has_fallback: __has_fallback }
            }
            #[inline(always)]
            fn finish(__state: #size) -> ::core::option::Option<#size> {
                __splitter::final_cut(__state)
            }
        }
    }
}

fn quick_splitter(splits: &Splits) -> TokenStream {
    let (size, repeats) =
        (quote!(::core::primitive::usize), splits.occurrences.contains(&Occurrence::Repeated));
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
