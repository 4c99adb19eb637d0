//! Graphviz source: left to right, an arrow into each start state, double circles for final ones,
//! and one edge between any two states.

use super::set_label::{SetNames, character};
use crate::engine::SymbolSet;
use crate::nfa::{Reads, State};
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

pub(crate) fn write(states: &[State], names: &SetNames) -> String {
    let mut dot = String::from("digraph {\n    rankdir=LR;\n    node [shape=circle];\n");
    for (id, state) in states.iter().enumerate() {
        let shape = if state.is_final { ", shape=doublecircle" } else { "" };
        dot += &format!("    {id} [label={}{shape}];\n", quoted(&state.name));
        if state.is_start {
            dot += &format!("    start{id} [shape=none, label=\"\", width=0, height=0];\n");
            dot += &format!("    start{id} -> {id};\n");
        }
    }
    // Labels are costly for big classes, and the same ones recur.
    let mut set_labels = BTreeMap::new();
    for (source, state) in states.iter().enumerate() {
        let mut parallel: BTreeMap<usize, (Vec<String>, SymbolSet)> = BTreeMap::new();
        for (reads, target) in &state.edges {
            let (texts, merged) = parallel.entry(*target).or_default();
            match reads {
                Reads::Epsilon => texts.push("ε".into()),
                Reads::Word(word) => texts.push(word_label(word)),
                Reads::OneOf(set) => *merged = merged.union(set),
            }
        }
        for (target, (mut texts, set)) in parallel {
            texts.sort();
            texts.dedup();
            if !set.is_empty() {
                texts
                    .push(set_labels.entry(set).or_insert_with_key(|set| names.label(set)).clone());
            }
            if !texts.is_empty() {
                dot +=
                    &format!("    {source} -> {target} [label={}];\n", quoted(&texts.join(", ")));
            }
        }
    }
    dot + "}\n"
}

fn word_label(word: &str) -> String {
    if word.contains([' ', ',']) { format!("'{word}'") } else { word.into() }
}

/// A DOT string that shows this text. Graphviz gives backslashes and `&` meanings of their own.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '&' => quoted += "&amp;",
            '\u{FFFE}' | '\u{FFFF}' => quoted += &character(c),
            _ if c.is_control() => quoted += &character(c).replace('\\', r"\\"),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
