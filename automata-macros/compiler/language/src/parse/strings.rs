//! A string that is put together at build time, as in `concat!(env!("OUT_DIR"), "/list.tsv")`.
//!
//! Stable Rust hands a macro its input unexpanded, so these two macros of `core` are worked out here.

use super::cursor::Cursor;
use super::tokens::Kind;
use crate::diagnostic::{Place, Result};
use automata_engine::MAX_NESTING;
use syn::Lit;

/// Gives the value of an environment variable that is named at a place.
pub type Variables<'a> = &'a mut dyn FnMut(&str, &Place) -> Result<String>;

impl Cursor {
    /// A string literal, a `concat!` or an `env!`, and where it begins.
    pub fn built_string(&mut self, variables: Variables) -> Result<(String, Place)> {
        let place = self.place();
        Ok((self.fragment(variables, 0, false)?, place))
    }

    fn fragment(
        &mut self,
        variables: Variables,
        depth: usize,
        is_in_concat: bool,
    ) -> Result<String> {
        if depth == MAX_NESTING {
            return Err(self.place().too_deep());
        }
        // An `$expr` of `macro_rules!` arrives in parentheses.
        if self.eat("(") {
            let text = self.fragment(variables, depth + 1, is_in_concat)?;
            return self.expect(")").map(|()| text);
        }
        let Some((name, place, close)) = self.open_macro() else {
            return if is_in_concat { self.literal_as_text() } else { Ok(self.string()?.0) };
        };
        if name != "concat" && name != "env" {
            return Err(place.error(format!(
                "a macro cannot expand `{name}!`\nhelp: a string is a literal, a `concat!` or an `env!`"
            )));
        }
        let mut fragments = Vec::new();
        while !self.eat(close) {
            fragments.push(self.fragment(variables, depth + 1, name == "concat")?);
            self.expect_separator(",", close)?;
        }
        match &fragments[..] {
            _ if name == "concat" => Ok(fragments.concat()),
            [variable] => variables(variable, &place),
            [variable, message] => {
                variables(variable, &place).map_err(|it| it.place.error(message))
            }
            _ => Err(place.error("`env!` takes the name of a variable, as in `env!(\"OUT_DIR\")`")),
        }
    }

    /// Steps past `name!(`, if that stands here, and gives the bracket that will close it.
    fn open_macro(&mut self) -> Option<(String, Place, &'static str)> {
        let root = if self.is("::") { 2 } else { 0 };
        let is_qualified =
            matches!(self.word(root), Some("core" | "std")) && self.has(root + 1, "::");
        let at = if is_qualified { root + 3 } else { 0 };
        let name = self.word(at).filter(|_| self.has(at + 1, "!"))?.to_string();
        let (_, close) =
            [("(", ")"), ("[", "]"), ("{", "}")].into_iter().find(|it| self.has(at + 2, it.0))?;
        let place = self.tokens[self.at + at].place.clone();
        self.at += at + 3;
        Some((name, place, close))
    }

    /// What `concat!` makes of a literal.
    fn literal_as_text(&mut self) -> Result<String> {
        let read = |kind: &Kind| match kind {
            Kind::Text(text) => Some(text.clone()),
            Kind::Char(c) => Some(c.to_string()),
            Kind::Name(word) if word == "true" || word == "false" => Some(word.clone()),
            Kind::Number(number) => match syn::parse_str(number) {
                Ok(Lit::Int(number)) => Some(number.base10_digits().into()),
                _ => None,
            },
            _ => None,
        };
        Ok(self.take("a string, a character, a whole number or a `bool`", read)?.0)
    }
}
