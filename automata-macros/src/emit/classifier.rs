//! The code that finds the class of a byte or a character.

use super::literals::{byte, derived, integer_type, lookup, number, spelled};
use crate::engine::Symbol;
use crate::plan::classifier::{BLOCK_BITS, Classifier, DIRECT, Ranges};
use crate::plan::table::Unit;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The arms of a `match` that gives `value(class)`.
fn arms(
    classes: &[Vec<(Symbol, Symbol)>],
    unit: Unit,
    value: impl Fn(usize) -> Literal,
) -> TokenStream {
    let literal = |symbol: Symbol| match unit {
        Unit::Byte => byte(symbol as u8),
        Unit::Symbol => spelled(&format!("0x{symbol:04X}")),
    };
    let pattern = |&(first, last): &(Symbol, Symbol)| {
        let (low, high) = (literal(first), literal(last));
        if first == last { quote!(#low) } else { quote!(#low..=#high) }
    };
    let arm = |(ranges, class): (&Vec<_>, usize)| {
        let (patterns, value) = (ranges.iter().map(pattern), value(class));
        quote!(#(#patterns)|* => #value,)
    };
    let mut arms: TokenStream = classes.iter().zip(1..).map(arm).collect();
    let covered: Symbol = classes.iter().flatten().map(|(first, last)| last - first + 1).sum();
    if unit == Unit::Symbol || covered < 256 {
        arms.extend(quote!(_ => 0,));
    }
    arms
}

/// Defines a function from what one step reads to `value(class)`, which is of type `element`.
pub fn match_function(
    name: &TokenStream,
    element: &TokenStream,
    Ranges { classes, script }: &Ranges,
    unit: Unit,
    value: impl Fn(usize) -> Literal,
) -> TokenStream {
    let arms = arms(classes, unit, value);
    if unit == Unit::Byte {
        let table = derived("BY_BYTE", element, 256, &quote!(match index as u8 { #arms }));
        return quote! {
            #[inline]
            const fn #name(byte: u8) -> #element {
                #table
                BY_BYTE[byte as usize]
            }
        };
    }
    let ascii = derived("ASCII", element, 128, &quote!(by_match(index as u32)));
    let script = script.as_ref().map(|script| {
        let (first, width) = (script.start, script.len());
        let table = derived("SCRIPT", element, width, &quote!(by_match(#first + index as u32)));
        quote! {
            #table
            let offset = symbol.wrapping_sub(#first) as usize;
            if offset < #width {
                return SCRIPT[offset];
            }
        }
    });
    quote! {
        #[inline]
        const fn by_match(symbol: u32) -> #element {
            match symbol { #arms }
        }
        #[inline]
        const fn #name(symbol: u32) -> #element {
            #script
            #ascii
            if symbol < 128 { ASCII[symbol as usize] } else { by_match(symbol) }
        }
    }
}

/// Defines `class`, which takes what one step reads and gives some type of integer.
pub fn class_function(classifier: &Classifier, unit: Unit) -> TokenStream {
    match classifier {
        Classifier::Match(ranges) => {
            let (integer, _) = integer_type(ranges.classes.len());
            match_function(&quote!(class), &quote!(#integer), ranges, unit, number)
        }
        Classifier::Trie { direct, top, middle, leaves } => {
            let tables = [("direct", direct), ("top", top), ("middle", middle), ("leaf", leaves)];
            let tables = tables.map(|(name, values)| lookup(name, values));
            let (bits, mask) = (number(BLOCK_BITS as usize), number((1 << BLOCK_BITS) - 1));
            quote! {
                #(#tables)*
                #[inline]
                const fn class(symbol: u32) -> usize {
                    if symbol < #DIRECT { direct(symbol as usize) } else { rare_class(symbol as usize) }
                }
                const fn rare_class(symbol: usize) -> usize {
                    let block = middle(top(symbol >> #bits >> #bits) << #bits | symbol >> #bits & #mask);
                    leaf(block << #bits | symbol & #mask)
                }
            }
        }
    }
}
