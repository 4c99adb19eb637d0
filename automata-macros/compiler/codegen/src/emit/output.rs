//! Puts the items together with what the compiler is to report and to watch.

use super::data::Shared;
use super::stubs::with_stubs;
use automata_language::diagnostic::Diagnostic;
use automata_language::evaluate::Fault;
use automata_language::files::Files;
use automata_language::parse::program::Program;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::path::Path;

/// The code or the fault of each item, and what they share.
pub type Items = (Vec<Result<TokenStream, Fault>>, Shared);

/// The whole output of `dfa!`, given the code of each item and the files that were read.
///
/// A warning and a watch on a file or a variable are unnamed constants. Functions alone may stand in an `impl`
/// block, which takes no such constant. So they go inside a function that no `cfg` removes, or else
/// inside each.
pub fn output(
    program: &Program,
    (items, shared): Items,
    diagnostics: &[Diagnostic],
    files: &Files,
) -> TokenStream {
    let (warnings, errors): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|it| it.is_warning);
    let (errors, mut items) = with_stubs(program, items, &errors);
    let mut constants = Vec::from_iter(warnings.into_iter().map(Diagnostic::to_item));
    constants.extend(files.opened().iter().map(|path| watch(path)));
    let variable = |name| {
        quote!(
            const _: &::core::primitive::str = ::core::env!(#name);
        )
    };
    constants.extend(files.variables().iter().map(variable));
    let [errors, constants] = [errors, constants].map(|items| {
        let (conditions, items) = (&program.conditions, items.iter().filter(|it| !it.is_empty()));
        quote!(#(#conditions #items)*)
    });
    if !program.has_only_functions() || items.is_empty() || constants.is_empty() {
        let shared = shared.into_code();
        return quote!(#errors #constants #(#items)* #shared);
    }
    let certain = program.items.iter().position(|item| item.attributes.conditions.is_empty());
    let hosts = certain.map_or(0..items.len(), |host| host..host + 1);
    for host in &mut items[hosts] {
        *host = begin_body_with(host, &constants);
    }
    quote!(#errors #(#items)*)
}

/// Makes the compiler watch a file. The constant is unused, so the program does not hold it.
fn watch(path: &Path) -> TokenStream {
    let path = path.to_str().into_iter();
    quote!(#(const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);)*)
}

fn begin_body_with(function: &TokenStream, statements: &TokenStream) -> TokenStream {
    let mut header: Vec<_> = function.clone().into_iter().collect();
    let Some(TokenTree::Group(body)) = header.pop() else { return function.clone() };
    let body = body.stream();
    quote!(#(#header)* { #statements #body })
}
