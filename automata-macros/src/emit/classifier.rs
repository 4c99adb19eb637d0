//! The code that finds the class of a byte or a character.

use super::literals::{byte, derived, integer_type, lookup, number, spelled};
use crate::plan::classifier::{BLOCK_BITS, Classifier, DIRECT};
use crate::plan::table::Unit;
use automata_runtime::__private::build::Symbol;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The arms of a `match` that gives `value(class)`.
pub fn arms(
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

/// Defines `class`, which takes what one step reads.
pub fn class_function(classifier: &Classifier, unit: Unit) -> TokenStream {
    match classifier {
        Classifier::Match { classes, script } => {
            let (integer, _) = integer_type(classes.len());
            let (integer, arms) = (quote!(#integer), arms(classes, unit, number));
            if unit == Unit::Byte {
                let table = derived("CLASSES", &integer, 256, &quote!(classify(index as u8)));
                return quote! {
                    const fn classify(byte: u8) -> #integer {
                        match byte { #arms }
                    }
                    #table
                    #[inline]
                    const fn class(byte: u8) -> usize {
                        CLASSES[byte as usize] as usize
                    }
                };
            }
            let ascii = derived("ASCII", &integer, 128, &quote!(classify(index as u32)));
            let script = script.as_ref().map(|script| {
                let (first, width) = (script.start, script.len());
                let table =
                    derived("SCRIPT", &integer, width, &quote!(classify(#first + index as u32)));
                quote! {
                    #table
                    let offset = symbol.wrapping_sub(#first) as usize;
                    if offset < #width {
                        return SCRIPT[offset] as usize;
                    }
                }
            });
            quote! {
                #[inline]
                const fn classify(symbol: u32) -> #integer {
                    match symbol { #arms }
                }
                #[inline]
                const fn class(symbol: u32) -> usize {
                    #ascii
                    if symbol < 128 {
                        return ASCII[symbol as usize] as usize;
                    }
                    #script
                    classify(symbol) as usize
                }
            }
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
