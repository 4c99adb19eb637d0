//! The body of the function that splits a `__text` within its `__sides`.

use super::fields::Field;
use crate::emit::data::Data;
use crate::emit::literals::number;
use automata_engine::tags::tag::{PartId, Tag};
use automata_engine::tags::tagged::Occurrence;
use automata_language::evaluate::parts::splits::Splits;
use automata_plan::parts::choices::TagSeqs;
use automata_plan::parts::offsets::Offset;
use automata_plan::parts::splitter::Splitter;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

struct Code {
    /// Statements that return `None` if the text does not match, and define what `fields` use.
    statements: TokenStream,
    /// The text of each part, and then of each mark.
    fields: Vec<TokenStream>,
}

/// `path` names the `struct` or the variant. With fixed offsets, the text has to be known to match.
pub fn body(
    path: &TokenStream,
    fields: &[Field],
    splits: &Splits,
    plan: &Splitter,
    data: &mut Data,
) -> TokenStream {
    let Code { statements, fields: texts } = code(splits, plan, data);
    let fields = fields.iter().map(|field| {
        let index = field.marked(&|mark| texts[mark].clone());
        field.initialiser(&texts[field.part], &index.unwrap_or(quote!(0)))
    });
    quote!(#statements ::core::option::Option::Some(#path { #(#fields),* }))
}

fn code(splits: &Splits, plan: &Splitter, data: &mut Data) -> Code {
    let flags = [splits.in_text.is_some(), splits.has_repeats()];
    let (splitter, tag_seqs, notes_tag_seqs) = match plan {
        Splitter::Offsets(offsets) => return by_offsets(offsets),
        Splitter::Bimachine(plan) => {
            (data.bimachine(flags, plan), &plan.tag_seqs, plan.has_few_tag_seqs())
        }
        Splitter::Backtracking(plan) => (data.backtracker(flags, plan), &plan.tag_seqs, false),
    };
    data.define("__SPLITTER", "Finds where the parts lie.", quote!(Splitter<'static>), &splitter);
    let field = |(part, occurrence): (PartId, &Occurrence)| {
        let [start, end] =
            Tag::around(part).map(|tag| entry(tag, notes_tag_seqs.then_some(tag_seqs)));
        match occurrence {
            Occurrence::Once => quote!(__bounds.once(#start, #end)),
            Occurrence::Optional => quote!(__bounds.optional(#start, #end)),
            Occurrence::Repeated => {
                // Only a search for its occurrences sees their marks.
                let first_mark = splits
                    .values
                    .surfaces
                    .get(part)
                    .and_then(|it| it.marks.clone().next())
                    .map(number);
                let (must_search, part) =
                    (may_be_empty(tag_seqs, part) || first_mark.is_some(), number(part));
                let parts = quote!(__bounds.repeated(#start, #end, #part, #must_search));
                first_mark.map_or(parts.clone(), |first| quote!(__rt::with_marks(#parts, #first)))
            }
        }
    };
    let count = if notes_tag_seqs { tag_seqs.count() } else { 2 * splits.occurrences.len() };
    let (places, count) = ((0..count).map(place), number(count));
    // rustc checks `else` and a pattern in half the time of `?` and indices. Without the pair, clippy asks for `?`.
    let statements = quote! {
        let mut __places = [0u64; #count];
        let (::core::option::Option::Some(__bounds), [#(#places),*]) =
            (__rt::Bounds::<__IS_HOT>::of(&__SPLITTER, __text, __sides, &mut __places), __places)
        else {
            return ::core::option::Option::None;
        };
    };
    Code { statements, fields: splits.occurrences.iter().enumerate().map(field).collect() }
}

fn place(index: usize) -> Ident {
    format_ident!("__place{index}")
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
    Code { statements: TokenStream::new(), fields: offsets.chunks(2).map(field).collect() }
}

fn may_be_empty(tag_seqs: &TagSeqs, part: PartId) -> bool {
    let [start, end] = Tag::around(part);
    tag_seqs.all().any(|it| tag_seqs.tags(it).skip_while(|&at| at != start).any(|at| at == end))
}

/// The entry of a tag among the `__places`, which may be noted by tag sequence.
fn entry(tag: Tag, tag_seqs: Option<&TagSeqs>) -> TokenStream {
    let indices: Vec<_> = match tag_seqs {
        None => vec![tag.0],
        Some(it) => it.all().filter(|&tag_seq| it.tags(tag_seq).any(|at| at == tag)).collect(),
    };
    let indices = indices.iter().map(|&index| place(index as usize));
    if indices.len() == 0 { quote!(0) } else { quote!(#(#indices)|*) }
}
