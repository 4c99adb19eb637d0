//! Chooses how to split the rows of a file. Mostly the separator says so, but a tab and a space
//! each serve two conventions, and there the whole file decides.

use super::fields::{Dialect, Field};
use super::format::Format;
use super::records::{Record, Records};

/// The records of a list, in the dialect that it is written in.
pub(super) fn records<'t, 'f>(text: &'t str, format: &'f Format) -> Records<'t, 'f> {
    Records::new(text, format, dialect(text, format))
}

fn dialect<'f>(text: &str, format: &'f Format) -> Dialect<'f> {
    match (format.separator(), format.column()) {
        (None, _) => Dialect::Whole,
        (Some(separator @ ("," | ";")), _) => Dialect::Quoted(separator),
        (Some(separator @ ("\t" | "|")), _) if is_quoted(text, format, separator) => {
            Dialect::Quoted(separator)
        }
        (Some(" "), 1) if has_counted_phrases(text, format, phrase_before_count) => {
            Dialect::CountLast
        }
        (Some(" "), 2) if has_counted_phrases(text, format, phrase_after_count) => {
            Dialect::CountFirst
        }
        (Some(" "), _) => Dialect::Spaces,
        (Some("/"), 1) => Dialect::Hunspell,
        (Some("/"), _) => Dialect::Slashes,
        (Some(separator), _) => Dialect::Literal(separator),
    }
}

/// Whether quotes enclose fields, as a spreadsheet writes them, or are text, as in a corpus.
///
/// They are text if any is out of place. The corpus row `7⇥"⇥"⇥PUNCT` passes for a quoted tab, so
/// a separator in quotes is believed only if that is what gives all rows one width.
fn is_quoted(text: &str, format: &Format, separator: &str) -> bool {
    if !text.as_bytes().contains(&b'"') {
        return false;
    }
    let mut hides_separator = false;
    for record in Records::new(text, format, Dialect::Quoted(separator)) {
        let Ok(Record { fields, .. }) = record else { return false };
        hides_separator |= fields.iter().any(|it| it.is_quoted && it.text.contains(separator));
    }
    let common_width = |dialect| {
        let mut widths = Records::new(text, format, dialect).flatten().map(|row| row.fields.len());
        widths.next().filter(|&first| widths.all(|width| width == first))
    };
    !hides_separator
        || (common_width(Dialect::Quoted(separator)) >= Some(format.column())
            && common_width(Dialect::Literal(separator)).is_none())
}

/// Whether each row is a count and some words, at times one word and at times not. Columns would
/// be as many on each row, so `3 ice cream` is a phrase beside `2 tea`, but not beside `2 tea N`.
fn has_counted_phrases(
    text: &str,
    format: &Format,
    phrase_length: fn(&[Field]) -> Option<usize>,
) -> bool {
    let (mut has_short, mut has_other) = (false, false);
    for record in Records::new(text, format, Dialect::Spaces).flatten() {
        let Some(length) = phrase_length(&record.fields) else { return false };
        // No phrase has a tab in it.
        if length > 1 && record.text.matches('\t').count() > 1 {
            return false;
        }
        has_short |= length <= 1;
        has_other |= length != 1;
    }
    has_short && has_other
}

/// The number of words after a count. `uniq -c` counts blank lines too, so it may be 0.
pub(super) fn phrase_after_count(fields: &[Field]) -> Option<usize> {
    fields.split_first().filter(|(first, _)| is_count(first)).map(|(_, words)| words.len())
}

/// The number of words before a count. A row that ends in several numbers has columns.
fn phrase_before_count(fields: &[Field]) -> Option<usize> {
    match fields {
        [_, .., number, _] if is_count(number) => None,
        [_, .., last] if is_count(last) => Some(fields.len() - 1),
        _ => None,
    }
}

fn is_count(field: &Field) -> bool {
    field.text.parse::<u64>().is_ok()
}
