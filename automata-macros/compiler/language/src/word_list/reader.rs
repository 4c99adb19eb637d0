//! From the text of a list to its words.

use super::fields::{self, Field};
use super::format::Format;
use super::lines::{Lines, before_comment, excerpt, filled_lines, trim};
use crate::encoding::LineError;
use std::borrow::Cow;

/// The words of a list, in order and trimmed. Blank lines and empty cells give none.
///
/// # Errors
///
/// A row lacks the column, or a quote is out of place. The default format never fails.
pub fn read<'t>(text: &'t str, format: &Format) -> Result<Vec<Cow<'t, str>>, LineError> {
    let (separator, comment) = (format.separator(), format.comment());
    let (mut lines, mut words, mut to_skip) = (Lines::new(text), Vec::new(), format.skip);
    while let Some((number, line)) = lines.next() {
        let content = trim(line);
        if is_blank(content, separator) || comment.is_some_and(|mark| content.starts_with(mark)) {
            continue;
        }
        if to_skip > 0 {
            to_skip -= 1;
            skip_row((number, line), separator, &mut lines);
        } else if let Some(separator) = separator {
            let fields = fields::split((number, line), separator, &mut lines)?;
            words.extend(word(cell(fields, format, (number, content))?, comment));
        } else if comment.is_some() {
            words.extend(word(Field::plain(content), comment));
        } else {
            words.push(Cow::Borrowed(content));
        }
    }
    Ok(words)
}

/// The words of a list in the default format: its lines, trimmed, without the blank ones.
pub fn read_plain(text: &str) -> impl Iterator<Item = &str> {
    filled_lines(text).map(|(_, word)| word)
}

/// A spreadsheet saves an empty row as its separators.
fn is_blank(content: &str, separator: Option<&str>) -> bool {
    match separator {
        Some(separator) => content.split(separator).all(|field| trim(field).is_empty()),
        None => content.is_empty(),
    }
}

/// A heading may run over several lines in quotes. A title need not be well-formed.
fn skip_row<'t>(line: (usize, &'t str), separator: Option<&str>, below: &mut Lines<'t>) {
    let mut after = below.clone();
    if separator.is_some_and(|separator| fields::split(line, separator, &mut after).is_ok()) {
        *below = after;
    }
}

fn cell<'t>(
    fields: Vec<Field<'t>>,
    format: &Format,
    (line, content): (usize, &str),
) -> Result<Field<'t>, LineError> {
    let (column, count) = (format.column.map_or(1, usize::from), fields.len());
    fields.into_iter().nth(column - 1).ok_or_else(|| {
        let separator = format.separator().unwrap_or_default();
        // A heading has spaces too, so one is suggested only where no separator was chosen.
        let space = format.separator.is_none().then_some(" ");
        let mut others = ["\t", ",", ";", "|"].into_iter().chain(space);
        let other = others.find(|other| content.contains(other));
        let help = match other.filter(|_| count == 1) {
            Some(other) => {
                format!("if {other:?} separates the columns, write `separator = {other:?}`")
            }
            None => "`skip` drops a heading, and `comment` drops comments".into(),
        };
        let message = format!(
            "there is no column {column}: split at {separator:?}, the line {} has only {count}\n\
             help: {help}",
            excerpt(content)
        );
        LineError { line, message }
    })
}

/// What is left of a field without its comment and its padding, if anything is.
fn word<'t>(field: Field<'t>, comment: Option<&str>) -> Option<Cow<'t, str>> {
    fn bare<'a>(text: &'a str, comment: Option<&str>) -> &'a str {
        trim(comment.map_or(text, |marker| before_comment(trim(text), marker)))
    }
    let comment = comment.filter(|_| !field.is_quoted);
    let word = match field.text {
        Cow::Borrowed(text) => Cow::Borrowed(bare(text, comment)),
        Cow::Owned(text) => Cow::Owned(bare(&text, comment).into()),
    };
    (!word.is_empty()).then_some(word)
}
