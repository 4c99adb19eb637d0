//! All that is known of how a `struct` with parts splits its words.

use super::forms::Forms;
use super::keys::Domain;
use super::marks::Surfaces;
use super::split::Split;
use super::survey::Part;
use automata_engine::tags::tag::{PartId, Tag};
use automata_engine::tags::tagged::{Occurrence, TaggedDfa};
use automata_engine::{Limits, Symbol};

pub struct Splits {
    /// The names of the parts, in the order of first appearance.
    pub names: Vec<String>,
    pub parts: Vec<Part>,
    /// For each part, and then for each mark.
    pub occurrences: Vec<Occurrence>,
    pub values: Values,
    /// The splits of a whole input.
    pub whole: TaggedDfa,
    /// If the rule has assertions or contexts, the splits of a match in a text.
    pub in_text: Option<TaggedDfa>,
    /// Whether the item has `all`.
    pub gives_all: bool,
    /// What planning the splitter may cost.
    pub limits: Limits,
}

/// What tells the values of typed parts, beside their items.
#[derive(Default)]
pub struct Values {
    /// For each part, if the item needs either of the others.
    pub domains: Vec<Option<Domain>>,
    /// For each part, if a typed one stands under a `rewrite`.
    pub surfaces: Vec<Surfaces>,
    pub forms: Option<Forms>,
}

impl Values {
    pub fn is_rewritten(&self) -> bool {
        !self.surfaces.is_empty()
    }

    /// The part that a mark follows, or else the part itself.
    pub fn owner(&self, part: PartId) -> PartId {
        self.surfaces.iter().position(|it| it.marks.contains(&part)).unwrap_or(part)
    }

    /// The typed parts of a split under a `rewrite`, each after a separator: `case: Locative`.
    pub fn describe(&self, split: &[Symbol], names: &[String], separator: &str) -> String {
        let (mut line, mut start) = (String::new(), 0);
        for (at, tag) in
            split.iter().enumerate().filter_map(|it| Some((it.0, Tag::of_symbol(*it.1)?)))
        {
            let typed = self
                .surfaces
                .get(tag.part())
                .zip(self.domains.get(tag.part()).and_then(Option::as_ref));
            if let (Some((surfaces, domain)), false) = (typed, tag.opens()) {
                let next = split.get(at + 1).and_then(|&next| Some(Tag::of_symbol(next)?.part()));
                let text =
                    String::from_iter(split[start..at].iter().filter_map(|&it| char::from_u32(it)));
                let value =
                    surfaces.value(domain, &text, next.filter(|it| surfaces.marks.contains(it)));
                line += &format!(
                    "{separator}{}: {}",
                    names[tag.part()],
                    domain.values[value].replace('\t', ", ")
                );
            }
            start = at;
        }
        line
    }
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
