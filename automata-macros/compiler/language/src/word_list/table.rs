//! Guesses the layout of a table from its first rows: titles, heading, and the column of the words.

use super::dialect::records;
use super::format::Format;
use super::lines::trim;
use super::records::{Record, declared_separator};
use std::num::NonZeroUsize;

/// In the order in which they are tried. A list of corrections may have commas after its arrow.
pub(super) const SEPARATORS: [&str; 8] = ["\t", "->", "=>", "→", ";", ",", "|", " "];

/// How a cell says that it has no value.
pub(crate) const MISSING: [&str; 8] = ["", "-", "NA", "N/A", "n/a", "NaN", "NULL", "null"];

/// How many rows may stand above the entries.
const MAX_PREAMBLE: usize = 6;

pub(super) struct Row<'t> {
    pub line: usize,
    pub text: &'t str,
    cells: Vec<String>,
}

impl<'t> Row<'t> {
    fn new(Record { line, text, fields, .. }: Record<'t>) -> Self {
        Self { line, text, cells: fields.iter().map(|field| trim(&field.text).into()).collect() }
    }

    /// The text in a column, from 0, unless it is empty or says that there is no value.
    fn value(&self, column: usize) -> Option<&str> {
        self.cells.get(column).map(String::as_str).filter(|cell| !MISSING.contains(cell))
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    fn names_words(&self) -> bool {
        self.cells.iter().any(|cell| is_name_for_words(cell))
    }
}

/// Whether a heading would call its column of words so.
pub(super) fn is_name_for_words(cell: &str) -> bool {
    ["word", "lemma"].iter().any(|name| cell.eq_ignore_ascii_case(name))
}

pub(super) fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

fn number(text: &str) -> Option<f64> {
    let digits = text.trim_end_matches('%').replace(',', "");
    digits.parse().ok().filter(|_| digits.contains(|c: char| c.is_ascii_digit()))
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Heading {
    Evident,
    Absent,
    /// All columns are text, so a heading would look like an entry.
    Unknown,
}

/// The rows that a separator splits, if nearly all are split.
pub(super) struct Table<'t> {
    pub separator: &'t str,
    /// Whether a `sep=` line stands first, and which separator it names.
    declared: Option<&'t str>,
    /// The titles and any evident heading.
    pub preamble: Vec<Row<'t>>,
    pub heading: Heading,
    pub body: Vec<Row<'t>>,
    /// The fewest fields in a row of the body.
    width: usize,
}

impl<'t> Table<'t> {
    pub fn new(sample: &'t str, separator: &'t str, comment: Option<&str>) -> Option<Self> {
        // The column decides only on which side of a phrase a count is looked for.
        let is_count_first = sample.lines().rfind(|line| has_letter(line)).is_some_and(|line| {
            separator == " " && trim(line).starts_with(|c: char| c.is_ascii_digit())
        });
        let format = Format {
            column: NonZeroUsize::new(1 + usize::from(is_count_first)),
            separator: Some(separator.into()),
            skip: 0,
            comment: comment.map(Into::into),
        };
        let faulty = |line| Row { line, text: "", cells: vec![String::new()] };
        let mut rows: Vec<_> = records(sample, &format)
            .map(|record| record.map_or_else(|error| faulty(error.line), Row::new))
            .collect();
        // A tab at either end of a line may be padding.
        let is_split =
            |row: &Row| row.cells.len() > 1 && (separator != "\t" || row.text.contains('\t'));
        let (start, heading) = find_body(&rows, rows.iter().position(is_split)?);
        let count = rows.len() - if start <= MAX_PREAMBLE { start } else { 0 };
        let body: Vec<_> = rows.drain(start..).filter(is_split).collect();
        // No word has a tab in it, so fewer of those will do.
        let is_enough = match separator {
            "\t" => 2 * body.len() >= count,
            _ => (body.len() > 1 || heading == Heading::Evident) && 10 * body.len() >= 9 * count,
        };
        let width = body.iter().map(|row| row.cells.len()).min()?;
        let declared = declared_separator(sample);
        is_enough.then_some(Self { separator, declared, preamble: rows, heading, body, width })
    }

    /// The options that read this table, keeping what can be right in those `given`.
    pub fn format(&self, given: &Format) -> Option<Format> {
        let chosen = given.column.map(|column| column.get() - 1).filter(|&it| it < self.width);
        let column =
            chosen.into_iter().chain(0..self.width).find(|&column| self.is_text(column))?;
        Some(Format {
            column: NonZeroUsize::new(column + 1),
            separator: (self.separator != "\t").then(|| self.separator.into()),
            skip: self.skip(given.skip),
            comment: given.comment.clone(),
        })
    }

    /// How many lines to skip, for someone who has asked for `given`.
    pub fn skip(&self, given: usize) -> usize {
        // A heading goes with a title, and is what `skip` is given for.
        let is_likely = self.preamble.iter().any(|title| has_letter(title.text))
            || (given > 0 && self.preamble.is_empty());
        match self.preamble.len() + usize::from(self.heading == Heading::Unknown && is_likely) {
            0 => given,
            rows => given.max(rows + usize::from(self.declared.is_some())),
        }
    }

    fn is_text(&self, column: usize) -> bool {
        let is_word = |cell: &String| has_letter(cell) && number(cell).is_none();
        self.body.iter().any(|row| is_word(&row.cells[column]))
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        let mut values = self.body.iter().filter_map(|row| row.value(column));
        first_number(&self.body, column).is_some() && values.all(|cell| number(cell).is_some())
    }

    fn numeric_column(&self) -> Option<usize> {
        (0..self.width).find(|&column| self.is_numeric(column))
    }

    pub fn is_even(&self) -> bool {
        self.body.iter().all(|row| row.cells.len() == self.width)
    }

    /// Phrases have spaces and commas too, but a space after each comma, and no column of numbers.
    pub fn is_convincing(&self) -> bool {
        let is_prose = |row: &&Row| row.text.contains(&format!("{} ", self.separator));
        let has_many_titles = self.preamble.len() > 1 + self.body.len() / 9;
        match self.separator {
            separator if self.declared == Some(separator) => true,
            "\t" => true,
            // Many titles and no heading are more likely words that lack the separator.
            _ if self.heading != Heading::Evident && has_many_titles => false,
            "->" | "=>" | "→" => self.is_even(),
            " " => self.is_even() && self.width <= 3 && self.has_frequencies(),
            _ => {
                self.numeric_column().is_some()
                    || (self.is_even()
                        && 2 * self.body.iter().filter(is_prose).count() < self.body.len())
            }
        }
    }

    /// Names such as `Apollo 11` have capitals, and their numbers do not fall.
    fn has_frequencies(&self) -> bool {
        self.numeric_column().is_some_and(|column| {
            let counts: Vec<_> =
                self.body.iter().filter_map(|row| number(&row.cells[column])).collect();
            let has_capital = |row: &&Row| row.text.contains(char::is_uppercase);
            2 * self.body.iter().filter(has_capital).count() < self.body.len()
                || (counts.len() > 3 && counts.is_sorted_by(|above, below| above >= below))
        })
    }
}

/// The row from which a column holds numbers, but for a few faulty or missing ones.
fn first_number(rows: &[Row], column: usize) -> Option<usize> {
    let is_number = |row: &Row| row.value(column).and_then(number).is_some();
    let mut start = rows.iter().position(is_number)?;
    // Below a heading, `about 9` and `#DIV/0!` are faulty numbers and no second heading.
    let is_faulty =
        |cell: &str| cell.contains(|c: char| c.is_numeric() || c == '#') || cell == "inf";
    while start > 1
        && rows[start - 1].value(column).is_some_and(is_faulty)
        && rows[start - 2].value(column).is_some()
    {
        start -= 1;
    }
    let numbers = rows[start..].iter().filter(|row| is_number(row)).count();
    (2 * numbers > rows.len() - start).then_some(start)
}

/// Where the entries begin, given the first row that has several fields.
///
/// A heading shows by standing above a column of numbers, or by calling a column `word`. What
/// stands above it are titles, which a spreadsheet pads with empty cells.
fn find_body(rows: &[Row], first_split: usize) -> (usize, Heading) {
    let is_below_titles = |at: usize| rows[..at].iter().all(|row| row.filled() < rows[at].filled());
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let numeric: Vec<_> = (0..width)
        .filter_map(|column| Some((first_number(rows, column)?, column)))
        .filter(|&(start, _)| start <= MAX_PREAMBLE)
        .filter(|&(start, _)| start == 0 || rows.len() > 2 * start || is_below_titles(start - 1))
        .collect();
    if let Some(&(start, _)) = numeric.iter().min() {
        let is_heading = |row: &Row| {
            row.names_words() || numeric.iter().any(|&(_, column)| row.value(column).is_some())
        };
        let has_heading = start > first_split && is_heading(&rows[start - 1]);
        return if has_heading {
            (start, Heading::Evident)
        } else {
            (first_split, Heading::Absent)
        };
    }
    let mut candidates = first_split..MAX_PREAMBLE.min(rows.len() - 1);
    if let Some(heading) = candidates.find(|&at| rows[at].names_words() && is_below_titles(at)) {
        return (heading + 1, Heading::Evident);
    }
    let titles = rows.iter().take_while(|row| row.filled() < 2).count();
    let is_padded = titles < rows.len() / 2 && rows[titles..].iter().all(|row| row.filled() > 1);
    (if is_padded { titles.max(first_split) } else { first_split }, Heading::Unknown)
}
