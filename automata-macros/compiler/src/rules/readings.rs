//! What an item makes of a word or a text, by the runtime's own walks and search.

use super::rule_set::RuleSet;
use automata_engine::{Symbol, tags::tagged::spell};
use automata_language::evaluate::parts::{split::Split, splits::Splits};
use automata_language::evaluate::{Purpose, Words};
use automata_language::parse::program::DefinitionId;
use automata_runtime::__internal::{Interpreted, Reading, Readings, Sides, WalkProgress};
use std::ops::Range;

/// One match in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// Its bytes.
    pub range: Range<usize>,
    /// Its first [reading](crate::Rule::readings), if the rule has any.
    pub reading: Option<String>,
}

impl RuleSet {
    /// The variant of an `enum` item that has a label, and after a tab what it makes of a word if it has parts.
    fn variant(
        &self,
        id: DefinitionId,
        label: usize,
        word: &str,
        sides: Option<Sides>,
    ) -> Option<String> {
        let ((item, language), index) = (self.item(id)?, label.checked_sub(1)?);
        let parted = language.parted_variants().iter().find(|it| it.index == index);
        let parts = parted.and_then(|it| {
            self.readings(&it.splits, word, sides.filter(|_| it.splits.in_text.is_some())).next()
        });
        Some(
            item.variants.get(index)?.name.to_string()
                + &parts.map_or(String::new(), |it| format!("\t{it}")),
        )
    }

    /// The variant that an `enum` item has for a word, or the values that a `Map` has.
    pub(super) fn values(&self, id: DefinitionId, word: &str, symbols: &[Symbol]) -> Vec<String> {
        match self.item(id).map(|(_, language)| &language.purpose) {
            Some(Purpose::Scan(whole, _)) => {
                let end = symbols.iter().try_fold(0, |state, &symbol| whole.step(state, symbol));
                let label = end.map_or(0, |end| whole.labels()[end as usize]);
                Vec::from_iter(self.variant(id, label as usize, word, None))
            }
            _ => self.dictionary(id).map(|plan| plan.values_of(word)).unwrap_or_default(),
        }
    }

    /// Every reading of a word: its split, and after tabs the value of each typed part.
    pub(super) fn readings<'a>(
        &'a self,
        splits: &'a Splits,
        word: &'a str,
        sides: Option<Sides>,
    ) -> impl Iterator<Item = String> {
        let values = move |part: usize, text: &str| {
            // Under a `rewrite`, marks tell the values.
            let part = splits.parts.get(part).filter(|_| !splits.values.is_rewritten())?;
            let (item, symbols) = (part.item?, Vec::from_iter(text.chars().map(Symbol::from)));
            Some(self.values(self.program.items[item].language, text, &symbols))
        };
        let describe = move |reading: &Reading| {
            let letters = |bytes: Range<usize>| word[bytes].chars().map(Symbol::from).collect();
            let split = spell(&reading.walk, word.len(), &letters);
            let marked = splits.values.describe(&split, &splits.names, "\t");
            let mut line = format!("{}{marked}", Split::new(split, &splits.names));
            for stretch in reading.stretches() {
                let values = values(stretch.part, &word[stretch.bytes]).unwrap_or_default();
                if let Some(value) = values.get(stretch.value) {
                    line +=
                        &format!("\t{}: {}", splits.names[stretch.part], value.replace('\t', ", "));
                }
            }
            line
        };
        let dfa = if sides.is_some() { splits.general() } else { &splits.whole };
        let count = move |part, text: &str| values(part, text).map_or(1, |values| values.len());
        let mut readings = Readings::new(&dfa, word, sides);
        std::iter::from_fn(move || readings.next(&dfa, Some(count)).map(describe))
    }

    /// The matches in a text that are not empty. `search` has the DFAs of the definition.
    pub(super) fn find_all(&self, id: DefinitionId, search: Interpreted, text: &str) -> Vec<Found> {
        let splits = self.item(id).and_then(|(_, language)| language.splits());
        let matches = match self.item(id).map(|(_, language)| &language.purpose) {
            Some(Purpose::Split(Words::Unbuilt, splits)) => {
                let (mut progress, mut sides) = (WalkProgress::default(), search.sides(text));
                let found =
                    std::iter::from_fn(|| progress.next(&splits.general(), text, &mut sides));
                found.filter_map(|range| (!range.is_empty()).then_some((range, 0))).collect()
            }
            _ => search.find_all(text),
        };
        let mut sides = search.sides(text);
        let found = |(range, label): (Range<usize>, usize)| {
            let (word, sides) = (&text[range.clone()], sides(range.clone()));
            let reading = match splits {
                Some(splits) => self.readings(splits, word, sides).next(),
                None => self.variant(id, label, word, sides),
            };
            Found { range, reading }
        };
        let variants = self.item(id).map_or(&[][..], |(item, _)| &item.variants);
        let is_skipped =
            |label: usize| variants.get(label.wrapping_sub(1)).is_some_and(|it| it.is_skipped);
        matches.into_iter().filter(|it| !is_skipped(it.1)).map(found).collect()
    }
}
