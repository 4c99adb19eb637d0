//! Lines, and the padding and comments around a word.

/// The lines of a text with their numbers, ended by any of Unicode's line breaks.
#[derive(Clone)]
pub(super) struct Lines<'t> {
    rest: &'t str,
    number: usize,
    /// Whether only LF and CR end a line after a slash. Any other break is then a Hunspell flag.
    pub has_flags: bool,
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { rest: text, number: 0, has_flags: false }
    }
}

impl<'t> Iterator for Lines<'t> {
    type Item = (usize, &'t str);

    /// Counts over bytes, since the macros run unoptimised and a list has millions of them.
    fn next(&mut self) -> Option<Self::Item> {
        let (text, bytes) = (self.rest, self.rest.as_bytes());
        let (length, mut end, mut width) = (bytes.len(), 0, 0);
        if length == 0 {
            return None;
        }
        while end < length {
            if matches!(bytes[end], b'\n'..=b'\r' | 0xC2 | 0xE2)
                && (matches!(bytes[end], b'\n' | b'\r')
                    || !self.has_flags
                    || !bytes[..end].contains(&b'/'))
            {
                width = break_width(bytes.split_at(end).1);
                if width > 0 {
                    break;
                }
            }
            end += 1;
        }
        (self.rest, self.number) = (&text[end + width..], self.number + 1);
        Some((self.number, &text[..end]))
    }
}

/// The lines that are not blank, trimmed, with their numbers.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    Lines::new(text).map(|(number, line)| (number, trim(line))).filter(|line| !line.1.is_empty())
}

/// The start of a text, with this many lines.
pub(super) fn first_lines(text: &str, count: usize) -> &str {
    let mut lines = Lines::new(text);
    lines.by_ref().take(count).for_each(drop);
    &text[..text.len() - lines.rest.len()]
}

/// The length of the line break that these bytes start with, or 0.
fn break_width(bytes: &[u8]) -> usize {
    match bytes {
        [0xE2, 0x80, 0xA8 | 0xA9, ..] => 3,
        [b'\r', b'\n', ..] | [0xC2, 0x85, ..] => 2,
        [b'\n'..=b'\r', ..] => 1,
        _ => 0,
    }
}

/// Spaces, and what editors leave unseen around a word: byte-order marks from joined files, word
/// joiners and direction marks. U+200C and U+200D are not among them: they spell the end of a word
/// in Bengali and Malayalam.
pub(super) fn is_padding(c: char) -> bool {
    let is_direction_mark = matches!(
        c,
        '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}'
    );
    c.is_whitespace() || is_direction_mark || matches!(c, '\u{200B}' | '\u{2060}' | '\u{FEFF}')
}

pub(super) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(is_padding),
    }
}

/// The text before a comment. The marker needs a space on each side, so `C#` and `issue #1` stay.
pub(super) fn before_comment<'t>(text: &'t str, marker: &str) -> &'t str {
    let stands_alone = |&at: &usize| {
        text[..at].ends_with(is_padding)
            && text[at + marker.len()..].chars().next().is_none_or(is_padding)
    };
    text.match_indices(marker).map(|(at, _)| at).find(stands_alone).map_or(text, |at| &text[..at])
}

/// A line as a message quotes it.
pub fn excerpt(line: &str) -> String {
    const MAX_SHOWN: usize = 60;
    match line.char_indices().nth(MAX_SHOWN) {
        Some((end, _)) => format!("{:?}...", &line[..end]),
        None => format!("{line:?}"),
    }
}
