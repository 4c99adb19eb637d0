//! From the text of a list to its words.

use super::dialect::records;
use super::format::Format;
use super::lines::filled_lines;
use super::records::Record;
use crate::encoding::LineError;
use std::borrow::Cow;

/// The words of a list, in order and trimmed. Blank lines and empty cells give none.
///
/// # Errors
///
/// A row lacks the column, or a quote is out of place. The default format never fails.
pub fn read<'t>(text: &'t str, format: &Format) -> Result<Vec<Cow<'t, str>>, LineError> {
    if *format == Format::default() {
        return Ok(read_plain(text).map(Cow::Borrowed).collect());
    }
    read_with(text, format, |_, _| Ok(()))
}

/// The same, showing each record to `visit`, with its word even if that is empty.
pub(super) fn read_with<'t>(
    text: &'t str,
    format: &Format,
    mut visit: impl FnMut(&Record<'t>, &str) -> Result<(), LineError>,
) -> Result<Vec<Cow<'t, str>>, LineError> {
    let (column, mut words) = (format.column(), Vec::new());
    for record in records(text, format) {
        let record = record?;
        let word = record.cell(column, format)?;
        visit(&record, &word)?;
        if !word.is_empty() {
            words.push(word);
        }
    }
    Ok(words)
}

/// The words of a list in the default format: its lines, trimmed, without the blank ones.
pub fn read_plain(text: &str) -> impl Iterator<Item = &str> {
    filled_lines(text).map(|(_, word)| word)
}
