//! Tells when a file is not the plain list that it is read as.
//!
//! A false alarm costs more than a miss, so each test asks for what a list of words, names or
//! phrases would not show.

use super::fields;
use super::format::Format;
use super::lines::{Lines, before_comment, excerpt, filled_lines, trim};
use std::num::NonZeroUsize;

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
        let rewrite = |what| format!("to read {what}, write `words({path:?}, {})`", self.format);
        let (looks, help) = match self.kind {
            Lookalike::Table => ("a table", rewrite("one column")),
            Lookalike::Hunspell => ("a Hunspell dictionary", rewrite("its stems")),
            Lookalike::Commented => ("a list with comments", rewrite("only the words")),
            Lookalike::LfsPointer => {
                ("a Git LFS pointer", "fetch the file itself with `git lfs pull`".into())
            }
        };
        format!(
            "{path}:{}: this looks like {looks}, but the whole line {} is read as a word\n\
             help: {help}",
            self.line,
            excerpt(&self.text)
        )
    }
}

/// Whether a file looks like something other than `format` takes it for.
///
/// Options are taken at their word, unless they name a separator that the file does not have.
pub fn suspect(text: &str, format: &Format) -> Option<Suspicion> {
    let first = filled_lines(text).next()?;
    if first.1.starts_with("version https://git-lfs.github.com/spec/") {
        return Some(Suspicion::new(Lookalike::LfsPointer, first, Format::default()));
    }
    let is_plain = *format == Format::default();
    if !is_plain && format.separator().is_none_or(|separator| text.contains(separator)) {
        return None;
    }
    let commented = commented(text);
    let comment = commented.as_ref().and_then(|found| found.format.comment.clone());
    let is_row = |line: &Line| comment.as_ref().is_none_or(|marker| !line.1.starts_with(marker));
    let rows: Vec<_> = filled_lines(text).filter(is_row).take(SAMPLE).collect();
    let shaped = if is_plain { hunspell(&rows, text) } else { None }.or_else(|| table(&rows));
    match shaped {
        Some(found) => Some(Suspicion { format: Format { comment, ..found.format }, ..found }),
        None => commented.filter(|_| is_plain),
    }
}

fn has_letter(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

fn number(text: &str) -> Option<f64> {
    let digits = text.trim_end_matches('%').replace(',', "");
    digits.parse().ok().filter(|_| digits.contains(|c: char| c.is_ascii_digit()))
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
fn hunspell(rows: &[Line], text: &str) -> Option<Suspicion> {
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
    let skip = usize::from(count.is_some());
    let format = Format { separator: Some("/".into()), skip, ..Format::default() };
    let shown = flagged.first().map_or(rows[0], |line| **line);
    is_dictionary.then(|| Suspicion::new(Lookalike::Hunspell, shown, format))
}

fn table(rows: &[Line]) -> Option<Suspicion> {
    ["\t", ";", ",", "|", " "].into_iter().find_map(|separator| {
        let table = Table::new(rows, separator)?;
        let column = (0..table.width).find(|&column| table.is_text(column))?;
        let format = Format {
            column: NonZeroUsize::new(column + 1),
            separator: (separator != "\t").then(|| separator.into()),
            skip: table.title_lines + usize::from(table.has_heading()),
            comment: None,
        };
        let shown = table.rows[usize::from(table.has_heading())].0;
        table.is_convincing(separator).then(|| Suspicion::new(Lookalike::Table, shown, format))
    })
}

/// The rows that a separator splits, if nearly all are split.
struct Table<'t> {
    rows: Vec<(Line<'t>, Vec<String>)>,
    /// The fewest fields in a row.
    width: usize,
    /// How many lines stand above the first row.
    title_lines: usize,
}

impl<'t> Table<'t> {
    fn new(lines: &[Line<'t>], separator: &str) -> Option<Self> {
        let split = |&line: &Line<'t>| {
            let fields = fields::split(line, separator, &mut Lines::new("")).ok()?;
            let fields: Vec<String> = fields.iter().map(|field| trim(&field.text).into()).collect();
            (fields.len() > 1).then_some((line, fields))
        };
        let rows: Vec<_> = lines.iter().filter_map(split).collect();
        let title_lines =
            lines.iter().position(|line| Some(line) == rows.first().map(|row| &row.0))?;
        // No word has a tab in it, so fewer of those will do.
        let is_enough = match separator {
            "\t" => 2 * rows.len() >= lines.len(),
            _ => rows.len() > 1 && 10 * rows.len() >= 9 * (lines.len() - title_lines.min(1)),
        };
        let width = rows.iter().map(|row| row.1.len()).min()?;
        is_enough.then_some(Self { rows, width, title_lines })
    }

    /// The cells of a column, below what may be a heading.
    fn body(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().skip(usize::from(self.rows.len() > 1)).map(move |row| &*row.1[column])
    }

    fn is_text(&self, column: usize) -> bool {
        self.body(column).any(|cell| has_letter(cell) && number(cell).is_none())
    }

    fn numeric_column(&self) -> Option<usize> {
        (0..self.width).find(|&column| self.body(column).all(|cell| number(cell).is_some()))
    }

    fn has_heading(&self) -> bool {
        let first = &self.rows[0].1;
        let is_title = |cell: &String| ["word", "lemma"].contains(&cell.to_lowercase().as_str());
        self.rows.len() > 1
            && match self.numeric_column() {
                Some(column) => number(&first[column]).is_none(),
                None => first.iter().any(is_title),
            }
    }

    /// Phrases have spaces and commas too, but a space after each comma, and no column of numbers.
    fn is_convincing(&self, separator: &str) -> bool {
        let is_even = self.rows.iter().all(|row| row.1.len() == self.width);
        let is_prose = |row: &(Line, _)| row.0.1.contains(&format!("{separator} "));
        match separator {
            "\t" => true,
            " " => is_even && self.width <= 3 && self.has_frequencies(),
            _ => {
                self.numeric_column().is_some()
                    || (is_even
                        && 2 * self.rows.iter().filter(|row| is_prose(row)).count()
                            < self.rows.len())
            }
        }
    }

    /// Names such as `Apollo 11` have capitals, and their numbers do not fall.
    fn has_frequencies(&self) -> bool {
        self.numeric_column().is_some_and(|column| {
            let counts: Vec<_> = self.body(column).filter_map(number).collect();
            let has_capital = |row: &&(Line, _)| row.0.1.contains(char::is_uppercase);
            2 * self.rows.iter().filter(has_capital).count() < self.rows.len()
                || (counts.len() > 3 && counts.is_sorted_by(|above, below| above >= below))
        })
    }
}
