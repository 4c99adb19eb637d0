//! The input of `regex_dfa!` and of `regex!`.

use super::attributes::max_states;
use super::cursor::Cursor;
use super::tokens::{Kind, from_stream};
use crate::diagnostic::{Place, Result};
use automata_engine::DEFAULT_MAX_STATES;
use automata_engine::regex::Mode;
use proc_macro2::TokenStream;

pub struct Pattern {
    pub text: String,
    pub mode: Mode,
    pub place: Place,
    pub max_states: usize,
}

pub fn parse_pattern(input: TokenStream) -> Result<Pattern> {
    let mut cursor = Cursor::new(from_stream(input));
    let (literal, place) = cursor
        .take("a pattern in a string literal, as in `r\"[a-z]+\"`", |kind| {
            matches!(kind, Kind::Text(_) | Kind::Bytes(_)).then(|| kind.clone())
        })?;
    let (text, mode) = match literal {
        Kind::Bytes(bytes) => (byte_pattern(&bytes, &place)?, Mode::Bytes),
        Kind::Text(text) => (text, Mode::Text),
        _ => unreachable!("only strings are taken"),
    };
    let mut pattern = Pattern { text, mode, place, max_states: DEFAULT_MAX_STATES };
    if cursor.eat(",") && cursor.eat("max_states") {
        pattern.max_states = max_states(&mut cursor)?;
        cursor.eat(",");
    }
    let what = "the end, or `, max_states = N`";
    if cursor.is_done() { Ok(pattern) } else { Err(cursor.expected(what)) }
}

/// The pattern of a `regex!`, and where it stands.
pub fn parse_regex(input: TokenStream) -> Result<(String, Place)> {
    let mut cursor = Cursor::new(from_stream(input));
    if let Some(Kind::Bytes(_)) = cursor.kind(0) {
        return Err(cursor.error(
            "the pattern is a string, also for bytes\nhelp: write `bytes::regex!(r\"(?-u)\\xFF\")`",
        ));
    }
    if cursor.is_name(0) && !cursor.has(1, "!") && !cursor.has(1, "::") {
        let hint = "the pattern is compiled with the program: write it here, or keep the `regex` crate for this one";
        return Err(cursor.expected_with("a string literal or a `concat!`", Some(hint)));
    }
    let pattern = cursor.built_string(&mut |_, place| {
        Err(place.error("a pattern is made of literals, and cannot use `env!`"))
    })?;
    cursor.eat(",");
    let hint = "flags go in the pattern, as in `(?i)`";
    if cursor.is_done() { Ok(pattern) } else { Err(cursor.expected_with("the end", Some(hint))) }
}

/// Writes the bytes above ASCII in `b"\x89PNG"` as the regex escapes that mean them.
fn byte_pattern(bytes: &[u8], place: &Place) -> Result<String> {
    let (mut text, mut is_escaped) = (String::new(), false);
    for &byte in bytes {
        match byte {
            0..0x80 => text.push(byte.into()),
            _ if is_escaped => text += &format!("x{byte:02X}"),
            _ => text += &format!("\\x{byte:02X}"),
        }
        is_escaped = byte == b'\\' && !is_escaped;
    }
    let sets_unicode =
        |flags: &str| flags.chars().take_while(char::is_ascii_alphabetic).any(|flag| flag == 'u');
    if !bytes.is_ascii()
        && text.replace(r"\\", "").replace(r"\(", "").split("(?").skip(1).any(sets_unicode)
    {
        return Err(place.error(
            "under `(?u)`, a byte above 0x7F could mean a byte or a character\n\
             help: use a raw literal, `br\"...\"`, with `(?-u:\\xFF)` for a byte",
        ));
    }
    Ok(text)
}
