//! Notices a list in NFD. It spells `é` as `e` and U+0301, which is not what a keyboard types.

use super::lines::{excerpt, filled_lines};
use super::list_file::ListFile;
use automata_engine::{Dfa, SymbolSet};
use std::borrow::Cow;
use unicode_normalization::char::compose;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// How many occurrences of a mark are tried. Some are common in composed text, as in Tamil.
const SAMPLE: usize = 2000;

/// A warning if the list, whose words use these letters, has a word that its `language` has
/// only in a decomposed form.
pub fn warning(
    list: &ListFile,
    words: &[Cow<str>],
    letters: &SymbolSet,
    language: &Dfa,
) -> Option<String> {
    let word = decomposed_word(words, letters, language)?;
    let line = filled_lines(&list.text).find(|line| line.1.contains(&word));
    Some(format!(
        "{}{}: {} is decomposed (NFD), so it does not match the same word as it is typed\n\
         help: to accept either form, write `any_normal_form({})`",
        list.path,
        line.map_or(String::new(), |line| format!(":{}", line.0)),
        excerpt(&word),
        list.options.call(list.path)
    ))
}

/// Normalising every word would take seconds, so this looks only where a mark could compose.
fn decomposed_word(words: &[Cow<str>], letters: &SymbolSet, language: &Dfa) -> Option<String> {
    let may_compose = |&c: &char| is_nfc_quick([c].into_iter()) == IsNormalized::Maybe;
    let mut marks = letters.characters().filter(may_compose).peekable();
    marks.peek()?;
    let text = format!("\n{}\n", words.join("\n"));
    marks.find_map(|mark| {
        let composes = |&at: &usize| {
            text[..at].chars().next_back().and_then(|base| compose(base, mark)).is_some()
        };
        let at = text.match_indices(mark).map(|(at, _)| at).take(SAMPLE).find(composes)?;
        let word = &text[text[..at].rfind('\n')? + 1..at + text[at..].find('\n')?];
        (!language.has_word(word.nfc())).then(|| word.into())
    })
}
