//! The rules of a `rewrite` item.

use super::parser::Parser;
use super::program::{Expr, Op};
use super::tokens::{Kind, plain_name};
use crate::diagnostic::{Place, Result};

impl Parser<'_> {
    /// Outside any bracket of a rule, `->` and `if` end a language. Elsewhere `if` is a name.
    pub fn is_at_rule_level(&self) -> bool {
        self.is_in_rule && self.nesting == 0
    }

    /// `{ rule; .. }`
    pub fn rules(&mut self, place: &Place) -> Result<Expr> {
        self.cursor.expect("{")?;
        let mut rules = Vec::new();
        while !self.cursor.eat("}") {
            self.is_in_rule = true;
            let rule = self.other_rules().map_or_else(|| self.rule(), Ok);
            self.is_in_rule = false;
            rules.push(rule?);
            if !self.cursor.eat(";") && !self.cursor.is("}") {
                return Err(self.cursor.expected_with("`;`", self.cursor.rule_hint()));
            }
        }
        self.node(Op::Cascade, rules, place.clone())
    }

    /// The name of an earlier `rewrite`, if that stands here alone.
    fn other_rules(&mut self) -> Option<Expr> {
        let &id = self.scope.definitions.get(&plain_name(&self.cursor.word(0)?))?;
        let is_alone = self.cursor.has(1, ";") || self.cursor.has(1, "}");
        let is_certain = !self.scope.alternatives.contains(&id);
        (is_alone && is_certain && self.program.definition(id).is_rewrite()).then(|| {
            self.cursor.at += 1;
            Expr::leaf(Op::Call(id), self.cursor.last_place())
        })
    }

    fn rule(&mut self) -> Result<Expr> {
        let place = self.cursor.place();
        if self.cursor.is("[") && self.cursor.has(1, "..") {
            return Err(self
                .cursor
                .expected_with("a rule", Some("write foma's `[..] -> x` as `\"\" -> \"x\"`")));
        }
        let mut operands = vec![self.binary(0)?];
        let replacement = self.cursor.eat("->").then(|| self.replacement()).transpose()?;
        if self.cursor.eat("if") {
            while operands.len() == 1 || self.cursor.eat(",") {
                operands.extend(self.context_sides()?);
            }
        } else if replacement.is_none() && !self.cursor.is(";") && !self.cursor.is("}") {
            return Err(self.cursor.expected_with("`->`", self.cursor.rule_hint()));
        }
        self.node(Op::Rule(replacement), operands, place)
    }

    fn replacement(&mut self) -> Result<String> {
        let text = match self.cursor.kind(0) {
            Some(Kind::Text(text)) => text.clone(),
            Some(Kind::Char(letter)) => letter.to_string(),
            _ => {
                let what = "the one text that the rule writes, in quotes";
                return Err(self.cursor.expected_with(what, self.cursor.operand_hint()));
            }
        };
        self.cursor.at += 1;
        Ok(text)
    }
}
