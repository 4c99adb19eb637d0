//! Splits Spanish words into syllables, giving each the longest onset that the language allows.
//!
//! ```text
//! cargo run --example syllables -- murciélago
//! ```

use automata_runtime::Recognizer;

automata_macros::dfa! {
    let strong = one_of("aeoáéíóú");
    let weak = one_of("iuü");
    let C = ('a'..='z' | "ñ") - strong - weak;
    let onset = C | "ch" | "ll" | "rr" | one_of("pbfcg") one_of("lr") | one_of("td") "r";

    struct Onset = onset;
    enum Segment { Nucleus = weak* (strong weak? | weak), Cluster = C+ }
}

fn hyphenate(word: &str) -> String {
    let mut cuts = Vec::new();
    let segments: Vec<_> = Segment::scan(word).collect();
    for (index, segment) in segments.iter().enumerate().skip(1) {
        let before = segments[index - 1];
        match (before.kind(), segment.kind()) {
            (Some(Segment::Nucleus), Some(Segment::Nucleus)) => cuts.push(segment.start()),
            (Some(Segment::Cluster), Some(Segment::Nucleus)) if index > 1 => {
                let mut starts = before.as_str().char_indices().map(|(at, _)| before.start() + at);
                cuts.extend(starts.find(|&start| Onset.matches(&word[start..before.end()])));
            }
            _ => {}
        }
    }
    let mut hyphenated = word.to_string();
    cuts.iter().rev().for_each(|&cut| hyphenated.insert(cut, '-'));
    hyphenated
}

fn main() {
    let mut words: Vec<_> =
        std::env::args_os().skip(1).map(|word| word.to_string_lossy().to_lowercase()).collect();
    if words.is_empty() {
        words = ["murciélago", "construir", "poeta", "muchacho"].map(String::from).into();
    }
    for word in words {
        let onset = Onset.longest_prefix(&word).map_or("", |found| found.as_str());
        println!("{} (first onset: {onset:?})", hyphenate(&word));
    }
}

#[test]
fn splits_as_the_spelling_rules_do() {
    for expected in ["mur-cié-la-go", "cons-truir", "po-e-ta", "mu-cha-cho", "ha-blar", "pa-ís"] {
        assert_eq!(hyphenate(&expected.replace('-', "")), expected);
    }
}
