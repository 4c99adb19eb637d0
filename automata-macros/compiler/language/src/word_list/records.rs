//! The rows of a list that hold its entries, each with its line and its fields.

use super::fields::{self, Dialect, Field};
use super::format::Format;
use super::lines::{Lines, before_comment, excerpt, trim};
use crate::encoding::LineError;
use std::borrow::Cow;

pub(super) struct Record<'t> {
    /// The number of the line that it begins on, from 1.
    pub line: usize,
    /// That line, trimmed.
    pub text: &'t str,
    pub fields: Vec<Field<'t>>,
    is_first: bool,
}

impl<'t> Record<'t> {
    /// The text in a column, from 1, without its comment and its padding.
    pub fn cell(&self, column: usize, format: &Format) -> Result<Cow<'t, str>, LineError> {
        let Some(field) = self.fields.get(column - 1) else {
            return Err(self.missing(column, format));
        };
        let comment = if field.is_quoted { None } else { format.comment() };
        Ok(match &field.text {
            Cow::Borrowed(text) => Cow::Borrowed(bare(text, comment)),
            Cow::Owned(text) => Cow::Owned(bare(text, comment).into()),
        })
    }

    /// The same, together with all the columns after it.
    pub fn rest(&self, column: usize, format: &Format) -> Result<Cow<'t, str>, LineError> {
        let fields = self.fields.get(column - 1..).unwrap_or_default();
        match fields.first().ok_or_else(|| self.missing(column, format))?.text {
            // As it is written, unless quotes have to be taken off.
            Cow::Borrowed(first) if !fields.iter().any(|field| field.is_quoted) => {
                let start = first.as_ptr().addr().saturating_sub(self.text.as_ptr().addr());
                Ok(bare(self.text.get(start..).unwrap_or_default(), format.comment()).into())
            }
            _ => {
                let cells = (column..=self.fields.len()).map(|column| self.cell(column, format));
                let cells = cells.collect::<Result<Vec<_>, _>>()?;
                Ok(cells.join(format.separator().unwrap_or_default()).into())
            }
        }
    }

    fn missing(&self, column: usize, format: &Format) -> LineError {
        let (separator, count) = (format.separator().unwrap_or_default(), self.fields.len());
        // A heading has spaces too, so one is suggested only where no separator was chosen.
        let space = format.separator.is_none().then_some(" ");
        let mut others = ["\t", ",", ";", "|"].into_iter().chain(space);
        let other = others.find(|&other| other != separator && self.text.contains(other));
        let marker = ["#", "//"].into_iter().find(|marker| self.text.starts_with(marker));
        let help = match (marker.filter(|_| format.comment().is_none()), other) {
            (Some(marker), _) => format!("if this is a comment, write `comment = {marker:?}`"),
            // The rows above have the column, so the options are right.
            _ if !self.is_first => {
                "give this row the cell that those above have, or remove it".into()
            }
            (_, Some(other)) if count == 1 => {
                format!("if {other:?} separates the columns, write `separator = {other:?}`")
            }
            _ if count == 1 => format!("if this is a title, write `skip = {}`", format.skip + 1),
            _ => format!("columns count from 1, so the last is {count}"),
        };
        let message = format!(
            "there is no column {column}: split at {separator:?}, the line {} has only {count}\n\
             help: {help}",
            excerpt(self.text)
        );
        LineError { line: self.line, message }
    }
}

fn bare<'a>(text: &'a str, comment: Option<&str>) -> &'a str {
    trim(comment.map_or(text, |marker| before_comment(trim(text), marker)))
}

/// The rows that are not blank, comments or skipped. After a faulty one, it goes on a line below.
pub(super) struct Records<'t, 'f> {
    lines: Lines<'t>,
    dialect: Dialect<'f>,
    separator: Option<&'f str>,
    comment: Option<&'f str>,
    column: usize,
    to_skip: usize,
    is_first: bool,
}

impl<'t, 'f> Records<'t, 'f> {
    pub fn new(text: &'t str, format: &'f Format, dialect: Dialect<'f>) -> Self {
        let (separator, comment) = (format.separator(), format.comment());
        let (mut lines, mut to_skip) = (Lines::new(text), format.skip);
        lines.has_flags = dialect == Dialect::Hunspell;
        // Excel's line is never an entry, but whoever counts the lines to skip counts it too.
        if separator.is_some() && declared_separator(text).is_some() {
            lines.next();
            to_skip = to_skip.saturating_sub(1);
        }
        Self {
            lines,
            dialect,
            separator,
            comment,
            column: format.column(),
            to_skip,
            is_first: true,
        }
    }

    /// A spreadsheet saves an empty row as its separators.
    fn is_blank(&self, content: &str) -> bool {
        match self.separator {
            Some(separator) if content.starts_with(separator) => {
                content.split(separator).all(|field| trim(field).is_empty())
            }
            _ => content.is_empty(),
        }
    }

    /// Whether a blank line of CSV may be a row whose word is the ideographic space.
    fn may_hold_space(&self, line: &str) -> bool {
        matches!(self.dialect, Dialect::Quoted(_))
            && self.to_skip == 0
            && self.separator.and_then(|it| line.split(it).nth(self.column - 1)) == Some("\u{3000}")
    }
}

impl<'t> Iterator for Records<'t, '_> {
    type Item = Result<Record<'t>, LineError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (line, whole) = self.lines.next()?;
            let text = trim(whole);
            let is_blank = self.is_blank(text) && !self.may_hold_space(whole);
            if is_blank || self.comment.is_some_and(|marker| text.starts_with(marker)) {
                continue;
            }
            // A heading may run over several lines in quotes. A title need not be well-formed.
            let mut below = self.lines.clone();
            let fields = fields::split((line, whole), self.dialect, &mut below);
            if fields.is_ok() {
                self.lines = below;
            }
            if self.to_skip == 0 {
                let is_first = std::mem::take(&mut self.is_first);
                return Some(fields.map(|fields| Record { line, text, fields, is_first }));
            }
            self.to_skip -= 1;
        }
    }
}

/// The separator that a first line such as `sep=;` names for Excel.
pub(super) fn declared_separator(text: &str) -> Option<&str> {
    let (_, first) = Lines::new(text).next()?;
    let (key, separator) = first.trim_matches(['"', ' ']).split_at_checked("sep=".len())?;
    let is_one_mark = separator.len() == 1 && !separator.contains(char::is_alphanumeric);
    (key.eq_ignore_ascii_case("sep=") && is_one_mark).then_some(separator)
}
