//! Graphviz source: left to right, an arrow into each start state, double circles for final ones,
//! and one edge between any two states.

use super::diagram::{Reads, State};
use super::set_label::{SetNames, character};
use crate::automata::SymbolSet;
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

/// Longer labels are cut. They cannot be read, and Graphviz refuses very long ones.
const MAX_LABEL: usize = 120;

/// Draws states whose edges point into `sets` and `words`.
pub fn write(states: &[State], sets: &[SymbolSet], words: &[String], names: &SetNames) -> String {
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
        let mut parallel: BTreeMap<usize, (Vec<String>, Vec<usize>)> = BTreeMap::new();
        for (reads, target) in &state.edges {
            let (texts, merged) = parallel.entry(*target).or_default();
            match *reads {
                Reads::Epsilon => texts.push("ε".into()),
                Reads::Word(word) => texts.push(word_label(&words[word])),
                Reads::OneOf(set) => merged.push(set),
            }
        }
        for (target, (mut texts, merged)) in parallel {
            texts.sort();
            texts.dedup();
            let label = set_labels.entry(merged).or_insert_with_key(|merged| {
                let set = SymbolSet::from_ranges(merged.iter().flat_map(|&set| sets[set].ranges()));
                (!set.is_empty()).then(|| names.label(&set))
            });
            texts.extend(label.clone());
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
    for c in text.chars().take(MAX_LABEL) {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '&' => quoted += "&amp;",
            // After a letter, a combining mark is left alone and all else that is invisible is not.
            _ if c != '\'' && format!("a{c}").escape_debug().count() > 2 => {
                quoted += &character(c).replace('\\', r"\\");
            }
            _ => quoted.push(c),
        }
    }
    quoted + if text.chars().nth(MAX_LABEL).is_some() { "…\"" } else { "\"" }
}
