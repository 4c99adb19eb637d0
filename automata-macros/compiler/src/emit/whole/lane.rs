//! What the two kinds of lane share: how they name, index and check the letters of a piece.
//!
//! A lane is a module that defines `run`, and leaves what it cannot decide to `the_long_way`.

use crate::emit::literals::{hexadecimal, number};
use crate::emit::table::Answer;
use crate::plan::whole::matcher::MAX_WORD;
use crate::plan::whole::page::Page;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

/// Defines `chunk`. Bytes that are read as an array become one load, and those read singly do not.
pub fn chunk() -> TokenStream {
    quote! {
        /// The bytes from an offset on. Its callers know that there are enough.
        #[inline]
        const fn chunk<const N: usize>(text: &[u8], at: usize) -> [u8; N] {
            match text.split_at(at).1.first_chunk() {
                Some(bytes) => *bytes,
                None => [0; N],
            }
        }
    }
}

#[derive(Clone, Copy)]
pub struct Letters {
    pub page: Option<Page>,
    pub is_backward: bool,
    pub answer: Answer,
}

impl Letters {
    pub fn width(self) -> usize {
        self.page.map_or(1, Page::width)
    }

    /// The length in bytes of some letters.
    pub fn bytes(self, count: usize) -> Literal {
        number(count * self.width())
    }

    /// The table index of each letter of a `piece`, in the order of reading.
    pub fn indices(self, count: usize) -> Vec<TokenStream> {
        let index = |letter: usize| match self.page {
            Some(page) => {
                let at = number((letter + 1) * page.width() - 2);
                quote!(index(piece, #at))
            }
            None => {
                let at = number(letter);
                quote!(piece[#at])
            }
        };
        let indices = (0..count).map(index);
        if self.is_backward { indices.rev().collect() } else { indices.collect() }
    }

    /// Defines `index`, if letters are wider than a byte. It needs [`chunk`].
    pub fn index_function(self) -> Option<TokenStream> {
        let shift = 32 - self.page?.index_bits();
        let factor = hexadecimal(1 << (shift + 6) | 1 << (shift - 8));
        Some(quote! {
            /// A letter's place in the table: 64 times one byte plus the next, by one multiplication.
            #[inline]
            const fn index(text: &[u8], at: usize) -> usize {
                ((u16::from_le_bytes(chunk(text, at)) as u32).wrapping_mul(#factor) >> #shift) as usize
            }
        })
    }

    /// A `u64` that has bits of the [mask](Self::stray_mask) if some letter of a `piece` is not in
    /// the page.
    pub fn strays(self, count: usize) -> Option<TokenStream> {
        let (page, mut groups, mut at) = (self.page?, Vec::new(), 0);
        // An integer must not end inside the two bytes of a prefix.
        let sizes = [8, 4, 2].into_iter().filter(|size| size % page.width() != 1);
        while let Some(size) = sizes.clone().find(|size| at + size <= count * page.width()) {
            let (integer, offset) = (format_ident!("u{}", 8 * size), number(at));
            let expected = self.in_each_letter(page.prefix().1, size);
            groups
                .push(quote!((#integer::from_le_bytes(chunk(piece, #offset)) ^ #expected) as u64));
            at += size.next_multiple_of(page.width());
        }
        Some(quote!(#(#groups)|*))
    }

    pub fn stray_mask(self) -> Option<Literal> {
        Some(self.in_each_letter(self.page?.prefix().0, 8))
    }

    /// The little-endian integer of `size` bytes in which each letter starts with two given ones.
    fn in_each_letter(self, start: [u8; 2], size: usize) -> Literal {
        let mut bytes = [0; 8];
        for at in (0..size).step_by(self.width()) {
            bytes[at..at + 2].copy_from_slice(&start);
        }
        hexadecimal(u64::from_le_bytes(bytes))
    }

    /// A pattern for what the slice method `self.split()` gives.
    pub fn parts(self, piece: &TokenStream, rest: &TokenStream) -> TokenStream {
        if self.is_backward { quote!((#rest, #piece)) } else { quote!((#piece, #rest)) }
    }

    /// The slice method that takes the next piece to read.
    pub fn split(self) -> TokenStream {
        if self.is_backward { quote!(split_last_chunk) } else { quote!(split_first_chunk) }
    }

    /// A statement that hands over the `whole` input if it is too long for a lane.
    pub fn leave_long_input(self) -> TokenStream {
        let limit = self.bytes(MAX_WORD);
        quote!(if whole.len() > #limit {
            return super::the_long_way(whole);
        })
    }
}
