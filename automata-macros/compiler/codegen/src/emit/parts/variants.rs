//! An `enum` with a lifetime. Its lexer chooses the variant, which then splits its text as a `struct` would.

use super::declaration::{Record, declaration, traits};
use super::fields::{Field, fields};
use super::{splitter, surfaces};
use crate::emit::data::{Data, Shared};
use crate::emit::declaration::private_scope;
use crate::emit::literals::number;
use crate::emit::search::lexer::lexer;
use crate::item_plan::{LexerPlan, SplitPlan};
use automata_language::parse::program::{Item, Program};
use automata_plan::parts::splitter::Splitter;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The declaration. The implementation goes to `shared`.
pub fn code(program: &Program, item: &Item, plan: &LexerPlan, shared: &mut Shared) -> TokenStream {
    let (name, lifetime) = (&item.name, &item.parted.as_ref().expect("it has parts").lifetime);
    let mut all = Vec::from_iter(item.variants.iter().map(|_| (Vec::new(), None)));
    for (variant, plan) in &plan.parted {
        all[variant.index] = (fields(program, &variant.item, plan.splits), Some(plan));
    }
    let records = Vec::from_iter(
        item.variants
            .iter()
            .zip(&all)
            .map(|(it, own)| Record { variant: Some(it), fields: &own.0 }),
    );
    let signature = quote! {
        __text: &#lifetime ::core::primitive::str, __sides: __rt::Sides
    };
    let (mut code, mut arms, result) = (
        traits(item, &records),
        TokenStream::new(),
        quote!(::core::option::Option<#name<#lifetime>>),
    );
    for (label, (record, (_, plan))) in (1usize..).zip(records.iter().zip(&all)) {
        let (path, function, label) =
            (record.path(item), format_ident!("__split_{label}"), number(label));
        let Some(plan) = plan else {
            arms.extend(quote!(#label => ::core::option::Option::Some(#path),));
            continue;
        };
        let body = split(&path, record.fields, plan, Data::new(shared, Vec::new()));
        code.extend(quote!(#[inline] fn #function<#lifetime>(#signature) -> #result { #body }));
        arms.extend(quote!(#label => #function(__text, __sides),));
    }
    code.extend(quote! {
        /// The variant that a label stands for, with the parts of its text.
        #[inline]
        fn __variant<#lifetime>(__label: ::core::primitive::usize, #signature) -> #result {
            match __label { #arms _ => ::core::option::Option::None }
        }
    });
    code.extend(lexer(program, item, plan, None, shared));
    let sources = Vec::from_iter(all.iter().flat_map(|own| &own.0).filter_map(Field::source));
    shared.implementations.extend(private_scope(program, item, &sources, &code));
    declaration(program, item, lifetime, &records)
}

/// The body of the function for one variant, which holds its tables.
fn split(path: &TokenStream, fields: &[Field], plan: &SplitPlan, mut data: Data) -> TokenStream {
    let readers = surfaces::readers(fields, plan, &mut data);
    let splitter = plan.splitter.as_ref().expect("only an item with `all` lacks one");
    let (body, statics) =
        (splitter::body(path, fields, plan.splits, splitter, &mut data), data.statics);
    let is_hot = (!matches!(splitter, Splitter::Offsets(_))).then(|| {
        quote!(
            const __IS_HOT: ::core::primitive::bool = false;
        )
    });
    quote!(#is_hot #statics #readers #body)
}
