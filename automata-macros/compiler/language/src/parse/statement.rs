//! Statements: `alphabet`, `let`, `assert` and `include`, and recovery from a faulty one.

use super::attributes::Preamble;
use super::cursor::Cursor;
use super::parser::Parser;
use super::program::{Assertion, Claim, Definition, DefinitionId, Expr, Op, Operand, Program};
use super::scope::{EdgeUse, did_you_mean};
use super::tokens::{self, plain_name};
use crate::diagnostic::{self, Diagnostic, Place, Result};

const MAX_INCLUDE_DEPTH: usize = 32;

/// Files that each include the next one twice would otherwise take exponential time.
const MAX_INCLUDES: usize = 1000;

impl Parser<'_> {
    pub fn finish(mut self) -> Program {
        self.statements();
        self.program
    }

    fn statements(&mut self) {
        self.program.has_paths |=
            (0..self.cursor.tokens.len()).any(|ahead| self.cursor.has(ahead, "::"));
        let mut is_at_top = true;
        while !self.cursor.is_done() {
            let start = self.cursor.at;
            let is_option =
                self.cursor.is("#") && self.cursor.has(1, "!") && self.cursor.has(2, "[");
            is_at_top &= is_option;
            let result = match (is_option, is_at_top) {
                (true, true) => self.inner_attribute(),
                (true, false) => Err(self.cursor.error("`#![dfa(...)]` goes above all statements")),
                (false, _) => self.statement(),
            };
            self.scope.defining = None;
            self.scope.place_of_name = None;
            self.scope.parameters.clear();
            self.scope.nonterminals.clear();
            if let Err(error) = result {
                self.program.errors.push(error);
                self.skip_statement(start, is_option);
            }
        }
    }

    /// Moves to the statement after the one that begins at `start`.
    fn skip_statement(&mut self, start: usize, is_option: bool) {
        let fault = std::mem::replace(&mut self.cursor.at, start);
        if is_option {
            self.cursor.at += 2;
            return self.cursor.skip_tree();
        }
        let mut has_braces = false;
        while !self.cursor.is_done() {
            has_braces |= self.cursor.is("enum") || self.cursor.is_at_rewrite();
            let is_last = self.cursor.is(";") || (has_braces && self.cursor.is("{"));
            self.cursor.skip_tree();
            let cursor = &self.cursor;
            let begins_next = is_at_any_statement(cursor) || cursor.defined_name().is_some();
            let is_name = cursor.has(1, "=") || cursor.has(1, ";");
            if is_last || (cursor.at >= fault && begins_next && !is_name) {
                break;
            }
        }
    }

    fn statement(&mut self) -> Result<()> {
        let preamble = self.preamble();
        self.under(preamble, Self::bare_statement)
    }

    fn bare_statement(&mut self, preamble: Preamble) -> Result<()> {
        match self.cursor.word(0) {
            Some("pub" | "const" | "fn" | "struct" | "enum") => self.item(preamble),
            Some("static" | "rewrite") if self.cursor.is_name(1) => self.item(preamble),
            Some("let") => self.let_statement(&preamble),
            Some("alphabet") => self.alphabet_statement(&preamble),
            Some("assert") => refuse_item_attributes(&preamble).and_then(|()| self.assertion()),
            Some("include") => refuse_item_attributes(&preamble).and_then(|()| self.include()),
            None if self.cursor.is_done() || self.cursor.is(";") => {
                self.cursor.at += 1;
                refuse_item_attributes(&preamble)
            }
            _ => Err(self.not_a_statement()),
        }
    }

    fn not_a_statement(&mut self) -> Diagnostic {
        const STARTS: [&str; 10] = [
            "let", "fn", "struct", "enum", "static", "rewrite", "alphabet", "assert", "include",
            "pub",
        ];
        let hint = self.cursor.statement_hint();
        let error = match self.cursor.word(0) {
            Some(word) => {
                let mut help = did_you_mean(word, STARTS.into_iter());
                if hint.is_some() {
                    help = diagnostic::help(hint.as_deref());
                } else if help.is_empty() && self.cursor.has(1, "=") {
                    help = format!("\nhelp: write `let {word} = ...;`");
                }
                self.cursor.error(format!("`{word}` begins no statement{help}"))
            }
            None => self.cursor.expected_with(
                "a statement: `let`, `fn`, `struct`, `enum`, `static`, `rewrite`, `alphabet`, `assert` or `include`",
                hint.as_deref().or(self.cursor.comment_hint()),
            ),
        };
        // Whatever it meant to define, its uses are not further mistakes.
        let before_equals = (0..2).find(|&at| self.cursor.has(at + 1, "="));
        let name = before_equals.and_then(|at| self.cursor.word(at));
        if let Some(name) = name.or(self.cursor.defined_name()) {
            self.define(Some(name.into()), 0, Err(error.clone()));
        }
        error
    }

    pub fn define(
        &mut self,
        name: Option<String>,
        parameter_count: usize,
        body: Result<Expr>,
    ) -> DefinitionId {
        let id = DefinitionId(self.program.definitions.len());
        let remains = if body.is_ok() { Vec::new() } else { self.remains() };
        if let Some(name) = &name {
            self.scope.definitions.insert(name.clone(), id);
        }
        self.program.definitions.push(Definition {
            name,
            place: self.scope.place_of_name.clone().unwrap_or_else(|| self.cursor.place()),
            parameter_count,
            body,
            remains,
            max_states: self.max_states,
            allows_suspicious: self.allows_suspicious,
        });
        id
    }

    /// `= X;`
    pub fn right_side(&mut self) -> Result<Expr> {
        self.cursor.expect("=")?;
        let body = self.expression()?;
        self.end_statement().map(|()| body)
    }

    fn end_statement(&mut self) -> Result<()> {
        let cursor = &mut self.cursor;
        if cursor.is_done() || is_at_any_statement(cursor) {
            return Err(cursor.tokens[cursor.at - 1].place.error("expected `;` after this"));
        }
        cursor.expect(";")
    }

    pub fn outcome(&self, id: DefinitionId) -> Result<()> {
        self.program.definition(id).body.as_ref().map(|_| ()).map_err(Diagnostic::clone)
    }

    fn let_statement(&mut self, preamble: &Preamble) -> Result<()> {
        self.cursor.at += 1;
        let name =
            self.cursor.name().inspect_err(|error| self.scope.lost_names = Some(error.clone()))?;
        self.scope.place_of_name = Some(name.place.clone());
        let name = plain_name(&name.text());
        self.scope.defining = Some(name.clone());
        self.scope.in_let = Some(EdgeUse::default());
        let body = refuse_item_attributes(preamble)
            .and_then(|()| self.parameters())
            .and_then(|()| self.right_side());
        let id = self.define(Some(name), self.scope.parameters.len(), body);
        self.scope.lets.extend(self.scope.in_let.take().map(|used| (id, used)));
        self.outcome(id)
    }

    fn parameters(&mut self) -> Result<()> {
        if !self.cursor.eat("(") {
            return Ok(());
        }
        while self.scope.parameters.is_empty() || !self.cursor.eat(")") {
            let parameter = self.cursor.name()?;
            if self.scope.parameters.contains(&plain_name(&parameter.text())) {
                let message = format!("there are two parameters named `{}`", parameter.text());
                return Err(parameter.place.error(message));
            }
            self.scope.parameters.push(plain_name(&parameter.text()));
            self.cursor.expect_separator(",", ")")?;
        }
        Ok(())
    }

    fn alphabet_statement(&mut self, preamble: &Preamble) -> Result<()> {
        let place = self.cursor.place();
        self.cursor.at += 1;
        let members = refuse_item_attributes(preamble).and_then(|()| self.right_side());
        let body = members.and_then(|members| self.node(Op::Alphabet, vec![members], place));
        let id = self.define(None, 0, body);
        self.scope.alphabet = Some(id);
        self.outcome(id)
    }

    fn operand(&mut self, parse: fn(&mut Self) -> Result<Expr>) -> Result<Operand> {
        let (place, body) = (self.cursor.place(), parse(self)?);
        Ok(Operand { language: self.define(None, 0, Ok(body)), place })
    }

    fn assertion(&mut self) -> Result<()> {
        const CLAIMS: [(&str, Claim); 4] = [
            ("accepts", Claim::Accepts),
            ("rejects", Claim::Rejects),
            ("==", Claim::Equal),
            ("<=", Claim::Subset),
        ];
        self.cursor.at += 1;
        let subject = self.operand(Self::expression)?;
        let place = self.cursor.place();
        let Some((_, claim)) = CLAIMS.into_iter().find(|(word, _)| self.cursor.eat(word)) else {
            return Err(self.cursor.expected("`accepts`, `rejects`, `==` or `<=`"));
        };
        let is_list = matches!(claim, Claim::Accepts | Claim::Rejects);
        let mut objects =
            vec![self.operand(if is_list { Self::list_member } else { Self::expression })?];
        while is_list && self.cursor.eat(",") && !self.cursor.is(";") {
            objects.push(self.operand(Self::list_member)?);
        }
        self.end_statement()?;
        self.program.assertions.push(Assertion { claim, place, subject, objects });
        Ok(())
    }

    fn include(&mut self) -> Result<()> {
        self.cursor.at += 1;
        let loaded =
            self.built_string().and_then(|(path, place)| Ok((self.load(&path, &place)?, path)));
        let (tokens, path) =
            loaded.inspect_err(|error| self.scope.lost_names = Some(error.clone()))?;
        self.token_count += tokens.len();
        self.includes.extend(self.files.identity(&path));
        let outer = (std::mem::replace(&mut self.cursor, Cursor::new(tokens)), self.max_states);
        self.under(Preamble::default(), |parser, _| parser.statements());
        (self.cursor, self.max_states) = outer;
        self.includes.pop();
        self.end_statement()
    }

    fn load(&mut self, path: &str, place: &Place) -> Result<Vec<tokens::Token>> {
        if self.files.identity(path).is_some_and(|file| self.includes.contains(&file)) {
            return Err(place
                .error(format!("{path:?} includes itself, and an `include` cannot be recursive")));
        }
        self.include_count += 1;
        if self.includes.len() == MAX_INCLUDE_DEPTH || self.include_count > MAX_INCLUDES {
            let error = place.error(format!(
                "past the limit on `include`: {MAX_INCLUDE_DEPTH} deep, {MAX_INCLUDES} in all"
            ));
            return Err(self.scope.lost_names.clone().unwrap_or(error));
        }
        let text = self.files.read(path, place)?;
        tokens::from_file(&text, path, place, self.token_count)
    }
}

/// Counts `assert` and `include` too, which within an expression may be names.
fn is_at_any_statement(cursor: &Cursor) -> bool {
    cursor.is_at_statement() || cursor.is("assert") || cursor.is("include")
}

/// A statement that makes no item has nothing to pass an attribute to.
fn refuse_item_attributes(preamble: &Preamble) -> Result<()> {
    match &preamble.first_for_item {
        Some(place) => Err(place.error("an attribute goes on a `fn`, `struct` or `enum` item")),
        None => preamble.error.clone().map_or(Ok(()), Err),
    }
}
