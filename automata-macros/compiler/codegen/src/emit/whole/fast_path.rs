//! What the two kinds of fast path share: how they index and check a letter, and where they stop.

use super::direction::Direction;
use crate::emit::literals::{hexadecimal, number};
use crate::emit::table::Answer;
use automata_plan::whole::matcher::MAX_WORD;
use automata_plan::whole::script::Script;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub struct FastPathCode {
    pub definitions: TokenStream,
    /// The body of a function that gives the answer for the bytes `whole`.
    pub body: TokenStream,
}

#[derive(Clone, Copy)]
pub struct Letters {
    pub script: Option<Script>,
    pub direction: Direction,
    /// Whether there is a slow path to leave input to.
    pub has_walk: bool,
    pub answer: Answer,
}

impl Letters {
    pub fn width(self) -> usize {
        self.script.map_or(1, Script::width)
    }

    /// The length in bytes of `count` letters.
    pub fn bytes(self, count: usize) -> Literal {
        number(count * self.width())
    }

    /// Whether the `whole` input is too long for a word.
    pub fn is_long(self) -> TokenStream {
        let limit = self.bytes(MAX_WORD);
        quote!(whole.len() > #limit)
    }
}

/// Defines `locate`. One multiplication adds 64 times a letter's last byte but one to its last,
/// which is [`Script::index`]. The two are read as an array, as only that becomes a single load.
pub fn locate(script: Script) -> TokenStream {
    let (width, shift) = (number(script.width()), 32 - script.index_bits());
    let factor = hexadecimal(1 << (shift + 6) | 1 << (shift - 8));
    let prefix = hexadecimal(u16::from_le_bytes(script.prefix().1).into());
    let bindings = match script.width() {
        2 => quote!(let (first, last) = (letter, letter);),
        _ => quote!(let ([first @ .., _], [_, last @ ..]) = (letter, letter);),
    };
    quote! {
        /// A letter's place in the table, which one multiplication finds, and the bits in which it
        /// differs from the script's prefix.
        #[inline]
        const fn locate(letter: &[u8; #width]) -> (usize, u32) {
            #bindings
            let index = (u16::from_le_bytes(*last) as u32).wrapping_mul(#factor) >> #shift;
            (index as usize, u16::from_le_bytes(*first) as u32 ^ #prefix)
        }
    }
}

/// The bits in which only a letter from outside the script differs from its prefix.
pub fn stray_mask(script: Script) -> Literal {
    hexadecimal(u16::from_le_bytes(script.prefix().0).into())
}
