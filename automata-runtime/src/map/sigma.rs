//! The one letter whose lower case depends on its place: Σ is ς at the end of a word, and else σ.

use alloc::string::String;
use automata_layout::lexicon::Lexicon;

/// A word as it is listed. Where case is ignored, the tables spell every sigma σ.
pub fn listed(lexicon: &Lexicon, word: String) -> String {
    let code = lexicon.code('σ');
    if code != 0 && code == lexicon.code('ς') { with_final_sigma(word) } else { word }
}

/// A σ stays where it is alone, as a symbol is, or before the apostrophe of a word cut short.
pub fn with_final_sigma(mut word: String) -> String {
    let is_gap =
        |c: char| c.is_whitespace() || matches!(c, '-' | '_' | ',' | '/' | '!' | ';' | ')');
    let mut end = 0;
    while let Some(found) = word[end..].find('σ') {
        let start = end + found;
        end = start + 'σ'.len_utf8();
        let (before, after) = (word[..start].chars().next_back(), word[end..].chars().next());
        if before.is_some_and(|c| !is_gap(c) && !c.is_ascii_digit()) && after.is_none_or(is_gap) {
            word.replace_range(start..end, "ς");
        }
    }
    word
}
