//! Finds the `dfa!` invocations in Rust source.
//!
//! This goes by the lexer of included files. proc-macro2 tells lines and columns only under a
//! feature that Cargo would turn on for every macro in the user's build.

use super::edition::Edition;
use super::rust_tokens::check_rules;
use automata_engine::Result;
use automata_engine::formats::lexer::{Kind, Token, tokenize};

/// What surrounds an invocation.
#[derive(Clone, Default)]
pub struct Scope {
    /// The inline modules, outermost first.
    pub modules: Vec<String>,
    /// The `#[cfg(..)]` attributes on it and on the items around it.
    pub conditions: Vec<String>,
    /// The head of the `impl` block that it stands directly in.
    pub implementation: Option<String>,
}

pub struct Invocation {
    /// What stands between its brackets, after blanks that keep its lines and columns.
    pub text: String,
    pub scope: Scope,
}

/// Every invocation, under any path or `use .. as` name. One with a `$` in it is a template of
/// `macro_rules!`, and is left out.
pub fn find(source: &str, edition: Edition) -> Result<Vec<Invocation>> {
    let tokens = tokenize(source)?;
    let names = names_of_the_macro(&tokens);
    let (mut found, mut at) = (Vec::new(), 0);
    // The scope inside each open brace, and that of the item that is being read.
    let (mut open, mut current) = (Vec::new(), Scope::default());
    while at < tokens.len() {
        let kinds = [0, 1, 2].map(|ahead| tokens.get(at + ahead).map(|token| &token.kind));
        match kinds.map(|kind| kind.unwrap_or(&Kind::Punct(' '))) {
            [Kind::Name(name), Kind::Punct('!'), Kind::Punct('{' | '(' | '[')]
                if names.contains(&name.as_str()) =>
            {
                let group = group(&tokens[at + 2..]);
                if group.iter().all(|token| token.kind != Kind::Punct('$')) {
                    check_rules(source, group, edition)?;
                    found.push(Invocation { text: inside(source, group), scope: current });
                }
                current = open.last().cloned().unwrap_or_default();
                at += 1 + group.len();
            }
            [Kind::Punct('#'), Kind::Punct('['), Kind::Name(name)] if name == "cfg" => {
                let last = &tokens[at + group(&tokens[at + 1..]).len()];
                current.conditions.push(source[tokens[at].range.start..last.range.end].into());
            }
            [Kind::Name(keyword), Kind::Name(name), Kind::Punct('{')] if keyword == "mod" => {
                current.modules.push(name.clone());
            }
            [Kind::Name(keyword), ..] if keyword == "impl" && begins_item(&tokens[..at]) => {
                if let Some(head) = head(&tokens[at..]) {
                    let range = head[0].range.start..head[head.len() - 1].range.end;
                    current.implementation = Some(source[range].into());
                    open.push(current.clone());
                    at += head.len();
                }
            }
            [Kind::Punct('{'), ..] => {
                current.implementation = None;
                open.push(current.clone());
            }
            [Kind::Punct(end @ ('}' | ';')), ..] => {
                open.truncate(open.len().saturating_sub(usize::from(*end == '}')));
                current = open.last().cloned().unwrap_or_default();
            }
            _ => {}
        }
        at += 1;
    }
    Ok(found)
}

/// Whether an item may follow these tokens. Elsewhere, `impl` begins a type.
fn begins_item(before: &[Token]) -> bool {
    before
        .last()
        .is_none_or(|last| matches!(last.kind, Kind::Punct('{' | '}' | ';' | ']') | Kind::Doc(_)))
}

/// The tokens of an `impl` up to its body, unless they are a template. Other braces may come first,
/// as in `impl Word<{ N + 1 }>`.
fn head(tokens: &[Token]) -> Option<&[Token]> {
    let (mut at, mut depth) = (1, 0);
    loop {
        match tokens.get(at)?.kind {
            Kind::Punct('{') if depth == 0 => return Some(&tokens[..at]),
            Kind::Punct('$' | '#' | ';' | '}') => return None,
            Kind::Punct('(' | '[' | '{') => at += group(&tokens[at..]).len() - 1,
            Kind::Punct('<') => depth += 1,
            Kind::Punct('>') if tokens[at - 1].kind != Kind::Punct('-') => depth -= 1,
            _ => {}
        }
        at += 1;
    }
}

fn names_of_the_macro(tokens: &[Token]) -> Vec<&str> {
    let aliases = tokens.windows(3).filter_map(|row| match [0, 1, 2].map(|at| &row[at].kind) {
        [Kind::Name(old), Kind::Name(word), Kind::Name(new)] if old == "dfa" && word == "as" => {
            Some(new.as_str())
        }
        _ => None,
    });
    aliases.chain(["dfa"]).collect()
}

/// The tokens from an opening bracket to the one that closes it, or else to the end.
fn group(tokens: &[Token]) -> &[Token] {
    let mut depth = 0;
    let closes = |token: &Token| {
        match token.kind {
            Kind::Punct('(' | '[' | '{') => depth += 1,
            Kind::Punct(')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        depth == 0
    };
    &tokens[..tokens.iter().position(closes).map_or(tokens.len(), |last| last + 1)]
}

/// Brackets that do not pair up are kept, so that the parser reports them where they stand.
fn inside(source: &str, group: &[Token]) -> String {
    let (first, last) = (&group[0], &group[group.len() - 1]);
    let brackets = [&source[first.range.clone()], &source[last.range.clone()]].concat();
    let count = |set: &str| {
        group.iter().filter(|it| matches!(it.kind, Kind::Punct(c) if set.contains(c))).count()
    };
    let is_paired = ["()", "[]", "{}"].contains(&brackets.as_str()) && count("([{") == count(")]}");
    let dropped = usize::from(is_paired);
    let text = &source[first.range.start + dropped..last.range.end - dropped];
    format!("{}{}{text}", "\n".repeat(first.line - 1), " ".repeat(first.column - 1 + dropped))
}
