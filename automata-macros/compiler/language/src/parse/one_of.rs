//! The text of `one_of`, and the two ways in which it gets mistaken for something else.

use crate::diagnostic::{Diagnostic, Place, Result};
use automata_engine::SymbolSet;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// The characters of `one_of`. A letter with a mark is two characters that look like one.
pub fn letters(text: &str, place: &Place) -> Result<SymbolSet> {
    let chars: Vec<_> = text.chars().collect();
    let is_marked = |pair: &[char]| !is_combining_mark(pair[0]) && is_combining_mark(pair[1]);
    let Some(base) = chars.windows(2).position(is_marked) else {
        return Ok(chars.into_iter().collect());
    };
    let end = base + 1 + chars[base + 1..].iter().take_while(|&&c| is_combining_mark(c)).count();
    let letter: String = chars[base..end].iter().collect();
    let others: String = chars[..base].iter().chain(&chars[end..]).collect();
    let union = if others.is_empty() {
        format!("{letter:?}")
    } else {
        format!("one_of({others:?}) | {letter:?}")
    };
    let composed: String = letter.nfc().collect();
    let single = if composed.chars().count() == 1 {
        format!(", or use the single character {composed}")
    } else {
        String::new()
    };
    let (bare, letters): (String, String) = chars.iter().partition(|&&c| is_combining_mark(c));
    Err(place.error(format!(
        "the combining mark U+{:04X} after {:?} would be a member of its own\n\
         help: if that is meant, keep the marks apart: `one_of({letters:?}) | one_of({bare:?})`\n\
         help: if it is part of the letter, write that as a string: `{union}`{single}",
        u32::from(chars[base + 1]),
        chars[base]
    )))
}

/// A warning if the text has what a regex class would take for a range.
pub fn range_warning(text: &str, place: &Place) -> Option<Diagnostic> {
    let chars: Vec<_> = text.chars().collect();
    let (mut ranges, mut others, mut rest) = (Vec::new(), String::new(), &chars[..]);
    while let [first, later @ ..] = rest {
        rest = match later {
            ['-', last, later @ ..] if could_be_range(*first, *last) => {
                ranges.push((first, last));
                later
            }
            _ => {
                others.push(*first);
                later
            }
        };
    }
    let (first, last) = *ranges.first()?;
    let mut meant: Vec<_> = ranges.iter().map(|(from, to)| format!("{from:?}..={to:?}")).collect();
    meant.extend((!others.is_empty()).then(|| format!("one_of({others:?})")));
    Some(place.warning(format!(
        "`one_of` has no ranges: `{first}-{last}` is the three members {first:?}, '-' and {last:?}\n\
         help: for a range, write `{}`",
        meant.join(" | ")
    )))
}

fn could_be_range(first: char, last: char) -> bool {
    let both = |is_of_kind: fn(char) -> bool| is_of_kind(first) && is_of_kind(last);
    first < last && (both(char::is_alphabetic) || both(char::is_numeric) || both(|c| !c.is_ascii()))
}
