//! The attributes that pass through to an item, and what they ask of the code around it.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Path, Token};

#[derive(Default)]
pub struct Attributes {
    /// As written, doc comments included.
    pub all: TokenStream,
    /// Those that the item's `impl`s need too: its `cfg`s.
    pub conditions: TokenStream,
    /// The name of each attribute and derived trait, with the predicates of the `cfg_attr`s around
    /// it. A macro cannot tell whether those hold.
    names: Vec<(String, Vec<TokenStream>)>,
}

impl Attributes {
    /// Adds one `#[..]`. If it is malformed, the compiler will say so.
    pub fn push(&mut self, written: TokenStream) {
        for attribute in Attribute::parse_outer.parse2(written.clone()).unwrap_or_default() {
            self.note(&attribute.meta, &[]);
        }
        self.all.extend(written);
    }

    fn note(&mut self, meta: &Meta, predicates: &[TokenStream]) {
        let name = last_name(meta.path());
        match (name.as_str(), meta) {
            ("cfg", Meta::List(list)) => {
                let condition = &list.tokens;
                self.conditions.extend(match predicates {
                    [] => quote!(#[cfg(#condition)]),
                    _ => quote!(#[cfg_attr(all(#(#predicates),*), cfg(#condition))]),
                });
            }
            ("cfg_attr", Meta::List(list)) => {
                let (predicate, inner) = list.parse_args_with(conditional).unwrap_or_default();
                let predicates = [predicates, &[predicate]].concat();
                inner.iter().for_each(|meta| self.note(meta, &predicates));
            }
            ("derive", Meta::List(list)) => {
                let traits = list.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
                for path in &traits.unwrap_or_default() {
                    self.names.push((last_name(path), predicates.to_vec()));
                }
            }
            _ => {}
        }
        self.names.push((name, predicates.to_vec()));
    }

    /// Whether an attribute or a derived trait of this name is there under every configuration.
    pub fn always_has(&self, name: &str) -> bool {
        self.names.iter().any(|(given, predicates)| given == name && predicates.is_empty())
    }

    /// The `cfg` predicate under which it is there, or `None` if it never is.
    pub fn predicate(&self, name: &str) -> Option<TokenStream> {
        let given = self.names.iter().filter(|(given, _)| given == name);
        let cases: Vec<_> = given.map(|(_, predicates)| quote!(all(#(#predicates),*))).collect();
        (!cases.is_empty()).then(|| quote!(any(#(#cases),*)))
    }

    /// `#[default]`, for the configurations that have no attribute or derived trait of this name.
    pub fn unless(&self, name: &str, default: &TokenStream) -> TokenStream {
        match self.predicate(name) {
            None => quote!(#[#default]),
            Some(given) => quote!(#[cfg_attr(not(#given), #default)]),
        }
    }
}

fn last_name(path: &Path) -> String {
    path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}

/// The arguments of `cfg_attr`. The predicate may be `true`, which is no `Meta`.
fn conditional(input: ParseStream) -> syn::Result<(TokenStream, Punctuated<Meta, Token![,]>)> {
    let mut predicate = TokenStream::new();
    while !input.peek(Token![,]) {
        predicate.extend([input.parse::<TokenTree>()?]);
    }
    input.parse::<Token![,]>()?;
    Ok((predicate, Punctuated::parse_terminated(input)?))
}
