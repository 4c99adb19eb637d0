//! The patterns in `shapes/`, which between them give every shape of generated code in every mode.
//!
//! The tests here run them. The compiler's `shape_coverage` test reads this file too, and fails if
//! they miss a shape.

/// What stands between the patterns of one line.
const SEPARATOR: &str = " ; ";

/// One regex each, for `regex_dfa!` and a unit `struct`.
pub fn texts() -> impl Iterator<Item = &'static str> {
    include_str!("../shapes/text.txt").lines()
}

/// One regex each, for `regex_dfa!` over bytes.
pub fn bytes() -> impl Iterator<Item = &'static str> {
    include_str!("../shapes/bytes.txt").lines()
}

/// An item named `Item`, with the regexes that say what it should match.
pub struct Listed {
    pub patterns: Vec<&'static str>,
    pub item: String,
}

fn listed(line: &'static str, item: impl Fn(&[&str]) -> String) -> Listed {
    let patterns: Vec<_> = line.split(SEPARATOR).collect();
    Listed { item: format!("#![dfa(allow_suspicious)] {}", item(&patterns)), patterns }
}

/// An `enum` with a variant for each of some rules.
pub fn enum_item(rules: impl Iterator<Item = String>) -> String {
    let variants = rules.enumerate().map(|(index, rule)| format!("V{index} = {rule}"));
    format!("#[dfa(allow_empty)] enum Item {{ {} }}", Vec::from_iter(variants).join(", "))
}

pub fn regex(pattern: &str) -> String {
    format!("regex({pattern:?})")
}

/// A regex for each variant. Each text pattern is also the only variant of one.
pub fn enums() -> impl Iterator<Item = Listed> {
    let lines = include_str!("../shapes/enums.txt").lines().chain(texts());
    lines.map(|line| listed(line, |patterns| enum_item(patterns.iter().copied().map(regex))))
}

/// As [`enums`], over the symbols `Letter::L97` for `a`, and so on. The patterns have no classes,
/// so the rest of their notation is that of a rule.
pub fn symbols() -> impl Iterator<Item = Listed> {
    let spell = |c: char| match c.is_alphabetic() {
        true => format!(" Letter::L{} ", u32::from(c)),
        false => c.into(),
    };
    include_str!("../shapes/symbols.txt").lines().map(move |line| {
        listed(line, |patterns| {
            let rules = patterns.iter().map(|pattern| pattern.chars().map(spell).collect());
            enum_item(rules) + "fn is_item = Item;"
        })
    })
}

/// A match alone, or between what must stand before it and after it.
fn in_context(patterns: &[&str]) -> String {
    match patterns.iter().copied().map(regex).collect::<Vec<_>>().as_slice() {
        [left, body, right] => format!("after({left}) {body} before({right})"),
        alone => alone.concat(),
    }
}

/// Unit structs with contexts.
pub fn contexts() -> impl Iterator<Item = Listed> {
    let item = |patterns: &[&str]| format!("struct Item = {};", in_context(patterns));
    include_str!("../shapes/contexts.txt").lines().map(move |line| listed(line, item))
}

/// Structs whose parts are named groups. No word has two splits.
pub fn parts() -> impl Iterator<Item = Listed> {
    let item = |patterns: &[&str]| format!("struct Item<'t> = {};", in_context(patterns));
    include_str!("../shapes/parts.txt").lines().map(move |line| listed(line, item))
}
