//! What makes an `enum` classify and scan.

use crate::emit::data::{Data, Shared};
use crate::emit::literals::number;
use crate::emit::scope::free_names;
use crate::emit::table::{Answer, arrays};
use crate::emit::whole::item::{WholeCode, over_symbols, whole};
use crate::item_plan::LexerPlan;
use automata_language::parse::program::{Item, Program, SymbolType};
use automata_plan::item::Whole;
use automata_plan::table::Table;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

/// With a lifetime, the caller defines `__variant`, which then also takes a text and its sides.
pub fn lexer(
    program: &Program,
    item: &Item,
    plan: &LexerPlan,
    symbols: Option<&SymbolType>,
    shared: &mut Shared,
) -> TokenStream {
    let WholeCode { definitions, input, answer: label } =
        whole(program, &plan.whole, symbols, Answer::Label);
    let mut data = Data::new(shared, arrays(plan.whole.walked()));
    let tokens = data.tokens(&plan.tokens);
    data.define("__TOKENS", "Cuts an input into tokens.", quote!(Tokens<'static>), &tokens);
    let (by_key, read) = match (&plan.whole, symbols) {
        (Whole::Symbols(table), Some(symbols)) => (
            Some(by_key(item, table, symbols)),
            quote!(__rt::Numbered(__input.len(), move |__at| __number(&__input[__at]))),
        ),
        _ => (None, quote!(__input)),
    };
    let (statics, parameters) = (data.statics, free_names(&["input"]));
    let (lookup, methods) =
        (item.parted.is_none().then(|| lookup(item)), methods(item, &input, &label));
    let lexer = implementation(item, &input, &read);
    quote!(#parameters #definitions #statics #lookup #methods #lexer #by_key)
}

/// `__variant`, where no variant has parts.
fn lookup(Item { name, variants, .. }: &Item) -> TokenStream {
    let (option, size) = (quote!(::core::option::Option), quote!(::core::primitive::usize));
    let (count, variants) = (variants.len(), variants.iter().map(|variant| &variant.name));
    quote! {
        /// The variant that a label stands for.
        #[inline]
        const fn __variant(__label: #size) -> #option<#name> {
            /// The variants. The compiler checks a `match` of thousands of arms in quadratic time.
            const __ALL: &[#name; #count] = &[#(#name::#variants),*];
            let __index = __label.wrapping_sub(1);
            if __index < #count { #option::Some(__ALL[__index]) } else { #option::None }
        }
    }
}

/// The generics of an item, and the lifetime of its input where a type needs one.
fn lifetimes(item: &Item) -> (Option<TokenStream>, Option<&TokenStream>, TokenStream) {
    let lifetime = item.parted.as_ref().map(|parted| &parted.lifetime);
    (lifetime.map(|it| quote!(<#it>)), lifetime, lifetime.cloned().unwrap_or(quote!('_)))
}

fn methods(item: &Item, input: &TokenStream, label: &TokenStream) -> TokenStream {
    let (Item { name, visibility, .. }, (generics, lifetime, output)) = (item, lifetimes(item));
    let (constness, text) = match lifetime {
        Some(_) => (quote!(), quote!(, __input, __TOKENS.pattern.around.sides_of_whole())),
        None => (quote!(const), quote!()),
    };
    quote! {
        impl #generics #name #generics {
            /// The first variant that matches the whole input.
            #[inline]
            #visibility #constness fn classify(input: &#lifetime #input) -> ::core::option::Option<Self> {
                let __input = input;
                __variant(#label #text)
            }
            /// Splits the input into its tokens, in order, and the gaps between them.
            #[inline]
            #visibility fn scan(input: &#lifetime #input) -> __rt::Scan<#output, Self, #input> {
                __rt::scan(input, input.len())
            }
            /// The token that starts the input, or `None` where a gap does.
            #[inline]
            #visibility fn longest_prefix(input: &#lifetime #input) -> ::core::option::Option<__rt::Token<#output, Self, #input>> {
                __rt::first_token(input)
            }
        }
    }
}

/// Implements `Lexer`, given what its tables read of an `__input`.
fn implementation(item: &Item, input: &TokenStream, read: &TokenStream) -> TokenStream {
    let (name, (generics, lifetime, _), size) =
        (&item.name, lifetimes(item), quote!(::core::primitive::usize));
    let (own, result) =
        (lifetime.cloned().unwrap_or(quote!('__t)), quote!(::core::option::Option<Self>));
    let variant = match lifetime {
        None => quote!(fn variant(__label: #size) -> #result { __variant(__label) }),
        Some(_) => quote! {
            fn with_parts(__label: #size, __piece: __rt::Span<#own, #input>, __cursor: &mut __rt::Cursor) -> #result {
                __variant(__label, __piece.content(), __TOKENS.sides(__piece, __cursor))
            }
        },
    };
    let skipped = Vec::from_iter(
        (1usize..).zip(&item.variants).filter(|it| it.1.is_skipped).map(|it| number(it.0)),
    );
    let is_skipped = (!skipped.is_empty())
        .then(|| quote!(#[inline] fn is_skipped(__label: #size) -> ::core::primitive::bool { [#(#skipped),*].contains(&__label) }));
    quote! {
        #[doc(hidden)]
        impl<#own> __rt::Lexer<#own, #input> for #name #generics {
            #[inline(always)]
            fn tokens() -> &'static __rt::Tokens<'static> {
                &__TOKENS
            }
            #[inline(always)]
            fn symbols(__input: &#input) -> impl __rt::Scanned {
                #read
            }
            #[inline]
            #variant
            #is_skipped
        }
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
            #[inline]
            fn number(__symbol: &#path) -> ::core::primitive::u32 {
                __number(__symbol)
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
    item: &Item,
    generics: &TokenStream,
    input: &TokenStream,
    error: &TokenStream,
) -> TokenStream {
    let (name, (own, lifetime, output)) = (&item.name, lifetimes(item));
    let anonymous = lifetime.map(|_| quote!(<'_>));
    quote! {
        impl #own #name #own {
            pub const fn classify #generics(_: &#lifetime #input) -> ::core::option::Option<Self> { #error }
            pub fn scan #generics(_: &#lifetime #input) -> __rt::Scan<#output, Self, #input> { #error }
            pub fn longest_prefix #generics(_: &#lifetime #input) -> ::core::option::Option<__rt::Token<#output, Self, #input>> { #error }
            pub fn classify_by<T, S>(_: &[T], _: impl ::core::ops::Fn(&T) -> S) -> ::core::option::Option<Self> { #error }
            pub fn scan_by<T, S>(_: &[T], _: impl ::core::ops::Fn(&T) -> S) -> __rt::Scan<'_, Self, [T]> { #error }
        }
        impl<__I: ?::core::marker::Sized> __rt::Lexer<'_, __I> for #name #anonymous {
            fn tokens() -> &'static __rt::Tokens<'static> { #error }
            fn symbols(_: &__I) -> impl __rt::Scanned { "" }
        }
    }
}
