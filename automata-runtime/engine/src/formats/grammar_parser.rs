//! Reads the text of a [`Grammar`].

use super::grammar::Grammar;
use super::lexer::{
    Kind, QUOTE_HINT, RANGE_HINT, RESERVED, Token, empty_word_hint, is_mistyped_range, tokenize,
};
use super::text::{error_at, unix_text};
use crate::automata::linear::{self, NOT_LINEAR, Part, Production};
use crate::automata::{Dfa, StateId, SymbolSet};
use crate::error::{Error, Result};
use crate::limits::{Budget, Limits, STEPS_PER_EDGE};
use alloc::{collections::BTreeMap, format, string::String, vec, vec::Vec};

/// Groups are parsed by recursion, and a run-time caller's stack may be small.
const MAX_GROUP_DEPTH: usize = 32;

impl Grammar {
    /// Reads a grammar. The limits hold for its terminals.
    pub fn parse(text: &str, limits: Limits) -> Result<Self> {
        let text = &*unix_text(text);
        let tokens = tokenize(text)?;
        let (nonterminals, budget) = (BTreeMap::new(), Budget::new(limits));
        let mut parser = Parser { text, tokens: &tokens, at: 0, nonterminals, budget };
        let nonterminals = parser.collect_nonterminals();
        let (mut terminals, mut productions, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        let mut known = BTreeMap::new();
        while parser.at < tokens.len() || productions.is_empty() {
            let head = parser.nonterminal().filter(|_| parser.is_rule_at(parser.at));
            let head =
                head.ok_or_else(|| parser.expected("a rule, as in `S -> \"a\" S | \"\";`"))?;
            if let Some(word) = RESERVED.iter().find(|&&word| nonterminals[head as usize] == word) {
                return Err(parser.error(format!("`{word}` is reserved and cannot be a name")));
            }
            parser.at += 3;
            loop {
                starts.push(parser.offset());
                let mut parts = Vec::new();
                while parts.is_empty() || !parser.ends_sequence() {
                    if let Some(nonterminal) = parser.nonterminal() {
                        parser.at += 1;
                        parts.push(Part::Nonterminal(nonterminal));
                        continue;
                    }
                    let (start, first) = (parser.offset(), parser.at);
                    let dfa = parser.repeated(0)?;
                    let source = &text[start..tokens[first.max(parser.at - 1)].range.end];
                    parts.push(Part::Terminal(*known.entry(source).or_insert_with(|| {
                        terminals.push((source.into(), dfa));
                        terminals.len() - 1
                    })));
                }
                productions.push(Production { head, parts });
                if !parser.eat("|") {
                    break;
                }
            }
            if parser.at < tokens.len() {
                parser.expect(";")?;
            }
        }
        let side = linear::side(&productions)
            .map_err(|(index, fault)| error_at(text, starts[index], fault))?;
        Ok(Self { side, nonterminals, terminals, productions })
    }
}

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    at: usize,
    nonterminals: BTreeMap<&'a str, StateId>,
    budget: Budget,
}

impl<'a> Parser<'a> {
    fn kind(&self, at: usize) -> Option<&'a Kind> {
        self.tokens.get(at).map(|token| &token.kind)
    }

    fn offset(&self) -> usize {
        self.tokens.get(self.at).map_or(self.text.trim_end().len(), |token| token.range.start)
    }

    fn error(&self, message: impl Into<String>) -> Error {
        error_at(self.text, self.offset(), message)
    }

    fn expected(&self, what: &str) -> Error {
        match self.tokens.get(self.at) {
            Some(Token { kind: Kind::Punct('\''), .. }) => self.error(QUOTE_HINT),
            Some(token) => {
                self.error(format!("expected {what}, found `{}`", &self.text[token.range.clone()]))
            }
            None => self.error(format!("expected {what}, found the end of the text")),
        }
    }

    fn has(&self, at: usize, symbols: &str) -> bool {
        symbols.chars().enumerate().all(|(index, c)| self.kind(at + index) == Some(&Kind::Punct(c)))
    }

    fn eat(&mut self, symbols: &str) -> bool {
        let found = self.has(self.at, symbols);
        self.at += if found { symbols.len() } else { 0 };
        found
    }

    fn expect(&mut self, symbols: &str) -> Result<()> {
        if self.eat(symbols) { Ok(()) } else { Err(self.expected(&format!("`{symbols}`"))) }
    }

    fn is_rule_at(&self, at: usize) -> bool {
        matches!(self.kind(at), Some(Kind::Name(_))) && self.has(at + 1, "->")
    }

    /// Numbers the names left of an arrow, so that a rule can use those that come later.
    fn collect_nonterminals(&mut self) -> Vec<String> {
        let mut names = Vec::new();
        for at in 0..self.tokens.len() {
            if let (true, Some(Kind::Name(name))) = (self.is_rule_at(at), self.kind(at)) {
                self.nonterminals.entry(name).or_insert_with(|| {
                    names.push(name.clone());
                    names.len() as StateId - 1
                });
            }
        }
        names
    }

    fn nonterminal(&self) -> Option<StateId> {
        let Some(Kind::Name(name)) = self.kind(self.at) else { return None };
        self.nonterminals.get(name.as_str()).copied()
    }

    fn ends_sequence(&self) -> bool {
        matches!(self.kind(self.at), None | Some(Kind::Punct('|' | ';' | ')')))
            || self.is_rule_at(self.at)
    }

    fn repeated(&mut self, depth: usize) -> Result<Dfa> {
        let mut dfa = self.atom(depth)?;
        while let Some(&Kind::Punct(operator @ ('*' | '+' | '?'))) = self.kind(self.at) {
            self.at += 1;
            let (min, max) = ((operator == '+').into(), (operator == '?').then_some(1));
            dfa = dfa.repeat(min, max, &mut self.budget)?;
        }
        Ok(dfa)
    }

    fn atom(&mut self, depth: usize) -> Result<Dfa> {
        if self.nonterminal().is_some() {
            return Err(self.error(NOT_LINEAR));
        }
        let next = self.tokens.get(self.at + 1);
        let has_dots = next.is_some_and(|next| self.text[next.range.start..].starts_with(".."));
        if has_dots && is_mistyped_range(self.tokens[self.at..].iter().map(|token| &token.kind)) {
            return Err(self.error(RANGE_HINT));
        }
        let (dfa, length) = match self.kind(self.at) {
            Some(Kind::Text(text)) => (Dfa::from_words(vec![text]), 1),
            Some(&Kind::Char(first)) if self.has(self.at + 1, "..=") => {
                let message = "a range runs from a character to a later one, as in 'a'..='z'";
                let last = match self.kind(self.at + 4) {
                    Some(&Kind::Char(last)) if first <= last => last,
                    _ => return Err(self.error(message)),
                };
                (Dfa::one_of(&SymbolSet::chars(first, last)), 5)
            }
            Some(&Kind::Char(c)) => (Dfa::symbol(c.into()), 1),
            Some(Kind::Punct('.')) => (Dfa::any_char(), 1),
            Some(Kind::Punct('(')) => return self.group(depth),
            Some(Kind::Name(name)) if name == "nothing" => (Dfa::nothing(), 1),
            Some(Kind::Name(name)) if self.has(self.at + 1, "(") => {
                let message = format!("`{name}` has no rule, and built-ins work only in `dfa!`");
                return Err(self.error(message));
            }
            Some(Kind::Name(name)) => {
                let quote = format!("write a terminal in quotes, as in \"{name}\"");
                let hint = empty_word_hint(name).unwrap_or(&quote);
                return Err(self.error(format!("`{name}` has no rule; {hint}")));
            }
            _ => return Err(self.expected("a terminal such as \"a\" or \"\", or a nonterminal")),
        };
        self.at += length;
        Ok(dfa)
    }

    fn group(&mut self, depth: usize) -> Result<Dfa> {
        if depth == MAX_GROUP_DEPTH {
            let message = format!("groups nest more deeply than the limit of {MAX_GROUP_DEPTH}");
            return Err(self.error(message));
        }
        self.at += 1;
        let mut choices = Vec::new();
        while choices.is_empty() || self.eat("|") {
            let mut parts = vec![self.repeated(depth + 1)?];
            while !self.ends_sequence() {
                parts.push(self.repeated(depth + 1)?);
            }
            if parts.len() > 1 {
                parts = vec![Dfa::concat(&parts.iter().collect::<Vec<_>>(), &mut self.budget)?];
            }
            choices.append(&mut parts);
        }
        self.expect(")")?;
        let union = Dfa::union_all(choices, &self.budget)?;
        self.budget.spend(union.edge_count() * STEPS_PER_EDGE)?;
        Ok(union)
    }
}
