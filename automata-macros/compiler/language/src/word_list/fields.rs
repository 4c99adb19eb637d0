//! Splits a row into its fields.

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

    /// Whether a field that is only padding is yet no empty cell. Nobody pads with quotes around the
    /// spaces, or with the ideographic space, which Japanese lexicons list as a word.
    pub fn is_meant_as_space(&self) -> bool {
        (self.is_quoted && !self.text.is_empty()) || self.text.contains('\u{3000}')
    }
}

/// How the rows of a file are written.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dialect<'f> {
    /// A row is one field.
    Whole,
    /// Each occurrence of this separates.
    Literal(&'f str),
    /// So it does outside quotes, as in CSV.
    Quoted(&'f str),
    /// Any run of spaces and tabs separates.
    Spaces,
    /// `3 ice cream` is two fields.
    CountFirst,
    /// So is `ice cream 3`.
    CountLast,
    /// A slash separates, unless it is written `\/`.
    Slashes,
    /// Like `Slashes`, but the first field is a word however it begins.
    Hunspell,
}

/// The fields of the row that begins on a line. A quoted one may take further lines from `below`.
pub(super) fn split<'t>(
    (number, line): (usize, &'t str),
    dialect: Dialect,
    below: &mut Lines<'t>,
) -> Result<Vec<Field<'t>>, LineError> {
    let pair =
        |(first, second): (&'t str, &'t str)| vec![Field::plain(first), Field::plain(second)];
    let content = trim(line);
    Ok(match dialect {
        Dialect::Whole => vec![Field::plain(content)],
        Dialect::Literal(separator) => literal(line, separator),
        Dialect::Quoted(separator) => csv((number, line), separator, below)?,
        Dialect::Spaces => spaced(content),
        Dialect::CountFirst => pair(content.split_at(next_space(content))),
        Dialect::CountLast => pair(content.rsplit_once([' ', '\t']).unwrap_or(("", content))),
        Dialect::Slashes => slashed(without_description(line), 0),
        Dialect::Hunspell => hunspell(without_description(line)),
    })
}

/// Where a separator first stands, or else the length. Unoptimised, `str::find` takes longer to
/// prepare its search than this takes to cross a row.
fn next_separator(text: &str, separator: &str) -> usize {
    let (bytes, separator, mut at) = (text.as_bytes(), separator.as_bytes(), 0);
    while at < bytes.len() && !(bytes[at] == separator[0] && bytes[at..].starts_with(separator)) {
        at += 1;
    }
    at
}

fn next_space(text: &str) -> usize {
    let (bytes, mut at) = (text.as_bytes(), 0);
    while at < bytes.len() && !matches!(bytes[at], b' ' | b'\t') {
        at += 1;
    }
    at
}

fn literal<'t>(mut rest: &'t str, separator: &str) -> Vec<Field<'t>> {
    let mut fields = Vec::new();
    loop {
        let (text, after) = rest.split_at(next_separator(rest, separator));
        fields.push(Field::plain(text));
        if after.is_empty() {
            return fields;
        }
        rest = after.split_at(separator.len()).1;
    }
}

fn spaced(mut rest: &str) -> Vec<Field<'_>> {
    let mut fields = Vec::new();
    while !rest.is_empty() {
        let (text, after) = rest.split_at(next_space(rest));
        fields.push(Field::plain(text));
        rest = after.trim_ascii_start();
    }
    fields
}

fn csv<'t>(
    (mut number, mut rest): (usize, &'t str),
    separator: &str,
    below: &mut Lines<'t>,
) -> Result<Vec<Field<'t>>, LineError> {
    let is_around_quotes = |c: char| is_padding(c) && !separator.starts_with(c);
    let mut fields = Vec::new();
    loop {
        let (text, after) = rest.split_at(next_separator(rest, separator));
        if let [b'"', ..] = trim(text).as_bytes() {
            let (opened, inside) = (number, &rest.trim_start_matches(is_padding)[1..]);
            let (text, (closed, after)) = quoted((number, inside), below)?;
            (number, rest) = (closed, after.trim_start_matches(is_around_quotes));
            if !rest.is_empty() && !rest.starts_with(separator) {
                return Err(if closed == opened { stray_quote(opened) } else { unclosed(opened) });
            }
            fields.push(Field { text: text.into(), is_quoted: true });
        } else {
            rest = after;
            fields.push(Field::plain(text));
        }
        if rest.is_empty() {
            return Ok(fields);
        }
        rest = rest.split_at(separator.len()).1;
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

/// A Hunspell entry ends where its morphological description begins: at a tab, or a tag of two
/// bytes like `po:`.
fn without_description(line: &str) -> &str {
    let mut rest = line.as_bytes();
    while let [_, after @ ..] = rest {
        if let [b'\t', ..] | [b' ', _, _, b':', ..] = rest {
            break;
        }
        rest = after;
    }
    line.split_at(line.len() - rest.len()).0
}

/// A word and its flags. The word of `/usr/XY` is `/usr`, and that of `"A/S"` is `A/S`. A slash
/// that stands alone at the start begins a comment, as in the Italian dictionary. Hunspell takes an
/// indent as part of the word, so it never finds such an entry.
fn hunspell(entry: &str) -> Vec<Field<'_>> {
    match entry.as_bytes() {
        [b'/'] | [b'/', b' ', ..] | [b' ', ..] => vec![Field::plain("")],
        [b'/', ..] => slashed(entry, 1),
        [b'"', ..] => quoted_stem(entry).unwrap_or_else(|| slashed(entry, 0)),
        _ => slashed(entry, 0),
    }
}

/// Quotes are spelling, unless they keep a slash in the word.
fn quoted_stem(entry: &str) -> Option<Vec<Field<'_>>> {
    let (stem, after) = trim(entry)[1..].split_once('"')?;
    let flags = if after.is_empty() { after } else { after.strip_prefix('/')? };
    stem.contains('/').then(|| vec![Field::plain(stem.replace("\\/", "/")), Field::plain(flags)])
}

/// The fields between slashes. The first `kept` bytes separate nothing.
fn slashed(entry: &str, kept: usize) -> Vec<Field<'_>> {
    let (bytes, mut fields, mut has_escape) = (entry.as_bytes(), Vec::new(), false);
    let (mut start, mut at) = (0, kept);
    while at <= bytes.len() {
        if at > 0 && at < bytes.len() && bytes[at] == b'/' && bytes[at - 1] == b'\\' {
            has_escape = true;
        } else if at == bytes.len() || bytes[at] == b'/' {
            let text = &entry[start..at];
            let text: Cow<_> =
                if has_escape { text.replace("\\/", "/").into() } else { text.into() };
            fields.push(Field::plain(text));
            (start, has_escape) = (at + 1, false);
        }
        at += 1;
    }
    fields
}
