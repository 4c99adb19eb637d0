//! The items of `dfa!`.

use super::literals::number;
use super::matcher::matcher;
use super::search::{machine, skip};
use super::table::{Answer, exact, table};
use crate::evaluate::{Language, Reads};
use crate::parse::program::{Item, ItemKind, Program, SymbolType};
use crate::plan::{ItemPlan, table::Table};
use automata_engine::formats::pack::pack;
use automata_engine::regex::Mode;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

pub fn item(program: &Program, item: &Item, language: &Language, plan: &ItemPlan) -> TokenStream {
    let symbols = match language.reads {
        Reads::Symbols(id) => Some(&program.symbol_types[id.0]),
        _ => None,
    };
    let emitter = Emitter { item, language, plan, symbols };
    let implementation = match item.kind {
        ItemKind::Fn => return emitter.function(),
        ItemKind::Struct => emitter.recognizer(),
        ItemKind::Enum => emitter.lexer(),
    };
    with_implementation(program, item, &implementation)
}

/// The declaration of a `struct` or an `enum` item, and then code that can use `__rt`.
pub(super) fn with_implementation(
    program: &Program,
    item: &Item,
    implementation: &TokenStream,
) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let traits = [
        ("clone", "Clone"),
        ("marker", "Copy"),
        ("fmt", "Debug"),
        ("cmp", "PartialEq"),
        ("cmp", "Eq"),
    ];
    let default = (item.kind == ItemKind::Struct).then_some(("default", "Default"));
    let derives = traits.into_iter().chain(default).filter(|(_, name)| !attributes.has(name)).map(
        |(module, name)| {
            let (module, name) = (format_ident!("{module}"), format_ident!("{name}"));
            quote!(::core::#module::#name)
        },
    );
    let declaration = if item.kind == ItemKind::Struct {
        quote!(struct #name;)
    } else {
        let variants = item.variants.iter().map(|variant| {
            let (attributes, name) = (&variant.attributes.all, &variant.name);
            quote!(#attributes #name)
        });
        quote!(enum #name { #(#variants),* })
    };
    // The derive has a parameter named `state`, which a unit struct of that name would break.
    let hash = (!attributes.has("Hash")).then(|| {
        quote! {
            impl ::core::hash::Hash for #name {
                fn hash<__H: ::core::hash::Hasher>(&self, __hasher: &mut __H) {
                    ::core::hash::Hash::hash(&::core::mem::discriminant(self), __hasher);
                }
            }
        }
    });
    let is_deprecated = attributes.has("deprecated")
        || item.variants.iter().any(|variant| variant.attributes.has("deprecated"));
    let allowance = is_deprecated.then(|| quote!(#[allow(deprecated)]));
    let (all, conditions) = (&attributes.all, &attributes.conditions);
    let runtime = program.runtime.clone().unwrap_or_else(|| quote!(::automata_runtime));
    let version = env!("CARGO_PKG_VERSION");
    quote! {
        #[derive(#(#derives),*)]
        #all
        #visibility #declaration

        #conditions
        #allowance
        const _: () = {
            use #runtime::__private as __rt;
            __rt::require_version(#version);
            #hash
            #implementation
        };
    }
}

struct Emitter<'a> {
    item: &'a Item,
    language: &'a Language,
    plan: &'a ItemPlan,
    symbols: Option<&'a SymbolType>,
}

impl Emitter<'_> {
    fn answer(&self) -> Answer {
        if self.item.kind == ItemKind::Enum { Answer::Label } else { Answer::Verdict }
    }

    /// The modules of the matcher and of the forward and anchored tables, as far as they exist.
    fn modules(&self) -> TokenStream {
        let answer = self.answer();
        let ItemPlan { matcher: whole, forward, anchored, .. } = self.plan;
        let mut modules = TokenStream::new();
        modules.extend(
            whole
                .iter()
                .map(|whole| matcher(whole, Mode::Text, answer))
                .map(|code| quote!(mod __matcher { #code })),
        );
        for (name, automaton) in [(quote!(__forward), forward), (quote!(__anchored), anchored)] {
            modules.extend(
                automaton
                    .iter()
                    .map(|automaton| table(automaton, answer))
                    .map(|code| quote!(mod #name { #code })),
            );
        }
        if let Some(SymbolType { path, variants, .. }) = self.symbols {
            let numbers = (1..=variants.len()).map(number);
            let patterns = variants.iter().map(|variant| quote!(#path::#variant { .. }));
            modules.extend(quote! {
                #[inline]
                const fn __number(__symbol: &#path) -> ::core::primitive::u32 {
                    match __symbol { #(#patterns => #numbers,)* _ => 0 }
                }
            });
        }
        modules
    }

    fn forward(&self) -> (Ident, &Table) {
        match (&self.plan.forward, &self.plan.matcher) {
            (Some(forward), _) => (format_ident!("__forward"), forward),
            (None, Some(matcher)) => (format_ident!("__matcher"), &matcher.table),
            (None, None) => unreachable!("an item over symbols has a forward table"),
        }
    }

    /// The module that search runs, and the definition of `__Anchored`, which runs it.
    fn anchored(&self) -> (Ident, TokenStream) {
        let (module, table) = match &self.plan.anchored {
            Some(anchored) => (format_ident!("__anchored"), anchored),
            None => self.forward(),
        };
        let machine = machine(&quote!(__Anchored), &module, table, self.language.is_framed);
        (module, quote!(struct __Anchored; #machine))
    }

    fn input_type(&self) -> TokenStream {
        self.symbols
            .map_or(quote!(::core::primitive::str), |SymbolType { path, .. }| quote!([#path]))
    }

    /// The answer for a whole `__input`.
    fn run_whole(&self) -> TokenStream {
        if self.symbols.is_none() {
            return quote!(__matcher::run(__input));
        }
        let function = self.answer().function();
        let next =
            exact(self.forward().1, &quote!(__forward::next(__state, __number(&__input[__at]))));
        quote!({
            let (mut __state, mut __at) = (__forward::START, 0);
            while __at < __input.len() && __state != 0 {
                __state = #next;
                __at += 1;
            }
            __forward::#function(__state)
        })
    }

    fn function(&self) -> TokenStream {
        let Item { attributes, visibility, name, .. } = self.item;
        let inline = (!attributes.has("inline")).then(|| quote!(#[inline]));
        let (all, input, modules) = (&attributes.all, self.input_type(), self.modules());
        let verdict = self.run_whole();
        quote! {
            #all
            #inline
            #visibility const fn #name(__input: &#input) -> ::core::primitive::bool {
                #modules
                #verdict
            }
        }
    }

    fn recognizer(&self) -> TokenStream {
        let (name, language) = (&self.item.name, self.language);
        let (mut definitions, (_, anchored)) = (self.modules(), self.anchored());
        let skip = skip(&self.plan.skip, language.is_framed, &mut definitions);
        let (module, forward) = self.forward();
        let (whole, verdict) =
            (machine(&quote!(__Whole), &module, forward, false), self.run_whole());
        let span_starts =
            language.whole.alphabet().span_starts().iter().map(|&start| number(start as usize));
        let packed = Literal::byte_string(&pack(
            &language.whole,
            language.in_text.as_ref(),
            &language.set_names,
        ));
        let (text, found) = (self.input_type(), quote!(::core::option::Option<__rt::Found>));
        quote! {
            #definitions
            #anchored
            struct __Whole;
            #whole
            impl #name {
                /// Whether the whole text matches.
                #[inline]
                pub const fn matches(&self, __input: &#text) -> ::core::primitive::bool {
                    #verdict
                }
            }
            impl __rt::Compiled for #name {
                #[inline]
                fn __matches(&self, __input: &#text) -> ::core::primitive::bool {
                    Self::matches(self, __input)
                }
                #[inline]
                fn __find(&self, __input: &#text, __from: ::core::primitive::usize, __scratch: &mut __rt::Scratch) -> #found {
                    __rt::find(&__Anchored, &#skip, __input, __from, __scratch)
                }
                #[inline]
                fn __find_prefix(&self, __input: &#text) -> #found {
                    __rt::longest_at(&__Anchored, __input, 0).ok()
                }
                #[inline]
                fn __whole(&self) -> (impl __rt::Machine, &[::core::primitive::u32]) {
                    (__Whole, &[#(#span_starts),*])
                }
                #[inline]
                fn __packed(&self) -> &'static [::core::primitive::u8] {
                    #packed
                }
            }
            impl __rt::Recognizer for #name {}
        }
    }

    fn lexer(&self) -> TokenStream {
        let Item { name, visibility, variants, .. } = self.item;
        let (modules, (module, anchored)) = (self.modules(), self.anchored());
        let (input, label) = (self.input_type(), self.run_whole());
        let source = if self.symbols.is_some() {
            quote!(__rt::Numbered(__input, __number))
        } else {
            quote!(__input)
        };
        let (option, size) = (quote!(::core::option::Option), quote!(::core::primitive::usize));
        let (numbers, variants) =
            ((1..=variants.len()).map(number), variants.iter().map(|variant| &variant.name));
        quote! {
            #modules
            #anchored
            #[inline]
            const fn __variant(__label: #size) -> #option<#name> {
                match __label {
                    #(#numbers => #option::Some(#name::#variants),)*
                    _ => #option::None,
                }
            }
            impl #name {
                /// The first variant that matches the whole input.
                #[inline]
                #visibility const fn classify(__input: &#input) -> #option<Self> {
                    __variant(#label)
                }
                /// Splits the input into its longest matches, in order, and the gaps between them.
                #[inline]
                #visibility fn scan(__input: &#input) -> __rt::Scan<'_, Self, #input> {
                    __rt::scan(__input, __input.len())
                }
            }
            impl __rt::Lexer<#input> for #name {
                fn refill(__pieces: &mut __rt::Pieces, __input: &#input, __from: #size) {
                    __pieces.refill(&__Anchored, #source, __from);
                }
                #[inline]
                fn variant(__state: #size) -> #option<Self> {
                    __variant(#module::label(__state))
                }
            }
        }
    }
}
