//! The language of `hunspell(..)`, and its values.

use super::dictionary::entries::{Entries, Source, Values};
use super::evaluator::Evaluator;
use super::list_uses::{needs_finite, needs_values};
use super::value::{Reads, Value};
use crate::diagnostic::{Place, Raise, Result};
use crate::word_list::{Expansion, ListFile, Options};
use automata_engine::{Budget, Dfa};

impl Evaluator<'_> {
    pub(super) fn hunspell(
        &mut self,
        path: &str,
        options: &Options,
        expansion: &Expansion,
        place: &Place,
    ) -> Result<Value> {
        let list = ListFile::open(self.files, path, options, place)?;
        let (mut words, sources) =
            list.expand(expansion, self.limits(), needs_values(self.program, place))?;
        let (conversions, mut warnings) =
            (list.conversions(), Vec::from_iter(list.file_warnings()));
        if let Some(conversions) = conversions {
            let is_finite = needs_finite(self.program, place);
            let budget = &mut Budget::for_search(self.limits());
            let spelled = without(words, &conversions.ignored, budget)
                .and_then(|words| conversions.spellings(&words, !is_finite, budget));
            words = spelled.map_err(|error| place.build_error(error, Raise::ByAttribute))?;
            warnings.extend(conversions.lines[1].filter(|_| is_finite).map(|line| {
                format!(
                    "{}:{line}: Hunspell ignores {:?} anywhere in a word, but a `static` or a rule with parts has \
                     each word only without these letters\nhelp: take them out of the text first",
                    list.affix_path(),
                    conversions.ignored
                )
            }));
        }
        self.doubtful_lists.extend(warnings.into_iter().map(|warning| (place.id, warning)));
        let mut value = Value::new(words, Reads::Text);
        let Some(mut sources) = sources else { return Ok(value) };
        if expansion.has_compounds && value.dfa.topological_order().is_none() {
            return Err(place.error(format!(
                "{path} has endlessly many compounds, so they cannot each have a value\nhelp: write `compounds = false`"
            )));
        }
        let rows = match expansion.has_capitals || conversions.is_some() {
            true => sources.rows_of(self.all_words(&value.dfa, place)?, &|word| {
                conversions.map_or(word.into(), |it| it.converted(word))
            }),
            false => std::mem::take(&mut sources.forms),
        };
        value.entries = Entries::of(
            Source { place: place.clone(), values: Values::File(path.into(), sources.cells) },
            rows,
        );
        Ok(value)
    }
}

/// A change of case can bring in a letter of `IGNORE`, as "Ab" for "ab" under `IGNORE A`. No word is looked up with one.
fn without(words: Dfa, ignored: &str, budget: &mut Budget) -> automata_engine::Result<Dfa> {
    let all = words.symbols();
    let letters = all.difference(&ignored.chars().collect());
    if letters == all {
        return Ok(words);
    }
    words.intersection(&Dfa::one_of(&letters).star(budget)?, budget)
}
