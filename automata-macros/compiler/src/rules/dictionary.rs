//! What a `static` item says of words, read from the very tables that a build would emit.

use automata_codegen::dictionary_plan::DictionaryPlan;
use automata_runtime::__internal::suggestions;

/// The tables of such an item.
pub(super) struct Dictionary(pub DictionaryPlan);

impl Dictionary {
    /// A word's values as they were written, with a tab between the cells of one.
    pub(super) fn values_of(&self, word: &str) -> Vec<String> {
        let Some(((slots, _), index)) =
            self.0.values.as_ref().zip(self.0.lexicon.view().index(word))
        else {
            return Vec::new();
        };
        slots.of(index).map(|&(source, row)| slots.sources[source].written(row)).collect()
    }

    pub(super) fn suggestions(&self, word: &str, k: usize) -> Vec<(String, usize)> {
        let found = suggestions(&self.0.lexicon.view(), word, k).into_iter();
        found.map(|(edits, _, word)| (word, edits)).collect()
    }
}
