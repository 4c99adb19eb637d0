//! Puts the items together with what the compiler is to report and to watch.

use automata_language::diagnostic::Diagnostic;
use automata_language::parse::program::{ItemKind, Program};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::path::{Path, PathBuf};

/// The whole output of `dfa!`, given the code of each item and the files that were read.
///
/// A warning and a watch on a file are unnamed constants. Functions alone may stand in an `impl`
/// block, which takes no such constant. So they go inside a function that no `cfg` removes, or else
/// inside each.
pub fn output(
    program: &Program,
    mut items: Vec<TokenStream>,
    diagnostics: &[Diagnostic],
    files: &[PathBuf],
) -> TokenStream {
    let conditions = &program.conditions;
    let conditional = |item: TokenStream| (!item.is_empty()).then(|| quote!(#conditions #item));
    let reports = |is_warning| -> TokenStream {
        let chosen = diagnostics.iter().filter(|diagnostic| diagnostic.is_warning == is_warning);
        chosen.map(Diagnostic::to_item).filter_map(conditional).collect()
    };
    let (errors, mut constants) = (reports(false), reports(true));
    constants.extend(files.iter().filter_map(|path| conditional(watch(path))));
    let has_only_functions = program.items.iter().all(|item| item.kind == ItemKind::Fn);
    if !has_only_functions || items.is_empty() || constants.is_empty() {
        return quote!(#errors #constants #(#items)*);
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
