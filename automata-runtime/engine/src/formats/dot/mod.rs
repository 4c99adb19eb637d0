//! Graphviz source: left to right, an arrow into each start state, double circles for final ones,
//! one edge between any two states, and a legend below.

mod legend;
mod notation;

use super::diagram::{Reads, State};
use super::set_label::SetNames;
use crate::automata::SymbolSet;
use alloc::{collections::BTreeMap, format, string::String, vec::Vec};
use legend::Legend;
use notation::{escaped, wrapped};

/// Labels stay legible where a grey line crosses them.
const HEAD: &str =
    "digraph {\n    rankdir=LR;\n    node [shape=circle];\n    edge [color=gray55];\n";

/// The widths of labels, in characters. Graphviz makes no room beside the label of a loop.
const EDGE_WIDTH: usize = 36;
const LOOP_WIDTH: usize = 16;

/// Draws states whose edges point into `sets` and `words`.
pub fn write(states: &[State], sets: &[SymbolSet], words: &[String], names: &SetNames) -> String {
    let mut dot = String::from(HEAD);
    for (id, state) in states.iter().enumerate() {
        let shape = if state.is_final { ", shape=doublecircle" } else { "" };
        dot += &format!("    {id} [label=\"{}\"{shape}];\n", escaped(&state.name));
        if state.is_start {
            dot += &format!("    start{id} [shape=none, label=\"\", width=0, height=0];\n");
            dot += &format!("    start{id} -> {id};\n");
        }
    }
    // Labels are costly for big classes, and the same ones recur.
    let (mut legend, mut labels, mut widest_loop) = (Legend::new(names), BTreeMap::new(), 0);
    for (source, state) in states.iter().enumerate() {
        let mut parallel: BTreeMap<usize, Vec<Reads>> = BTreeMap::new();
        for &(reads, target) in &state.edges {
            parallel.entry(target).or_default().push(reads);
        }
        for (target, reads) in parallel {
            let phrases = labels.entry(reads).or_insert_with_key(|reads| {
                let (texts, set) = merge(reads, sets, words);
                legend.label(texts, &set)
            });
            let lines = wrapped(phrases, if source == target { LOOP_WIDTH } else { EDGE_WIDTH });
            if source == target {
                widest_loop =
                    lines.iter().map(|line| line.chars().count()).fold(widest_loop, usize::max);
            }
            if !lines.is_empty() {
                dot += &format!("    {source} -> {target} [label=\"{}\"];\n", lines.join("\\n"));
            }
        }
    }
    // A character is about a tenth of an inch wide, and the gap is half an inch unless set.
    if widest_loop > 8 {
        let tenths = widest_loop.min(2 * LOOP_WIDTH) * 3 / 2 - 8;
        dot += &format!("    ranksep={}.{};\n", tenths / 10, tenths % 10);
    }
    dot + &legend.into_dot() + "}\n"
}

/// The words and the ε among some labels, and the union of their sets.
fn merge(reads: &[Reads], sets: &[SymbolSet], words: &[String]) -> (Vec<String>, SymbolSet) {
    let (mut texts, mut ranges) = (Vec::new(), Vec::new());
    for reads in reads {
        match *reads {
            Reads::Epsilon => texts.push("ε".into()),
            Reads::Word(word) => texts.push(notation::word(&words[word])),
            Reads::OneOf(set) => ranges.extend(sets[set].ranges()),
        }
    }
    texts.sort();
    texts.dedup();
    (texts, SymbolSet::from_ranges(ranges))
}
