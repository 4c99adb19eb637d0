//! Tells when a file is not the list that it is read as.
//!
//! A false alarm costs more than a miss, so each test asks for what a list of words, names or
//! phrases would not show.

use super::dialect::{phrase_after_count, records};
use super::fields::{self, Dialect};
use super::format::Format;
use super::lines::{Lines, before_comment, excerpt, filled_lines, first_lines};
use super::records::{Record, declared_separator};
use super::table::{Heading, Row, SEPARATORS, Table, has_letter, is_name_for_words};
use crate::encoding::TERMINAL_CONTROLS;
use std::fmt::Display;

/// The shape of a file is judged by this many rows.
const SAMPLE: usize = 200;

/// A line's number and its trimmed text.
type Line<'t> = (usize, &'t str);

/// What a file looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lookalike {
    /// Columns, as in a spreadsheet or a frequency list.
    Table,
    /// A count, and then words with their affix flags.
    Hunspell,
    /// A list with comments.
    Commented,
    /// What a checkout holds in place of a file that Git LFS has not fetched.
    LfsPointer,
    /// One column of CSV, with words in quotes.
    Quoted,
    /// A table whose columns are separated by something other than what is given.
    OtherSeparator,
    /// A table with more lines above its entries than are skipped.
    Heading,
    /// A table whose first column holds numbers, where no column is given.
    Numbered,
    /// Counted phrases, which cannot be told from columns.
    Phrases,
    /// What a program wrote for a terminal, with its colours.
    TerminalOutput,
}

/// A sign that a file is misread.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suspicion {
    /// What the file looks like.
    pub kind: Lookalike,
    /// The number of a line that shows it, from 1.
    pub line: usize,
    /// That line.
    pub text: String,
    /// The options that read such a file.
    pub format: Format,
}

impl Suspicion {
    fn new(kind: Lookalike, (line, text): Line, format: Format) -> Self {
        Self { kind, line, text: text.into(), format }
    }

    /// A warning about the file at `path`: what it means now, and what to write.
    pub fn message(&self, path: &str) -> String {
        self.message_with(path, &self.format)
    }

    /// The same, suggesting `options`, which go beyond the format.
    pub(super) fn message_with(&self, path: &str, options: &dyn Display) -> String {
        let (text, call) = (excerpt(&self.text), format!("`words({path:?}, {options})`"));
        let whole = |looks| format!("{looks}, but the whole line {text} is read as a word");
        let rewrite = |what| format!("to read {what}, write {call}");
        let (looks, help) = match self.kind {
            Lookalike::Table => (whole("a table"), rewrite("one column")),
            Lookalike::Hunspell => (whole("a Hunspell dictionary"), rewrite("its stems")),
            Lookalike::Commented => (whole("a list with comments"), rewrite("only the words")),
            Lookalike::Quoted => (whole("a column of CSV"), rewrite("it without the quotes")),
            Lookalike::LfsPointer => {
                (whole("a Git LFS pointer"), "fetch the file itself with `git lfs pull`".into())
            }
            Lookalike::OtherSeparator => (
                format!("a table with another separator, so {text} is split in the wrong place"),
                rewrite("one column"),
            ),
            Lookalike::Heading => (
                format!("a title or a heading, but {text} is read as an entry"),
                rewrite("only the entries"),
            ),
            Lookalike::Numbered => {
                (format!("a table, but of {text} only the number is read"), rewrite("the words"))
            }
            Lookalike::Phrases => (
                format!("counted phrases, but of {text} only the first word is read"),
                format!("to read whole phrases, put a tab after each count and write {call}"),
            ),
            Lookalike::TerminalOutput => (
                format!("output for a terminal, but the controls in {text} are read as letters"),
                "write the file again without colours, as with `--color=never`".into(),
            ),
        };
        format!("{path}:{}: this looks like {looks}\nhelp: {help}", self.line)
    }
}

/// Whether a file looks like something other than `format` takes it for.
pub fn suspect(text: &str, format: &Format) -> Option<Suspicion> {
    let first = filled_lines(text).next()?;
    if first.1.starts_with("version https://git-lfs.github.com/spec/") {
        return Some(Suspicion::new(Lookalike::LfsPointer, first, Format::default()));
    }
    terminal_output(text, format).or_else(|| match format.separator() {
        Some(separator) if text.contains(separator) => misread_columns(text, separator, format),
        Some("/") => uncounted(text, format).or_else(|| unread_columns(text, format)),
        _ => unread_columns(text, format),
    })
}

fn terminal_output(text: &str, format: &Format) -> Option<Suspicion> {
    let control =
        TERMINAL_CONTROLS.into_iter().find(|control| text.as_bytes().contains(control))?;
    let has_control = |record: &Record| {
        record.cell(format.column(), format).is_ok_and(|word| word.contains(char::from(control)))
    };
    let Record { line, text, .. } = records(text, format).flatten().find(has_control)?;
    Some(Suspicion::new(Lookalike::TerminalOutput, (line, text), format.clone()))
}

/// Suspects a file whose lines are taken whole, since it lacks the separator or none is given.
fn unread_columns(text: &str, given: &Format) -> Option<Suspicion> {
    let commented = if given.comment().is_none() { commented(text) } else { None };
    let comment = commented.as_ref().map_or(&given.comment, |found| &found.format.comment).clone();
    let format = Format { comment, ..given.clone() };
    let rows = first_rows(text, &format);
    let is_whole = given.separator().is_none();
    let table = || tables(text, &format).find_map(|it| as_table(Lookalike::Table, &it, &format));
    (if is_whole { hunspell(&rows, text, &format) } else { None })
        .or_else(table)
        .or_else(|| if is_whole { quoted(text, &rows, &format) } else { None })
        .or(commented.filter(|_| *given == Format::default()))
}

/// Suspects a file that the given separator does split.
fn misread_columns(text: &str, separator: &str, given: &Format) -> Option<Suspicion> {
    let sample = sample(text, given);
    if separator == "/" {
        return uncounted(text, given).or_else(|| unmarked_comment(sample, separator, given));
    }
    let own = Table::new(sample, separator, given.comment());
    // In `tea;0,5` a comma splits every row, but only ever a number.
    let is_in_numbers = sample.match_indices(separator).all(|(at, _)| {
        let is_digit = |c: char| c.is_ascii_digit();
        sample[..at].ends_with(is_digit) && sample[at + separator.len()..].starts_with(is_digit)
    });
    let declared = declared_separator(text);
    let is_better = |other: &Table| match declared {
        Some(declared) => declared == other.separator,
        None => other.separator != " " && other.is_even() && (own.is_none() || is_in_numbers),
    };
    let other = tables(text, given).find(|it| it.separator != separator && is_better(it));
    other
        .and_then(|other| as_table(Lookalike::OtherSeparator, &other, given))
        .or_else(|| numbered(own.as_ref()?, given))
        .or_else(|| unskipped(text, own.as_ref()?, given))
        .or_else(|| unmarked_comment(sample, separator, given))
        .or_else(|| phrases(text, given))
}

fn first_rows<'t>(text: &'t str, format: &Format) -> Vec<Line<'t>> {
    let is_row = |line: &Line| format.comment().is_none_or(|marker| !line.1.starts_with(marker));
    filled_lines(text).filter(is_row).take(SAMPLE).collect()
}

/// The text up to the last of the first rows.
fn sample<'t>(text: &'t str, format: &Format) -> &'t str {
    first_lines(text, first_rows(text, format).last().map_or(0, |row| row.0))
}

/// Each way to read the file as a table, the likeliest first.
fn tables<'t>(text: &'t str, format: &'t Format) -> impl Iterator<Item = Table<'t>> {
    let (sample, declared) = (sample(text, format), declared_separator(text));
    let separators = declared.into_iter().chain(SEPARATORS).filter(|it| sample.contains(it));
    let tables = separators.filter_map(move |it| Table::new(sample, it, format.comment()));
    tables.filter(Table::is_convincing)
}

fn as_table(kind: Lookalike, table: &Table, given: &Format) -> Option<Suspicion> {
    let skipped = given.skip.saturating_sub(table.preamble.len());
    let Row { line, text, .. } = *table.body.get(skipped).unwrap_or(&table.body[0]);
    Some(Suspicion::new(kind, (line, text), table.format(given)?))
}

fn numbered(table: &Table, given: &Format) -> Option<Suspicion> {
    let is_suspect = given.column.is_none() && table.is_numeric(0);
    as_table(Lookalike::Numbered, table, given).filter(|_| is_suspect)
}

/// A comment among the rows of a table. One that has the separator may be an entry.
fn unmarked_comment(sample: &str, separator: &str, given: &Format) -> Option<Suspicion> {
    let is_comment = |row: &Record| {
        row.text.starts_with("# ") && has_letter(row.text) && !row.text.contains(separator)
    };
    let row =
        records(sample, given).flatten().find(is_comment).filter(|_| given.comment().is_none())?;
    // Comments do not count as skipped.
    let skipped = filled_lines(sample).take(given.skip).filter(|line| line.1.starts_with('#'));
    let skip = given.skip - skipped.count();
    let format = Format { comment: Some("#".into()), skip, ..given.clone() };
    Some(Suspicion::new(Lookalike::Commented, (row.line, row.text), format))
}

/// A title or a heading that `skip` does not reach.
fn unskipped(text: &str, table: &Table, given: &Format) -> Option<Suspicion> {
    let skip = table.skip(given.skip);
    if skip == given.skip || (table.heading == Heading::Unknown && given.skip == 0) {
        return None;
    }
    let first = records(sample(text, given), given).flatten().next()?;
    let format = Format { skip, ..given.clone() };
    Some(Suspicion::new(Lookalike::Heading, (first.line, first.text), format))
}

/// Rows that all have several words after a count: of any number, or indented as by `uniq -c`.
fn phrases(text: &str, given: &Format) -> Option<Suspicion> {
    if (given.separator(), given.column()) != (Some(" "), 2) {
        return None;
    }
    let sample = sample(text, given);
    let rows: Vec<_> = records(sample, given).flatten().collect();
    let lengths: Vec<_> = rows.iter().map(|row| phrase_after_count(&row.fields)).collect();
    let is_suspect = lengths.iter().all(|&length| length > Some(1))
        && !sample.contains('\t')
        && (sample.starts_with(' ') || lengths.iter().any(|&length| length != lengths[0]));
    let (first, format) = (rows.first()?, Format { separator: None, ..given.clone() });
    is_suspect.then(|| Suspicion::new(Lookalike::Phrases, (first.line, first.text), format))
}

/// One column of CSV has quotes around most words, or around just those that need them.
fn quoted(text: &str, rows: &[Line], given: &Format) -> Option<Suspicion> {
    if !text.as_bytes().contains(&b'"') {
        return None;
    }
    // The file may have been saved with either, and leaves the other unquoted.
    let unquote = |line: Line, separator| {
        let fields = fields::split(line, Dialect::Quoted(separator), &mut Lines::new("")).ok()?;
        (fields.len() == 1).then(|| fields[0].text.to_string())
    };
    let is_quoted = |line: &Line| line.1.starts_with('"');
    let is_mostly_quoted = 2 * rows.iter().filter(|line| is_quoted(line)).count() > rows.len();
    let entries = || filled_lines(text).skip(given.skip);
    let shown = entries().find(is_quoted)?;
    let separator = [",", ";"].into_iter().find(|separator| {
        entries().filter(|line| line.1.contains(['"', ',', ';'])).all(|line| {
            unquote(line, separator).is_some_and(|word| {
                is_mostly_quoted || !is_quoted(&line) || word.contains(['"', ',', ';'])
            })
        })
    })?;
    let has_heading = unquote(*rows.first()?, separator).is_some_and(|it| is_name_for_words(&it));
    let skip = given.skip.max(usize::from(has_heading));
    let format = Format { separator: Some(separator.into()), skip, ..given.clone() };
    Some(Suspicion::new(Lookalike::Quoted, shown, format))
}

/// A comment is a marker and then prose, unlike `#rust`, `#if defined` or a lone `%`.
fn commented(text: &str) -> Option<Suspicion> {
    const MARKERS: [&str; 5] = ["#", "//", ";", "%", "--"];
    let shows = |line: &str, marker: &str| {
        let rest = line.trim_start_matches(marker);
        let is_prose = rest.starts_with(' ') || rest.split(' ').count() > 2;
        let is_trailing = || matches!(marker, "#" | "//") && before_comment(line, marker) != line;
        has_letter(rest) && if rest.len() < line.len() { is_prose } else { is_trailing() }
    };
    // Most lists have no space at all, and this search is optimised even where the macros are not.
    if !text.as_bytes().contains(&b' ') {
        return None;
    }
    filled_lines(text).filter(|line| line.1.as_bytes().contains(&b' ')).find_map(|line| {
        let marker = MARKERS.into_iter().find(|marker| shows(line.1, marker))?;
        let format = Format { comment: Some(marker.into()), ..Format::default() };
        Some(Suspicion::new(Lookalike::Commented, line, format))
    })
}

/// A dictionary starts with roughly the number of its entries, and many have no flags at all.
fn hunspell(rows: &[Line], text: &str, given: &Format) -> Option<Suspicion> {
    let count = rows.first()?.1.parse::<usize>().ok();
    let entries = &rows[usize::from(count.is_some())..];
    let is_flagged = |line: &&Line| {
        line.1.split_once('/').is_some_and(|(stem, flags)| {
            // Without the count, `km/h` and `TCP/IP` must not pass.
            let is_typical = stem.contains(char::is_lowercase)
                && flags.bytes().all(|flag| flag.is_ascii_uppercase());
            has_letter(stem) && !flags.is_empty() && (count.is_some() || is_typical)
        })
    };
    let flagged: Vec<_> = entries.iter().filter(is_flagged).collect();
    let is_dictionary = match count {
        Some(count) => {
            let is_near = || count.abs_diff(filled_lines(text).count() - 1) <= count / 10;
            entries.iter().any(|line| has_letter(line.1))
                && (4 * flagged.len() >= entries.len() || is_near())
        }
        None => flagged.len() > 1 && 2 * flagged.len() >= entries.len(),
    };
    let skip = given.skip.max(usize::from(count.is_some()));
    let format = Format { separator: Some("/".into()), skip, ..given.clone() };
    let shown = flagged.first().map_or(rows[0], |line| **line);
    is_dictionary.then(|| Suspicion::new(Lookalike::Hunspell, shown, format))
}

/// A dictionary whose count is read as a word.
fn uncounted(text: &str, given: &Format) -> Option<Suspicion> {
    let rows = first_rows(text, given);
    let found = hunspell(&rows, text, given).filter(|found| found.format.skip > given.skip)?;
    Some(Suspicion::new(Lookalike::Heading, rows[0], found.format))
}
