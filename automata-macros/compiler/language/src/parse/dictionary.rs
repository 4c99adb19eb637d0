//! The notation of dictionaries: the type of a `static` item, and values between braces.

use super::parser::Parser;
use super::program::{CellType, Constant, Expr, Op, ValueType};
use super::tokens::{Kind, Token, to_stream};
use crate::diagnostic::Result;
use std::rc::Rc;

const TYPES: &str = "`Set`, or `Map` with the type of its values, as in `Map<&str>`";

impl Parser<'_> {
    /// `: Set` or `: Map<V>`. A `Set` has no type of values.
    pub(super) fn dictionary_type(&mut self) -> Result<Option<ValueType>> {
        if !self.cursor.eat(":") {
            return Err(self.cursor.expected(&format!("`:` and then {TYPES}")));
        }
        // The macro finds both types itself, so a path before them says nothing.
        self.cursor.eat("::");
        while self.cursor.word(0).is_some() && self.cursor.has(1, "::") {
            self.cursor.at += 3;
        }
        if self.cursor.eat("Set") {
            return Ok(None);
        }
        if !self.cursor.is("Map") || !self.cursor.has(1, "<") || self.cursor.has(2, ">") {
            return Err(self.cursor.expected(TYPES));
        }
        self.cursor.at += 2;
        let start = self.cursor.at;
        self.skip_generic_arguments()?;
        let tokens = &self.cursor.tokens[start..self.cursor.at - 1];
        let cells = match tokens {
            [open, inside @ .., _] if open.kind == Kind::Punct('(') => components(inside),
            _ => vec![tokens],
        };
        let cells = cells.into_iter().map(cell_type).collect::<Result<Vec<_>>>()?;
        let is_tuple = tokens[0].kind == Kind::Punct('(')
            && (cells.len() > 1 || tokens[tokens.len() - 2].kind == Kind::Punct(','));
        let tokens = to_stream(tokens)?;
        Ok((!cells.is_empty()).then_some(ValueType { tokens, cells, is_tuple }))
    }

    /// Moves past the `>` that closes the `<` before the cursor.
    fn skip_generic_arguments(&mut self) -> Result<()> {
        let mut depth = 1;
        while depth > 0 {
            if self.cursor.is_done() || self.cursor.is("=") || self.cursor.is(";") {
                return Err(self.cursor.expected("`>`"));
            }
            depth += i32::from(self.cursor.is("<")) - i32::from(self.cursor.is(">"));
            if !self.cursor.eat("->") {
                self.cursor.skip_tree();
            }
        }
        Ok(())
    }

    /// Whether braces stand here that are empty or hold a `=>`. Others are foma's, as in `{cat}`.
    pub(super) fn is_at_arms(&mut self) -> bool {
        let start = self.cursor.at;
        let is_open = self.cursor.eat("{");
        while is_open && !(self.cursor.is("}") || self.cursor.is("=>")) {
            self.cursor.skip_tree();
        }
        let is_map = is_open && (self.cursor.is("=>") || self.cursor.at == start + 1);
        self.cursor.at = start;
        is_map
    }

    /// `{ X => value, .. }`, which as a language is the union of its left sides.
    pub(super) fn arms(&mut self) -> Result<Expr> {
        let (place, mut arms) = (self.cursor.place(), Vec::new());
        self.cursor.at += 1;
        while !self.cursor.eat("}") {
            if !self.arm_conditions()? {
                self.skip_arm()?;
                continue;
            }
            let (place, words) = (self.cursor.place(), self.binary(0)?);
            self.cursor.expect("=>")?;
            let value = Op::Valued(Rc::new(self.constant()?));
            arms.push(self.node(value, vec![words], place)?);
            self.cursor.eat(",");
        }
        self.node(if arms.is_empty() { Op::Nothing } else { Op::Union }, arms, place)
    }

    /// What `cfg` leaves out may name what does not exist.
    fn skip_arm(&mut self) -> Result<()> {
        while !self.cursor.is("=>") && !self.cursor.is("}") {
            self.cursor.skip_tree();
        }
        self.cursor.expect("=>")?;
        self.constant()?;
        self.cursor.eat(",");
        Ok(())
    }

    /// Fails at `{"a", "b"}`, `["a", "b"]` or `&["a", "b"]`, which is how Rust and phf list words.
    pub(super) fn refuse_collection(&self) -> Result<()> {
        let (cursor, open) = (&self.cursor, usize::from(self.cursor.is("&")));
        let word = |ahead: usize| {
            let token = cursor.tokens.get(cursor.at + open + ahead)?;
            matches!(token.kind, Kind::Text(_) | Kind::Char(_)).then(|| token.text())
        };
        let is_listed = (cursor.has(open, "{") || cursor.has(open, "["))
            && (cursor.has(open + 2, ",") || cursor.has(open + 2, "}"));
        let Some(first) = word(1).filter(|_| is_listed) else { return Ok(()) };
        let second = word(3).map_or(String::new(), |second| format!(" | {second}"));
        let more = if cursor.has(open + 4, ",") && word(5).is_some() { " | .." } else { "" };
        Err(cursor.error(format!(
            "words are listed with `|` between them, and no brackets\nhelp: write `{first}{second}{more}`"
        )))
    }

    /// An expression of Rust, up to the next arm. The compiler judges it.
    fn constant(&mut self) -> Result<Constant> {
        let start = self.cursor.at;
        while !self.cursor.is(",") && !self.cursor.is("}") {
            if self.cursor.is("=>") {
                return Err(self.cursor.tokens[start].place.error("expected `,` after this value"));
            } else if self.cursor.eat("::<") {
                self.skip_generic_arguments()?;
            } else {
                self.cursor.skip_tree();
            }
        }
        let tokens = &self.cursor.tokens[start..self.cursor.at];
        let text = match tokens {
            [] => return Err(self.cursor.expected("a value")),
            [Token { kind: Kind::Text(text), .. }] => Some(text.clone()),
            _ => None,
        };
        Ok(Constant { tokens: to_stream(tokens)?, spelled: spelled(tokens), text })
    }
}

/// Tokens as they are usually written: with a space after a comma, and between two names.
fn spelled(tokens: &[Token]) -> String {
    let mut text = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let is_apart = match (index.checked_sub(1).map(|before| &tokens[before].kind), &token.kind)
        {
            (Some(Kind::Punct(',')), _) => true,
            (Some(Kind::Punct(_)) | None, _) | (_, Kind::Punct(_)) => false,
            _ => true,
        };
        text.extend(is_apart.then_some(' '));
        text += &token.text();
    }
    text
}

/// The members of a tuple type.
fn components(tokens: &[Token]) -> Vec<&[Token]> {
    let mut depth = 0;
    let is_separator = |token: &Token| {
        match token.kind {
            Kind::Punct('(' | '[' | '<') => depth += 1,
            Kind::Punct(')' | ']' | '>') => depth -= 1,
            _ => {}
        }
        depth == 0 && token.kind == Kind::Punct(',')
    };
    tokens.split(is_separator).filter(|member| !member.is_empty()).collect()
}

fn cell_type(tokens: &[Token]) -> Result<CellType> {
    let name = spelled(tokens);
    let is_path = tokens.iter().all(|token| matches!(token.kind, Kind::Name(_) | Kind::Punct(':')));
    let integer = name.strip_prefix(['u', 'i']).and_then(|size| match size {
        "8" | "16" | "32" | "64" | "128" => size.parse().ok(),
        "size" => Some(64),
        _ => None,
    });
    Ok(match (name.as_str(), integer) {
        ("&str" | "&'static str", _) => CellType::Text,
        ("f32", _) => CellType::F32,
        ("f64", _) => CellType::F64,
        ("bool", _) => CellType::Bool,
        ("char", _) => CellType::Char,
        ("String", _) => {
            return Err(tokens[0].place.error("a value is `Copy`\nhelp: write `&str`"));
        }
        (_, Some(bits)) => CellType::Integer { is_signed: name.starts_with('i'), bits, name },
        _ if is_path => CellType::Variant { path: to_stream(tokens)?, name },
        _ => CellType::Other(name),
    })
}
