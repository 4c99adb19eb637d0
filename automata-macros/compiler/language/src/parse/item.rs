//! Items. A faulty one is still recorded, so that it can get a stub.

use super::attributes::Preamble;
use super::parser::Parser;
use super::program::{Expr, Item, ItemKind, Op, Semantics, Variant};
use super::tokens::plain_name;
use crate::diagnostic::{Place, Result};
use automata_engine::Interner;

/// Those of the `enum` that is being read.
struct Variants<'v> {
    has_parts: bool,
    semantics: Semantics,
    all: &'v mut Vec<Variant>,
}

impl Parser<'_> {
    pub fn item(&mut self, mut preamble: Preamble) -> Result<()> {
        let visibility = self.cursor.visibility()?;
        if self.cursor.is("const") {
            let message = "leave out `const`: a `fn` item is always `const`";
            preamble.error.get_or_insert(self.cursor.error(message));
            self.cursor.at += 1;
        }
        let kinds = [
            ("fn", ItemKind::Fn),
            ("struct", ItemKind::Struct),
            ("enum", ItemKind::Enum),
            ("static", ItemKind::Static),
            ("rewrite", ItemKind::Rewrite),
        ];
        let header = match kinds.into_iter().find(|(word, _)| self.cursor.eat(word)) {
            Some((_, kind)) => self.cursor.identifier().map(|(name, place)| (kind, name, place)),
            None => {
                let error = self.cursor.expected("`fn`, `struct`, `enum`, `static` or `rewrite`");
                self.cursor.at += 1;
                Err(error)
            }
        };
        let (kind, name, place) =
            header.inspect_err(|error| self.scope.lost_names = Some(error.clone()))?;
        let mut error = preamble.error.take().or(preamble.item_fault(kind));
        let Preamble { attributes, max_states, allow_empty, preferences, semantics, forms, .. } =
            preamble;
        let key = plain_name(&name);
        let namesakes = || self.program.items.iter().filter(|item| plain_name(&item.name) == key);
        if attributes.conditions.is_empty()
            && namesakes().any(|item| item.attributes.conditions.is_empty())
        {
            return Err(place.error(format!("there is already an item named `{name}`")));
        }
        let is_alternative = namesakes().next().is_some();

        let (parted, lifetime) = self.lifetime(kind, preferences, semantics.as_ref(), forms);
        error = error.or(lifetime.err());
        let semantics = semantics.map_or(Semantics::One, |given| given.1);
        self.scope.defining = Some(key.clone());
        self.scope.place_of_name = Some(place.clone());
        let outer_limit = self.max_states;
        self.max_states = max_states.unwrap_or(outer_limit);
        let (mut variants, mut value_type) = (Vec::new(), None);
        let body = match kind {
            ItemKind::Enum => {
                let mut list =
                    Variants { has_parts: parted.is_some(), semantics, all: &mut variants };
                self.variants(&mut list, &place)
            }
            ItemKind::Rewrite => self.rules(&place),
            ItemKind::Static => self.dictionary_type().and_then(|declared| {
                value_type = declared;
                self.right_side()
            }),
            _ if self.cursor.is("(") => Err(self
                .cursor
                .error(format!("an item has no parameters\nhelp: write `{name} = ...;`"))),
            _ => self.right_side(),
        };
        let language = self.define(Some(key), 0, error.map_or(body, Err));
        self.scope.alternatives.extend(is_alternative.then_some(language));
        self.max_states = outer_limit;
        self.program.items.push(Item {
            kind,
            attributes,
            visibility,
            name,
            place,
            language,
            variants,
            allow_empty,
            semantics,
            parted,
            value_type,
        });
        self.outcome(language)
    }

    /// Reads every variant, also past a faulty one, and returns their union.
    fn variants(&mut self, variants: &mut Variants, place: &Place) -> Result<Expr> {
        let mut first_error = self.cursor.is("=").then(|| self.cursor.expected("`{`"));
        self.cursor.eat("=");
        self.cursor.expect("{")?;
        self.scope.variants = Interner::default();
        while !self.cursor.is_done() && !self.cursor.eat("}") {
            let start = self.cursor.at;
            if let Err(error) = self.variant(variants) {
                first_error.get_or_insert(error);
                self.cursor.at = start;
                self.skip_variant();
            }
        }
        if let Some(error) = first_error {
            return Err(error);
        }
        if !variants.all.iter().any(|variant| variant.has_rule) {
            return Err(
                place.error("an `enum` needs a variant with a rule, as in `{ Past = .* \"ed\" }`")
            );
        }
        let call = |it: &Variant| Expr::leaf(Op::Call(it.language), it.place.clone());
        self.node(Op::Union, variants.all.iter().map(call).collect(), place.clone())
    }

    /// Whatever could bring parts into a faulty variant.
    fn remains_of_variant(&mut self, start: usize) -> Vec<Expr> {
        let fault = std::mem::replace(&mut self.cursor.at, start);
        self.skip_variant();
        let end = std::mem::replace(&mut self.cursor.at, fault);
        self.remains_in(&self.cursor.tokens[start..end])
    }

    fn skip_variant(&mut self) {
        let mut has_passed_name = false;
        while !self.cursor.is_done() && !self.cursor.is("}") && !self.cursor.eat(",") {
            if self.cursor.is_at_definition() && std::mem::replace(&mut has_passed_name, true) {
                break;
            }
            self.cursor.skip_tree();
        }
    }

    fn variant(&mut self, variants: &mut Variants) -> Result<()> {
        let preamble = self.preamble();
        self.under(preamble, |parser, preamble| parser.bare_variant(preamble, variants))
    }

    fn bare_variant(&mut self, preamble: Preamble, variants: &mut Variants) -> Result<()> {
        let (name, place) = self.cursor.identifier()?;
        if !self.scope.add_variant(&plain_name(&name)) {
            return Err(place.error(format!("there is already a variant named `{name}`")));
        }
        let fault = preamble.variant_fault(&place, variants.has_parts, variants.semantics);
        let Preamble { attributes, preferences, skip, error, .. } = preamble;
        let start = self.cursor.at;
        let has_rule = !self.cursor.is(",") && !self.cursor.is("}");
        let body = match error.or(fault) {
            Some(error) => Err(error),
            None if self.cursor.is("(") || self.cursor.is("{") => Err(self.cursor.error(format!(
                "a variant has no fields but its parts\nhelp: write `{name} = text @ ..` in an `enum` with a lifetime, or `{name}` alone"
            ))),
            None if has_rule => self.cursor.expect("=").and_then(|()| self.list_member()),
            None => Ok(Expr::leaf(Op::Nothing, place.clone())),
        };
        let body = body.and_then(|body| self.cursor.expect_separator(",", "}").map(|()| body));
        let (language, is_skipped) = (self.define(None, 0, body), skip.is_some());
        if self.outcome(language).is_err() {
            self.program.definitions[language.0].remains = self.remains_of_variant(start);
        }
        variants.all.push(Variant {
            attributes,
            name,
            place,
            language,
            has_rule,
            is_skipped,
            preferences,
        });
        self.outcome(language)
    }
}
