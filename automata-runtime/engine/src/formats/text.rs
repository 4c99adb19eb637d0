//! What every reader and writer of text shares.

use crate::error::Error;
use alloc::{borrow::Cow, string::String};

/// The text without a byte-order mark, and with every line ended by a line feed.
pub fn unix_text(text: &str) -> Cow<'_, str> {
    let text = text.trim_start_matches('\u{FEFF}');
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// An error at a byte offset of a text whose lines end in line feeds.
pub fn error_at(text: &str, offset: usize, message: impl Into<String>) -> Error {
    let before = &text[..offset];
    let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
    Error::Syntax { line: before.matches('\n').count() + 1, column, message: message.into() }
}

/// Whether a character shows on its own: it is no space, control, mark or unassigned code point.
pub fn is_visible(c: char) -> bool {
    c.is_ascii_graphic() || (!c.is_ascii() && c.escape_debug().len() == 1)
}
