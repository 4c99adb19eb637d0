//! Notices single rows that are misread, in a file whose options are right for the others.

use super::fields::Field;
use super::format::Format;
use super::lines::{excerpt, trim};
use super::options::Options;
use super::records::Record;

/// A line's number and its text.
type Line<'t> = (usize, &'t str);

#[derive(Default)]
pub(super) struct OddRows<'t> {
    /// For each number of cells: how many rows have it, and the first of them.
    widths: Vec<(usize, Line<'t>)>,
    /// The first word that is only spaces, and yet seems meant.
    space: Option<(usize, String)>,
}

impl<'t> OddRows<'t> {
    pub fn note(&mut self, record: &Record<'t>, word: &str, format: &Format) {
        if word.is_empty() {
            let field = &record.fields[format.column() - 1];
            if self.space.is_none() && field.is_meant_as_space() {
                self.space = Some((record.line, field.text.to_string()));
            }
            return;
        }
        let width = width(&record.fields, format);
        while self.widths.len() <= width {
            self.widths.push((0, (0, "")));
        }
        let (count, first) = &mut self.widths[width];
        if *count == 0 {
            *first = (record.line, record.text);
        }
        *count += 1;
    }

    pub fn warnings(&self, path: &str, options: &Options) -> impl Iterator<Item = String> {
        let space = self.space.as_ref().map(|(line, word)| {
            format!(
                "{path}:{line}: the word {word:?} is only space, and is left out\n\
                 help: to keep it, add `| {word:?}`, or for a `Map` `| {{ {word:?} => value }}`, and \
                 put `#[dfa(allow_suspicious)]` on the rule"
            )
        });
        space.into_iter().chain(self.wide_row(path, options))
    }

    /// In `windows 10 12`, among rows like `tea 20`, a cell holds the separator.
    fn wide_row(&self, path: &str, options: &Options) -> Option<String> {
        // No word has a tab in it, and `value = 2..` expects any number of cells.
        let separator = options.format.separator().filter(|&separator| separator != "\t")?;
        if options.value.iter().any(|column| column.takes_rest) {
            return None;
        }
        let usual = (0..self.widths.len()).rev().max_by_key(|&width| self.widths[width].0)?;
        let wider = || (usual + 1..).zip(&self.widths[usual + 1..]).filter(|(_, rows)| rows.0 > 0);
        let (usual_count, wider_count) =
            (self.widths[usual].0, wider().map(|it| it.1.0).sum::<usize>());
        let (width, (_, (line, text))) = wider().min_by_key(|(_, rows)| rows.1.0)?;
        let help = match separator {
            "," | ";" | "|" => format!("put a cell that holds {separator:?} in quotes"),
            _ => format!(
                "if a cell holds {separator:?}, put tabs between the columns and drop `separator`"
            ),
        };
        let rest = match &options.value[..] {
            [.., last] => {
                format!("\nhelp: if the value is the rest of the line, write `{last}..` in `value`")
            }
            [] => String::new(),
        };
        // Where many rows are wider, the last column is an optional one.
        (usual_count > 1 && wider_count <= (usual_count / 10).max(1)).then(|| {
            format!(
                "{path}:{line}: {} has {width} cells, but most rows have {usual}, so it may be split \
                 in the wrong place\nhelp: {help}{rest}",
                excerpt(text)
            )
        })
    }
}

/// How many cells a row has, up to any comment.
fn width(fields: &[Field], format: &Format) -> usize {
    let starts_comment = |marker| {
        fields.iter().position(|it| !it.is_quoted && trim(&it.text).starts_with::<&str>(marker))
    };
    format.comment().and_then(starts_comment).unwrap_or(fields.len())
}
