//! Compares all the letters in a `u64` with some ranges at once.
//!
//! For `a-z`, adding 0x1F sets the top bit of each byte from `a` on, and adding 0x05 of each past
//! `z`. So `m`, 0x6D, gives 0x8C and 0x72, whose top bits differ. With more ranges, a letter is
//! inside if it reaches an odd number of bounds. Letters of two bytes get fields of 16 bits. One of
//! the wrong width fails by its own top bit, so its carry into the next field does no harm.

use crate::emit::literals::hexadecimal;
use automata_engine::Symbol;
use automata_plan::whole::script::Script;
use automata_plan::whole::template::{Body, LetterRange};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The letters of one width, and the class that they are tested for.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    /// The script of the letters, which have two bytes. With none, they are ASCII.
    pub script: Option<Script>,
    pub class: &'a Body,
}

impl Fields<'_> {
    fn top_bit(self) -> u64 {
        if self.script.is_some() { 0x8000 } else { 0x80 }
    }

    fn in_each_field(self, value: u64) -> u64 {
        u64::MAX / (2 * self.top_bit() - 1) * value
    }

    fn spell(self, letter: Symbol) -> Vec<u8> {
        self.script.map_or(vec![letter as u8], |script| script.spell(letter))
    }

    /// What is added to test for a range's first letter, and for the one past its last.
    fn addends(self, (first, last): LetterRange) -> [u64; 2] {
        let value =
            |letter| self.spell(letter).iter().fold(0, |high, &low| high << 8 | u64::from(low));
        let top = self.in_each_field(self.top_bit());
        [value(first), value(last) + 1].map(|bound| top.wrapping_sub(self.in_each_field(bound)))
    }

    /// Defines `before`, `inside`, and the table that the latter may be given its bounds from.
    pub fn definitions(self) -> TokenStream {
        let (table, parameter, addends) = match self.class {
            Body::Exact(ranges) => {
                let addends = ranges.iter().flat_map(|&range| self.addends(range)).map(hexadecimal);
                (None, None, addends.map(|addend| quote!(#addend)).collect())
            }
            Body::ByScript(ranges) => {
                let addends = vec![quote!(bounds.0), quote!(bounds.1)];
                (Some(self.by_script(ranges)), Some(quote!(, bounds: (u64, u64))), addends)
            }
        };
        let has_right_width =
            if self.script.is_some() { quote!(letters) } else { quote!(!letters) };
        quote! {
            #table
            /// The bytes before an offset, or members of the class if the text has no such bytes.
            #[inline]
            const fn before<const N: usize>(text: &[u8], end: usize, members: &[u8]) -> [u8; N] {
                let found = match text.split_at_checked(end) {
                    Some((front, _)) => front.last_chunk(),
                    None => None,
                };
                match (found, members.first_chunk()) {
                    (Some(bytes), _) | (None, Some(bytes)) => *bytes,
                    (None, None) => [0; N],
                }
            }
            /// Sets the top bit of each packed letter that is in the class.
            #[inline]
            const fn inside(letters: u64 #parameter) -> u64 {
                #has_right_width & (#(letters.wrapping_add(#addends))^*)
            }
        }
    }

    /// A script with no range gets equal addends, which no letter passes.
    fn by_script(self, ranges: &[Option<LetterRange>]) -> TokenStream {
        let row = |range: &Option<LetterRange>| {
            let Some(range) = *range else { return vec![0; 24] };
            let [first, end] = self.addends(range).map(|addend| addend.to_le_bytes().to_vec());
            [self.spell(range.0).repeat(4), first, end].concat()
        };
        let rows = Literal::byte_string(&ranges.iter().flat_map(row).collect::<Vec<_>>());
        quote! {
            /// By lead byte, the main range of the class: four members, and its bounds.
            static BY_SCRIPT: [u8; 32 * 24] = *#rows;
        }
    }

    /// Binds four `members` of the class, which pass in place of letters that a short body lacks,
    /// and the `bounds` for the script of the `whole` input.
    pub fn bindings(self) -> TokenStream {
        match self.class {
            Body::Exact(ranges) => {
                let members = Literal::byte_string(&self.spell(ranges[0].0).repeat(4));
                quote!(let members = #members;)
            }
            Body::ByScript(_) => quote! {
                let [.., lead, _] = *whole else { return slow_path(whole) };
                let members = BY_SCRIPT.split_at(lead as usize % 32 * 24).1;
                let bounds = (u64::from_le_bytes(*chunk(members, 8)), u64::from_le_bytes(*chunk(members, 16)));
            },
        }
    }

    /// A group: the four letters of the `body` before an offset, as a `u64`.
    pub fn four(self, end: &TokenStream) -> TokenStream {
        match self.script {
            Some(_) => quote!(u64::from_be_bytes(before(body, #end, members))),
            None => quote!((u32::from_le_bytes(before(body, #end, members)) as u64)),
        }
    }

    /// A group of the two letters before one offset, and twice the letter before another.
    pub fn three(self, pair_end: &TokenStream, single_end: &TokenStream) -> TokenStream {
        let [pair, single] = [pair_end, single_end].map(|end| quote!(before(body, #end, members)));
        match self.script {
            Some(_) => quote! {
                (u32::from_le_bytes(#pair) as u64 | (u16::from_le_bytes(#single) as u64 * 0x1_0001) << 32).swap_bytes()
            },
            None => quote! {
                (u16::from_le_bytes(#pair) as u64 | (u8::from_le_bytes(#single) as u64 * 0x101) << 16)
            },
        }
    }

    /// Not 0 if a letter of some groups is outside the class. Two groups of ASCII share a test.
    pub fn faults(self, groups: &[TokenStream]) -> TokenStream {
        let bounds = matches!(self.class, Body::ByScript(_)).then(|| quote!(, bounds));
        let test = |groups: &[TokenStream]| match (self.script, groups) {
            (None, [low, high]) => quote!(inside(#low | #high << 32)),
            (None, _) => quote!((inside(#(#groups)*) | u64::MAX << 32)),
            (Some(_), _) => quote!(inside(#(#groups)* #bounds)),
        };
        let tests = groups.chunks(if self.script.is_some() { 1 } else { 2 }).map(test);
        let top = hexadecimal(self.in_each_field(self.top_bit()));
        quote!(!(#(#tests)&*) & #top)
    }
}
