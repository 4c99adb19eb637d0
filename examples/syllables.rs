//! Splits Spanish words into syllables, giving each the longest onset that the language allows.
//!
//! ```text
//! cargo run --example syllables -- murciélago
//! cargo run --release --example syllables -- /usr/share/dict/spanish
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa!(include "examples/rules/spanish-syllables.dfa";);

fn hyphenated(word: &str) -> Option<String> {
    Some(Word::parse(word)?.syllable.collect::<Vec<_>>().join("-"))
}

fn main() {
    let words = arguments::words(&["murciélago", "construir", "poeta", "muchacho"]);
    // A star marks a word that the rules do not allow.
    arguments::print_each(&words, |word| {
        hyphenated(&word.to_lowercase()).unwrap_or(format!("*{word}"))
    });
}

#[test]
fn splits_as_the_spelling_rules_do() {
    let words =
        "mur-cié-la-go cons-truir po-e-ta mu-cha-cho ha-blar pa-ís psi-co-lo-gí-a ca-rre-ta";
    for expected in words.split(' ') {
        assert_eq!(hyphenated(&expected.replace('-', "")).unwrap(), expected);
    }
}
