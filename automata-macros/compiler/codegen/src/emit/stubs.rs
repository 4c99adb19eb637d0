//! Stand-ins for faulty items, so that the code which uses one gets no errors of its own.
//!
//! Where a stub would have to guess a type or a value, it has one that is in error, and the compiler
//! evaluates no constant that depends on that. An editor shows each copy of an error. So the error
//! stands once, as `type __Fault = ..;`, and the stubs name it.

use super::declaration::with_implementation;
use super::search::{lexer, recognizer};
use super::{dictionary, parts, rewrite};
use automata_language::diagnostic::{Diagnostic, any_value};
use automata_language::evaluate::{Fault, Reads, guess_parts};
use automata_language::parse::program::{Item, ItemKind, Parted, Program};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};

/// What reports the errors, and the code of each item, with a stub for each faulty one.
///
/// Functions alone may stand in an `impl` block. That takes no alias, and a macro cannot tell how
/// one function would name another there. So each of them holds its error itself.
pub fn with_stubs(
    program: &Program,
    items: Vec<Result<TokenStream, Fault>>,
    errors: &[&Diagnostic],
) -> (Vec<TokenStream>, Vec<TokenStream>) {
    let has_aliases = !program.has_only_functions();
    let mut is_held = vec![false; errors.len()];
    let code = |(item, code): (&Item, Result<_, Fault>)| {
        code.unwrap_or_else(|fault| {
            let index = errors.iter().position(|&it| *it == fault.error).expect("it is reported");
            is_held[index] |= item.attributes.conditions.is_empty();
            let erroneous = if has_aliases {
                alias(program, index).to_token_stream()
            } else {
                fault.error.to_type()
            };
            stub(program, item, &fault, &erroneous)
        })
    };
    let items = program.items.iter().zip(items).map(code).collect();
    let report = |(index, error): (usize, &&Diagnostic)| {
        if !has_aliases {
            return (!is_held[index]).then(|| error.to_item());
        }
        let (alias, erroneous) = (alias(program, index), error.to_type());
        Some(quote!(type #alias = #erroneous;))
    };
    (errors.iter().enumerate().filter_map(report).collect(), items)
}

/// No other invocation in the module has the same first item under the same `cfg`.
fn alias(program: &Program, error: usize) -> Ident {
    let (Item { name, attributes, .. }, mut hasher) = (&program.items[0], DefaultHasher::new());
    format!("{error} {name} {}", attributes.conditions).hash(&mut hasher);
    format_ident!("__Fault{:X}", hasher.finish())
}

fn stub(program: &Program, item: &Item, fault: &Fault, erroneous: &TokenStream) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (all, error) = (&attributes.all, any_value(erroneous));
    if let (Some(Parted { lifetime, .. }), ItemKind::Struct) = (&item.parted, item.kind) {
        let parts = guess_parts(program, item.language);
        return parts::stub::stub(program, item, lifetime, &parts, erroneous);
    }
    let (generics, input) = match fault.reads {
        Some(Reads::Symbols(id)) if item.kind != ItemKind::Struct => {
            let path = &program.symbol_types[id.0].path;
            (quote!(), quote!([#path]))
        }
        // It may have been meant for any enum that the invocation names.
        None if program.has_paths => (quote!(<__T: ?::core::marker::Sized>), quote!(__T)),
        _ => (quote!(), quote!(::core::primitive::str)),
    };
    let implementation = match item.kind {
        ItemKind::Fn => {
            return quote!(#all #visibility const fn #name #generics(_: &#input) -> ::core::primitive::bool { #error });
        }
        ItemKind::Static => return dictionary::declaration(program, item, &error),
        ItemKind::Struct => recognizer::stub(name, &error),
        ItemKind::Rewrite => rewrite::method(item, &error, &quote!()),
        ItemKind::Enum => lexer::stub(item, &generics, &input, &error),
    };
    if let Some(Parted { lifetime, .. }) = &item.parted {
        return parts::stub::variants(program, item, lifetime, &implementation, erroneous);
    }
    with_implementation(program, item, &implementation).into_iter().collect()
}
