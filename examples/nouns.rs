//! Gives every reading of a Turkish noun, as its lemma and tags.
//!
//! ```text
//! cargo run --example nouns -- kalemi kitabı
//! cargo run --release --example nouns -- words.txt
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa!(include "examples/rules/turkish-roots.dfa";);

/// As in `kitap+Pl+Abl`.
fn gloss(Noun { lemma, number, possessor, case }: Noun) -> String {
    fn tag(tag: Option<impl std::fmt::Debug>) -> String {
        tag.map(|tag| format!("+{tag:?}")).unwrap_or_default()
    }
    [lemma.into(), tag(number), tag(possessor), tag(case)].concat()
}

fn readings(word: &str) -> Vec<String> {
    Noun::parse_all(word).map(gloss).collect()
}

fn main() {
    let words = arguments::words(&["kalemi", "kitabı", "kitapta", "evlerimizden", "kitapı"]);
    // A star marks a word that the rules do not allow.
    arguments::print_each(&words, |word| match readings(word) {
        none if none.is_empty() => format!("*{word}"),
        all => format!("{word:<16} {}", all.join("  ")),
    });
}

#[test]
fn an_ambiguous_word_has_each_reading() {
    assert_eq!(readings("kitabı"), ["kitap+P3sg", "kitap+Acc"]);
    assert_eq!(readings("kalemi"), ["kalem+P3sg", "kalem+Acc", "kale+P1sg+Acc"]);
    assert_eq!(readings("okulunuzdan"), ["okul+P2pl+Abl"]);
}

#[test]
fn the_same_rules_generate() {
    assert!(Noun::forms("köpek", None, Some(Possessor::P3sg), Some(Case::Abl)).eq(["köpeğinden"]));
    assert!(Noun::forms("göz", Some(Number::Pl), Some(Possessor::P1pl), None).eq(["gözlerimiz"]));
}
