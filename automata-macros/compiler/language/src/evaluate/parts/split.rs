//! One word with its parts.

use automata_engine::Symbol;
use automata_engine::tags::tag::Tag;
use std::fmt;
use std::ops::Range;

/// A word and where its parts lie. It is displayed as an assertion writes it:
/// `root @ "ev" plural @ "ler"`.
#[derive(PartialEq)]
pub struct Split<'a> {
    /// The letters and the tags.
    symbols: Vec<Symbol>,
    names: &'a [String],
}

impl<'a> Split<'a> {
    /// It leaves out any marks.
    pub fn new(mut symbols: Vec<Symbol>, names: &'a [String]) -> Self {
        symbols.retain(|&symbol| Tag::of_symbol(symbol).is_none_or(|tag| tag.part() < names.len()));
        Self { symbols, names }
    }

    /// The name and the bytes of each part, in the order in which they start.
    pub fn parts(&self) -> Vec<(&'a str, Range<usize>)> {
        let (mut parts, mut open, mut at) = (Vec::new(), Vec::new(), 0);
        for &symbol in &self.symbols {
            match Tag::of_symbol(symbol) {
                Some(tag) if tag.opens() => {
                    open.push(parts.len());
                    parts.push((self.names[tag.part()].as_str(), at..at));
                }
                Some(_) => parts[open.pop().expect("tags come in pairs")].1.end = at,
                None => at += char::from_u32(symbol).map_or(0, char::len_utf8),
            }
        }
        parts
    }
}

/// A string literal. Unlike `{:?}`, it leaves combining marks on their letters.
fn quoted(text: &str) -> String {
    let stretches: Vec<_> = text.split('\'').map(|text| text.escape_debug().to_string()).collect();
    format!("\"{}\"", stretches.join("'"))
}

/// A sequence as the operand of `@`.
fn operand(elements: &[String]) -> String {
    match elements {
        [] => "\"\"".into(),
        [text] if text.starts_with('"') => text.clone(),
        _ => format!("({})", elements.join(" ")),
    }
}

impl fmt::Display for Split<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut elements, mut outer) = (Vec::new(), Vec::new());
        let is_letter = |symbol: &Symbol| Tag::of_symbol(*symbol).is_none();
        for run in self.symbols.chunk_by(|a, b| is_letter(a) && is_letter(b)) {
            match Tag::of_symbol(run[0]) {
                Some(tag) if tag.opens() => outer.push(std::mem::take(&mut elements)),
                Some(tag) => {
                    let inner = std::mem::replace(&mut elements, outer.pop().unwrap_or_default());
                    elements.push(format!("{} @ {}", self.names[tag.part()], operand(&inner)));
                }
                None => {
                    let text: String = run.iter().filter_map(|&c| char::from_u32(c)).collect();
                    elements.push(quoted(&text));
                }
            }
        }
        f.write_str(&if elements.is_empty() { operand(&[]) } else { elements.join(" ") })
    }
}
