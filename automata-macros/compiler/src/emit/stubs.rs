//! Stand-ins for faulty items, so that the code which uses one gets no errors of its own.
//!
//! Where a stub would have to guess a value, it has the item's error instead. The compiler prints
//! that once, and evaluates no constant that depends on it.

use super::declaration::with_implementation;
use super::search::{lexer, recognizer};
use super::{dictionary, parts};
use automata_language::evaluate::{Fault, Reads, guess_parts};
use automata_language::parse::program::{Item, ItemKind, Parted, Program};
use proc_macro2::TokenStream;
use quote::quote;

pub fn stub(program: &Program, item: &Item, fault: &Fault) -> TokenStream {
    let Item { attributes, visibility, name, .. } = item;
    let (all, error) = (&attributes.all, fault.error.to_expression());
    if let Some(Parted { lifetime, .. }) = &item.parted {
        return parts::stub::stub(
            program,
            item,
            lifetime,
            &guess_parts(program, item.language),
            &error,
        );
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
        ItemKind::Enum => lexer::stub(name, &generics, &input, &error),
    };
    with_implementation(program, item, &implementation)
}
