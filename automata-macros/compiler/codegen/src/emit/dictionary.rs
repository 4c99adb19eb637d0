//! A `static` item: its tables as data, and a closure that reads one value from them.

use super::declaration::{import_runtime, runtime};
use super::literals::{number, require_usize, spelled};
use crate::dictionary_plan::DictionaryPlan;
use automata_language::evaluate::dictionary::columns::{Column, Columns};
use automata_language::evaluate::dictionary::slots::Slots;
use automata_language::parse::program::{CellType, Item, Program, ValueType};
use automata_plan::dictionary::LexiconTables;
use automata_plan::packed::{PackedVec, highest};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{format_ident, quote};

/// The item, with some expression for its value.
pub fn declaration(program: &Program, item: &Item, value: &TokenStream) -> TokenStream {
    let (Item { attributes, visibility, name, .. }, runtime) = (item, runtime(program));
    let values = item.value_type.as_ref().map_or(quote!(()), |it| it.tokens.clone());
    let all = &attributes.all;
    quote!(#all #visibility static #name: #runtime::Map<#values> = #value;)
}

pub fn dictionary(program: &Program, item: &Item, plan: &DictionaryPlan) -> TokenStream {
    let mut definitions = import_runtime(program);
    let values = plan.values.as_ref().zip(item.value_type.as_ref());
    let values =
        values.map(|((slots, columns), kind)| (slots, reader(columns, kind, &mut definitions)));
    let map = map(&plan.lexicon, values, &mut definitions);
    declaration(program, item, &quote!({ #definitions #map }))
}

/// An expression for a `Map`, given its slots and a closure that reads one, or else for a `Set`.
pub fn map(
    tables: &LexiconTables,
    values: Option<(&Slots, TokenStream)>,
    definitions: &mut TokenStream,
) -> TokenStream {
    let (slots, value) = values.unzip();
    let others = slots.filter(|slots| slots.has_several()).map_or(quote!(None), |slots| {
        let (len, packed) =
            (number(tables.len), packed(&PackedVec::new(&slots.others), definitions));
        quote!(Some((#len, #packed)))
    });
    let (lexicon, value) = (lexicon(tables, definitions), value.unwrap_or(quote!(|_| ())));
    quote!(__rt::map(#lexicon, __rt::Store { others: ::core::option::Option::#others, value: #value }))
}

fn lexicon(tables: &LexiconTables, definitions: &mut TokenStream) -> TokenStream {
    let [letters, links] = [&tables.letters, &tables.links].map(|table| packed(table, definitions));
    let initials = tables.initials.as_ref().map_or(quote!(None), |tables| {
        let [starts, codes] = tables.each_ref().map(|table| packed(table, definitions));
        quote!(Some(__rt::Initials { starts: #starts, codes: #codes }))
    });
    let [leaves, codes] = [&tables.leaves, &tables.codes]
        .map(|table| table.iter().map(|&it| Literal::u32_unsuffixed(it)));
    definitions.extend(require_usize((2 * tables.cells.len()).max(tables.len) as u64));
    let (len, longest, cells) =
        (number(tables.len), number(tables.longest), Literal::byte_string(&tables.cells));
    let LexiconTables { start, code_bits, count_bits, .. } = tables;
    quote! {
        __rt::Lexicon {
            len: #len,
            longest: #longest,
            leaves: &[#(#leaves),*],
            codes: &[#(#codes),*],
            letters: #letters,
            cells: const { &__rt::Aligned(*#cells) }.0.as_slice(),
            start: #start,
            fields: __rt::Fields::new(#code_bits, #count_bits),
            links: #links,
            initials: ::core::option::Option::#initials,
        }
    }
}

fn packed(table: &PackedVec, definitions: &mut TokenStream) -> TokenStream {
    definitions.extend(require_usize(2 * table.bytes.len() as u64));
    let (bytes, width) = (Literal::byte_string(&table.bytes), number(table.width));
    quote!(__rt::Packed { bytes: #bytes, width: #width })
}

/// A closure that gives the value in a slot.
fn reader(columns: &Columns, value_type: &ValueType, definitions: &mut TokenStream) -> TokenStream {
    let cells = columns.cells.iter().zip(&value_type.cells).enumerate();
    let cells: Vec<_> =
        cells.map(|(position, (column, kind))| cell(position, column, kind, definitions)).collect();
    let from_cells = match &cells[..] {
        [] => quote!(::core::unreachable!()),
        [cell] if !value_type.is_tuple => cell.clone(),
        _ => quote!((#(#cells,)*)),
    };
    let Some(picks) = &columns.picks else { return quote!(|__slot| #from_cells) };
    let (picks, kind) = (packed(&PackedVec::new(picks), definitions), &value_type.tokens);
    let constants = columns.constants.iter().map(|constant| &constant.tokens);
    definitions.extend(quote!(const __CONSTANTS: &[#kind] = &[#(#constants),*];));
    quote!(|__slot| match (#picks).index(__slot) { 0 => #from_cells, __pick => __CONSTANTS[__pick - 1] })
}

/// An expression for one cell of the value in `__slot`.
fn cell(
    position: usize,
    column: &Column,
    kind: &CellType,
    definitions: &mut TokenStream,
) -> TokenStream {
    let (numbers, listed) =
        (format_ident!("__NUMBERS_{position}"), format_ident!("__LISTED_{position}"));
    let table = packed(&PackedVec::new(&column.numbers), definitions);
    definitions.extend(quote!(const #numbers: __rt::Packed<'static> = #table;));
    let (bits, primitive) = (quote!(#numbers.get(__slot)), quote!(::core::primitive));
    let mut list = |kind: TokenStream, members: Vec<TokenStream>| {
        definitions.extend(quote!(const #listed: &[#kind] = &[#(#members),*];));
        quote!(#listed[#numbers.index(__slot)])
    };
    match kind {
        CellType::Text => {
            let text = Literal::string(&column.text);
            quote!(&#text[#numbers.index(__slot)..#numbers.index(__slot + 1)])
        }
        CellType::Integer { name, bits: 128, .. } => {
            let (name, members) =
                (format_ident!("{name}"), column.listed.iter().map(|it| wide(&it.0)));
            list(quote!(#primitive::#name), members.collect())
        }
        CellType::Integer { name, is_signed, .. } => {
            definitions
                .extend(name.ends_with("size").then(|| require_usize(highest(&column.numbers))));
            let name = format_ident!("{name}");
            let value = if *is_signed { quote!(#numbers.signed(__slot)) } else { bits };
            if name == "u64" || name == "i64" { value } else { quote!(#value as #primitive::#name) }
        }
        CellType::F32 => quote!(#primitive::f32::from_bits(#bits as #primitive::u32)),
        CellType::F64 => quote!(#primitive::f64::from_bits(#bits)),
        CellType::Bool => quote!(#bits != 0),
        CellType::Char => quote!(#numbers.letter(__slot)),
        CellType::Variant { path, name } => {
            let variants = column.listed.iter().map(|it| variant(&it.0));
            let value =
                list(path.clone(), variants.map(|variant| quote!(#path::#variant)).collect());
            definitions.extend(unknown_variants(position, column, path, name));
            value
        }
        CellType::Other(_) => quote!(::core::unreachable!()),
    }
}

fn wide(digits: &str) -> TokenStream {
    let (sign, magnitude) =
        (digits.starts_with('-').then(|| quote!(-)), spelled(digits.trim_start_matches('-')));
    quote!(#sign #magnitude)
}

/// The name has been checked to be one identifier, so no text of a file becomes other code.
fn variant(name: &str) -> Ident {
    match name.starts_with(|first: char| first.is_ascii_uppercase()) {
        true => Ident::new(name, Span::call_site()),
        false => Ident::new_raw(name, Span::call_site()),
    }
}

/// Makes an unknown variant an error with its file and line, though a macro cannot see the enum.
///
/// `Pos::Nuon` means a variant if there is one, and otherwise the constant of a trait. So each name
/// gets such a constant, which fails if it is ever evaluated.
fn unknown_variants(
    position: usize,
    column: &Column,
    path: &TokenStream,
    name: &str,
) -> TokenStream {
    let constants = column.listed.iter().map(|(cell, at)| {
        let (variant, message) =
            (variant(cell), format!("{at}: {cell:?} is no variant of `{name}`"));
        quote!(const #variant: #path = ::core::panic!("{}", #message);)
    });
    let fallback = format_ident!("__Unknown{position}");
    quote!(trait #fallback { #(#constants)* } impl #fallback for #path {})
}
