//! Splits text into Rust's tokens, with their lines and columns.
//!
//! Grammars and included `dfa!` files need positions, which the compiler's own lexer does not give
//! for text. The macros also decode their literals here, so that all of them agree.

use super::text::error_at;
use crate::error::{Error, Result};
use alloc::{format, string::String, vec::Vec};

/// What a token is, with the value of a literal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A name or a keyword, with any `r#` kept.
    Name(String),
    /// An operator or a bracket, one character at a time.
    Punct(char),
    /// A string literal.
    Text(String),
    /// A character literal.
    Char(char),
    /// A byte string literal.
    Bytes(Vec<u8>),
    /// A literal that starts with a digit, as written.
    Number(String),
    /// The text of an outer doc comment.
    Doc(String),
}

/// Words that cannot be names: those of `dfa!`, and those of Rust that begin a statement.
pub const RESERVED: [&str; 11] =
    ["accepts", "rejects", "on", "automaton", "grammar", "_", "let", "fn", "struct", "enum", "pub"];

/// What is said of the names that textbooks give the empty word.
pub fn empty_word_hint(name: &str) -> Option<&'static str> {
    ["ε", "ϵ", "λ", "eps", "epsilon"].contains(&name).then_some("write the empty word as \"\"")
}

/// What is said of a range that is written some other way.
pub const RANGE_HINT: &str =
    "write a range as in 'a'..='z'; for any two letters between, write `. .`";

/// What is said of a single quote that no other closes after one character.
pub const QUOTE_HINT: &str = "single quotes hold one character; write longer text in double quotes";

/// Whether tokens begin like `'a'..'z'` or `"a"..."z"`, which would pass for letters with wildcards
/// between. The caller has seen that the first two dots touch.
pub fn is_mistyped_range<'a>(mut kinds: impl Iterator<Item = &'a Kind>) -> bool {
    let is_letter = |kind: Option<&Kind>| match kind {
        Some(Kind::Text(text)) => text.chars().count() == 1,
        other => matches!(other, Some(Kind::Char(_))),
    };
    is_letter(kinds.next()) && is_letter(kinds.take(4).find(|kind| **kind != Kind::Punct('.')))
}

/// A token and where it stands.
#[derive(Clone, Debug)]
pub struct Token {
    /// What it is.
    pub kind: Kind,
    /// Its bytes in the text.
    pub range: core::ops::Range<usize>,
    /// Its line, from 1.
    pub line: usize,
    /// Its column in characters, from 1.
    pub column: usize,
}

/// The tokens of a text whose lines end in line feeds.
pub fn tokenize(text: &str) -> Result<Vec<Token>> {
    tokens_between(is_space, text)
}

/// The same, but with only the spaces that Rust has. A no-break space is not among them.
pub fn tokenize_rust(text: &str) -> Result<Vec<Token>> {
    let is_space = |c| match c {
        '\u{85}' | '\u{200E}' | '\u{200F}' | '\u{2028}' | '\u{2029}' => true,
        _ => matches!(c, '\t'..='\r' | ' '),
    };
    tokens_between(is_space, text)
}

fn tokens_between(is_space: fn(char) -> bool, text: &str) -> Result<Vec<Token>> {
    let mut lexer = Lexer { text, rest: text };
    let mut tokens = Vec::new();
    let (mut counted, mut line, mut column) = (0, 1, 1);
    loop {
        lexer.rest = lexer.rest.trim_start_matches(is_space);
        let start = lexer.offset();
        let Some(first) = lexer.rest.chars().next() else { return Ok(tokens) };
        let Some(kind) = lexer.token(first)? else { continue };
        for c in text[counted..start].chars() {
            (line, column) = if c == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        counted = start;
        tokens.push(Token { kind, range: start..lexer.offset(), line, column });
    }
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
}

/// Rust takes the two direction marks for spaces too.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{200E}' | '\u{200F}' | '\u{FEFF}')
}

fn starts_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '_' | '℘' | '℮')
}

/// Marks, such as the vowel signs of Indic scripts, belong to names too. So do the few ties and
/// marks that Unicode keeps among its symbols.
fn continues_name(c: char) -> bool {
    let is_symbol = ('\u{2010}'..'\u{2C00}').contains(&c)
        && !matches!(c, '‿' | '⁀' | '⁔' | '\u{20D0}'..='\u{20F0}');
    starts_name(c) || c.is_numeric() || !(c.is_ascii() || is_space(c) || is_symbol)
}

impl<'a> Lexer<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn error(&self, offset: usize, message: impl Into<String>) -> Error {
        error_at(self.text, offset, message)
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.rest) =
            self.rest.split_at(self.rest.find(|c| !test(c)).unwrap_or(self.rest.len()));
        taken
    }

    fn next_char(&mut self) -> Option<char> {
        let mut chars = self.rest.chars();
        let c = chars.next()?;
        self.rest = chars.as_str();
        Some(c)
    }

    /// The next token, or `None` after a plain comment.
    fn token(&mut self, first: char) -> Result<Option<Kind>> {
        let start = self.offset();
        if self.eat("//") {
            let doc = self.take_while(|c| c != '\n').strip_prefix('/');
            return Ok(doc.filter(|doc| !doc.starts_with('/')).map(|doc| Kind::Doc(doc.into())));
        }
        if self.eat("/*") {
            return self.block_comment(start);
        }
        if self.foreign_literal() {
            return Ok(Some(Kind::Number(self.text[start..self.offset()].into())));
        }
        if let Some(string) = self.string()? {
            return Ok(Some(string));
        }
        Ok(Some(match first {
            '\'' if self.is_at_lifetime() => {
                self.next_char();
                Kind::Punct('\'')
            }
            '\'' => self.character(false)?,
            '0'..='9' => Kind::Number(self.take_while(continues_name).into()),
            _ if starts_name(first) => {
                self.eat("r#");
                self.take_while(continues_name);
                Kind::Name(self.text[start..self.offset()].into())
            }
            _ if first.is_ascii_punctuation() && !matches!(first, '\\' | '`') => {
                self.next_char();
                Kind::Punct(first)
            }
            _ => {
                let hint = match first {
                    '“' | '”' | '„' | '«' | '‘' | '’' => {
                        "; write text between straight quotes, as in \"a\""
                    }
                    _ if is_space(first) => "; write a plain space",
                    '→' => "; write an arrow as `->`",
                    _ => "",
                };
                return Err(self.error(start, format!("unexpected character {first:?}{hint}")));
            }
        }))
    }

    /// Steps over a byte or a C string that cannot also be a name and then text, such as `b'\xFF'`.
    fn foreign_literal(&mut self) -> bool {
        let literal = |skipped: usize, is_bytes| {
            let mut lexer = Lexer { rest: &self.rest[skipped..], ..*self };
            let is_read = match lexer.rest.as_bytes()[0] {
                b'\'' => lexer.character(is_bytes).is_ok(),
                _ => lexer.quoted(is_bytes).is_ok_and(|text| text.is_some()),
            };
            is_read.then_some(lexer.rest)
        };
        let prefix =
            ["b'", "c\"", "cr\"", "cr#"].into_iter().find(|prefix| self.rest.starts_with(prefix));
        let prefix = prefix.filter(|prefix| literal(prefix.len() - 1, false).is_none());
        prefix.and_then(|_| literal(1, true)).map(|rest| self.rest = rest).is_some()
    }

    fn block_comment(&mut self, start: usize) -> Result<Option<Kind>> {
        let mut depth = 1;
        while depth > 0 {
            if self.eat("*/") {
                depth -= 1;
            } else if self.eat("/*") {
                depth += 1;
            } else if self.next_char().is_none() {
                return Err(self.error(start, "this comment is never closed"));
            }
        }
        let doc = self.text[start + 2..self.offset() - 2].strip_prefix('*');
        let doc = doc.filter(|doc| !doc.is_empty() && !doc.starts_with('*'));
        Ok(doc.map(|doc| Kind::Doc(doc.into())))
    }

    fn string(&mut self) -> Result<Option<Kind>> {
        let (start, before) = (self.offset(), self.rest);
        let is_bytes = self.eat("b");
        let Some(value) = self.quoted(is_bytes)? else {
            self.rest = before;
            return Ok(None);
        };
        if !is_bytes {
            return Ok(Some(Kind::Text(value)));
        }
        let bytes = value.chars().map(u8::try_from).collect::<core::result::Result<_, _>>();
        let bytes = bytes.map_err(|_| self.error(start, "a byte string holds only bytes"))?;
        Ok(Some(Kind::Bytes(bytes)))
    }

    /// The value of a plain or a raw string, if one starts here.
    fn quoted(&mut self, is_bytes: bool) -> Result<Option<String>> {
        let (start, is_raw) = (self.offset(), self.eat("r"));
        let hashes = if is_raw { self.take_while(|c| c == '#') } else { "" };
        if !self.eat("\"") {
            return Ok(None);
        }
        let (mut value, closing) = (String::new(), format!("\"{hashes}"));
        while !self.eat(&closing) {
            if !is_raw && self.eat("\\\n") {
                self.take_while(|c| matches!(c, ' ' | '\t' | '\n' | '\r'));
                continue;
            }
            match self.next_char() {
                None => return Err(self.error(start, "this string is never closed")),
                Some('\\') if !is_raw => value.push(self.escape(is_bytes)?),
                Some(c) => value.push(c),
            }
        }
        Ok(Some(value))
    }

    /// Whether the quote here starts a name that no quote closes, as in `<'t>`.
    fn is_at_lifetime(&self) -> bool {
        let after = self.rest[1..].trim_start_matches(continues_name);
        self.rest[1..].starts_with(starts_name) && !after.starts_with('\'')
    }

    fn character(&mut self, is_bytes: bool) -> Result<Kind> {
        let start = self.offset();
        self.next_char();
        let value = match self.next_char() {
            Some('\\') => Some(self.escape(is_bytes)?),
            other => other.filter(|&c| c != '\''),
        };
        value.filter(|_| self.eat("'")).map(Kind::Char).ok_or_else(|| self.error(start, QUOTE_HINT))
    }

    /// What follows a backslash.
    fn escape(&mut self, is_bytes: bool) -> Result<char> {
        let start = self.offset() - 1;
        let hex = |digits: &str| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
        let value = match self.next_char() {
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('t') => Some('\t'),
            Some('0') => Some('\0'),
            Some(c @ ('\\' | '\'' | '"')) => Some(c),
            Some('x') => {
                let pair = (0..2).filter_map(|_| self.next_char());
                let digits: String = pair.filter(char::is_ascii_hexdigit).collect();
                hex(&digits).filter(|c| digits.len() == 2 && (is_bytes || c.is_ascii()))
            }
            Some('u') if self.eat("{") => {
                let digits =
                    self.take_while(|c| c.is_ascii_hexdigit() || c == '_').replace('_', "");
                hex(&digits).filter(|_| self.eat("}"))
            }
            _ => None,
        };
        let message = r#"unknown escape; write `\\` for a backslash, or a raw string r"...""#;
        value.ok_or_else(|| self.error(start, message))
    }
}
