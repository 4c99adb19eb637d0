//! Puts errors and warnings where the compiler will report them.

use automata_language::diagnostic::Diagnostic;
use automata_language::parse::program::{ItemKind, Program};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The code of each item, together with what makes the compiler report the diagnostics.
///
/// A warning is an unnamed constant. Functions alone may stand in an `impl` block, which takes no
/// such constant, so there the warnings go inside one that no `cfg` removes.
pub fn with_diagnostics(
    program: &Program,
    mut items: Vec<TokenStream>,
    diagnostics: &[Diagnostic],
) -> TokenStream {
    let reports = |is_warning| -> TokenStream {
        let chosen = diagnostics.iter().filter(|diagnostic| diagnostic.is_warning == is_warning);
        chosen.map(Diagnostic::to_item).collect()
    };
    let (errors, warnings) = (reports(false), reports(true));
    let has_only_functions = program.items.iter().all(|item| item.kind == ItemKind::Fn);
    if has_only_functions && !items.is_empty() && !warnings.is_empty() {
        let host = program.items.iter().position(|item| item.attributes.conditions.is_empty());
        let host = &mut items[host.unwrap_or(0)];
        *host = begin_body_with(host, &warnings);
        return quote!(#errors #(#items)*);
    }
    quote!(#errors #warnings #(#items)*)
}

fn begin_body_with(function: &TokenStream, statements: &TokenStream) -> TokenStream {
    let mut header: Vec<_> = function.clone().into_iter().collect();
    let Some(TokenTree::Group(body)) = header.pop() else { return function.clone() };
    let body = body.stream();
    quote!(#(#header)* { #statements #body })
}
