//! The modules that hold an item's automata, and the expressions that run them.

use crate::emit::literals::{describe, number};
use crate::emit::scope;
use crate::emit::search::contexts::in_context;
use crate::emit::search::prefilter::machine;
use crate::emit::table::{Answer, exact, table};
use crate::emit::whole::matcher::{matcher, resume, stream};
use crate::plan::item::ItemPlan;
use crate::plan::table::Table;
use automata_engine::regex::Mode;
use automata_language::evaluate::{Language, Reads};
use automata_language::parse::program::{Item, ItemKind, Program, SymbolType};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// An item with the plan of its machines.
pub struct Machines<'a> {
    pub item: &'a Item,
    pub language: &'a Language,
    pub plan: ItemPlan,
    pub symbols: Option<&'a SymbolType>,
}

impl<'a> Machines<'a> {
    pub fn new(program: &'a Program, item: &'a Item, language: &'a Language) -> Self {
        let symbols = match language.reads {
            Reads::Symbols(id) => Some(&program.symbol_types[id.0]),
            _ => None,
        };
        Self { item, language, plan: ItemPlan::new(item.kind, language), symbols }
    }

    pub fn answer(&self) -> Answer {
        if self.item.kind == ItemKind::Enum { Answer::Label } else { Answer::Verdict }
    }

    /// The modules of the matcher and of the forward and anchored tables, as far as they exist.
    pub fn modules(&self) -> TokenStream {
        let answer = self.answer();
        let mut modules = TokenStream::new();
        let mut add = |name, doc: &str, code: TokenStream| {
            describe(doc, &mut modules);
            modules.extend(scope::module(name, &code));
        };
        if let Some(whole) = &self.plan.matcher {
            let is_streamed = self.item.kind == ItemKind::Struct && self.plan.stream.is_none();
            let (code, resume) =
                (matcher(whole, Mode::Text, answer), is_streamed.then(|| resume(whole)));
            add("__matcher", "Matches a whole input.", quote!(#code #resume));
        }
        if let Some(code) = self.plan.stream.as_ref().map(stream) {
            add("__stream", "Matches an input that arrives in pieces.", code);
        }
        if let Some(code) = self.plan.forward.as_ref().map(|forward| table(forward, answer)) {
            add("__forward", "Reads a word forwards, one symbol at a time.", code);
        }
        if let Some(code) = self.plan.anchored.as_ref().map(|anchored| table(anchored, answer)) {
            add("__anchored", "Reads one match in running text.", code);
        }
        if let Some(SymbolType { path, variants, .. }) = self.symbols {
            let numbers = (1..=variants.len()).map(number);
            let patterns = variants.iter().map(|variant| quote!(#path::#variant { .. }));
            modules.extend(quote! {
                /// The number by which the tables know a symbol.
                #[inline]
                const fn __number(__symbol: &#path) -> ::core::primitive::u32 {
                    match __symbol { #(#patterns => #numbers,)* _ => 0 }
                }
            });
        }
        modules
    }

    pub fn forward(&self) -> (Ident, &Table) {
        match (&self.plan.forward, &self.plan.matcher) {
            (Some(forward), _) => (format_ident!("__forward"), forward),
            (None, Some(matcher)) => (format_ident!("__matcher"), &matcher.table),
            (None, None) => unreachable!("an item over symbols has a forward table"),
        }
    }

    /// The module that search runs, and the definition of `__Anchored`, which runs it.
    pub fn anchored(&self) -> (Ident, TokenStream) {
        if let Some((machines, plan)) =
            self.language.contexts.as_ref().zip(self.plan.contexts.as_ref())
        {
            return (format_ident!("__confirmed"), in_context(machines, plan));
        }
        let (module, table) = match &self.plan.anchored {
            Some(anchored) => (format_ident!("__anchored"), anchored),
            None => self.forward(),
        };
        let machine = machine(&quote!(__Anchored), &module, table, self.language.is_framed);
        (module, quote!(struct __Anchored; #machine))
    }

    pub fn input_type(&self) -> TokenStream {
        self.symbols
            .map_or(quote!(::core::primitive::str), |SymbolType { path, .. }| quote!([#path]))
    }

    /// The answer for a whole `__input`.
    pub fn run_whole(&self) -> TokenStream {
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
}

/// Frees plain names for the parameters that rustdoc shows. A constant or a unit struct of the
/// user's would capture such a name, but not once a function hides it in this block.
pub fn free_names(names: &[&str]) -> TokenStream {
    let names = names.iter().map(|name| format_ident!("{name}"));
    quote! {
        #(
            /// Hides any constant of this name, which a parameter below could not have otherwise.
            fn #names() {}
        )*
    }
}
