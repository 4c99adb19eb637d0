//! What makes an `enum` classify and scan.

use crate::emit::data::{Data, Shared};
use crate::emit::scope::free_names;
use crate::emit::table::{Answer, arrays};
use crate::emit::whole::item::{WholeCode, over_symbols, whole};
use automata_language::parse::program::{Item, Program, SymbolType};
use automata_plan::item::{Tokens, Whole};
use automata_plan::table::Table;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

pub fn lexer(
    (program, item): (&Program, &Item),
    (plan, tokens): (&Whole, &Tokens),
    symbols: Option<&SymbolType>,
    shared: &mut Shared,
) -> TokenStream {
    let Item { name, visibility, variants, .. } = item;
    let WholeCode { definitions, input, answer: label } =
        whole(program, plan, symbols, Answer::Label);
    let mut data = Data::new(shared, arrays(plan.walked()));
    let tokens = data.tokens(tokens);
    data.define("__TOKENS", "Cuts an input into tokens.", quote!(Tokens<'static>), &tokens);
    let statics = data.statics;
    let (by_key, refill) = match (plan, symbols) {
        (Whole::Symbols(table), Some(symbols)) => (
            Some(by_key(item, table, symbols)),
            quote!(__pieces.read_symbols(&__TOKENS, __input.len(), |__at| __number(&__input[__at]), __from);),
        ),
        _ => (None, quote!(__pieces.read(&__TOKENS, __input, __from);)),
    };
    let (option, size) = (quote!(::core::option::Option), quote!(::core::primitive::usize));
    let (count, variants) = (variants.len(), variants.iter().map(|variant| &variant.name));
    let parameters = free_names(&["input"]);
    quote! {
        #parameters
        #definitions
        #statics
        /// The variant that a label stands for.
        #[inline]
        const fn __variant(__label: #size) -> #option<#name> {
            /// The variants. The compiler checks a `match` of thousands of arms in quadratic time.
            const __ALL: &[#name; #count] = &[#(#name::#variants),*];
            let __index = __label.wrapping_sub(1);
            if __index < #count { #option::Some(__ALL[__index]) } else { #option::None }
        }
        impl #name {
            /// The first variant that matches the whole input.
            #[inline]
            #visibility const fn classify(input: &#input) -> #option<Self> {
                let __input = input;
                __variant(#label)
            }
            /// Splits the input into its tokens, in order, and the gaps between them.
            #[inline]
            #visibility fn scan(input: &#input) -> __rt::Scan<'_, Self, #input> {
                __rt::scan(input, input.len())
            }
        }
        #[doc(hidden)]
        impl __rt::Lexer<#input> for #name {
            #[inline]
            fn refill(__pieces: &mut __rt::Pieces, __input: &#input, __from: #size) {
                #refill
            }
            #[inline]
            fn variant(__label: #size) -> #option<Self> {
                __variant(__label)
            }
        }
        #by_key
    }
}

/// `classify_by` and `scan_by`, for items that each have one of the user's symbols.
fn by_key(item: &Item, table: &Table, SymbolType { path, .. }: &SymbolType) -> TokenStream {
    let Item { name, visibility, .. } = item;
    let label =
        over_symbols(table, &quote!(items), &quote!(__number(&key(&items[__at]))), Answer::Label);
    let [item, function] = ["T", "F"].map(|name| type_parameter(name, path));
    let key = quote!(::core::ops::Fn(&#item) -> #path);
    let parameters = free_names(&["items", "key"]);
    quote! {
        #parameters
        impl #name {
            /// As `classify`, for items whose symbols `key` gives.
            #[inline]
            #visibility fn classify_by<#item, #function: #key>(items: &[#item], key: #function) -> ::core::option::Option<Self> {
                __variant(#label)
            }
            /// As `scan`, for items whose symbols `key` gives. It may ask twice or more for one.
            #[inline]
            #visibility fn scan_by<#item, #function: #key>(items: &[#item], key: #function) -> __rt::ScanBy<'_, Self, #item, #function> {
                __rt::scan_by(items, key)
            }
        }
        #[doc(hidden)]
        impl __rt::SymbolLexer<#path> for #name {
            fn refill_by<#item>(__pieces: &mut __rt::Pieces, items: &[#item], key: &impl #key, __from: ::core::primitive::usize) {
                __pieces.read_symbols(&__TOKENS, items.len(), |__at| __number(&key(&items[__at])), __from);
            }
        }
    }
}

/// A name for a type parameter that does not hide the start of the symbols' path.
fn type_parameter(name: &str, path: &impl ToTokens) -> Ident {
    let first = path.to_token_stream().into_iter().next();
    let is_taken = first.is_some_and(|first| first.to_string().trim_start_matches("r#") == name);
    format_ident!("{name}{}", if is_taken { "1" } else { "" })
}

/// The same methods for a faulty item.
pub fn stub(
    name: &Ident,
    generics: &TokenStream,
    input: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let size = quote!(::core::primitive::usize);
    quote! {
        impl #name {
            pub const fn classify #generics(_: &#input) -> ::core::option::Option<Self> { #error }
            pub fn scan #generics(_: &#input) -> __rt::Scan<'_, Self, #input> { #error }
            pub fn classify_by<T, S>(_: &[T], _: impl ::core::ops::Fn(&T) -> S) -> ::core::option::Option<Self> { #error }
            pub fn scan_by<T, S>(_: &[T], _: impl ::core::ops::Fn(&T) -> S) -> __rt::Scan<'_, Self, [T]> { #error }
        }
        impl<__I: ?::core::marker::Sized> __rt::Lexer<__I> for #name {
            fn refill(_: &mut __rt::Pieces, _: &__I, _: #size) { #error }
            fn variant(_: #size) -> ::core::option::Option<Self> { #error }
        }
    }
}
