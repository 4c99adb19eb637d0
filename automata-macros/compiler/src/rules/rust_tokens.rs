//! What rustc refuses in Rust source, though a rule file may have it.
//!
//! The lexer of rule files reads `"b"_"c"` as three tokens. To rustc, the `_` is a suffix of `"b"`.
//! Such source must not pass here and then fail to build.

use super::edition::Edition;
use automata_engine::formats::lexer::{Kind, Token, tokenize_rust};
use automata_engine::{Result, formats::text::error_at};
use proc_macro2::TokenStream;

/// The first token of a whole file that rustc's lexer rejects.
pub fn check_file(source: &str, edition: Edition) -> Result<()> {
    let tokens = tokenize_rust(source)?;
    Spot::all(source, &tokens).try_for_each(|spot| {
        spot.report(spot.malformed(edition).or_else(|| spot.reserved(edition)))
    })
}

/// The first place in an invocation where rustc joins two tokens into a literal that no rule takes.
pub fn check_rules(source: &str, invocation: &[Token], edition: Edition) -> Result<()> {
    // Square brackets hold attributes, which take any literal.
    let mut depth = 0;
    Spot::all(source, invocation).skip(1).try_for_each(|spot| {
        depth += i32::from(spot.text() == "[") - i32::from(spot.text() == "]");
        spot.report(spot.joined(edition).filter(|_| depth == 0))
    })
}

/// A token, with the neighbours that touch it.
struct Spot<'a> {
    source: &'a str,
    before: Option<&'a Token>,
    token: &'a Token,
    after: Option<&'a Token>,
}

impl<'a> Spot<'a> {
    fn all(source: &'a str, tokens: &'a [Token]) -> impl Iterator<Item = Self> {
        tokens.iter().enumerate().map(move |(at, token)| Self {
            source,
            before: tokens[..at].last().filter(|it| it.range.end == token.range.start),
            token,
            after: tokens.get(at + 1).filter(|it| it.range.start == token.range.end),
        })
    }

    fn text(&self) -> &str {
        &self.source[self.token.range.clone()]
    }

    fn rest(&self) -> &str {
        &self.source[self.token.range.end..]
    }

    fn report(&self, fault: Option<String>) -> Result<()> {
        fault.map_or(Ok(()), |message| Err(error_at(self.source, self.token.range.start, message)))
    }

    /// A fault within the token, such as the emoji in a name or the `2` of `0b2`.
    fn malformed(&self, edition: Edition) -> Option<String> {
        let text = self.text();
        let is_valid = match self.token.kind {
            Kind::Punct(_) => true,
            Kind::Char(_) if text.contains(['\t', '\n', '\r']) => false,
            Kind::Name(_) if self.is_prefix(edition) => {
                lexes(&self.source[self.token.range.start..self.after?.range.end])
            }
            Kind::Number(_) if self.lacks_exponent() => false,
            _ => lexes(text),
        };
        (!is_valid).then(|| {
            let shown: String = text.chars().take(40).collect();
            format!("Rust does not take this token: {shown:?}")
        })
    }

    /// As in `1e` and `2em`, but not in `1e-3`.
    fn lacks_exponent(&self) -> bool {
        let from_here = &self.source[self.token.range.start..];
        let after_digits = from_here.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
        after_digits.strip_prefix(['e', 'E']).is_some_and(|exponent| {
            let digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
            !digits.trim_start_matches('_').starts_with(|c: char| c.is_ascii_digit())
        })
    }

    /// Tokens that may not touch.
    fn reserved(&self, edition: Edition) -> Option<String> {
        let (text, next) = (self.text(), self.rest().chars().next());
        let is_reserved = match self.token.kind {
            Kind::Name(_) if self.is_suffix() => {
                return (text == "_").then(|| self.suffix_message());
            }
            Kind::Name(_) if text.starts_with("r#") || self.is_prefix(edition) => false,
            Kind::Name(_) if self.is_lifetime() => edition >= Edition::E2021 && next == Some('#'),
            Kind::Name(_) => edition >= Edition::E2021 && matches!(next, Some('#' | '"' | '\'')),
            Kind::Punct('#') => edition >= Edition::E2024 && matches!(next, Some('#' | '"')),
            _ => false,
        };
        let next = next.filter(|_| is_reserved)?;
        Some(format!(
            "this edition of Rust reserves `{text}` directly before `{next}`\n\
             help: put a space between them"
        ))
    }

    fn joined(&self, edition: Edition) -> Option<String> {
        if self.is_suffix() {
            return Some(self.suffix_message());
        }
        self.is_prefix(edition).then(|| {
            format!(
                "Rust reads `{}` as the prefix of a literal that is not text\n\
                 help: if it is a name, put a space after it",
                self.text()
            )
        })
    }

    fn suffix_message(&self) -> String {
        format!(
            "Rust reads `{}` as a suffix of the literal before it\nhelp: put a space between them",
            self.text()
        )
    }

    fn is_suffix(&self) -> bool {
        let is_literal = |token: &Token| {
            matches!(token.kind, Kind::Text(_) | Kind::Char(_) | Kind::Bytes(_) | Kind::Number(_))
        };
        matches!(self.token.kind, Kind::Name(_)) && self.before.is_some_and(is_literal)
    }

    fn is_lifetime(&self) -> bool {
        self.before.is_some_and(|before| before.kind == Kind::Punct('\''))
    }

    /// Whether this begins a byte or a C string, as in `b'a'` and `c"a"`.
    fn is_prefix(&self, edition: Edition) -> bool {
        let begins_literal = match (self.text(), self.after.map(|after| &after.kind)) {
            ("b", Some(Kind::Char(_))) => true,
            ("c" | "cr", Some(Kind::Text(_))) => edition >= Edition::E2021,
            _ => false,
        };
        begins_literal && !self.is_suffix() && !self.is_lifetime()
    }
}

fn lexes(text: &str) -> bool {
    text.parse::<TokenStream>().is_ok()
}
