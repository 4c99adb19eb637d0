//! The words that Hunspell accepts with a `.dic` and its `.aff`, as one language.
//!
//! | step | in |
//! |---|---|
//! | read the affixes and the entries | `affixes`, `stems` |
//! | say by their flags which affixes an entry takes, and with what outcome | `derivation`, `plans` |
//! | build the ordinary forms without listing them | `forms` |
//! | judge the few others one by one, in Hunspell's order | `analysis` |
//! | join forms to compounds, and all to one automaton | `compounds`, `listed` |
//! | add the spellings with capitals | `capitals`, `upper` |

mod affixes;
mod analysis;
mod capitals;
mod casing;
mod compounds;
mod derivation;
mod dictionary;
mod flags;
mod forms;
mod listed;
mod plans;
mod rule;
mod sources;
mod stems;
mod upper;

use super::cells::{Cells, ValueColumn};
use super::dic_file::{Entry, entries};
use super::lines::trim;
use super::list_file::ListFile;
use super::options::Expansion;
use crate::diagnostic::{Diagnostic, Raise, Result};
use crate::files::line_error;
use affixes::Affixes;
use analysis::Analyser;
use automata_engine::{Budget, Dfa, Error, Limits};
use casing::Casing;
use compounds::Compounds;
use dictionary::Dictionary;
use forms::JOINTS;
pub use sources::Sources;
use stems::Stems;

impl ListFile<'_> {
    /// The words before `ICONV` and `IGNORE`. With `has_values`, also the entries that they come from.
    pub fn expand(
        &self,
        options: &Expansion,
        limits: Limits,
        has_values: bool,
    ) -> Result<(Dfa, Option<Sources>)> {
        let (path, affix_path, format) = (self.path, self.affix_path(), &self.options.format);
        let file = self.affixes.as_ref().expect("the caller has read it");
        let affixes =
            Affixes::new(file, options).map_err(|it| line_error(&affix_path, &it, self.place))?;
        self.check_is_dictionary(&file.text)?;
        let (in_dic, is_utf8) = (|error| line_error(path, &error, self.place), file.is_utf8());
        let casing =
            Casing { is_turkic: affixes.is_turkic, is_latin1: file.is_latin1() && !self.lacks_set };
        let mut entries = entries(&self.text, format, file).map_err(in_dic)?;
        entries.iter_mut().for_each(|entry| self.restore_padding(entry));
        let stems = &Stems::new(&entries, file, &affixes, casing).map_err(in_dic)?;
        let (analyser, budget) = (Analyser::new(&affixes, stems), Budget::for_search(limits));
        let dictionary = Dictionary { affixes: &affixes, stems, analyser, casing, is_utf8, budget };
        let words = dictionary
            .accepted(options)
            .map_err(|error| self.too_large(error, options, &affixes))?;
        if !has_values {
            return Ok((words, None));
        }
        let mut cells = Cells::new(&[ValueColumn { column: 1, takes_rest: false }]);
        entries
            .iter()
            .try_for_each(|entry| cells.add_row(&entry.record, format))
            .map_err(in_dic)?;
        Ok((
            words,
            Some(
                dictionary
                    .sources(cells)
                    .map_err(|error| self.too_large(error, options, &affixes))?,
            ),
        ))
    }

    /// To Hunspell a space or a direction mark after a stem is a letter of it, unless a tag such as `po:` follows.
    fn restore_padding(&self, Entry { record, stem, .. }: &mut Entry) {
        let start = record.text.as_ptr().addr() - self.text.as_ptr().addr();
        if !self
            .text
            .as_bytes()
            .get(start + stem.len())
            .is_some_and(|&next| next == b' ' || next > 0x7F)
        {
            return;
        }
        let line = self.text[start..].lines().next().unwrap_or_default();
        let padding = line
            .strip_prefix(&**stem)
            .and_then(|rest| rest.split(['/', '\t']).next())
            .unwrap_or_default();
        let padding = if line.contains(':') { padding.trim_end_matches(' ') } else { padding };
        stem.to_mut().push_str(if trim(padding).is_empty() { padding } else { "" });
    }

    fn check_is_dictionary(&self, affixes: &str) -> Result<()> {
        if !self.text.trim_start().starts_with(|first: char| first.is_ascii_digit()) {
            return Err(self.place.error(format!(
                "{}:1: a Hunspell dictionary begins with the count of its entries\nhelp: for a plain list, write `words(..)`",
                self.path
            )));
        }
        // Each joint begins with one of these bytes, which are quick to look for.
        let is_taken = |text: &str| (0xF1..=0xF3).any(|byte| text.as_bytes().contains(&byte));
        let mut letters =
            [&self.text, affixes].into_iter().filter(|text| is_taken(text)).flat_map(str::chars);
        letters.find(|&letter| JOINTS.contains(&letter.into())).map_or(Ok(()), |letter| {
            Err(self.place.error(format!(
                "{}: it or its `.aff` has {letter:?}, which is no letter of Unicode",
                self.path
            )))
        })
    }

    fn too_large(&self, error: Error, options: &Expansion, affixes: &Affixes) -> Diagnostic {
        let limit = self.place.build_error(error, Raise::ByAttribute);
        let has_compounds = affixes.has_role(flags::role::ANYWHERE | flags::role::BEGINS)
            || !affixes.compounding.rules.is_empty();
        let help = match (options.has_compounds && has_compounds, options.has_capitals) {
            (true, _) => "\nhelp: or write `compounds = false`",
            (_, true) => "\nhelp: or write `capitals = false`, which halves it",
            _ => "",
        };
        self.place.error(format!("{}: {}{help}", self.path, limit.message))
    }
}

impl Dictionary<'_> {
    fn accepted(&self, options: &Expansion) -> std::result::Result<Dfa, Error> {
        let compounds = if options.has_compounds { self.compounds()? } else { Compounds::none() };
        match options.has_capitals {
            true => self.with_capitals(&self.listed(&compounds, listed::ANY)?),
            false => Ok(self.listed(&compounds, listed::VERBATIM)?.words),
        }
    }
}
