//! One flat list of tokens, whether they come from the compiler or from an included file.

use crate::diagnostic::{Diagnostic, Place, Result};
use automata_engine::Error;
use automata_engine::formats::lexer;
pub use automata_engine::formats::lexer::Kind;
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, TokenStream, TokenTree};
use std::rc::Rc;
use unicode_normalization::UnicodeNormalization;

#[derive(Clone)]
pub struct Token {
    /// Brackets are punctuation too. A literal of no use here, such as `b'a'`, is a `Number`.
    pub kind: Kind,
    pub place: Place,
    /// Whether punctuation follows with no space between.
    pub is_joint: bool,
    /// The compiler's own token, which keeps its hygiene.
    tree: Option<TokenTree>,
}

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
                open.push((
                    group.stream().into_iter().peekable(),
                    brackets.map(|pair| (pair.1, group.span_close())),
                ));
                let Some((bracket, _)) = brackets else { continue };
                (Kind::Punct(bracket), group.span_open(), None)
            }
            Some(tree) => (kind_of(&tree), tree.span(), Some(tree)),
        };
        attribute_depth +=
            i32::from(kind == Kind::Punct('[')) - i32::from(kind == Kind::Punct(']'));
        let is_joint =
            matches!(&tree, Some(TokenTree::Punct(punct)) if punct.spacing() == Spacing::Joint);
        tokens.push(Token {
            kind,
            place: Place { id: tokens.len(), span, in_file: None },
            is_joint,
            tree,
        });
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
        let is_statement =
            trees.next().is_some_and(|first| ["pub", "let"].contains(&first.to_string().as_str()));
        let begins_path = matches!(next, Some(TokenTree::Punct(colon)) if colon.as_char() == ':');
        trees.next().is_some() && !is_statement && !is_in_attribute && !begins_path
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
        _ => {
            let text = tree.to_string();
            match lexer::tokenize(&text).map(<[_; 1]>::try_from) {
                Ok(Ok([token])) => token.kind,
                _ => Kind::Number(text),
            }
        }
    }
}

/// Splits an included file. Its tokens are numbered from `first_id`.
pub fn from_file(text: &str, path: &str, include: &Place, first_id: usize) -> Result<Vec<Token>> {
    let path: Rc<str> = path.into();
    let place = |id, line, column| Place {
        id,
        span: include.span,
        in_file: Some((path.clone(), line, column)),
    };
    let lexed = lexer::tokenize(text).map_err(|error| match error {
        Error::Syntax { line, column, message, .. } => {
            place(include.id, line, column).error(message)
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
                return Err(here.error(format!("this `{c}` closes nothing")));
            }
        }
        let is_joint = text[range.end..].starts_with(|c| "!#$%&*+,-./:;<=>?@^|~".contains(c));
        let punct = Kind::Punct;
        let kinds = match kind {
            Kind::Doc(doc) => vec![
                punct('#'),
                punct('['),
                Kind::Name("doc".into()),
                punct('='),
                Kind::Text(doc),
                punct(']'),
            ],
            // The compiler normalises names, so a file has to agree with it.
            Kind::Name(name) => vec![Kind::Name(name.nfc().collect())],
            kind => vec![kind],
        };
        for kind in kinds {
            tokens.push(Token {
                kind,
                place: place(first_id + tokens.len(), line, column),
                is_joint,
                tree: None,
            });
        }
    }
    match open.pop() {
        Some((close, place)) => Err(place.error(format!("this bracket has no `{close}`"))),
        None => Ok(tokens),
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

    /// An error on this token.
    pub fn error(&self, message: String) -> Diagnostic {
        let is_malformed = |text: &str| {
            ["\"", "'", "b\""].iter().any(|quote| text.starts_with(quote))
                && lexer::tokenize(text).is_err()
        };
        match (&self.kind, &self.tree) {
            (Kind::Number(text), Some(TokenTree::Literal(literal))) if is_malformed(text) => {
                self.place.error(message).in_rejected(literal.clone())
            }
            _ => self.place.error(message),
        }
    }

    pub fn to_ident(&self) -> Result<Ident> {
        match self.to_tree()? {
            TokenTree::Ident(name) => Ok(name),
            _ => Err(self.place.error(format!("expected a name, found `{}`", self.text()))),
        }
    }

    fn to_tree(&self) -> Result<TokenTree> {
        if let Some(tree) = &self.tree {
            return Ok(tree.clone());
        }
        let mut tree = match self.kind {
            Kind::Punct(c) if !"()[]{}".contains(c) => {
                Punct::new(c, if self.is_joint { Spacing::Joint } else { Spacing::Alone }).into()
            }
            _ => {
                let trees =
                    self.text().parse::<TokenStream>().map(Vec::from_iter).unwrap_or_default();
                let [tree] = <[TokenTree; 1]>::try_from(trees).map_err(|_| {
                    self.place.error(format!("`{}` is not valid in Rust", self.text()))
                })?;
                tree
            }
        };
        tree.set_span(self.place.span);
        Ok(tree)
    }
}

/// Rebuilds tokens that pass through to the output.
pub fn to_stream(tokens: &[Token]) -> Result<TokenStream> {
    let (mut stream, mut outer) = (TokenStream::new(), Vec::new());
    for token in tokens {
        let bracket = |side: fn(&(char, char, Delimiter)) -> char| {
            BRACKETS.iter().find(|brackets| token.kind == Kind::Punct(side(brackets)))
        };
        if bracket(|brackets| brackets.0).is_some() {
            if outer.len() == automata_engine::MAX_NESTING {
                return Err(token.place.too_deep());
            }
            outer.push(std::mem::take(&mut stream));
        } else if let Some(&(.., delimiter)) = bracket(|brackets| brackets.1) {
            let mut group = Group::new(
                delimiter,
                std::mem::replace(&mut stream, outer.pop().unwrap_or_default()),
            );
            group.set_span(token.place.span);
            stream.extend([TokenTree::from(group)]);
        } else {
            stream.extend([token.to_tree()?]);
        }
    }
    Ok(stream)
}
