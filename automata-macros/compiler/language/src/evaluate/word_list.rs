//! The language of `words(..)`, and the warnings about its file.

use super::dictionary::entries::{Entries, Source, Values};
use super::evaluator::Evaluator;
use super::list_uses::{is_normalised, needs_finite};
use super::value::{Reads, Value};
use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::parse::program::Expr;
use crate::word_list::{Cells, Conversions, ListFile, Options, decomposed};
use automata_engine::{Budget, Count, DEFAULT_MAX_STATES, Dfa, Keyed, Symbol};
use std::borrow::Cow;

/// How many spellings a dictionary may be given for its stems. It can always number so many.
const MAX_LISTED_SPELLINGS: u128 = 1 << 24;

/// A word, and its row among the cells.
type Row = (Box<str>, usize);

impl Evaluator<'_> {
    pub(crate) fn word_list(
        &mut self,
        path: &str,
        options: &Options,
        place: &Place,
    ) -> Result<Value> {
        if let Some(_expansion) = &options.expansion {
            #[cfg(feature = "hunspell")]
            return self.hunspell(path, options, _expansion, place);
            #[cfg(not(feature = "hunspell"))]
            return Err(place.error(
                "`hunspell(..)` needs the feature `hunspell`\n\
                 help: add `features = [\"hunspell\"]` to `automata-macros` in your `Cargo.toml`",
            ));
        }
        let list = ListFile::open(self.files, path, options, place)?;
        let mut cells = Cells::new(&options.value);
        let (mut words, mut warnings) = list.read(&mut cells)?;
        let mut rows = Vec::from_iter(0..cells.lines.len());
        let conversions = list.conversions();
        if let Some(conversions) = conversions {
            add_bare_stems(&mut words, &mut rows, conversions);
        }
        let mut dfa =
            Dfa::from_words_within(words.iter().map(AsRef::as_ref).collect(), self.limits())
                .map_err(|error| too_large(path, place.build_error(error, Raise::ByAttribute)))?;
        let letters = dfa.symbols();
        let mut rows =
            Vec::from_iter(rows.into_iter().zip(&words).map(|it| (Box::from(&**it.1), it.0)));
        if let Some(conversions) = conversions {
            let is_finite = needs_finite(self.program, place);
            match self.spellings(&dfa, &rows, conversions, is_finite, place) {
                Some(spelled) => (dfa, rows) = spelled,
                None => warnings.push(unconverted(&list, conversions)),
            }
            warnings.extend(unignored(&list, conversions).filter(|_| is_finite));
        }
        let decomposed = decomposed::warning(&list, &words, &letters, &dfa);
        warnings.extend(decomposed.filter(|_| !is_normalised(self.program, place)));
        self.doubtful_lists.extend(warnings.into_iter().map(|warning| (place.id, warning)));
        let mut value = Value::new(dfa, Reads::Text);
        if !options.value.is_empty() {
            let source = Source { place: place.clone(), values: Values::File(path.into(), cells) };
            value.entries = Entries::of(source, rows);
        }
        Ok(value)
    }

    /// The words that Hunspell takes for these stems, and their rows. `None` if they pass a limit.
    fn spellings(
        &self,
        stems: &Dfa,
        rows: &[Row],
        conversions: &Conversions,
        is_finite: bool,
        place: &Place,
    ) -> Option<(Dfa, Vec<Row>)> {
        let room = self.current_max_states.max(DEFAULT_MAX_STATES) + 2 * stems.state_count();
        let budget = &mut Budget::new(self.limits().max_states(room));
        let dfa = conversions.spellings(stems, !is_finite, budget).ok()?;
        if is_finite && !matches!(dfa.word_count(), Count::Exactly(..=MAX_LISTED_SPELLINGS)) {
            return None;
        }
        // Only a `Map` looks at the rows.
        if !is_finite || rows.is_empty() {
            return Some((dfa, Vec::new()));
        }
        let key = |word: &str| {
            Vec::from_iter(conversions.without_ignored(word).chars().map(Symbol::from))
        };
        let (mut by_stem, mut spelled) = (Keyed::default(), Vec::new());
        for (stem, row) in rows {
            by_stem.entry(&key(stem), Vec::new).push(*row);
        }
        for (word, _) in self.all_words(&dfa, place).ok()? {
            let rows = by_stem.entry(&key(&conversions.converted(&word)), Vec::new);
            rows.sort_unstable();
            spelled.extend(rows.iter().map(|&row| (word.clone(), row)));
        }
        Some((dfa, spelled))
    }

    pub(crate) fn list_warning(&self, list: &Expr) -> Vec<Diagnostic> {
        let doubts = self.doubtful_lists.iter().filter(|doubt| doubt.0 == list.place.id);
        doubts.map(|(_, message)| list.place.warning(message)).collect()
    }
}

/// Adds each stem without the letters of `IGNORE`, and its row if there are any.
fn add_bare_stems(words: &mut Vec<Cow<str>>, rows: &mut Vec<usize>, conversions: &Conversions) {
    for row in 0..words.len() {
        if conversions.has_ignored(&words[row]) {
            let bare = conversions.without_ignored(&words[row]);
            if !bare.is_empty() {
                words.push(bare.into());
                rows.extend((!rows.is_empty()).then_some(row));
            }
        }
    }
}

fn unconverted(list: &ListFile, conversions: &Conversions) -> String {
    format!(
        "{}:{}: the stems have too many spellings under this line, so each is read only as it is \
         written\nhelp: a `fn` item holds more than a `static` or a rule with parts, and \
         more again under a higher `max_states`",
        list.affix_path(),
        conversions.lines.into_iter().flatten().next().unwrap_or_default()
    )
}

fn unignored(list: &ListFile, conversions: &Conversions) -> Option<String> {
    Some(format!(
        "{}:{}: Hunspell ignores {:?} anywhere in a word, but a `static` or a rule with parts has \
         each stem only as it is written, and without these letters\n\
         help: take them out of the text first, and put `#[dfa(allow_suspicious)]` on the rule",
        list.affix_path(),
        conversions.lines[1]?,
        conversions.ignored
    ))
}

fn too_large(path: &str, limit: Diagnostic) -> Diagnostic {
    let reason = format!(
        "\na list may have {} times that many, but words that share little, such as hashes, take a \
         state for each letter\n",
        Dfa::LIST_STATES_FACTOR
    );
    limit.place.error(format!("{path}: {}", limit.message.replacen('\n', &reason, 1)))
}
