//! The tables of a `static` item.

pub mod columns;
mod letters;
pub mod lexicon;
pub mod slots;

use automata_engine::Dfa;
use automata_language::diagnostic::Result;
use automata_language::evaluate::Dictionary;
use columns::Columns;
use lexicon::LexiconTables;
use slots::Slots;

pub struct DictionaryPlan {
    pub lexicon: LexiconTables,
    /// A `Set` has none.
    pub values: Option<(Slots, Columns)>,
}

impl DictionaryPlan {
    /// Fails if the words are too many, or if one lacks a value of the right type.
    pub fn new(words: &Dfa, dictionary: &Dictionary) -> Result<Self> {
        let lexicon = LexiconTables::new(words, dictionary)?;
        let Some(value_type) = &dictionary.value_type else {
            return Ok(Self { lexicon, values: None });
        };
        let slots = Slots::new(&lexicon.view(), dictionary)?;
        let columns = Columns::new(&slots, value_type)?;
        Ok(Self { lexicon, values: Some((slots, columns)) })
    }
}
