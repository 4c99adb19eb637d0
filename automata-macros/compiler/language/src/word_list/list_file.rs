//! Opens a list, with the `.aff` beside a Hunspell dictionary, and reads it under all its options.

use super::affix_file::AffixFile;
use super::cells::Cells;
use super::code_page::CodePage;
use super::conversions::Conversions;
use super::dic_file::entries;
use super::flags::FlagFilter;
use super::format::Format;
use super::lines::{Lines, excerpt, trim};
use super::odd_rows::OddRows;
use super::options::Options;
use super::reader::{read, read_with};
use super::suspicion::{Suspicion, suspect};
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::encoding::{LineError, checked, from_latin1, from_unicode};
use crate::files::{Files, line_error};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// The words of a list, and a warning for each doubt about them.
type Reading<'t> = (Vec<Cow<'t, str>>, Vec<String>);

const NAME_THE_ENCODING: &str = "help: or name its encoding, as in `encoding = \"windows-1252\"`";

pub struct ListFile<'a> {
    pub path: &'a str,
    pub options: &'a Options,
    pub(super) place: &'a Place,
    pub text: String,
    pub(super) affixes: Option<AffixFile>,
    /// Whether the file is UTF-8, and the given encoding has made other letters of it.
    is_garbled: bool,
    /// Whether it is read as UTF-8, though nothing says so and Hunspell would not.
    pub(super) lacks_set: bool,
}

impl<'a> ListFile<'a> {
    pub fn open(
        files: &mut Files,
        path: &'a str,
        options: &'a Options,
        place: &'a Place,
    ) -> Result<Self> {
        let bytes = files.read_raw(path, place)?;
        let affixes =
            affix_path(path, options).and_then(|it| Some(files.read_raw(it.to_str()?, place)));
        // To `words(..)` a missing one is no error.
        let affixes = affixes.filter(|it| it.is_ok() || options.expansion.is_some()).transpose()?;
        let affixes = affixes.map(|bytes| AffixFile::new(&bytes));
        let unicode = from_unicode(&bytes);
        let lacks_set = options.encoding.is_none()
            && affixes.as_ref().is_some_and(|affixes| affixes.encoding.is_none())
            && unicode
                .as_ref()
                .is_ok_and(|it| it.len() == bytes.len() && !it.starts_with('\u{FEFF}'));
        let has_flags = options.format.is_hunspell() || affixes.is_some();
        let finish = |text: String| checked(&text, has_flags);
        let (text, unicode) = match &options.encoding {
            Some(encoding) => (encoding.decode(&bytes), unicode.and_then(finish).ok()),
            // A dictionary that has been converted to UTF-8 may still have its old `.aff`.
            None => (unicode.or_else(|error| decode_as_set(&bytes, affixes.as_ref(), error)), None),
        };
        let text = text.and_then(finish).map_err(|error| line_error(path, &error, place))?;
        let is_garbled = unicode.is_some_and(|unicode| unicode != text);
        Ok(Self { path, options, place, text, affixes, is_garbled, lacks_set })
    }

    /// The values of the words are added to `cells`.
    pub fn read(&self, cells: &mut Cells) -> Result<Reading<'_>> {
        let (path, format, unknown) = (self.path, &self.options.format, AffixFile::default());
        let affixes = self.affixes.as_ref().unwrap_or(&unknown);
        let filter = FlagFilter::new(affixes, self.options)
            .map_err(|message| self.place.error(format!("{path}: {message}")))?;
        let suspicion = suspect(&self.text, format);
        let reading = match format.separator() {
            None => read(&self.text, format).map(|words| (words, Vec::new())),
            Some(_) if format.is_hunspell() => self.read_stems(affixes, filter, cells),
            Some(_) => self.read_table(cells),
        };
        let (words, mut warnings) =
            reading.map_err(|error| self.error(error, suspicion.as_ref()))?;
        if let Some(found) = suspicion {
            warnings = vec![found.message_with(path, &self.suggestion(&found.format))];
        }
        warnings.extend(self.file_warnings());
        Ok((words, warnings))
    }

    fn read_table(&self, cells: &mut Cells) -> std::result::Result<Reading<'_>, LineError> {
        let (format, mut odd_rows) = (&self.options.format, OddRows::default());
        let words = read_with(&self.text, format, |record, word| {
            odd_rows.note(record, word, format);
            if word.is_empty() { Ok(()) } else { cells.add_row(record, format) }
        })?;
        Ok((words, odd_rows.warnings(self.path, self.options).collect()))
    }

    fn read_stems(
        &self,
        affixes: &AffixFile,
        mut filter: FlagFilter,
        cells: &mut Cells,
    ) -> std::result::Result<Reading<'_>, LineError> {
        let (format, mut stems) = (&self.options.format, Vec::new());
        for entry in entries(&self.text, format, affixes)? {
            if filter.keeps(&entry)? {
                cells.add_row(&entry.record, format)?;
                stems.push(entry.stem);
            }
        }
        let mut warnings = filter.warnings(self.path, self.options);
        warnings.extend(self.indent_warning());
        Ok((stems, warnings))
    }

    /// What the `.aff` does to a word before it is looked up among the stems, if anything.
    pub fn conversions(&self) -> Option<&Conversions> {
        let conversions = &self.affixes.as_ref()?.conversions;
        (self.options.format.is_hunspell() && !conversions.is_empty()).then_some(conversions)
    }

    pub fn affix_path(&self) -> String {
        affix_path(self.path, self.options).unwrap_or_default().display().to_string()
    }

    /// The options with another format, and with the flags that it would be warned about.
    fn suggestion(&self, format: &Format) -> Options {
        let options = Options { format: format.clone(), ..self.options.clone() };
        let affixes = self.affixes.as_ref().filter(|_| format.is_hunspell());
        let completed = affixes.and_then(|affixes| {
            let mut filter = FlagFilter::new(affixes, &options).ok()?;
            for entry in entries(&self.text, format, affixes).ok()? {
                filter.keeps(&entry).ok()?;
            }
            Some(filter.completed(options.clone()))
        });
        completed.unwrap_or(options)
    }

    /// Options that are seen to read the file are better help than a guess from one line.
    fn error(&self, mut error: LineError, suspicion: Option<&Suspicion>) -> Diagnostic {
        let reads = |format: &Format| {
            let mut cells = Cells::new(&self.options.value);
            read_with(&self.text, format, |record, word| {
                if word.is_empty() { Ok(()) } else { cells.add_row(record, format) }
            })
            .is_ok()
        };
        let better = suspicion
            .map(|found| &found.format)
            .filter(|&format| format.separator().is_some() && reads(format));
        if let (Some(format), Some((cause, _))) = (better, error.message.split_once('\n')) {
            let call = self.suggestion(format).call(self.path);
            error.message = format!("{cause}\nhelp: to read this file, write `{call}`");
        }
        line_error(self.path, &error, self.place)
    }

    /// Authors indent their notes, but one word is more likely an entry that was meant.
    fn indent_warning(&self) -> Option<String> {
        let is_entry = |(_, line): &(usize, &str)| {
            let entry = trim(line);
            line.starts_with(' ')
                && entry.starts_with(char::is_alphabetic)
                && !entry.contains([' ', ':'])
        };
        let (line, text) =
            self.text.contains("\n ").then(|| Lines::new(&self.text).find(is_entry))??;
        Some(format!(
            "{}:{line}: {} is left out, since Hunspell finds no entry that is indented\n\
             help: take the spaces away",
            self.path,
            excerpt(text)
        ))
    }

    fn set_warning(&self) -> Option<String> {
        let is_doubtful = self.lacks_set && !self.text.is_ascii();
        let (line, text) =
            is_doubtful.then(|| Lines::new(&self.text).find(|it| !it.1.is_ascii()))??;
        Some(format!(
            "{}:{line}: {} is read as UTF-8, but to Hunspell it is ISO 8859-1, since the `.aff` has \
             no `SET`\nhelp: begin the `.aff` with `SET UTF-8`",
            self.path,
            excerpt(text)
        ))
    }

    pub fn file_warnings(&self) -> impl Iterator<Item = String> {
        let warnings = [
            self.is_garbled.then_some(
                "the file is valid UTF-8, but is read in another encoding\nhelp: drop `encoding`",
            ),
            (self.options.has_flags() && self.affixes.is_none()).then_some(
                "no `.aff` says how flags are spelled, so each character is read as one\n\
                 help: put the dictionary's `.aff` beside it. Cargo cannot watch a file that is \
                 missing, so then save the `.dic` again",
            ),
        ];
        let warnings = warnings.into_iter().flatten();
        warnings.map(|warning| format!("{}: {warning}", self.path)).chain(self.set_warning())
    }
}

/// Where the `.aff` would be, if the list may have one.
fn affix_path(path: &str, options: &Options) -> Option<PathBuf> {
    let extension = Path::new(path).extension().unwrap_or_default();
    (options.has_flags() || extension.eq_ignore_ascii_case("dic"))
        .then(|| Path::new(path).with_extension(if extension == "DIC" { "AFF" } else { "aff" }))
}

/// Decodes a file that has failed as Unicode, if an `.aff` gives it another encoding.
fn decode_as_set(
    bytes: &[u8],
    affixes: Option<&AffixFile>,
    LineError { line, message }: LineError,
) -> std::result::Result<String, LineError> {
    let message = match affixes.and_then(AffixFile::code_page) {
        Some(name) => match CodePage::named(name) {
            Ok(encoding) => return encoding.decode(bytes),
            Err(cause) => format!("the `.aff` says `SET {name}`, but {cause}"),
        },
        None if affixes.is_some_and(AffixFile::is_latin1) => return Ok(from_latin1(bytes)),
        None => format!("{message}\n{NAME_THE_ENCODING}"),
    };
    Err(LineError { line, message })
}
