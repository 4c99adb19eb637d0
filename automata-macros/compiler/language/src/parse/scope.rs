//! Which names are visible, and what to say of one that is not.

use super::program::DefinitionId;
use crate::diagnostic::{Diagnostic, Place};
use automata_engine::{Interner, StateId};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Scope {
    /// A later definition hides an earlier one.
    pub definitions: BTreeMap<String, DefinitionId>,
    /// Items that share their name with an earlier one, under another `cfg`.
    pub alternatives: Vec<DefinitionId>,
    pub alphabet: Option<DefinitionId>,
    /// The name that the current statement defines.
    pub defining: Option<String>,
    pub place_of_name: Option<Place>,
    /// If the current statement is a `let`, what it has outside its contexts so far.
    pub in_let: Option<EdgeUse>,
    /// The same for each earlier `let`, in order.
    pub lets: Vec<(DefinitionId, EdgeUse)>,
    pub parameters: Vec<String>,
    pub nonterminals: BTreeMap<String, StateId>,
    /// The names of the current `enum`'s variants so far.
    pub variants: Interner,
    /// An error that hid which names were defined, such as a missing `include`. It explains any
    /// unknown name after it.
    pub lost_names: Option<Diagnostic>,
}

/// What a `let` has outside its contexts.
#[derive(Default)]
pub struct EdgeUse {
    pub has_edge: bool,
    pub loose_parameters: Vec<usize>,
}

impl Scope {
    /// False if the name is taken.
    pub fn add_variant(&mut self, name: &str) -> bool {
        let known = self.variants.count();
        self.variants.intern(&Vec::from_iter(name.chars().map(u32::from))) as usize == known
    }

    pub fn edge_use(&self, id: DefinitionId) -> Option<&EdgeUse> {
        let index = self.lets.binary_search_by_key(&id, |(id, _)| *id).ok()?;
        Some(&self.lets[index].1)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let local = self.nonterminals.keys().chain(&self.parameters);
        local.chain(self.definitions.keys()).map(String::as_str)
    }
}

/// A line that offers the candidate most like a name, or nothing if none is like it.
pub fn did_you_mean<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> String {
    let lower = |text: &str| text.to_lowercase().chars().take(64).collect::<Vec<_>>();
    let typed = lower(name);
    let scored = candidates
        .filter(|&other| other != name)
        .map(|other| (edit_distance(&typed, &lower(other)), other));
    match scored.min_by_key(|&(distance, _)| distance) {
        Some((distance, best)) if distance <= (typed.len() + 1) / 3 => {
            format!("\nhelp: did you mean `{best}`?")
        }
        _ => String::new(),
    }
}

/// Swapping two neighbours counts as one edit, since that is how names are mistyped.
fn edit_distance(a: &[char], b: &[char]) -> usize {
    let mut table: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let replaced = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replaced.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}
