//! Numbers, patterns and tables of numbers, as tokens.

use automata_plan::packed::{cell_size, highest, little_endian};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// A literal in a notation that `Literal` has no constructor for.
pub fn spelled(text: &str) -> Literal {
    text.parse().expect("the caller writes a valid literal")
}

/// In groups of four digits.
pub fn hexadecimal(value: u64) -> Literal {
    let digits = [48, 32, 16, 0].map(|shift| format!("{:04X}", (value >> shift) as u16)).join("_");
    spelled(&format!("0x{}", digits.trim_start_matches("0000_")))
}

pub fn byte(value: u8) -> Literal {
    if value.is_ascii() { Literal::byte_character(value) } else { spelled(&format!("0x{value:X}")) }
}

/// The smallest unsigned type that holds a value, and its size in bytes.
pub fn integer_type(highest: u64) -> (Ident, usize) {
    let size = [1, 2, 4].into_iter().find(|size| highest >> (8 * size) == 0).unwrap_or(8);
    (Ident::new(&format!("u{}", 8 * size), Span::call_site()), size)
}

/// Stops the build on the targets whose `usize` cannot hold a value, and would truncate it.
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

/// Documents the next item that is added to `statics`, such as the table of a [`lookup`].
pub fn describe(text: &str, statics: &mut TokenStream) {
    let text = format!(" {text}");
    statics.extend(quote!(#[doc = #text]));
}

/// An expression for the value at `index`, as a `usize`.
pub fn lookup(
    name: &str,
    values: &[usize],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let values: Vec<_> = values.iter().map(|&value| value as u64).collect();
    let value = stored_lookup(Storage::Own, name, &values, index, statics);
    statics.extend(require_usize(highest(&values)));
    quote!((#value as usize))
}

/// The same as a `u64`, which may be wider than a pointer.
pub fn lookup_wide(
    name: &str,
    values: &[u64],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let value = stored_lookup(Storage::Own, name, values, index, statics);
    if integer_type(highest(values)).1 == 8 { value } else { quote!((#value as u64)) }
}

pub enum Storage {
    /// A `static`, of which a program has one copy.
    Own,
    /// A `const`. Equal ones are merged, but each unit of code generation that reads it has a copy.
    Shared,
}

/// An expression for the value at `index`, in the smallest type that holds them all. The values go
/// into `statics` as a byte string, which the compiler reads far faster than a list.
pub fn stored_lookup(
    storage: Storage,
    name: &str,
    values: &[u64],
    index: &TokenStream,
    statics: &mut TokenStream,
) -> TokenStream {
    let highest = highest(values);
    let ((integer, full_size), size) = (integer_type(highest), cell_size(highest));
    let bytes = little_endian(values, size);
    // Search may read these two.
    let visibility = ["CELLS", "LEAVES"].contains(&name).then(|| quote!(pub));
    let (name, length, bytes) =
        (Ident::new(name, Span::call_site()), bytes.len(), Literal::byte_string(&bytes));
    statics.extend(match storage {
        Storage::Own => quote!(#visibility static #name: [u8; #length] = *#bytes;),
        Storage::Shared => quote!(#visibility const #name: &[u8; #length] = #bytes;),
    });
    // An object may take half of the address space.
    statics.extend(require_usize(2 * length as u64));
    if size == 1 {
        return quote!(#name[#index]);
    }
    let (count, offsets, zeros) = (values.len(), 0..size, (size..full_size).map(|_| number(0)));
    // After this one check the compiler drops the others, and joins the loads.
    quote!((match #index {
        index @ ..#count => #integer::from_le_bytes([#(#name[#size * index + #offsets]),* #(, #zeros)*]),
        _ => 0,
    }))
}
