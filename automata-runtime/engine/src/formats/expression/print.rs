//! Writes terms in the `regex` crate's syntax.

use super::terms::{Term, TermId, Terms};
use crate::automata::SymbolSet;
use crate::error::{Error, Result};
use crate::formats::text::is_visible;
use alloc::{format, string::String, vec};

/// What a term is a part of, which decides whether it needs parentheses.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Within {
    Choice,
    Sequence,
    Repeat,
}

enum Task {
    Term(TermId, Within),
    Text(String),
}

pub(super) fn print(terms: &Terms, root: TermId, max_output: usize) -> Result<String> {
    let mut text = String::new();
    let mut tasks = vec![Task::Term(root, Within::Choice)];
    while let Some(task) = tasks.pop() {
        match task {
            Task::Text(fragment) => text += &fragment,
            Task::Term(id, within) => {
                let term = terms.get(id);
                let binds = match term {
                    Term::Set(_) => Within::Repeat,
                    Term::Sequence(_) | Term::Repeat(..) => Within::Sequence,
                    Term::Either(_) => Within::Choice,
                };
                if binds < within {
                    text.push('(');
                    tasks.push(Task::Text(")".into()));
                }
                match *term {
                    Term::Set(ref set) => text += &class(set),
                    Term::Sequence(ref parts) => {
                        let task = |&part| Task::Term(part, Within::Sequence);
                        tasks.extend(parts.iter().rev().map(task));
                    }
                    Term::Either(ref choices) => {
                        for &choice in choices.iter().rev() {
                            tasks.push(Task::Term(choice, Within::Choice));
                            tasks.push(Task::Text("|".into()));
                        }
                        tasks.pop();
                    }
                    Term::Repeat(base, min, max) => match terms.get(base) {
                        Term::Set(set) => text += &repeated_class(&class(set), min, max),
                        _ => {
                            tasks.push(Task::Text(operator(min, max)));
                            tasks.push(Task::Term(base, Within::Repeat));
                        }
                    },
                }
            }
        }
        if text.len() > max_output {
            return Err(Error::OutputTooLong { max_output });
        }
    }
    Ok(text)
}

fn operator(min: u32, max: Option<u32>) -> String {
    match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if min == max => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}

/// A person writes `ll` and not `l{2}`.
fn repeated_class(class: &str, min: u32, max: Option<u32>) -> String {
    let counted = format!("{class}{}", operator(min, max));
    let spelled = match max {
        _ if min > 4 => None,
        None if min > 0 => Some(class.repeat(min as usize) + "+"),
        Some(max) if max == min => Some(class.repeat(min as usize)),
        Some(max) if max == min + 1 => Some(class.repeat(max as usize) + "?"),
        _ => None,
    };
    spelled.filter(|spelled| spelled.chars().count() <= counted.chars().count()).unwrap_or(counted)
}

fn class(set: &SymbolSet) -> String {
    let (ranges, absent) = (set.char_ranges(), SymbolSet::any_char().difference(set).char_ranges());
    let list = |ranges: &[(char, char)]| -> String {
        let member = |c| escaped(c, r"\[]^-&~");
        let range = |&(first, last): &(char, char)| match u32::from(last) - u32::from(first) {
            0 => member(first),
            1 => member(first) + &member(last),
            _ => member(first) + "-" + &member(last),
        };
        ranges.iter().map(range).collect()
    };
    match (&ranges[..], &absent[..]) {
        (_, []) => "(?s:.)".into(),
        (_, [('\n', '\n')]) => ".".into(),
        (&[(first, last)], _) if first == last => escaped(first, r"\.+*?()|[]{}^$"),
        _ if absent.len() < ranges.len() => format!("[^{}]", list(&absent)),
        _ => format!("[{}]", list(&ranges)),
    }
}

fn escaped(c: char, special: &str) -> String {
    match c {
        _ if special.contains(c) => format!("\\{c}"),
        '\t' | '\n' | '\r' => c.escape_debug().collect(),
        _ if c == ' ' || is_visible(c) => c.into(),
        _ => format!("\\x{{{:X}}}", u32::from(c)),
    }
}
