//! Lists the misspelled words of a text, each with the nearest words, the most frequent first.
//!
//! ```text
//! cargo run --example spelling
//! cargo run --release --example spelling --features installed-lists -- letter.txt
//! ```
//!
//! The feature adds the words of Debian's `wamerican`. For better ranks, name a real list of counts.

mod support;

use automata_runtime::Recognizer;
use std::cmp::Reverse;
use std::io::Write;

automata_macros::dfa! {
    static COUNTS: Map<u32> =
        ignore_case(words("examples/rules/counts.txt", separator = " ", comment = "#", value = 2));
    struct Word = regex(r"\pL+('\pL+)*");
}

#[cfg(not(feature = "installed-lists"))]
use COUNTS as WORDS;

#[cfg(feature = "installed-lists")]
automata_macros::dfa! { static WORDS: Set = ignore_case(words("/usr/share/dict/american-english")); }

const SAMPLE: &str = "She will recieve teh letter from Londn.";

fn corrections(word: &str) -> Vec<String> {
    let mut near = WORDS.suggestions(word, 2);
    near.sort_by_key(|(entry, edits)| (*edits, Reverse(COUNTS.get(entry.word()))));
    near.into_iter().take(3).map(|(entry, _)| entry.into_word()).collect()
}

fn misspelled(text: &str) -> impl Iterator<Item = &str> {
    Word.find_iter(text).map(|found| found.as_str()).filter(|word| !WORDS.contains(word))
}

fn main() {
    let text =
        std::env::args_os().nth(1).map_or(SAMPLE.into(), |path| support::read_text(path.as_ref()));
    let (text, mut output) = (text.replace('’', "'"), std::io::stdout().lock());
    // A closed pipe ends the listing.
    let _ = misspelled(&text)
        .try_for_each(|word| writeln!(output, "{word:<16} {}", corrections(word).join(" ")));
}

#[test]
fn the_most_frequent_of_the_nearest_words_comes_first() {
    let best = misspelled(SAMPLE).map(|word| corrections(word).remove(0));
    assert!(best.eq(["receive", "the", "london"]));
    assert_eq!(corrections("TEH"), ["the", "ten", "tea"]);
}
