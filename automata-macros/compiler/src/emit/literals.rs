//! Numbers, patterns and tables of numbers, as tokens.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use std::ops::Range;

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// A literal in a notation that `Literal` has no constructor for.
pub fn spelled(text: &str) -> Literal {
    text.parse().expect("the caller writes a valid literal")
}

pub fn byte(value: u8) -> Literal {
    if value.is_ascii() { Literal::byte_character(value) } else { spelled(&format!("0x{value:X}")) }
}

/// The smallest unsigned type that holds a value, and its size in bytes.
pub fn integer_type(highest: usize) -> (Ident, usize) {
    let size = [1, 2, 4].into_iter().find(|size| (highest as u64) >> (8 * size) == 0).unwrap_or(8);
    (Ident::new(&format!("u{}", 8 * size), Span::call_site()), size)
}

/// An expression for the value at `index`. The values go into `statics` as a byte string, which the
/// compiler reads far faster than a list.
pub fn lookup(
    name: &str,
    values: &[usize],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let (integer, size) = integer_type(values.iter().copied().max().unwrap_or(0));
    let mut bytes = vec![0; values.len() * size];
    let (out, mut i) = (&mut bytes[..], 0);
    while i < out.len() {
        out[i] = (values[i / size] as u64 >> (8 * (i % size))) as u8;
        i += 1;
    }
    let (name, length, bytes) =
        (Ident::new(name, Span::call_site()), bytes.len(), Literal::byte_string(&bytes));
    statics.extend(quote!(static #name: [u8; #length] = *#bytes;));
    if size == 1 {
        return quote!((#name[#index] as usize));
    }
    let (count, offsets) = (values.len(), 0..size);
    // After this one check the compiler drops the others, and joins the loads.
    quote!(match #index {
        index @ ..#count => #integer::from_le_bytes([#(#name[#size * index + #offsets]),*]) as usize,
        _ => 0,
    })
}

/// A `static` of `length` entries, which the compiler fills by evaluating `entry` at each `index`
/// of `filled`; the others are 0. This is what makes a `match` branch-free.
pub fn derived(
    name: &str,
    element: &TokenStream,
    length: usize,
    filled: Range<usize>,
    entry: &TokenStream,
) -> TokenStream {
    let (name, length) = (Ident::new(name, Span::call_site()), number(length));
    let (first, end) = (filled.start, number(filled.end));
    quote! {
        static #name: [#element; #length] = {
            let mut table = [0; #length];
            let mut index = #first;
            while index < #end {
                table[index] = #entry;
                index += 1;
            }
            table
        };
    }
}
