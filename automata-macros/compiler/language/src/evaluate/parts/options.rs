//! The options `longest` and `shortest` of one item, by part.

use super::survey::no_such_part;
use crate::diagnostic::Result;
use crate::parse::program::{Item, Preference, Preferences};
use automata_engine::tags::tag::PartId;

#[derive(Clone)]
pub struct Options {
    /// For the parts that are not named.
    pub all: Option<Preference>,
    /// For each part, the option that names it.
    pub named: Vec<Option<Preference>>,
}

impl Options {
    pub fn new(item: &Item, given: &Preferences, names: &[String]) -> Result<Self> {
        let mut named = vec![None; names.len()];
        for (name, place, preference) in &given.named {
            let Some(part) = names.iter().position(|known| known == name) else {
                return Err(place.error(no_such_part(&format!("`{}`", item.name), name, names)));
            };
            named[part] = Some(*preference);
        }
        Ok(Self { all: given.all.as_ref().map(|all| all.1), named })
    }

    /// What is asked of a part, if anything is.
    pub fn asked(&self, part: PartId) -> Option<Preference> {
        self.named[part].or(self.all)
    }

    pub fn preference(&self, part: PartId) -> Preference {
        self.asked(part).unwrap_or(Preference::Longest)
    }

    pub fn preferences(&self) -> Vec<Preference> {
        (0..self.named.len()).map(|part| self.preference(part)).collect()
    }

    /// The same, but that a part chooses the other way.
    pub fn flipped(&self, part: PartId) -> Self {
        let mut flipped = self.clone();
        flipped.named[part] = Some(match self.preference(part) {
            Preference::Longest => Preference::Shortest,
            Preference::Shortest => Preference::Longest,
        });
        flipped
    }

    /// As they are written: `#[dfa(shortest, longest(a, b))]`.
    pub fn attribute(&self, names: &[String]) -> String {
        let list = |preference: Preference| {
            let named = names.iter().zip(&self.named).filter(|named| *named.1 == Some(preference));
            let named: Vec<_> = named.map(|named| named.0.as_str()).collect();
            (!named.is_empty()).then(|| format!("{}({})", preference.keyword(), named.join(", ")))
        };
        let all = self.all.map(|all| all.keyword().to_string());
        let options = [all, list(Preference::Shortest), list(Preference::Longest)];
        format!("#[dfa({})]", options.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}
