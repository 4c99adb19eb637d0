//! The `struct` or the `enum` that holds the parts, and its traits.

use super::fields::Field;
use crate::emit::declaration::{derives, runtime, unless_derived};
use automata_engine::tags::tagged::Occurrence;
use automata_language::parse::program::{Item, ItemKind, Program, Variant};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// A `struct`, or one variant.
pub struct Record<'a> {
    pub variant: Option<&'a Variant>,
    pub fields: &'a [Field<'a>],
}

impl Record<'_> {
    pub fn path(&self, Item { name, .. }: &Item) -> TokenStream {
        let variant = self.variant.iter().map(|it| &it.name);
        quote!(#name #(::#variant)*)
    }

    /// A pattern, and the names that it gives the fields.
    fn pattern(&self, item: &Item, prefix: &str) -> (TokenStream, Vec<Ident>) {
        let (path, fields) = (self.path(item), self.fields.iter().map(|field| &field.name));
        let names =
            Vec::from_iter((0..self.fields.len()).map(|at| format_ident!("__{prefix}{at}")));
        (quote!(#path { #(#fields: #names),* }), names)
    }
}

fn all_fields<'a>(records: &'a [Record]) -> impl Iterator<Item = &'a Field<'a>> {
    records.iter().flat_map(|record| record.fields)
}

pub fn declaration(
    program: &Program,
    item: &Item,
    lifetime: &TokenStream,
    records: &[Record],
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (mut is_lifetime_used, mut body) =
        (all_fields(records).any(Field::borrows), TokenStream::new());
    for Record { variant, fields } in records {
        let (mut members, visibility) =
            (TokenStream::new(), variant.is_none().then_some(visibility));
        for field in *fields {
            let (name, (doc, mut kind)) = (&field.name, field.declaration(program, lifetime));
            if !std::mem::replace(&mut is_lifetime_used, true) {
                let runtime = runtime(program);
                kind = quote!(#runtime::__internal::Unborrowed<#lifetime, #kind>);
            }
            members.extend(quote!(#[doc = #doc] #visibility #name: #kind,));
        }
        body.extend(match variant.map(|it| (&it.attributes.all, &it.name)) {
            None => members,
            Some((attributes, name)) if fields.is_empty() => quote!(#attributes #name,),
            Some((attributes, name)) => quote!(#attributes #name { #members },),
        });
    }
    let mut left_out = vec!["Default"];
    left_out.extend(
        all_fields(records).any(|field| field.occurrence == Occurrence::Repeated).then_some("Copy"),
    );
    if all_fields(records).any(|field| field.map_type().is_some()) {
        left_out.extend(["Debug", "PartialEq", "Eq"]);
    }
    let (derives, all) = (derives(attributes, &left_out), &attributes.all);
    let keyword = if item.kind == ItemKind::Enum { quote!(enum) } else { quote!(struct) };
    // A part that repeats has a large field, which the user cannot box.
    let allowance = (item.kind == ItemKind::Enum && left_out.contains(&"Copy"))
        .then(|| quote!(#[allow(clippy::large_enum_variant)]));
    quote!(#derives #allowance #all #visibility #keyword #name<#lifetime> { #body })
}

/// The traits that are not derived. The values of a `Map` may lack one, as floats lack `Eq`, and then
/// so does the item: under a `for`, a bound that never holds is no error. The reference is there
/// only to use the lifetime.
pub fn traits(item: &Item, records: &[Record]) -> TokenStream {
    let (name, values) =
        (&item.name, Vec::from_iter(all_fields(records).filter_map(Field::map_type)));
    let implement = |word: &str, path: TokenStream, body: TokenStream| {
        let bounds =
            quote!(where #(for<'__any> <&'__any #values as ::core::ops::Deref>::Target: #path,)*);
        unless_derived(item, word, &quote!(impl #path for #name<'_> #bounds { #body }))
    };
    let mut code = implement("Hash", quote!(::core::hash::Hash), hash(item, records));
    if !values.is_empty() {
        code.extend(implement("Debug", quote!(::core::fmt::Debug), debug(item, records)));
        code.extend(implement(
            "PartialEq",
            quote!(::core::cmp::PartialEq),
            equality(item, records),
        ));
        code.extend(implement("Eq", quote!(::core::cmp::Eq), quote!()));
    }
    code.extend(mentions(item, records));
    code
}

fn hash(item: &Item, records: &[Record]) -> TokenStream {
    let arms = records.iter().enumerate().map(|(index, record)| {
        let ((pattern, names), index) = (record.pattern(item, "own"), record.variant.map(|_| index).into_iter());
        quote!(#pattern => { #(__hasher.write_usize(#index);)* #(::core::hash::Hash::hash(#names, __hasher);)* })
    });
    quote!(fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) { match self { #(#arms)* } })
}

fn debug(item: &Item, records: &[Record]) -> TokenStream {
    let plain = |name: &Ident| name.to_string().replace("r#", "");
    let arms = records.iter().map(|record| {
        let ((pattern, names), title) =
            (record.pattern(item, "own"), plain(record.variant.map_or(&item.name, |it| &it.name)));
        let labels = record.fields.iter().map(|field| plain(&field.name));
        quote!(#pattern => __f.debug_struct(#title)#(.field(#labels, #names))*.finish(),)
    });
    quote!(fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { match self { #(#arms)* } })
}

fn equality(item: &Item, records: &[Record]) -> TokenStream {
    let arms = records.iter().map(|record| {
        let [(first, own), (second, other)] =
            ["own", "other"].map(|prefix| record.pattern(item, prefix));
        let test = if own.is_empty() { quote!(true) } else { quote!(#((#own,) == (#other,))&&*) };
        quote!((#first, #second) => #test,)
    });
    let rest = (records.len() > 1).then(|| quote!(_ => false,));
    quote!(fn eq(&self, __other: &Self) -> ::core::primitive::bool { match (self, __other) { #(#arms)* #rest } })
}

/// Makes each further token that names a part a use of its field, so that an editor renames it too.
fn mentions(item: &Item, records: &[Record]) -> Option<TokenStream> {
    let (name, mut uses) = (&item.name, TokenStream::new());
    for record in records {
        let (path, mentions) =
            (record.path(item), record.fields.iter().flat_map(|field| &field.mentions));
        uses.extend(quote!(#(if let [#path { #mentions: __field, .. }] = __all {})*));
    }
    (!uses.is_empty()).then(|| quote!(fn __mention(__all: &[#name<'_>]) { #uses }))
}
