//! Short labels for sets of characters.

use super::text::is_visible;
use crate::automata::SymbolSet;
use alloc::{format, string::String, vec::Vec};

/// A label lists at most this many characters and ranges.
const MAX_ITEMS: usize = 8;

/// The names that the user has given to sets.
#[derive(Clone, Debug, Default)]
pub struct SetNames {
    /// Largest set first.
    named: Vec<(String, SymbolSet)>,
}

impl SetNames {
    /// Gives a name its set, in place of any that it had.
    pub fn insert(&mut self, name: &str, set: SymbolSet) {
        self.named.retain(|(old, _)| old != name);
        if !set.is_empty() {
            let place = self.named.partition_point(|(_, other)| other.len() >= set.len());
            self.named.insert(place, (name.into(), set));
        }
    }

    /// Takes over the names that are new.
    pub fn extend(&mut self, other: &Self) {
        for (name, set) in &other.named {
            if self.named.iter().all(|(known, _)| known != name) {
                self.insert(name, set.clone());
            }
        }
    }

    /// The description of a non-empty set with the fewest items: a list, or a list with exceptions.
    pub fn label(&self, set: &SymbolSet) -> String {
        let any = (String::from("any"), SymbolSet::any_char());
        let mut best = (self.items(set), Vec::new());
        let cost = |(listed, except): &(Vec<String>, Vec<String>)| listed.len() + except.len();
        for (name, named) in self.named.iter().rev().chain([&any]) {
            let except = named.difference(set);
            if 2 * except.len() < named.len() {
                let mut listed = Vec::from([name.clone()]);
                listed.extend(self.items(&set.difference(named)));
                let candidate = (listed, self.items(&except));
                // Listing most of Unicode is never the clearer way.
                let is_plain_list =
                    best.1.is_empty() && !self.named.iter().any(|(name, _)| *name == best.0[0]);
                if cost(&candidate) < cost(&best) || (*named == any.1 && is_plain_list) {
                    best = candidate;
                }
            }
        }
        let is_cut = cost(&best) > MAX_ITEMS;
        let join = |items: &[String], most: usize| {
            let more = if items.len() > most { ", …" } else { "" };
            format!("{}{more}", items[..items.len().min(most)].join(", "))
        };
        let most = if is_cut { MAX_ITEMS / 2 } else { MAX_ITEMS };
        let mut label = join(&best.0, most);
        if !best.1.is_empty() {
            label = format!("{label} except {}", join(&best.1, most));
        }
        if label.contains('…') && is_cut {
            format!("{label} ({} characters)", set.len())
        } else {
            label
        }
    }

    /// The named sets that fit inside a set, and then the rest of it.
    fn items(&self, set: &SymbolSet) -> Vec<String> {
        let (mut items, mut rest) = (Vec::new(), set.clone());
        for (name, named) in &self.named {
            if named.difference(set).is_empty() && !named.intersection(&rest).is_empty() {
                items.push(name.clone());
                rest = rest.difference(named);
            }
        }
        for (first, last) in rest.char_ranges() {
            if u32::from(last) - u32::from(first) < 2 {
                items.extend((first..=last).map(character));
            } else {
                items.push(format!("{}–{}", character(first), character(last)));
            }
        }
        items
    }
}

/// A character in a form that shows, and that is not taken for part of the notation.
pub(super) fn character(c: char) -> String {
    match c {
        ' ' | ',' | 'ε' | '–' | '…' => format!("'{c}'"),
        '\t' | '\n' | '\r' => c.escape_debug().collect(),
        _ if is_visible(c) => c.into(),
        _ => format!("U+{:04X}", u32::from(c)),
    }
}
