//! One flat list of tokens, whether they come from the compiler or from an included file.

use crate::diagnostic::{Diagnostic, Place, Result, help};
use automata_engine::Error;
use automata_engine::formats::lexer;
pub use automata_engine::formats::lexer::Kind;
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use std::rc::Rc;
use syn::{Lit, ext::IdentExt};
use unicode_normalization::UnicodeNormalization;

#[derive(Clone)]
pub struct Token {
    /// Brackets are punctuation too. A literal of no use here, such as `b'a'`, is a `Number`.
    pub kind: Kind,
    pub place: Place,
    /// Whether punctuation follows with no space between.
    pub is_joint: bool,
    origin: Origin,
}

#[derive(Clone)]
enum Origin {
    /// The compiler's own token, which keeps its hygiene. A bracket has none.
    Compiler(Option<TokenTree>),
    /// The token as its file has it, with a space after it unless the next one touches it.
    File(String),
}

/// The hint for a comment as foma writes it.
pub const COMMENT: &str = "a comment begins with `//`";

const BRACKETS: [(char, char, Delimiter); 3] = [
    ('(', ')', Delimiter::Parenthesis),
    ('[', ']', Delimiter::Bracket),
    ('{', '}', Delimiter::Brace),
];

/// Flattens the input of a macro.
pub fn from_stream(stream: TokenStream) -> Vec<Token> {
    let (mut tokens, mut attribute_depth): (Vec<Token>, _) = (Vec::new(), 0);
    let mut open = vec![(stream.into_iter().peekable(), None)];
    while let Some((trees, closing)) = open.last_mut() {
        let (kind, span, tree) = match trees.next() {
            None => {
                let closing = closing.take();
                open.pop();
                let Some((bracket, span)) = closing else { continue };
                (Kind::Punct(bracket), span, None)
            }
            Some(TokenTree::Group(group)) => {
                let brackets = brackets(&group, attribute_depth > 0, trees.peek());
                let closing = brackets.map(|pair| (pair.1, group.span_close()));
                open.push((group.stream().into_iter().peekable(), closing));
                let Some((bracket, _)) = brackets else { continue };
                (Kind::Punct(bracket), group.span_open(), None)
            }
            Some(tree) => (kind_of(&tree), tree.span(), Some(tree)),
        };
        attribute_depth +=
            i32::from(kind == Kind::Punct('[')) - i32::from(kind == Kind::Punct(']'));
        let is_joint =
            matches!(&tree, Some(TokenTree::Punct(punct)) if punct.spacing() == Spacing::Joint);
        let place = Place { id: tokens.len(), span, in_file: None };
        tokens.push(Token { kind, place, is_joint, origin: Origin::Compiler(tree) });
    }
    tokens
}

/// A fragment from `macro_rules!` has invisible brackets. Around an expression they group it.
fn brackets(
    group: &Group,
    is_in_attribute: bool,
    next: Option<&TokenTree>,
) -> Option<(char, char)> {
    let is_expression = || {
        let mut trees = group.stream().into_iter();
        let is_other = trees
            .next()
            .is_some_and(|first| ["pub", "let", "'"].contains(&first.to_string().as_str()));
        let begins_path = matches!(next, Some(TokenTree::Punct(colon)) if colon.as_char() == ':');
        trees.next().is_some() && !is_other && !is_in_attribute && !begins_path
    };
    let delimiter = match group.delimiter() {
        Delimiter::None if is_expression() => Delimiter::Parenthesis,
        delimiter => delimiter,
    };
    BRACKETS.iter().find(|brackets| brackets.2 == delimiter).map(|&(open, close, _)| (open, close))
}

/// A name without the `r#` of a raw identifier, which is the same name to Rust.
pub fn plain_name(name: &impl ToString) -> String {
    name.to_string().trim_start_matches("r#").into()
}

fn kind_of(tree: &TokenTree) -> Kind {
    match tree {
        TokenTree::Punct(punct) => Kind::Punct(punct.as_char()),
        TokenTree::Ident(name) => Kind::Name(name.to_string()),
        TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
            Lit::Str(text) if text.suffix().is_empty() => Kind::Text(text.value()),
            Lit::Char(c) if c.suffix().is_empty() => Kind::Char(c.value()),
            Lit::ByteStr(bytes) if bytes.suffix().is_empty() => Kind::Bytes(bytes.value()),
            _ => Kind::Number(literal.to_string()),
        },
        TokenTree::Group(_) => unreachable!("groups are flattened"),
    }
}

/// Splits an included file. Its tokens are numbered from `first_id`.
pub fn from_file(text: &str, path: &str, include: &Place, first_id: usize) -> Result<Vec<Token>> {
    let path: Rc<str> = path.into();
    let span = include.span;
    let place = |id, line, column| Place { id, span, in_file: Some((path.clone(), line, column)) };
    let fault = |place: Place, message: String| {
        let (_, line, column) = place.in_file.clone().unwrap_or_default();
        let line = text.split('\n').nth(line.saturating_sub(1)).unwrap_or_default();
        let before: String = line.chars().take(column.saturating_sub(1)).collect();
        // The words of a comment after `#` need not be tokens at all.
        let after_hash = before.rsplit(';').next().and_then(|it| it.trim_start().strip_prefix('#'));
        let is_comment = after_hash.is_some_and(|rest| !rest.starts_with(['[', '!']));
        place.error(message + &help(is_comment.then_some(COMMENT)))
    };
    let lexed = lexer::tokenize(text).map_err(|error| match error {
        Error::Syntax { line, column, message, .. } => {
            fault(place(include.id, line, column), message)
        }
        other => include.error(other.to_string()),
    })?;
    let (mut tokens, mut open) = (Vec::new(), Vec::new());
    for lexer::Token { kind, range, line, column } in lexed {
        let here = place(first_id + tokens.len(), line, column);
        if let Kind::Punct(c) = kind {
            if let Some(&(_, close, _)) = BRACKETS.iter().find(|brackets| brackets.0 == c) {
                open.push((close, here.clone()));
            } else if ")]}".contains(c) && open.pop().is_none_or(|(close, _)| close != c) {
                return Err(fault(here, format!("this `{c}` closes nothing")));
            }
        }
        let after = &text[range.end..];
        let is_joint =
            kind == Kind::Punct('\'') || after.starts_with(|c| "!#$%&*+,-./:;<=>?@^|~".contains(c));
        let gap =
            if after.starts_with(|c: char| c.is_ascii_graphic() && c != '/') { "" } else { " " };
        for (kind, spelling) in desugared(kind, &text[range]) {
            let place = place(first_id + tokens.len(), line, column);
            tokens.push(Token { kind, place, is_joint, origin: Origin::File(spelling + gap) });
        }
    }
    match open.pop() {
        Some((close, place)) => Err(fault(place, format!("this bracket has no `{close}`"))),
        None => Ok(tokens),
    }
}

/// The tokens that the compiler would make of one in a file, each with its spelling.
fn desugared(kind: Kind, spelling: &str) -> Vec<(Kind, String)> {
    let punct = |c: char| (Kind::Punct(c), c.into());
    match kind {
        Kind::Doc(doc) => {
            let (name, text) = ((Kind::Name("doc".into()), "doc".into()), format!("{doc:?}"));
            vec![punct('#'), punct('['), name, punct('='), (Kind::Text(doc), text), punct(']')]
        }
        // The compiler normalises names, so a file has to agree with it.
        Kind::Name(name) => vec![(Kind::Name(name.nfc().collect()), name.nfc().collect())],
        kind => vec![(kind, spelling.into())],
    }
}

impl Token {
    /// The token as it could be written.
    pub fn text(&self) -> String {
        match &self.kind {
            Kind::Name(text) | Kind::Number(text) | Kind::Doc(text) => text.clone(),
            Kind::Punct(c) => c.to_string(),
            Kind::Text(text) => format!("{text:?}"),
            Kind::Char(c) => format!("{c:?}"),
            Kind::Bytes(bytes) => format!("b\"{}\"", bytes.escape_ascii()),
        }
    }

    pub fn error(&self, message: String) -> Diagnostic {
        match &self.origin {
            Origin::Compiler(Some(TokenTree::Literal(literal)))
                if matches!(Lit::new(literal.clone()), Lit::Verbatim(_)) =>
            {
                self.place.error(message).in_rejected(literal.clone())
            }
            _ => self.place.error(message),
        }
    }

    pub fn to_ident(&self) -> Result<Ident> {
        let name =
            syn::parse::Parser::parse2(Ident::parse_any, to_stream(std::slice::from_ref(self))?);
        name.map_err(|_| self.place.error(format!("expected a name, found `{}`", self.text())))
    }
}

/// Rebuilds tokens as Rust's own, for syn to read or to pass through to the output.
pub fn to_stream(tokens: &[Token]) -> Result<TokenStream> {
    let (mut stream, mut outer) = (TokenStream::new(), Vec::new());
    let bracket = |token: &Token| {
        let Kind::Punct(c) = token.kind else { return None };
        BRACKETS.iter().find(|&&(open, close, _)| c == open || c == close)
    };
    for run in tokens.chunk_by(|a, b| bracket(a).is_none() && bracket(b).is_none()) {
        let Token { kind, place, .. } = &run[0];
        match bracket(&run[0]) {
            None => stream.extend(trees(run)?),
            Some(&(open, ..)) if *kind == Kind::Punct(open) => {
                if outer.len() == automata_engine::MAX_NESTING {
                    return Err(place.too_deep());
                }
                outer.push(std::mem::take(&mut stream));
            }
            Some(&(.., delimiter)) => {
                let inner = std::mem::replace(&mut stream, outer.pop().unwrap_or_default());
                let mut group = Group::new(delimiter, inner);
                group.set_span(place.span);
                stream.extend([TokenTree::from(group)]);
            }
        }
    }
    Ok(stream)
}

/// The trees of tokens that hold no bracket. Those of a file go through Rust's lexer together,
/// since it joins some that rules keep apart, as in `b'a'` and `1.5`.
fn trees(tokens: &[Token]) -> Result<Vec<TokenTree>> {
    let (mut trees, mut text) = (Vec::new(), String::new());
    for token in tokens {
        match &token.origin {
            Origin::Compiler(tree) => trees.extend(tree.clone()),
            Origin::File(spelling) => text += spelling,
        }
    }
    if !text.is_empty() {
        let place = &tokens[0].place;
        let invalid = |_| place.error(format!("`{}` is not valid in Rust", text.trim_end()));
        trees.extend(text.parse::<TokenStream>().map_err(invalid)?);
        trees.iter_mut().for_each(|tree| tree.set_span(place.span));
    }
    Ok(trees)
}
