//! `grammar { S -> "a" S | "b"; }`

use super::parser::Parser;
use super::program::{Expr, Grammar, Op};
use super::tokens::plain_name;
use crate::diagnostic::Result;
use automata_engine::StateId;
use automata_engine::linear::{self, NOT_LINEAR, Part, Production};
use std::collections::BTreeMap;

impl Parser<'_> {
    pub fn grammar(&mut self) -> Result<Expr> {
        let place = self.cursor.place();
        self.cursor.at += 1;
        self.cursor.expect("{")?;
        let nonterminals = self.rule_heads();
        let nonterminal_count = nonterminals.len();
        let outer = std::mem::replace(&mut self.scope.nonterminals, nonterminals);
        let (mut productions, mut places, mut terminals) = (Vec::new(), Vec::new(), Vec::new());
        while productions.is_empty() || !self.cursor.eat("}") {
            let name = self.cursor.word(0).map(|name| plain_name(&name));
            let head = name.and_then(|name| self.scope.nonterminals.get(&name).copied());
            let head =
                head.ok_or_else(|| self.cursor.expected("a rule, as in `S -> \"a\" S | \"\";`"))?;
            self.cursor.name()?;
            self.cursor.expect("->")?;
            loop {
                places.push(self.cursor.place());
                let parts = split(self.binary(1)?, &mut terminals)?;
                productions.push(Production { head, parts });
                if !self.cursor.eat("|") {
                    break;
                }
            }
            self.cursor.expect_separator(";", "}")?;
        }
        self.scope.nonterminals = outer;
        let side =
            linear::side(&productions).map_err(|(index, fault)| places[index].error(fault))?;
        self.node(Op::Grammar(Grammar { side, nonterminal_count, productions }), terminals, place)
    }

    /// Numbers the names left of an arrow, so that a rule can use those that come later.
    fn rule_heads(&mut self) -> BTreeMap<String, StateId> {
        let (start, mut heads) = (self.cursor.at, BTreeMap::new());
        while !self.cursor.is_done() && !self.cursor.is("}") {
            if let (Some(name), true) = (self.cursor.word(0), self.cursor.has(1, "->")) {
                let next = heads.len() as StateId;
                heads.entry(plain_name(&name)).or_insert(next);
            }
            self.cursor.skip_tree();
        }
        self.cursor.at = start;
        heads
    }
}

/// Splits a production into nonterminals and the languages between them.
fn split(production: Expr, terminals: &mut Vec<Expr>) -> Result<Vec<Part>> {
    let (mut pending, mut parts) = (vec![production], Vec::new());
    while let Some(expr) = pending.pop() {
        match expr.op {
            Op::Sequence => pending.extend(expr.operands.into_iter().rev()),
            Op::Nonterminal(nonterminal) => parts.push(Part::Nonterminal(nonterminal)),
            _ => {
                let is_nonterminal = |inner: &&Expr| matches!(inner.op, Op::Nonterminal(_));
                if let Some(inner) = expr.walk().find(is_nonterminal) {
                    return Err(inner.place.error(format!("{NOT_LINEAR}, and under no operator")));
                }
                parts.push(Part::Terminal(terminals.len()));
                terminals.push(expr);
            }
        }
    }
    Ok(parts)
}
