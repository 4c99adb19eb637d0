//! Expressions that find the class of `input`, a byte or a character. Each adds what it needs to
//! `statics`. They are no functions, since every function adds to the time of a build.

use super::trie::by_trie;
use crate::emit::literals::{byte, integer_type, number, spelled};
use automata_engine::Symbol;
use automata_plan::table::classifier::{Classifier, Granularity, PADDING, Ranges};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use std::ops::Range;

/// The arms of a `match` that gives `value(class)`.
fn arms(
    classes: &[Vec<(Symbol, Symbol)>],
    granularity: Granularity,
    value: impl Fn(usize) -> Literal,
) -> TokenStream {
    let literal = |symbol: Symbol| match granularity {
        Granularity::Byte | Granularity::Utf8 => byte(symbol as u8),
        Granularity::Symbol => spelled(&format!("0x{symbol:04X}")),
    };
    let pattern = |&(first, last): &(Symbol, Symbol)| {
        let (low, high) = (literal(first), literal(last));
        if first == last { quote!(#low) } else { quote!(#low..=#high) }
    };
    let arm = |(ranges, class): (&Vec<_>, usize)| {
        let (patterns, value) = (ranges.iter().map(pattern), value(class));
        quote!(#(#patterns)|* => #value,)
    };
    let mut arms: TokenStream =
        classes.iter().zip(1..).filter(|(ranges, _)| !ranges.is_empty()).map(arm).collect();
    let covered: Symbol = classes.iter().flatten().map(|(first, last)| last - first + 1).sum();
    if granularity == Granularity::Symbol || covered < 256 {
        arms.extend(quote!(_ => 0,));
    }
    arms
}

/// A `static` that the compiler fills by evaluating a `match` for each `symbol` of a range. This is
/// what makes the `match` branch-free.
struct Derived<'a> {
    ranges: &'a Ranges,
    element: &'a TokenStream,
    /// The value for the padding, if there is one.
    padding: Option<Literal>,
}

impl Derived<'_> {
    /// The part of a range from its first symbol with a class to its last. The compiler evaluates
    /// slowly, so it is spared the entries that stay 0.
    fn used(&self, symbols: &Range<Symbol>) -> Range<Symbol> {
        let ranges = self.ranges.classes.iter().flatten();
        let inside = ranges.filter(|&&(first, last)| first < symbols.end && last >= symbols.start);
        let (first, end) = inside.fold((symbols.end, symbols.start), |all, range| {
            (all.0.min(range.0), all.1.max(range.1 + 1))
        });
        first.max(symbols.start)..end.min(symbols.end)
    }

    fn table(
        &self,
        name: &str,
        doc: &str,
        symbols: Range<Symbol>,
        entry: &TokenStream,
    ) -> TokenStream {
        let script = self.ranges.script;
        let length = number(script.map_or(symbols.len(), |script| 1 << script.index_bits()));
        let (index, padding_index) = match script {
            Some(script) => (quote!((symbol as usize + 0x80) % #length), script.index(symbols.end)),
            None => (quote!(symbol as usize), PADDING.into()),
        };
        let (name, element, padding) = (format_ident!("{name}"), self.element, self.padding.iter());
        let Range { start, end } = self.used(&symbols);
        quote! {
            #[doc = #doc]
            static #name: [#element; #length] = {
                let mut table = [0; #length];
                let mut symbol = #start;
                while symbol < #end {
                    table[#index] = #entry;
                    symbol += 1;
                }
                #(table[#padding_index] = #padding;)*
                table
            };
        }
    }
}

/// An expression for `value(class)`, which is of type `element`.
pub fn by_match(
    ranges: &Ranges,
    granularity: Granularity,
    (element, value): (&TokenStream, &dyn Fn(usize) -> Literal),
    statics: &mut TokenStream,
) -> TokenStream {
    let arms = arms(&ranges.classes, granularity, value);
    let padding = ranges.has_padding.then(|| value(ranges.classes.len() + 1));
    let derived = Derived { ranges, element, padding };
    let mut table =
        |name, doc, symbols, entry| statics.extend(derived.table(name, doc, symbols, &entry));
    if granularity != Granularity::Symbol {
        table("BY_BYTE", " What each byte does.", 0..256, quote!(match symbol as u8 { #arms }));
        return quote!(BY_BYTE[input as usize]);
    }
    if let Some(script) = ranges.script {
        let doc = " What each letter of the script does.";
        table("BY_INDEX", doc, script.range(), quote!(match symbol { #arms }));
        return quote!(BY_INDEX[input]);
    }
    table("ASCII", " What each ASCII character does.", 0..128, quote!(by_match(symbol)));
    statics.extend(quote! {
        /// What any character does.
        #[inline]
        const fn by_match(symbol: u32) -> #element {
            match symbol { #arms }
        }
    });
    quote!((if input < 128 { ASCII[input as usize] } else { by_match(input) }))
}

/// An expression for the class, as a `usize`.
pub fn class(
    classifier: &Classifier,
    granularity: Granularity,
    statics: &mut TokenStream,
) -> TokenStream {
    match classifier {
        Classifier::Match(ranges) => {
            let (integer, _) =
                integer_type(ranges.classes.len() as u64 + u64::from(ranges.has_padding));
            let class = by_match(ranges, granularity, (&quote!(#integer), &number), statics);
            quote!((#class as usize))
        }
        Classifier::Trie { direct, kinds, .. } => by_trie(direct, kinds, statics),
    }
}
