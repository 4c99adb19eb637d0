//! The one place where generated code takes a piece from an end of its input.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

#[derive(Clone, Copy)]
pub struct Direction {
    pub is_backward: bool,
}

impl Direction {
    /// What is read first and what is left, as they stand in a slice: for a pattern or a tuple.
    pub fn order(self, piece: impl ToTokens, rest: impl ToTokens) -> TokenStream {
        if self.is_backward { quote!(#rest, #piece) } else { quote!(#piece, #rest) }
    }

    /// The offset in `input` that has `count` bytes on the side where reading starts.
    pub fn offset(self, count: impl ToTokens) -> TokenStream {
        if self.is_backward { quote!(input.len() - #count) } else { quote!(#count) }
    }

    /// Binds `piece` to the next `count` bytes of `input`, and `rest` to the others.
    pub fn split(self, count: impl ToTokens) -> TokenStream {
        let (names, offset) = (self.order(quote!(piece), quote!(rest)), self.offset(count));
        quote!(let (#names) = input.split_at(#offset);)
    }

    /// The slice method that does the same for an array.
    pub fn split_chunk(self) -> TokenStream {
        if self.is_backward { quote!(split_last_chunk) } else { quote!(split_first_chunk) }
    }
}
