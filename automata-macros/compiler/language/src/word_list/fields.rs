//! Splits a row into its fields, by the convention that goes with its separator.

use super::lines::{Lines, is_padding, trim};
use crate::encoding::LineError;
use std::borrow::Cow;

pub(super) struct Field<'t> {
    pub text: Cow<'t, str>,
    /// Within quotes, a comment marker is text.
    pub is_quoted: bool,
}

impl<'t> Field<'t> {
    pub fn plain(text: impl Into<Cow<'t, str>>) -> Self {
        Self { text: text.into(), is_quoted: false }
    }
}

/// The fields of the row that begins on a line. A quoted one may take further lines from `below`.
pub(super) fn split<'t>(
    (number, line): (usize, &'t str),
    separator: &str,
    below: &mut Lines<'t>,
) -> Result<Vec<Field<'t>>, LineError> {
    Ok(match separator {
        "," | ";" => return csv((number, line), separator, below),
        " " => {
            let fields = trim(line).split([' ', '\t']).filter(|field| !field.is_empty());
            fields.map(Field::plain).collect()
        }
        "/" => hunspell(line),
        _ => line.split(separator).map(Field::plain).collect(),
    })
}

fn csv<'t>(
    (mut number, mut rest): (usize, &'t str),
    separator: &str,
    below: &mut Lines<'t>,
) -> Result<Vec<Field<'t>>, LineError> {
    let mut fields = Vec::new();
    loop {
        if let Some(inside) = rest.trim_start_matches(is_padding).strip_prefix('"') {
            let opened = number;
            let (text, (closed, after)) = quoted((number, inside), below)?;
            (number, rest) = (closed, after.trim_start_matches(is_padding));
            if !rest.is_empty() && !rest.starts_with(separator) {
                return Err(if closed == opened { stray_quote(opened) } else { unclosed(opened) });
            }
            fields.push(Field { text: text.into(), is_quoted: true });
        } else {
            let (text, after) = rest.split_at(rest.find(separator).unwrap_or(rest.len()));
            rest = after;
            fields.push(Field::plain(text));
        }
        let Some(next) = rest.strip_prefix(separator) else { return Ok(fields) };
        rest = next;
    }
}

/// The text up to the closing quote, and what follows that on its line.
fn quoted<'t>(
    (opened, mut rest): (usize, &'t str),
    below: &mut Lines<'t>,
) -> Result<(String, (usize, &'t str)), LineError> {
    let (mut text, mut number) = (String::new(), opened);
    loop {
        let Some((before, after)) = rest.split_once('"') else {
            text.extend([rest, "\n"]);
            (number, rest) = below.next().ok_or_else(|| unclosed(opened))?;
            continue;
        };
        text += before;
        let Some(after_pair) = after.strip_prefix('"') else { return Ok((text, (number, after))) };
        text.push('"');
        rest = after_pair;
    }
}

const QUOTING: &str =
    "help: a field with a quote in it stands in quotes, and doubles it: \"a \"\"b\"\" c\"";

fn unclosed(line: usize) -> LineError {
    LineError { line, message: format!("a quote that opens on this line is not closed\n{QUOTING}") }
}

fn stray_quote(line: usize) -> LineError {
    LineError { line, message: format!("a field goes on after its closing quote\n{QUOTING}") }
}

/// A word and its flags, without the morphological description after them.
fn hunspell(line: &str) -> Vec<Field<'_>> {
    let is_description = |&at: &usize| {
        matches!(
            line.as_bytes()[at..],
            [b'\t', ..] | [b' ', b'a'..=b'z', b'a'..=b'z', b':', b'!'..=0xFF, ..]
        )
    };
    let entry = &line[..(0..line.len()).find(is_description).unwrap_or(line.len())];
    let mut fields: Vec<Field> = Vec::new();
    for piece in entry.split('/') {
        match fields.last_mut() {
            Some(Field { text, .. }) if text.ends_with('\\') => {
                text.to_mut().pop();
                text.to_mut().extend(["/", piece]);
            }
            _ => fields.push(Field::plain(piece)),
        }
    }
    fields
}
