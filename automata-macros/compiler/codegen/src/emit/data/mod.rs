//! The tables of `struct` and `enum` items, as values of the runtime's types. `__rt` names its hidden
//! module.

mod program;
mod search;
mod splitter;
mod table;

use super::literals::{number, require_usize};
use automata_plan::packed::{PackedVec, little_endian};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// A shorter array is written where it is used, since a name would cost the build more than its bytes.
const MIN_SHARED: usize = 2048;

/// What the items of an invocation have in common: each large array stands once, in a block that also
/// holds the implementation of each item.
#[derive(Default)]
pub struct Shared {
    arrays: Vec<Vec<u8>>,
    /// How many statics have been given a numbered name.
    count: usize,
    pub(super) implementations: TokenStream,
}

impl Shared {
    pub fn into_code(self) -> TokenStream {
        let (statics, implementations) = (self.arrays(), self.implementations);
        if statics.is_empty() {
            implementations
        } else {
            quote!(const _: () = { #statics #implementations };)
        }
    }

    /// The statics of the large arrays.
    pub fn arrays(&self) -> TokenStream {
        let mut statics = TokenStream::new();
        for (index, bytes) in self.arrays.iter().enumerate() {
            let (name, length, bytes) =
                (format_ident!("__ARRAY_{index}"), bytes.len(), Literal::byte_string(bytes));
            statics.extend(quote! {
                /// A table that the items below may share.
                static #name: [::core::primitive::u8; #length] = *#bytes;
            });
        }
        statics
    }
}

/// Writes the tables of one item.
pub struct Data<'s> {
    shared: &'s mut Shared,
    /// Arrays that the item's specialised code has already, with their paths.
    known: Vec<(Vec<u8>, TokenStream)>,
    /// The statics that the values refer to.
    pub statics: TokenStream,
}

impl<'s> Data<'s> {
    pub fn new(shared: &'s mut Shared, known: Vec<(Vec<u8>, TokenStream)>) -> Self {
        Self { shared, known, statics: TokenStream::new() }
    }

    /// Defines a static of one of the runtime's types.
    pub fn define(&mut self, name: &str, doc: &str, kind: TokenStream, value: &TokenStream) {
        let (name, doc) = (format_ident!("{name}"), format!(" {doc}"));
        self.statics.extend(quote!(#[doc = #doc] static #name: __rt::#kind = #value;));
    }

    /// A reference to such a static.
    pub fn refer(&mut self, doc: &str, kind: TokenStream, value: &TokenStream) -> TokenStream {
        self.shared.count += 1;
        let name = format_ident!("__DATA_{}", self.shared.count);
        self.define(&name.to_string(), doc, kind, value);
        quote!(&#name)
    }

    /// An expression for a slice of bytes.
    fn bytes(&mut self, bytes: Vec<u8>) -> TokenStream {
        if bytes.len() < MIN_SHARED {
            let bytes = Literal::byte_string(&bytes);
            return quote!(#bytes);
        }
        // An object may take half of the address space.
        self.statics.extend(require_usize(2 * bytes.len() as u64));
        if let Some((_, path)) = self.known.iter().find(|known| known.0 == bytes) {
            return quote!(#path.as_slice());
        }
        let arrays = &mut self.shared.arrays;
        let index = arrays.iter().position(|known| *known == bytes).unwrap_or(arrays.len());
        arrays.extend((index == arrays.len()).then_some(bytes));
        let name = format_ident!("__ARRAY_{index}");
        quote!(&#name)
    }

    /// The bytes of numbers of this width.
    fn numbers(&mut self, values: &[u64], width: usize) -> TokenStream {
        self.bytes(little_endian(values, width))
    }

    /// The same, as a slice of arrays.
    pub fn chunks(&mut self, values: &[u64], width: usize) -> TokenStream {
        let bytes = self.numbers(values, width);
        quote!(__rt::chunks(#bytes))
    }

    pub fn packed(&mut self, PackedVec { bytes, width }: PackedVec) -> TokenStream {
        let (bytes, width) = (self.bytes(bytes), number(width));
        quote!(__rt::Packed { bytes: #bytes, width: #width })
    }
}

fn optional(value: Option<TokenStream>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}
