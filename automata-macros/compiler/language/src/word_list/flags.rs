//! Chooses the entries of a Hunspell dictionary by `flag` and `not_flag`.

use super::affix_file::AffixFile;
use super::dic_file::Entry;
use super::lines::excerpt;
use super::options::Options;
use super::records::Record;
use crate::encoding::LineError;

pub(super) struct FlagFilter<'a> {
    affixes: &'a AffixFile,
    conditions: Vec<Condition<'a>>,
    /// The flags of non-words that the options pass over.
    unheeded: Vec<NonWords<'a>>,
}

struct Condition<'a> {
    flag: &'a str,
    is_wanted: bool,
    /// Whether some entry has the flag, or the `.aff` names it.
    is_known: bool,
}

struct NonWords<'a> {
    flag: &'a str,
    meaning: &'a str,
    /// The line and the text of the first such entry that was kept.
    first: Option<(usize, String)>,
}

impl<'a> FlagFilter<'a> {
    /// Fails if the options have a flag that the dictionary could not spell.
    pub fn new(affixes: &'a AffixFile, options: &'a Options) -> Result<Self, String> {
        let mut unheeded = Vec::new();
        for (flag, meaning) in &affixes.non_words {
            unheeded.extend(affixes.flag(flag).map(|flag| NonWords { flag, meaning, first: None }));
        }
        let mut conditions = Vec::new();
        for (index, text) in options.named_flags().enumerate() {
            let flag = affixes.flag(text).ok_or_else(|| {
                format!(
                    "{text:?} is no flag: here a flag is {}\n\
                     help: repeat the option for each flag, spelled as the `.aff` beside it says",
                    affixes.spelling()
                )
            })?;
            let is_known = unheeded.iter().any(|named| named.flag == flag);
            conditions.push(Condition { flag, is_wanted: index < options.flags.len(), is_known });
        }
        unheeded.retain(|named| conditions.iter().all(|given| given.flag != named.flag));
        Ok(Self { affixes, conditions, unheeded })
    }

    pub fn keeps(&mut self, entry: &Entry) -> Result<bool, LineError> {
        if self.conditions.is_empty() && self.unheeded.is_empty() {
            return Ok(true);
        }
        let record = &entry.record;
        let Some(mut flags) = self.affixes.flags(&entry.flags) else {
            return if self.conditions.is_empty() { Ok(true) } else { Err(unknown_alias(record)) };
        };
        if entry.is_forbidden {
            flags.extend(self.affixes.forbidden());
        }
        let mut is_kept = true;
        for condition in &mut self.conditions {
            let has_flag = flags.contains(&condition.flag);
            condition.is_known |= has_flag;
            is_kept &= has_flag == condition.is_wanted;
        }
        for named in &mut self.unheeded {
            if is_kept && named.first.is_none() && flags.contains(&named.flag) {
                named.first = Some((record.line, excerpt(record.text)));
            }
        }
        Ok(is_kept)
    }

    /// The options, and a `not_flag` for each kind of non-word that they have let through.
    pub fn completed(&self, mut options: Options) -> Options {
        let kept = self.unheeded.iter().filter(|named| named.first.is_some());
        options.not_flags.extend(kept.map(|named| named.flag.into()));
        options
    }

    /// What is doubtful about the entries that have been seen.
    pub fn warnings(&self, path: &str, options: &Options) -> Vec<String> {
        let unknown = self.conditions.iter().filter(|condition| !condition.is_known);
        let mut warnings: Vec<_> =
            unknown.map(|it| format!("{path}: no entry has the flag {:?}", it.flag)).collect();
        let kept = self.unheeded.iter().filter_map(|it| Some((it.first.as_ref()?, it.meaning)));
        warnings.extend(kept.min().map(|((line, text), meaning)| {
            format!(
                "{path}:{line}: {text} is read as a word, but the `.aff` says that it {meaning}\n\
                 help: to read only what is a word by itself, write `{}`",
                self.completed(options.clone()).call(path)
            )
        }));
        warnings
    }
}

pub(super) fn unknown_alias(record: &Record) -> LineError {
    let message = format!(
        "the flags of {} are not the number of a line `AF` in the `.aff`\n\
         help: use the `.aff` that came with this dictionary",
        excerpt(record.text)
    );
    LineError { line: record.line, message }
}
