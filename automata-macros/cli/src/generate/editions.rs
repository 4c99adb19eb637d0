//! Makes the paths into `core` hold in every edition.
//!
//! A macro's `::core::option::Option` is read in the macro's edition. In a file of edition 2015 it
//! names nothing, and a plain `core` may be hidden or missing. So each module that needs `core`
//! gets `extern crate core as __core_x;`, and the path becomes `__core_x::option::Option`.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

/// The code of a module, with `core` under another name.
pub fn with_own_core(code: TokenStream, alias: &Ident) -> TokenStream {
    let mut is_used = false;
    let code = rename(code, alias, &mut is_used);
    let declaration = is_used.then(|| {
        quote! {
            /// A name for `core` that holds in every edition.
            extern crate core as #alias;
        }
    });
    quote!(#declaration #code)
}

fn rename(code: TokenStream, alias: &Ident, is_used: &mut bool) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for tree in code {
        match tree {
            TokenTree::Group(group) => {
                let is_module =
                    group.delimiter() == Delimiter::Brace && ends_with(&output, 1, "mod");
                let inner = if is_module {
                    with_own_core(group.stream(), alias)
                } else {
                    rename(group.stream(), alias, is_used)
                };
                output.push(Group::new(group.delimiter(), inner).into());
            }
            TokenTree::Ident(name) if name == "core" && ends_in_root(&output) => {
                *is_used = true;
                output.truncate(output.len() - 2);
                // In edition 2015, an import starts from the root of the crate.
                let is_import = ends_with(&output, 0, "use");
                let root = is_import.then(|| quote!(self::));
                output.extend(quote!(#root #alias));
            }
            other => output.push(other),
        }
    }
    output.into_iter().collect()
}

/// Whether this word or sign stands `back` tokens before the last.
fn ends_with(trees: &[TokenTree], back: usize, text: &str) -> bool {
    let tree = trees.iter().nth_back(back);
    tree.is_some_and(|tree| !matches!(tree, TokenTree::Group(_)) && tree.to_string() == text)
}

/// Whether the tokens end in a `::` that begins a path, unlike that of a user's `crate::core::Tag`.
fn ends_in_root(trees: &[TokenTree]) -> bool {
    let is_segment = |tree: &TokenTree| {
        matches!(tree, TokenTree::Ident(_))
            && syn::parse2::<syn::Path>(quote!(#tree::core)).is_ok()
            && !ends_with(trees, 3, "'")
    };
    ends_with(trees, 0, ":")
        && ends_with(trees, 1, ":")
        && !trees.iter().nth_back(2).is_some_and(is_segment)
}
