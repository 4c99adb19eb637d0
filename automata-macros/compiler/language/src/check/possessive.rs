//! Warns of `\d{1,3}+`, which is possessive in PCRE and Java, and `(?:\d{1,3})+` here.

use super::suspicious::{MAX_REWRITES, small_budget};
use crate::evaluate::value::{abridged, spell_text};
use automata_engine::regex::{Mode, compile, possessive_repetitions, whole};
use automata_engine::{Budget, Result};

/// What to say of each such repetition in a pattern.
pub fn possessive_messages(pattern: &str, mode: Mode) -> Vec<String> {
    let budget = &mut small_budget();
    let repetitions = possessive_repetitions(pattern).into_iter().take(MAX_REWRITES);
    let message = |bytes: std::ops::Range<usize>| {
        let (written, plus) = (&pattern[bytes.clone()], bytes.end - 1);
        let plain = &pattern[bytes.start..plus];
        let without_plus = [&pattern[..plus], &pattern[bytes.end..]].concat();
        let effect = match gained_word(pattern, &without_plus, mode, budget) {
            Ok(Some(word)) => format!("it repeats `{plain}`, so the pattern accepts {word}"),
            _ => "a repetition always gives letters back, so `a*+a` accepts \"a\"".into(),
        };
        format!(
            "`{written}` is not possessive here: {effect}\n\
             help: write `{plain}`, or `(?:{plain})+` to repeat it"
        )
    };
    repetitions.map(message).collect()
}

/// A word of the first pattern alone, as a literal.
fn gained_word(
    wide: &str,
    narrow: &str,
    mode: Mode,
    budget: &mut Budget,
) -> Result<Option<String>> {
    let mut words = |pattern| whole(&compile(pattern, mode, budget)?, mode, budget);
    let gained = words(wide)?.difference(&words(narrow)?, budget)?;
    Ok(gained.shortest_word().map(|word| match mode {
        Mode::Text => spell_text(&word),
        Mode::Bytes => {
            let (shown, more) = abridged(&word);
            let bytes: Vec<_> = shown.iter().map(|&byte| byte as u8).collect();
            format!("b\"{}\"{more}", bytes.escape_ascii())
        }
    }))
}
