//! Connects generated tables to the runtime's search. `__rt` names the runtime's hidden module.

use crate::emit::literals::number;
use crate::emit::scope;
use crate::emit::table::{Answer, exact, table};
use automata_engine::ContextDfas;
use automata_plan::item::Search;
use automata_plan::table::{Layout, Table};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// Defines a unit struct whose `Transitions` are those of the table in a module.
pub fn transitions(name: &str, module: &str, table: &Table, answer: Answer) -> TokenStream {
    let (name, module) = (format_ident!("{name}"), format_ident!("{module}"));
    let next = exact(table, &quote!(#module::next(__state, __symbol)));
    let (size, flag) = (quote!(::core::primitive::usize), quote!(::core::primitive::bool));
    let is_quick = matches!(table.layout, Layout::Shift { .. });
    let label = (answer == Answer::Label).then_some(quote! {
        #[inline]
        fn label(&self, __state: #size) -> #size {
            #module::label(__state)
        }
    });
    quote! {
        struct #name;
        impl __rt::Transitions for #name {
            #[inline]
            fn start_state(&self) -> #size {
                #module::START
            }
            #[inline(always)]
            fn next_state(&self, __state: #size, __symbol: ::core::primitive::u32) -> #size {
                #next
            }
            #[inline]
            fn is_final(&self, __state: #size) -> #flag {
                #module::accepts(__state)
            }
            #label
            #[inline]
            fn is_quick(&self) -> #flag {
                #is_quick
            }
        }
    }
}

/// Defines a table in a module of its own, and its [`transitions`].
pub fn runner(name: &str, doc: &str, plan: &Table, answer: Answer) -> TokenStream {
    let (module, doc) = (name.to_lowercase(), format!(" {doc}"));
    let code = scope::module(&module, &table(plan, answer));
    let transitions = transitions(name, &module, plan, answer);
    quote!(#[doc = #doc] #code #transitions)
}

/// Defines `__PATTERN`, the item's `Lookaround`, whose main DFA is `__Anchored`. `whole` is the
/// table in the module `__matcher`, if there is one.
pub fn pattern(plan: &Search, whole: Option<&Table>, answer: Answer) -> TokenStream {
    let anchored = |plan| runner("__Anchored", "Reads one match in running text.", plan, answer);
    let (definitions, kind) = match plan {
        Search::Shared => {
            let whole = whole.expect("only an item with a matcher shares its table");
            (transitions("__Anchored", "__matcher", whole, answer), quote!(Plain))
        }
        Search::Plain(table) => (anchored(table), quote!(Plain)),
        Search::Neighbours(table) => (anchored(table), quote!(Neighbours)),
        Search::Contexts(dfas, tables) => return contexts(dfas, tables),
    };
    quote! {
        #definitions
        const __PATTERN: __rt::#kind<__Anchored> = __rt::#kind(__Anchored);
    }
}

fn contexts(dfas: &ContextDfas, [behind, anchored, ahead]: &[Table; 3]) -> TokenStream {
    let runners = [
        ("__Behind", "Finds the class of the text before a match.", behind),
        ("__Anchored", "Reads that class, and then a match.", anchored),
        ("__Ahead", "Finds the class of the text after a match.", ahead),
    ];
    let runners = runners.map(|(name, doc, table)| runner(name, doc, table, Answer::Label));
    let outcomes = dfas.outcomes.iter().map(|&variant| number(variant as usize));
    let ContextDfas { reads_back, variant_count, class_count, .. } = dfas;
    quote! {
        #(#runners)*
        const __PATTERN: __rt::Contexts<'static, __Behind, __Anchored, __Ahead> = __rt::Contexts {
            behind: __Behind,
            reads_back: #reads_back,
            anchored: __Anchored,
            ahead: __Ahead,
            variant_count: #variant_count,
            outcomes: &[#(#outcomes),*],
            class_count: #class_count,
        };
    }
}
