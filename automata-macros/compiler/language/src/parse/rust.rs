//! The stretches of a rule that are Rust's own syntax, which syn reads.

use super::cursor::Cursor;
use super::tokens::{Kind, Token, to_stream};
use crate::diagnostic::{Place, Result, unrenamable};
use proc_macro2::{Ident, TokenStream};
use syn::parse::Parser as _;
use syn::{LitInt, Path, Visibility};

impl Cursor {
    /// An integer literal in any base.
    pub fn number(&mut self) -> Result<(u32, Place)> {
        self.take("a whole number up to 4294967295", |kind| {
            let Kind::Number(text) = kind else { return None };
            let literal: LitInt = syn::parse_str(text).ok()?;
            let is_integer = matches!(literal.suffix().as_bytes(), [] | [b'u' | b'i', ..]);
            literal.base10_parse().ok().filter(|_| is_integer)
        })
    }

    /// A name that will stand in the output.
    pub fn identifier(&mut self) -> Result<(Ident, Place)> {
        let token = self.name()?;
        let span = unrenamable(token.place.span);
        match syn::parse2::<Ident>(to_stream(std::slice::from_ref(&token))?) {
            Ok(name) if token.place.in_file.is_none() => Ok((name, token.place)),
            // That span is of the macro's edition, in which `gen` is a keyword.
            Ok(name) if name == "gen" => Ok((Ident::new_raw("gen", span), token.place)),
            Ok(mut name) => {
                name.set_span(span);
                Ok((name, token.place))
            }
            Err(_) => Err(token.place.error(format!(
                "`{}` is a keyword of Rust and cannot name an item or a variant",
                token.text()
            ))),
        }
    }

    pub fn visibility(&mut self) -> Result<TokenStream> {
        let (start, place) = (self.at, self.place());
        if self.eat("pub") && self.is("(") {
            self.skip_tree();
        }
        let tokens = to_stream(&self.tokens[start..self.at])?;
        let fault =
            "a visibility is `pub`, `pub(crate)`, `pub(super)`, `pub(self)` or `pub(in path)`";
        syn::parse2::<Visibility>(tokens.clone()).map(|_| tokens).map_err(|_| place.error(fault))
    }

    /// The tokens of a path. Two names with nothing between them belong to different paths.
    pub fn path(&mut self, what: &str) -> Result<&[Token]> {
        let start = self.at;
        self.at += usize::from(self.word(0).is_some());
        while self.eat("::") {
            self.at += usize::from(self.word(0).is_some());
        }
        if self.at == start || !matches!(self.tokens[self.at - 1].kind, Kind::Name(_)) {
            return Err(self.expected(what));
        }
        let tokens = &self.tokens[start..self.at];
        let fault = |error| tokens[0].place.error(format!("this is no path: {error}"));
        Path::parse_mod_style.parse2(to_stream(tokens)?).map(|_| tokens).map_err(fault)
    }
}
