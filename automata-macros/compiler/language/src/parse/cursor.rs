//! A position in a list of tokens, and the small reads that the parsers share.

use super::tokens::{COMMENT, Kind, Token};
use crate::diagnostic::{Diagnostic, Place, Result, help};
use automata_engine::formats::lexer::RESERVED;

/// A macro runs before any name of Rust is resolved.
pub const CONSTANT: &str = "a macro cannot read a Rust constant";

pub fn is_like_constant(name: &str) -> bool {
    name.contains(char::is_uppercase) && !name.contains(char::is_lowercase)
}

pub struct Cursor {
    pub tokens: Vec<Token>,
    pub at: usize,
}

impl Cursor {
    pub fn new(tokens: Vec<Token>) -> Self {
        let mut cursor = Self { tokens, at: 0 };
        cursor.drop_stray_docs();
        cursor
    }

    /// A doc comment that stands before no item and no variant is just a comment.
    fn drop_stray_docs(&mut self) {
        let (mut is_kept, starts) = (vec![true; self.tokens.len()], self.variant_starts());
        while !self.is_done() {
            let (mut docs, starts_variant) = (Vec::new(), starts[self.at]);
            while self.is("#") && self.has(1, "[") {
                let (start, is_doc) = (self.at, self.has(2, "doc"));
                self.at += 1;
                self.skip_tree();
                docs.extend(is_doc.then_some(start..self.at));
            }
            let is_variant = starts_variant && self.is_name(0);
            let is_item = matches!(self.word(0), Some("pub" | "const" | "fn" | "struct" | "enum"))
                || self.is_at_static()
                || self.is_at_rewrite();
            if !(is_item || is_variant || self.is_at_definition()) {
                docs.into_iter().for_each(|doc| is_kept[doc].fill(false));
            }
            self.at += 1;
        }
        let mut is_kept = is_kept.into_iter();
        self.tokens.retain(|_| is_kept.next() == Some(true));
        self.at = 0;
    }

    /// For each token, whether a variant or its first attribute would stand there.
    fn variant_starts(&mut self) -> Vec<bool> {
        let mut starts = vec![false; self.tokens.len()];
        while !self.is_done() {
            if !self.eat("enum") {
                self.at += 1;
                continue;
            }
            while !self.is_done() && !self.eat("{") {
                self.at += 1;
            }
            while !self.is_done() && !self.is("}") {
                starts[self.at] = true;
                while !self.is_done() && !self.is("}") && !self.eat(",") {
                    self.skip_tree();
                }
            }
        }
        self.at = 0;
        starts
    }

    /// Whether `name =` stands here.
    pub fn is_at_definition(&self) -> bool {
        self.is_name(0) && self.has(1, "=") && !self.has(1, "=>") && !self.has(1, "==")
    }

    /// Whether `static name:` stands here. Anywhere else, `static` is a name like any other.
    fn is_at_static(&self) -> bool {
        self.is("static") && self.is_name(1) && self.has(2, ":") && !self.has(2, "::")
    }

    /// The same for `rewrite name {`, unless a count follows.
    pub fn is_at_rewrite(&self) -> bool {
        let is_count = matches!(self.kind(3), Some(Kind::Number(_)));
        self.is("rewrite") && self.is_name(1) && self.has(2, "{") && !is_count
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.tokens.len()
    }

    pub fn kind(&self, ahead: usize) -> Option<&Kind> {
        self.tokens.get(self.at + ahead).map(|token| &token.kind)
    }

    pub fn word(&self, ahead: usize) -> Option<&str> {
        match self.kind(ahead) {
            Some(Kind::Name(word)) => Some(word),
            _ => None,
        }
    }

    /// The place of the next token, or at the end, of the last.
    pub fn place(&self) -> Place {
        let token = self.tokens.get(self.at).or(self.tokens.last());
        token.map_or_else(Place::call_site, |token| token.place.clone())
    }

    /// The place of the token that was just read.
    pub fn last_place(&self) -> Place {
        self.tokens[self.at - 1].place.clone()
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        self.place().error(message)
    }

    /// Whether this word or operator stands some tokens ahead. An operator's signs must touch.
    pub fn has(&self, ahead: usize, text: &str) -> bool {
        let rest = self.tokens.get(self.at + ahead..).unwrap_or_default();
        match rest.first().map(|token| &token.kind) {
            Some(Kind::Name(word)) => word == text,
            Some(&Kind::Punct(first)) if first as u32 == u32::from(text.as_bytes()[0]) => {
                rest.len() >= text.len()
                    && text.chars().zip(rest).all(|(c, token)| token.kind == Kind::Punct(c))
                    && rest[..text.len() - 1].iter().all(|token| token.is_joint)
            }
            _ => false,
        }
    }

    pub fn is(&self, text: &str) -> bool {
        self.has(0, text)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.is(text);
        if found {
            self.at += if self.word(0).is_some() { 1 } else { text.len() };
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// The separator after a member of a list, which the last one before `close` may lack.
    pub fn expect_separator(&mut self, separator: &str, close: &str) -> Result<()> {
        if self.is(close) { Ok(()) } else { self.expect(separator) }
    }

    /// The hint for an unexpected `#`, wherever it stands.
    pub fn comment_hint(&self) -> Option<&'static str> {
        (self.is("#") && !self.has(1, "[") && !self.has(1, "!")).then_some(COMMENT)
    }

    pub fn expected(&self, what: &str) -> Diagnostic {
        self.expected_with(what, self.comment_hint())
    }

    pub fn expected_with(&self, what: &str, hint: Option<&str>) -> Diagnostic {
        match self.tokens.get(self.at) {
            Some(token) => {
                token.error(format!("expected {what}, found `{}`{}", token.text(), help(hint)))
            }
            None if self.tokens.is_empty() => self.error(format!("expected {what}")),
            None => self.error(format!("expected {what} after this")),
        }
    }

    /// Takes the next token if `read` makes something of it.
    pub fn take<T>(&mut self, what: &str, read: impl Fn(&Kind) -> Option<T>) -> Result<(T, Place)> {
        let fault =
            || self.expected_with(what, self.constant_hint().as_deref().or(self.comment_hint()));
        let taken = (self.kind(0).and_then(read).ok_or_else(fault)?, self.place());
        self.at += 1;
        Ok(taken)
    }

    /// For a `LIMIT` or a `crate::LIMIT` that stands where a literal should.
    fn constant_hint(&self) -> Option<String> {
        let mut last = 0;
        while self.word(last).is_some() && self.has(last + 1, "::") {
            last += 3;
        }
        let name = self.word(last).filter(|name| is_like_constant(name))?;
        Some(format!("{CONSTANT}: write the value of `{name}` here"))
    }

    pub fn is_name(&self, ahead: usize) -> bool {
        self.word(ahead).is_some_and(|word| !RESERVED.contains(&word))
    }

    pub fn name(&mut self) -> Result<Token> {
        let word = self.word(0).ok_or_else(|| self.expected("a name"))?;
        if !self.is_name(0) {
            return Err(self.error(format!("`{word}` is reserved and cannot be a name")));
        }
        self.at += 1;
        Ok(self.tokens[self.at - 1].clone())
    }

    pub fn string(&mut self) -> Result<(String, Place)> {
        self.take("a string literal", |kind| {
            if let Kind::Text(text) = kind { Some(text.clone()) } else { None }
        })
    }

    /// Steps over one token, or over a bracket and all that it holds.
    pub fn skip_tree(&mut self) {
        let mut depth = 0;
        while let Some(kind) = self.kind(0) {
            match kind {
                Kind::Punct('(' | '[' | '{') => depth += 1,
                Kind::Punct(')' | ']' | '}') => depth -= 1,
                _ => {}
            }
            self.at += 1;
            if depth <= 0 {
                break;
            }
        }
    }

    /// Whether a statement begins here. It lets an expression end where its `;` is missing.
    pub fn is_at_statement(&self) -> bool {
        match self.word(0) {
            Some("let" | "fn" | "struct" | "enum" | "pub") => true,
            Some("alphabet") => self.is_at_definition(),
            Some("static") => self.is_at_static(),
            Some("rewrite") => self.is_at_rewrite(),
            _ => self.is("#") && self.has(1, "["),
        }
    }
}
