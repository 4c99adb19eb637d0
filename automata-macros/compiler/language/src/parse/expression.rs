//! The operators, loosest first.

use super::parser::Parser;
use super::program::{Expr, Op};
use super::tokens::Kind;
use crate::diagnostic::{Place, Result};
use automata_engine::MAX_NESTING;

/// Definitions that call each other twice over expand exponentially.
const MAX_EXPANSION: usize = 10_000;

const BINARY: [(&str, Op); 3] = [("|", Op::Union), ("&", Op::Intersection), ("-", Op::Difference)];

/// `!`, `name @` or `name:`.
enum Prefix {
    Not,
    Part { name: String, is_typed: bool },
}

impl Parser<'_> {
    /// Builds a node, and keeps evaluation within the stack and within reasonable time.
    pub fn node(&self, op: Op, operands: Vec<Expr>, place: Place) -> Result<Expr> {
        let mut expr = Expr::leaf(op, place);
        for operand in &operands {
            expr.depth = expr.depth.max(operand.depth + 1);
            expr.expansion += operand.expansion;
            expr.size += operand.size;
        }
        if let (&Op::Call(callee), false) = (&expr.op, operands.is_empty()) {
            if let Ok(body) = &self.program.definition(callee).body {
                expr.depth = expr.depth.max(body.depth + 1);
                expr.expansion += body.expansion + body.size;
            }
        }
        if expr.depth > MAX_NESTING {
            return Err(expr.place.too_deep());
        }
        if expr.expansion > MAX_EXPANSION {
            return Err(expr.place.error(format!(
                "the calls here expand to more operations than the limit of {MAX_EXPANSION}\n\
                 help: give parts a `let` without parameters, which is built only once"
            )));
        }
        Ok(Expr { operands, ..expr })
    }

    /// What `.` stands for here.
    pub fn alphabet(&self, place: &Place) -> Expr {
        Expr::leaf(self.scope.alphabet.map_or(Op::AnyChar, Op::Call), place.clone())
    }

    /// Runs a parser for what stands inside a bracket.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.nesting == MAX_NESTING {
            return Err(self.cursor.place().too_deep());
        }
        self.nesting += 1;
        let parsed = parse(self);
        self.nesting -= 1;
        parsed
    }

    pub fn expression(&mut self) -> Result<Expr> {
        let subject = self.binary(0)?;
        if self.cursor.is("=>") { self.restriction(subject) } else { Ok(subject) }
    }

    fn restriction(&mut self, subject: Expr) -> Result<Expr> {
        let place = self.cursor.place();
        self.cursor.eat("=>");
        let mut operands = vec![subject];
        while operands.len() == 1 || self.cursor.eat(",") {
            operands.extend(self.context_sides()?);
        }
        operands.push(self.alphabet(&place));
        self.node(Op::Restriction, operands, place)
    }

    /// `L _ R`
    pub fn context_sides(&mut self) -> Result<[Expr; 2]> {
        let left = self.context_side()?;
        if !self.cursor.eat("_") {
            let what = "`_` for the place between the two sides of a context";
            return Err(self.cursor.expected(what));
        }
        Ok([left, self.context_side()?])
    }

    fn context_side(&mut self) -> Result<Expr> {
        if self.starts_operand() {
            self.in_context(|parser| parser.binary(0))
        } else {
            Ok(Expr::leaf(Op::Text(String::new()), self.cursor.place()))
        }
    }

    /// A member of a list, where the commas of a restriction would be ambiguous.
    pub fn list_member(&mut self) -> Result<Expr> {
        let member = self.binary(0)?;
        if self.cursor.is("=>") {
            let message = "inside a list, put a restriction in parentheses: `(X => L _ R)`";
            return Err(self.cursor.error(message));
        }
        Ok(member)
    }

    /// The operators from `BINARY[level]` on. Level 1 is everything tighter than `|`.
    pub fn binary(&mut self, level: usize) -> Result<Expr> {
        let Some((symbol, op)) = BINARY.get(level).cloned() else { return self.sequence() };
        let mut operands = vec![self.binary(level + 1)?];
        let place = self.cursor.place();
        while !self.cursor.is("->") && self.cursor.eat(symbol) {
            operands.push(self.binary(level + 1)?);
        }
        if operands.len() == 1 { Ok(operands.remove(0)) } else { self.node(op, operands, place) }
    }

    fn starts_operand(&self) -> bool {
        let cursor = &self.cursor;
        let ends = if self.is_at_rule_level() { cursor.is("if") } else { cursor.has(1, "->") };
        match cursor.kind(0) {
            _ if ends || cursor.is_at_statement() || cursor.is_at_definition() => false,
            Some(Kind::Name(word)) if word == "assert" || word == "include" => {
                self.scope.names().any(|name| name == word)
            }
            Some(Kind::Name(word)) => cursor.is_name(0) || word == "automaton" || word == "grammar",
            Some(Kind::Punct(c)) => {
                "([.#'".contains(*c) || cursor.is("::") || (*c == '!' && !cursor.is("!="))
            }
            other => other.is_some(),
        }
    }

    fn sequence(&mut self) -> Result<Expr> {
        let place = self.cursor.place();
        let mut operands = vec![self.unary()?];
        while self.starts_operand() {
            operands.push(self.unary()?);
        }
        let hint = self.cursor.infix_hint(!self.scope.nonterminals.is_empty());
        if let Some(hint) = hint.filter(|_| !self.is_at_rule_level()) {
            let what = "an operator or the end of the rule";
            return Err(self.cursor.expected_with(what, Some(hint)));
        }
        if operands.len() == 1 {
            Ok(operands.remove(0))
        } else {
            self.node(Op::Sequence, operands, place)
        }
    }

    fn unary(&mut self) -> Result<Expr> {
        let mut prefixes = Vec::new();
        loop {
            let place = self.cursor.place();
            let prefix = if self.cursor.eat("!") {
                Prefix::Not
            } else {
                let Some((name, is_typed)) = self.part_name() else { break };
                Prefix::Part { name, is_typed }
            };
            prefixes.push((prefix, place));
        }
        let atom = self.atom()?;
        self.decorate(atom, prefixes)
    }

    /// Applies the repetitions after an atom, and then each prefix.
    fn decorate(&mut self, mut expr: Expr, prefixes: Vec<(Prefix, Place)>) -> Result<Expr> {
        loop {
            let place = self.cursor.place();
            let op = match self.cursor.kind(0) {
                Some(Kind::Punct('*')) => Op::Repeat(0, None),
                Some(Kind::Punct('+')) => Op::Repeat(1, None),
                Some(Kind::Punct('?')) => Op::Repeat(0, Some(1)),
                Some(Kind::Punct('{')) => self.counts()?,
                _ => break,
            };
            self.cursor.at += 1;
            expr = self.node(op, vec![expr], place)?;
        }
        for (prefix, place) in prefixes.into_iter().rev() {
            let op = match prefix {
                Prefix::Not => Op::Complement,
                Prefix::Part { name, is_typed } => {
                    let item = is_typed.then(|| self.part_type(&name, &expr)).transpose()?;
                    Op::Part(name, item)
                }
            };
            let alphabet = matches!(op, Op::Complement).then(|| self.alphabet(&place));
            expr = self.node(op, [expr].into_iter().chain(alphabet).collect(), place)?;
        }
        Ok(expr)
    }

    /// `{n}`, `{n,}` or `{n,m}`, up to its closing brace.
    fn counts(&mut self) -> Result<Op> {
        self.cursor.at += 1;
        let (min, place) = self.cursor.number()?;
        let max = match self.cursor.eat(",") {
            false => Some(min),
            true if self.cursor.is("}") => None,
            true => Some(self.cursor.number()?.0),
        };
        match max {
            _ if !self.cursor.is("}") => Err(self.cursor.expected("`}`")),
            Some(max) if max < min => Err(place.error(format!(
                "the counts `{{{min},{max}}}` run backwards\nhelp: write `{{{max},{min}}}`"
            ))),
            _ => Ok(Op::Repeat(min, max)),
        }
    }
}
