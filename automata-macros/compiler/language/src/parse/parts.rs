//! The syntax of named parts: their names and types, the lifetime of an item, and its options.

use super::attributes::lacks_lifetime;
use super::foma::TRANSDUCER;
use super::parser::Parser;
use super::program::{Expr, ItemKind, Op, Parted, Preference, Preferences, Semantics};
use super::regex::Regex;
use super::tokens::{Kind, Token, plain_name, to_stream};
use crate::diagnostic::{Diagnostic, Place, Result};
use proc_macro2::{Ident, Span, TokenStream};

/// The field that holds a part, if Rust allows one of that name. A keyword gets an `r#`.
pub fn field_name(name: &str, span: Span) -> Option<Ident> {
    let parse = |text: &str| syn::parse_str::<Ident>(text).ok();
    // syn does not know this keyword of the 2024 edition.
    let mut field =
        parse(name).filter(|_| name != "gen").or_else(|| parse(&format!("r#{name}")))?;
    field.set_span(span);
    Some(field)
}

/// The error for a part that no field can be named after. `is_group` if it stands in a regex.
pub fn no_field(name: &str, is_group: bool, place: &Place) -> Diagnostic {
    let is_field = |name: &str| field_name(name, place.span).is_some();
    let words = name.split(|c| c == '_' || !is_field(&format!("a{c}"))).filter(|it| !it.is_empty());
    let joined = Vec::from_iter(words).join("_");
    let near = match joined.as_str() {
        "" => "part".into(),
        _ if is_field(&joined) => joined,
        _ if is_field(&format!("{joined}_")) => joined + "_",
        _ => format!("part_{joined}"),
    };
    let help = match is_group {
        true => format!("`(?<{near}>..)`, or write `(?:..)` if it needs no field"),
        false => format!("`{near} @ ..`, or leave out the name if it needs no field"),
    };
    place.error(format!(
        "`{name}` cannot name a part, as it is no name that Rust allows for a field\n\
         help: rename it, as in {help}"
    ))
}

impl Preferences {
    /// Where the first of the options stands, and what it is called.
    pub fn first(&self) -> Option<(&Place, Preference)> {
        let named = self.named.first().map(|(_, place, preference)| (place, *preference));
        self.all.as_ref().map(|(place, preference)| (place, *preference)).or(named)
    }
}

impl Parser<'_> {
    /// Takes `name @` or `name:`, if that stands here, and says whether it was the second.
    pub fn part_name(&mut self) -> Option<(String, bool)> {
        let cursor = &mut self.cursor;
        let is_typed = cursor.has(1, ":") && (cursor.is_name(2) || cursor.has(2, "("));
        let name = cursor.word(0).filter(|_| cursor.is_name(0) && (is_typed || cursor.has(1, "@")));
        let name = plain_name(&name?);
        cursor.at += 2;
        Some((name, is_typed))
    }

    /// The item that gives the part `name: operand` its value.
    pub fn part_type(&self, name: &str, operand: &Expr) -> Result<usize> {
        let item_of = |expr: &Expr| match expr.op {
            Op::Call(id) if expr.operands.is_empty() => self
                .program
                .item_named(id, |item| matches!(item.kind, ItemKind::Enum | ItemKind::Static)),
            _ => None,
        };
        if let Some(source) =
            item_of(operand).map(|at| &self.program.items[at]).filter(|it| it.parted.is_some())
        {
            return Err(operand.place.error(format!(
                "`{0}` has parts of its own, so it cannot be the value of one\n\
                 help: write `{name} @ {0}`, and call `{0}::classify` on that text",
                source.name
            )));
        }
        item_of(operand).ok_or_else(|| {
            let help = match operand.operands.first().and_then(item_of) {
                Some(item) if matches!(operand.op, Op::Repeat(..)) => {
                    let item = &self.program.items[item].name;
                    format!("repeat the whole part, as in `({name}: {item})?` or `({name}: {item})*`")
                }
                _ if self.scope.definitions.contains_key(name) => TRANSDUCER.into(),
                _ => format!("for a slice of the text, write `{name} @ ..`"),
            };
            operand.place.error(format!(
                "`{name}:` takes the name of an `enum` item or of a `Map`, which gives the part its \
                 value\nhelp: {help}"
            ))
        })
    }

    /// Whatever could bring parts into the current statement, which cannot be parsed.
    pub fn remains(&self) -> Vec<Expr> {
        let (tokens, is_end) =
            (&self.cursor.tokens, |token: &Token| token.kind == Kind::Punct(';'));
        let fault = self.cursor.at.min(tokens.len()).saturating_sub(1);
        let start = tokens[..fault].iter().rposition(is_end).map_or(0, |end| end + 1);
        self.remains_in(tokens[start..].split(is_end).next().unwrap_or_default())
    }

    pub fn remains_in(&self, statement: &[Token]) -> Vec<Expr> {
        let is_path =
            |at: usize| statement.get(at + 2).is_some_and(|it| it.kind == Kind::Punct(':'));
        let remnant = |(at, token): (usize, &Token)| {
            let op = match (&token.kind, statement.get(at + 1).map(|next| &next.kind)) {
                (Kind::Name(name), Some(&Kind::Punct(sign @ ('@' | ':')))) if !is_path(at) => {
                    // Which item a typed part names makes no difference to a stub.
                    Op::Part(plain_name(name), (sign == ':').then_some(0))
                }
                (Kind::Name(name), _) => Op::Call(*self.scope.definitions.get(&plain_name(name))?),
                (Kind::Text(pattern), _) => Op::Regex(Regex::new(pattern.clone())),
                _ => return None,
            };
            Some(Expr::leaf(op, token.place.clone()))
        };
        statement.iter().enumerate().filter_map(remnant).collect()
    }

    /// What follows the word `longest` or `shortest`.
    pub fn preference(&mut self, preference: Preference, known: &mut Preferences) -> Result<()> {
        let place = self.cursor.last_place();
        if !self.cursor.eat("(") {
            return match known.all.replace((place.clone(), preference)) {
                Some((_, other)) if other != preference => Err(place.error(
                    "not every part can be both `longest` and `shortest`\n\
                     help: name the parts of one, as in `#[dfa(longest, shortest(stem))]`",
                )),
                _ => Ok(()),
            };
        }
        loop {
            let token = self.cursor.name()?;
            let name = plain_name(&token.text());
            if known.named.iter().any(|(other, _, its)| *other == name && *its != preference) {
                let message = format!("`{name}` cannot be both `longest` and `shortest`");
                return Err(token.place.error(message));
            }
            known.named.push((name, token.place, preference));
            if !self.cursor.eat(",") || self.cursor.is(")") {
                return self.cursor.expect(")");
            }
        }
    }

    /// The `<'t>` after the name of an item. If it is faulty, the item still has parts.
    pub fn lifetime(
        &mut self,
        kind: ItemKind,
        preferences: Preferences,
        semantics: Option<&(Place, Semantics)>,
        forms: Option<Place>,
    ) -> (Option<Parted>, Result<()>) {
        let for_struct = match (semantics, &forms) {
            (Some((place, Semantics::All)), _) => Some((place, "`all` gives every split")),
            (_, Some(place)) => Some((place, "`forms` takes the values of parts")),
            _ => None,
        };
        if !self.cursor.is("<") {
            let fault =
                for_struct.map(|(place, meaning)| lacks_lifetime(place, meaning, ItemKind::Struct));
            let fault = fault.or(preferences.first().map(|(place, it)| {
                lacks_lifetime(place, &format!("`{}` says how parts choose", it.keyword()), kind)
            }));
            return (None, fault.map_or(Ok(()), Err));
        }
        if !matches!(kind, ItemKind::Struct | ItemKind::Enum) {
            let message =
                "only a `struct` or an `enum` item can have a lifetime, and with it parts";
            return (None, Err(self.cursor.error(message)));
        }
        let fault = for_struct.filter(|_| kind == ItemKind::Enum).map(|(place, meaning)| {
            place.error(format!("{meaning}, and only a `struct` has it\nhelp: write a `struct` for the variant that needs it"))
        });
        let (lifetime, outcome) = match self.lifetime_parameter() {
            Ok(lifetime) => (lifetime, fault.map_or(Ok(()), Err)),
            Err(error) => (quote::quote!('t), Err(error)),
        };
        (Some(Parted { lifetime, preferences, forms }), outcome)
    }

    fn lifetime_parameter(&mut self) -> Result<TokenStream> {
        self.cursor.expect("<")?;
        let (start, place) = (self.cursor.at, self.cursor.place());
        let name = self.cursor.word(1).filter(|_| self.cursor.is("'"));
        if name.is_none_or(|name| name == "static" || name == "_") {
            let message = "expected a lifetime for the parts to borrow the text with, as in `<'t>`";
            return Err(place.error(message));
        }
        self.cursor.at += 2;
        let lifetime = to_stream(&self.cursor.tokens[start..self.cursor.at])?;
        self.cursor.expect(">").map(|()| lifetime)
    }
}
