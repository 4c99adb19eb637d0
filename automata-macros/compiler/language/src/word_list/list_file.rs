//! Opens a list, with the `.aff` beside a Hunspell dictionary, and reads it under all its options.

use super::affix_file::AffixFile;
use super::cells::Cells;
use super::code_page::CodePage;
use super::flags::FlagFilter;
use super::format::Format;
use super::options::Options;
use super::reader::{read, read_where};
use super::records::Record;
use super::suspicion::{Suspicion, suspect};
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::encoding::{LineError, decode};
use crate::files::{Files, line_error};
use std::borrow::Cow;
use std::path::Path;

const NAME_THE_ENCODING: &str = "help: or name its encoding, as in `encoding = \"windows-1252\"`";

pub struct ListFile<'a> {
    pub path: &'a str,
    pub options: &'a Options,
    place: &'a Place,
    pub text: String,
    affixes: Option<AffixFile>,
    /// Whether the file is UTF-8, and the given encoding has made other letters of it.
    is_garbled: bool,
}

impl<'a> ListFile<'a> {
    pub fn open(
        files: &mut Files,
        path: &'a str,
        options: &'a Options,
        place: &'a Place,
    ) -> Result<Self> {
        let bytes = files.read_raw(path, place)?;
        let affixes = affix_file(files, Path::new(path), options, place);
        let text = match &options.encoding {
            Some(encoding) => encoding.decode(&bytes),
            // A dictionary that has been converted to UTF-8 may still have its old `.aff`.
            None => decode(&bytes).or_else(|error| decode_as_set(&bytes, affixes.as_ref(), error)),
        };
        let text = text.map_err(|error| line_error(path, &error, place))?;
        let is_garbled = options.encoding.is_some() && decode(&bytes).is_ok_and(|it| it != text);
        Ok(Self { path, options, place, text, affixes, is_garbled })
    }

    /// The words, and a warning for each doubt about them. Their values are added to `cells`.
    pub fn read(&self, cells: &mut Cells) -> Result<(Vec<Cow<'_, str>>, Vec<String>)> {
        let (path, format, unknown) = (self.path, &self.options.format, AffixFile::default());
        let affixes = self.affixes.as_ref().unwrap_or(&unknown);
        let mut filter = FlagFilter::new(affixes, self.options)
            .map_err(|message| self.place.error(format!("{path}: {message}")))?;
        let suspicion = suspect(&self.text, format);
        let (is_hunspell, has_values) = (format.is_hunspell(), !cells.columns.is_empty());
        let keeps = |record: &Record| {
            let is_kept = !is_hunspell || filter.keeps(record)?;
            if is_kept && has_values {
                cells.add_row(record, format)?;
            }
            Ok(is_kept)
        };
        let words = match is_hunspell || has_values {
            true => read_where(&self.text, format, keeps),
            false => read(&self.text, format),
        };
        let words = words.map_err(|error| self.error(error, suspicion.as_ref()))?;
        let mut warnings = match suspicion {
            Some(found) => vec![found.message_with(path, &self.suggestion(&found.format))],
            None => filter.warnings(path, self.options),
        };
        warnings.extend(self.file_warnings());
        Ok((words, warnings))
    }

    /// The options with another format, and with the flags that it would be warned about.
    fn suggestion(&self, format: &Format) -> Options {
        let options = Options { format: format.clone(), ..self.options.clone() };
        let affixes = self.affixes.as_ref().filter(|_| format.is_hunspell());
        let completed = affixes.and_then(|affixes| {
            let mut filter = FlagFilter::new(affixes, &options).ok()?;
            read_where(&self.text, format, |record| filter.keeps(record)).ok()?;
            Some(filter.completed(options.clone()))
        });
        completed.unwrap_or(options)
    }

    /// Options that are seen to read the file are better help than a guess from one line.
    fn error(&self, mut error: LineError, suspicion: Option<&Suspicion>) -> Diagnostic {
        let better = suspicion
            .map(|found| &found.format)
            .filter(|&format| format.separator().is_some() && read(&self.text, format).is_ok());
        if let (Some(format), Some((cause, _))) = (better, error.message.split_once('\n')) {
            let call = self.suggestion(format).call(self.path);
            error.message = format!("{cause}\nhelp: to read this file, write `{call}`");
        }
        line_error(self.path, &error, self.place)
    }

    fn file_warnings(&self) -> impl Iterator<Item = String> {
        let warnings = [
            self.is_garbled.then_some(
                "the file is valid UTF-8, but is read in another encoding\nhelp: drop `encoding`",
            ),
            (self.options.has_flags() && self.affixes.is_none()).then_some(
                "no `.aff` says how flags are spelled, so each character is read as one\n\
                 help: put the dictionary's `.aff` beside it",
            ),
        ];
        warnings.into_iter().flatten().map(|warning| format!("{}: {warning}", self.path))
    }
}

fn affix_file(
    files: &mut Files,
    path: &Path,
    options: &Options,
    place: &Place,
) -> Option<AffixFile> {
    let extension = path.extension().unwrap_or_default();
    if !options.has_flags() && !extension.eq_ignore_ascii_case("dic") {
        return None;
    }
    let path = path.with_extension(if extension == "DIC" { "AFF" } else { "aff" });
    Some(AffixFile::new(&files.read_raw(path.to_str()?, place).ok()?))
}

/// Decodes a file that has failed as Unicode, if an `.aff` names another encoding.
fn decode_as_set(
    bytes: &[u8],
    affixes: Option<&AffixFile>,
    LineError { line, message }: LineError,
) -> std::result::Result<String, LineError> {
    let set = affixes.and_then(|affixes| affixes.encoding.as_ref());
    let message = match set.filter(|name| !name.eq_ignore_ascii_case("UTF-8")) {
        Some(name) => match CodePage::named(name) {
            Ok(encoding) => return encoding.decode(bytes),
            Err(cause) => format!("the `.aff` says `SET {name}`, but {cause}"),
        },
        None if std::str::from_utf8(bytes).is_ok() => message,
        None => format!("{message}\n{NAME_THE_ENCODING}"),
    };
    Err(LineError { line, message })
}
