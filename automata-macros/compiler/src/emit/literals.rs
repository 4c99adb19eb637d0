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
pub fn integer_type(highest: u64) -> (Ident, usize) {
    let size = [1, 2, 4].into_iter().find(|size| highest >> (8 * size) == 0).unwrap_or(8);
    (Ident::new(&format!("u{}", 8 * size), Span::call_site()), size)
}

/// Stops the build on the targets whose `usize` cannot hold a value, where it would be cut silently.
pub fn require_usize(highest: u64) -> TokenStream {
    let too_narrow = [16, 32].into_iter().filter(|bits| highest >> bits != 0);
    let refuse = |bits: u32| {
        let message = format!(
            "this automaton is too large for a target with {bits}-bit pointers\n\
             help: split the rule, or shorten its word list"
        );
        let bits = bits.to_string();
        quote!(#[cfg(target_pointer_width = #bits)] ::core::compile_error!(#message);)
    };
    too_narrow.map(refuse).collect()
}

/// An expression for the value at `index`, as a `usize`.
pub fn lookup(
    name: &str,
    values: &[usize],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let values: Vec<_> = values.iter().map(|&value| value as u64).collect();
    statics.extend(require_usize(values.iter().copied().max().unwrap_or(0)));
    let value = lookup_wide(name, &values, index, statics);
    quote!((#value as usize))
}

/// An expression for the value at `index`, in the smallest type that holds them all, which may be
/// wider than a pointer. The values go into `statics` as a byte string, which the compiler reads
/// far faster than a list.
pub fn lookup_wide(
    name: &str,
    values: &[u64],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let (integer, size) = integer_type(values.iter().copied().max().unwrap_or(0));
    let mut bytes = vec![0; values.len() * size];
    let (out, mut i) = (&mut bytes[..], 0);
    while i < out.len() {
        out[i] = (values[i / size] >> (8 * (i % size))) as u8;
        i += 1;
    }
    let (name, length, bytes) =
        (Ident::new(name, Span::call_site()), bytes.len(), Literal::byte_string(&bytes));
    // An object may take half of the address space.
    statics.extend(require_usize(2 * length as u64));
    statics.extend(quote!(static #name: [u8; #length] = *#bytes;));
    if size == 1 {
        return quote!(#name[#index]);
    }
    let (count, offsets) = (values.len(), 0..size);
    // After this one check the compiler drops the others, and joins the loads.
    quote!((match #index {
        index @ ..#count => #integer::from_le_bytes([#(#name[#size * index + #offsets]),*]),
        _ => 0,
    }))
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
