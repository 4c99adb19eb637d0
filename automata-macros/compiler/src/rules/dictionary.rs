//! What a `static` item says of words, read from the very tables that a build would emit.

use automata_codegen::item_plan::DictionaryPlan;
use automata_language::evaluate::dictionary::entries::Values;
use automata_language::evaluate::dictionary::slots::Slot;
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
        let written = |&(source, row): &Slot| match &slots.sources[source].values {
            Values::Constant(constant) => {
                constant.text.as_ref().unwrap_or(&constant.spelled).clone()
            }
            Values::File(_, cells) => {
                Vec::from_iter((0..cells.columns.len()).map(|at| cells.get(row, at))).join("\t")
            }
        };
        slots.of(index).map(written).collect()
    }

    pub(super) fn suggestions(&self, word: &str, k: usize) -> Vec<(String, usize)> {
        let found = suggestions(&self.0.lexicon.view(), word, k).into_iter();
        found.map(|(edits, _, word)| (word, edits)).collect()
    }
}
