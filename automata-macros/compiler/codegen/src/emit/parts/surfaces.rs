//! The value of a typed part where a `rewrite` may have changed its text.

use super::fields::Field;
use crate::emit::data::Data;
use crate::emit::dictionary::map;
use crate::item_plan::SplitPlan;
use automata_language::parse::program::ItemKind;
use automata_plan::packed::PackedVec;
use proc_macro2::TokenStream;
use quote::quote;

/// For each typed part, the function that gives its value.
pub fn readers(fields: &[Field], plan: &SplitPlan, data: &mut Data) -> TokenStream {
    fields.iter().filter_map(|field| field.reader_definition(value(field, plan, data))).collect()
}

/// An expression for the value that a `__text` has under the mark with some `__index`.
fn value(field: &Field, plan: &SplitPlan, data: &mut Data) -> Option<TokenStream> {
    let (source, surfaces) = (field.source()?, plan.splits.values.surfaces.get(field.part)?);
    let name = &source.name;
    if source.kind == ItemKind::Enum {
        let variants = surfaces.entries.iter().map(|entry| &source.variants[entry.1].name);
        return Some(
            quote!(const __VARIANTS: &[#name] = &[#(#name::#variants),*]; __VARIANTS[__index]),
        );
    }
    let Some(slots) = &plan.slots[field.part] else { return Some(quote!(let _ = &#name;)) };
    // The dictionary of surfaces holds no value itself, only its slot in the user's.
    let (lexicon, own) = slots.surfaces.as_ref()?;
    let places = data.packed(PackedVec::new(&Vec::from_iter(
        own.slots.iter().map(|slot| slots.of_values[slot.1]),
    )));
    let mut definitions = TokenStream::new();
    let map = map(lexicon, Some((own, quote!(|__slot| (#places).index(__slot)))), &mut definitions);
    let doc = "The slot of each text that a part can have.";
    let surfaces =
        data.refer(doc, quote!(Map<::core::primitive::usize>), &quote!({ #definitions #map }));
    Some(quote!(__rt::value_at(&#name, __rt::value_of(#surfaces, __text, __index))))
}
