//! How characters, words and terms are written in a picture.

use crate::formats::set_label::Term;
use crate::formats::text::is_visible;
use alloc::{format, string::String, vec::Vec};

/// A longer word or name of a state is shortened. Graphviz refuses very long strings.
const MAX_TEXT: usize = 120;

/// The phrases of a description, to be joined by commas. A line may break between any two.
pub fn phrases(
    terms: &[Term],
    has_neighbours: bool,
    is_name: &dyn Fn(char) -> bool,
) -> Vec<String> {
    let letter = |c| if is_name(c) { format!("'{c}'") } else { character(c) };
    let mut all = Vec::new();
    for term in terms {
        match term {
            // Even in quotes it is a speck.
            Term::Char('.') => all.push("'.' (dot)".into()),
            Term::Char(c) => all.push(letter(*c)),
            Term::Range(first, last) => all.push(format!("{}–{}", letter(*first), letter(*last))),
            Term::Named(name, except) if except.is_empty() => all.push((*name).into()),
            Term::Named(name, except) => {
                // Parentheses show how far the exceptions reach.
                let (open, close) =
                    if has_neighbours || terms.len() > 1 { ("(", ")") } else { ("", "") };
                let mut except = phrases(except, true, is_name);
                except[0] = format!("{open}{name} except {}", except[0]);
                except.last_mut().into_iter().for_each(|last| *last += close);
                all.extend(except);
            }
        }
    }
    all
}

/// A character in a form that shows, and that is not taken for a speck or for part of the notation.
fn character(c: char) -> String {
    match c {
        '\'' => "\"'\"".into(),
        ' ' | ',' | '.' | '·' | ':' | ';' | '`' | '-' | '(' | ')' | '[' | ']' | 'ε' | '–' | '…' =>
        {
            format!("'{c}'")
        }
        '\t' | '\n' | '\r' => c.escape_debug().collect(),
        _ if is_visible(c) => c.into(),
        _ => format!("U+{:04X}", u32::from(c)),
    }
}

pub fn word(word: &str) -> String {
    if word.contains([' ', ',', '.']) { format!("'{word}'") } else { word.into() }
}

/// The inside of a DOT string that shows this text. Graphviz gives backslashes and `&` meanings of
/// their own.
pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars().take(MAX_TEXT) {
        match c {
            '"' | '\\' => escaped.extend(['\\', c]),
            '&' => escaped += "&amp;",
            // After a letter, a combining mark is left alone and all else that is invisible is not.
            _ if c != '\'' && format!("a{c}").escape_debug().count() > 2 => {
                escaped += &character(c).replace('\\', r"\\");
            }
            _ => escaped.push(c),
        }
    }
    escaped + if text.chars().nth(MAX_TEXT).is_some() { "…" } else { "" }
}

/// Joins phrases by commas into escaped lines of about `width` characters.
pub fn wrapped(phrases: &[String], width: usize) -> Vec<String> {
    let (mut lines, mut length) = (Vec::<String>::new(), 0);
    for phrase in phrases {
        let added = phrase.chars().count() + ", ".len();
        match lines.last_mut() {
            Some(line) if length + added <= width => *line += &format!(", {}", escaped(phrase)),
            last => {
                last.into_iter().for_each(|line| line.push(','));
                lines.push(escaped(phrase));
                length = 0;
            }
        }
        length += added;
    }
    lines
}
