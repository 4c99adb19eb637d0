//! All that is known of how a `struct` with parts splits its words.

use super::split::Split;
use super::survey::Part;
use automata_engine::tags::tagged::{Occurrence, TaggedDfa};
use automata_engine::{Limits, Symbol};

pub struct Splits {
    /// The names of the parts, in the order of first appearance.
    pub names: Vec<String>,
    pub parts: Vec<Part>,
    pub occurrences: Vec<Occurrence>,
    /// The splits of a whole input.
    pub whole: TaggedDfa,
    /// If the rule has assertions or contexts, the splits of a match in a text.
    pub in_text: Option<TaggedDfa>,
    /// Whether the item has `all`.
    pub gives_all: bool,
    /// What planning the splitter may cost.
    pub limits: Limits,
}

impl Splits {
    /// The automaton that serves for a whole input and for a match in a text alike.
    pub fn general(&self) -> &TaggedDfa {
        self.in_text.as_ref().unwrap_or(&self.whole)
    }

    /// Whether some part can occur more than once.
    pub fn has_repeats(&self) -> bool {
        self.occurrences.contains(&Occurrence::Repeated)
    }

    /// What the generated `parse` makes of a word.
    pub fn split(&self, word: &str) -> Option<Split<'_>> {
        let word: Vec<_> = word.chars().map(Symbol::from).collect();
        Some(Split::new(self.whole.best_split(&word)?, &self.names))
    }
}
