//! A spelling checker. It lists each unknown word of some files with its line and the nearest words, and fails
//! if there is one.
//!
//! ```text
//! cargo run --example spelling
//! cargo run --release --example spelling --features installed-lists -- letter.txt
//! ```
//!
//! With the feature it has Debian's `hunspell-en-us`, and without it ten stems. For better ranks, name a real list
//! of counts.

mod support;

use automata_runtime::Recognizer;
use std::{cmp::Reverse, collections::HashMap, io::Write, process::ExitCode};

automata_macros::dfa! {
    static COUNTS: Map<u32> =
        ignore_case(words("examples/rules/counts.txt", separator = " ", comment = "#", value = 2));

    // A word is taken with any digits, address or name of code that it is part of, and those are not checked.
    struct Token = regex(r"\w+(['’.@/]\w+)*|\w+://\S+");
    fn is_prose = regex(r"[\pL\pM'’]+");
}

#[cfg(not(feature = "installed-lists"))]
automata_macros::dfa! { static WORDS: Set = hunspell("examples/rules/letter.dic"); }

#[cfg(feature = "installed-lists")]
automata_macros::dfa! { static WORDS: Set = hunspell("/usr/share/hunspell/en_US.dic", compounds = false); }

const SAMPLE: &str = "She recieved teh letters\nfrom Londn, from www.exampel.org.";

/// The three nearest words, first those with the capitals that were typed, and of those the most frequent.
fn corrections(word: &str) -> Vec<String> {
    let capitals = |word: &str| word.chars().filter(|it| it.is_uppercase()).count();
    let mut near = WORDS.suggestions(word, 2);
    near.retain(|(entry, _)| word.contains('’') || !entry.word().contains('’'));
    near.sort_by_cached_key(|(entry, edits)| {
        let (other, count) = (entry.word(), COUNTS.get(entry.word()));
        let is_other_word = other.to_lowercase() != word.to_lowercase();
        (is_other_word, *edits, capitals(other).abs_diff(capitals(word)), Reverse(count))
    });
    near.into_iter().take(3).map(|(entry, _)| entry.into_word()).collect()
}

/// A line for each unknown word, in the form that editors jump to.
fn report(name: &str, text: &str) -> Vec<String> {
    let (mut known, mut report) = (HashMap::new(), Vec::new());
    for (number, line) in (1..).zip(text.lines()) {
        for found in Token.find_iter(line) {
            let word = found.as_str();
            if is_prose(word) && !WORDS.contains(word) {
                let column = line[..found.start()].chars().count() + 1;
                let nearest = known.entry(word).or_insert_with(|| corrections(word).join(", "));
                let arrow = if nearest.is_empty() { "" } else { " -> " };
                report.push(format!("{name}:{number}:{column}: {word}{arrow}{nearest}"));
            }
        }
    }
    report
}

fn main() -> ExitCode {
    let paths = Vec::from_iter(std::env::args_os().skip(1));
    let mut lines = if paths.is_empty() { report("sample", SAMPLE) } else { Vec::new() };
    for path in &paths {
        lines.extend(report(&path.to_string_lossy(), &support::read_text(path.as_ref())));
    }
    // A closed pipe ends the listing.
    let _ = lines.iter().try_for_each(|line| writeln!(std::io::stdout(), "{line}"));
    ExitCode::from(u8::from(!paths.is_empty() && !lines.is_empty()))
}

#[test]
fn each_unknown_word_has_its_place_and_the_likeliest_word_first() {
    let lines = report("a", "She receivd teh letters\nfrom Londn, from www.exampel.org.");
    let starts = ["a:1:5: receivd -> receive", "a:1:13: teh -> the", "a:2:6: Londn -> London"];
    assert!(
        lines.len() == 3 && lines.iter().zip(starts).all(|(line, start)| line.starts_with(start)),
        "{lines:?}"
    );
    assert_eq!(corrections("TEH"), ["THE", "TEN", "TEA"]);
    assert_eq!(corrections("london")[0], "London");
    assert!(report("a", "London’s LETTERS").is_empty());
}
