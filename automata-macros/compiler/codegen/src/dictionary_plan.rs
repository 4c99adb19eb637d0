//! The plan of a `static` item, and of the typed parts that read one by its slots.

use automata_engine::Dfa;
use automata_language::diagnostic::Result;
use automata_language::evaluate::Dictionary;
use automata_language::evaluate::dictionary::{columns::Columns, slots::Slots};
use automata_plan::dictionary::{LexiconTables, TooLarge};

pub struct DictionaryPlan {
    pub lexicon: LexiconTables,
    /// A `Set` has none.
    pub values: Option<(Slots, Columns)>,
}

impl DictionaryPlan {
    /// Fails if the words are too many, or if one lacks a value of the right type.
    pub fn new(words: &Dfa, item: &Dictionary) -> Result<Self> {
        let lexicon = LexiconTables::new(words, item.entries.folding, item.max_edges());
        let lexicon = lexicon.map_err(|cause| match cause {
            TooLarge::Infinite => item.error(
                "has infinitely many words, and a dictionary lists them all\n\
                 help: bound its repetitions, as in `X{1,8}`, or write a `fn` item\n\
                 help: for `hunspell(..)`, write `compounds = false`",
            ),
            TooLarge::Words => item.error(
                "has 2³² words or more, which a dictionary cannot number\n\
                 help: `ignore_case` adds no words if it stands around the whole right side\n\
                 help: a `fn` item matches any number of words",
            ),
            TooLarge::Edges => item.too_many_edges(),
            TooLarge::Cell => item.error(
                "has too many words for so many different letters\n\
                 help: split it, or write a `fn` item",
            ),
        })?;
        let Some(value_type) = &item.value_type else { return Ok(Self { lexicon, values: None }) };
        let slots = Slots::new(&lexicon.view(), item)?;
        let columns = Columns::new(&slots, value_type)?;
        Ok(Self { lexicon, values: Some((slots, columns)) })
    }
}
