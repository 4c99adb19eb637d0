//! Expressions that find the class of `input`, a byte or a character. Each adds what it needs to
//! `statics`. They are no functions, since every function adds to the time of a build.

use super::literals::{byte, derived, integer_type, lookup, number, spelled};
use crate::plan::classifier::{BLOCK_BITS, Classifier, DIRECT, Ranges, Unit};
use automata_engine::Symbol;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::ops::Range;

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

/// An expression for `value(class)`, which is of type `element`.
pub fn by_match(
    Ranges { classes, script }: &Ranges,
    unit: Unit,
    (element, value): (&TokenStream, &dyn Fn(usize) -> Literal),
    statics: &mut TokenStream,
) -> TokenStream {
    let arms = arms(classes, unit, value);
    // The compiler evaluates slowly, so it is spared the entries that stay 0.
    let mut table = |name, symbols: Range<Symbol>, entry| {
        let inside = classes
            .iter()
            .flatten()
            .filter(|&&(first, last)| first < symbols.end && last >= symbols.start);
        let (first, last) = inside.fold((symbols.end, symbols.start), |all, range| {
            (all.0.min(range.0), all.1.max(range.1))
        });
        let offset =
            |symbol: Symbol| (symbol.clamp(symbols.start, symbols.end) - symbols.start) as usize;
        statics.extend(derived(
            name,
            element,
            symbols.len(),
            offset(first)..offset(last + 1),
            &entry,
        ));
    };
    if unit == Unit::Byte {
        table("BY_BYTE", 0..256, quote!(match index as u8 { #arms }));
        return quote!(BY_BYTE[input as usize]);
    }
    table("ASCII", 0..128, quote!(by_match(index as u32)));
    let script = script.as_ref().map(|script| {
        let (first, end) = (script.start, script.end);
        table("SCRIPT", script.clone(), quote!(by_match(#first + index as u32)));
        quote!(if let #first..#end = input { SCRIPT[(input - #first) as usize] } else)
    });
    statics.extend(quote! {
        #[inline]
        const fn by_match(symbol: u32) -> #element {
            match symbol { #arms }
        }
    });
    quote!((#script if input < 128 { ASCII[input as usize] } else { by_match(input) }))
}

/// An expression for the class, as a `usize`.
pub fn class(classifier: &Classifier, unit: Unit, statics: &mut TokenStream) -> TokenStream {
    match classifier {
        Classifier::Match(ranges) => {
            let (integer, _) = integer_type(ranges.classes.len() as u64);
            let class = by_match(ranges, unit, (&quote!(#integer), &number), statics);
            quote!((#class as usize))
        }
        Classifier::Trie { direct, top, middle, leaves } => {
            let (bits, mask) = (BLOCK_BITS, (1usize << BLOCK_BITS) - 1);
            let direct = lookup("DIRECT", direct, &quote!(input as usize), statics);
            let top = lookup("TOP", top, &quote!((symbol >> #bits >> #bits) as usize), statics);
            let middle = lookup(
                "MIDDLE",
                middle,
                &quote!(region << #bits | (symbol >> #bits) as usize & #mask),
                statics,
            );
            let leaf = lookup(
                "LEAVES",
                leaves,
                &quote!(block << #bits | symbol as usize & #mask),
                statics,
            );
            statics.extend(quote! {
                const fn rare_class(symbol: u32) -> usize {
                    let region = #top;
                    let block = #middle;
                    #leaf
                }
            });
            quote!((if input < #DIRECT { #direct } else { rare_class(input) }))
        }
    }
}
