//! Labels for edges, and the legend that spells out their names and the long ones.

use super::notation::{escaped, phrases, wrapped};
use crate::automata::SymbolSet;
use crate::formats::set_label::{SetNames, Term, describe};
use alloc::{collections::BTreeSet, format, string::String, vec::Vec};

/// An edge lists at most this many phrases. A longer label shows its start and a number.
const MAX_ON_EDGE: usize = 12;
const START_OF_LONG_LABEL: usize = 3;

/// Nobody reads more than this of one entry; `\w` alone has some 800 ranges.
const MAX_IN_LEGEND: usize = 120;
const LEGEND_WIDTH: usize = 90;

/// A named set of up to this size is listed. A larger one is described by other names.
const MAX_LISTED: usize = 200;

pub struct Legend<'n> {
    names: &'n SetNames,
    used: BTreeSet<&'n str>,
    /// The labels that are too long for an edge, numbered from 1.
    notes: Vec<Vec<String>>,
}

impl<'n> Legend<'n> {
    pub fn new(names: &'n SetNames) -> Self {
        Self { names, used: BTreeSet::new(), notes: Vec::new() }
    }

    /// The phrases of the label of an edge that reads some words and a set.
    pub fn label(&mut self, mut all: Vec<String>, set: &SymbolSet) -> Vec<String> {
        all.extend(self.phrases(&self.names.describe(set), !all.is_empty()));
        if all.len() <= MAX_ON_EDGE {
            return all;
        }
        let mut start = all[..START_OF_LONG_LABEL].to_vec();
        let known = self.notes.iter().position(|note| *note == all);
        start.push(format!("… [{}]", known.unwrap_or(self.notes.len()) + 1));
        self.notes.extend(known.is_none().then_some(all));
        start
    }

    fn phrases(&mut self, terms: &[Term<'n>], has_neighbours: bool) -> Vec<String> {
        self.note_used(terms);
        let is_name = |c: char| self.names.iter().any(|(name, _)| name.chars().eq([c]));
        phrases(terms, has_neighbours, &is_name)
    }

    fn note_used(&mut self, terms: &[Term<'n>]) {
        for term in terms {
            if let Term::Named(name, except) = term {
                self.used.insert(name);
                self.note_used(except);
            }
        }
    }

    /// The statements that set the legend below the picture, if there is anything to say.
    pub fn into_dot(mut self) -> String {
        let mut entries = self.definitions();
        entries.extend((1..).zip(self.notes).map(|(number, note)| (format!("[{number}]"), note)));
        let lines: Vec<_> = entries.into_iter().flat_map(entry_lines).collect();
        if lines.is_empty() {
            return String::new();
        }
        let text = lines.join("\\l\"\n        + \"");
        format!("    labeljust=l;\n    label=\"\\n{text}\\l\";\n")
    }

    /// The members of each name in use. A name is defined only by those after it, so never in a
    /// circle, and by those that need no definition.
    fn definitions(&mut self) -> Vec<(String, Vec<String>)> {
        let names: Vec<_> = self.names.iter().collect();
        let mut entries = Vec::new();
        for (index, &(name, set)) in names.iter().enumerate() {
            if self.used.contains(name) && !explains_itself(name) {
                let usable = names.iter().enumerate().filter(|(other, (name, _))| {
                    set.len() > MAX_LISTED && (*other > index || explains_itself(name))
                });
                let terms = describe(set, &usable.map(|(_, name)| *name).collect::<Vec<_>>());
                entries.push((name.into(), self.phrases(&terms, false)));
            }
        }
        entries
    }
}

/// A class of a regex, such as `\w`, or a variant of an enum, such as `Tag::Noun`.
fn explains_itself(name: &str) -> bool {
    name.starts_with('\\') || name.contains("::")
}

fn entry_lines((name, mut phrases): (String, Vec<String>)) -> Vec<String> {
    if phrases.len() > MAX_IN_LEGEND {
        let more = phrases.split_off(MAX_IN_LEGEND).len();
        phrases.push(format!("and {more} more"));
    }
    let mut lines = wrapped(&phrases, LEGEND_WIDTH);
    for (index, line) in lines.iter_mut().enumerate() {
        *line =
            if index == 0 { format!("{} = {line}", escaped(&name)) } else { format!("    {line}") };
    }
    lines
}
