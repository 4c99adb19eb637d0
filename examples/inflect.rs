//! Analyses English nouns and verbs, and gives the other forms of each, from one grammar.
//!
//! ```text
//! cargo run --example inflect -- leaves went
//! ```

#[path = "support/arguments.rs"]
mod arguments;
mod support;

automata_macros::dfa! {
    static NOUNS: Map<&str> = words("examples/rules/english-nouns.txt", value = 1);
    static VERBS: Map<&str> = words("examples/rules/english-verbs.txt", value = 1);
    include "examples/rules/english-words.dfa";

    assert Spelling("try^ed") == "tried";
    assert Verb rejects "goed", "tryed", "citying";
}

/// As in `leaf+Pl: leaf leaves`.
fn readings(word: &str) -> Vec<String> {
    use Tense::*;
    fn line(
        lemma: &str,
        tag: Option<impl std::fmt::Debug>,
        forms: impl Iterator<Item = String>,
    ) -> String {
        let tag = tag.map(|tag| format!("+{tag:?}")).unwrap_or_default();
        format!("{lemma}{tag}: {}", Vec::from_iter(forms).join(" "))
    }
    let nouns = Noun::parse_all(word).map(|Noun { lemma, number }| {
        line(
            lemma,
            number,
            [None, Some(Number::Pl)].into_iter().flat_map(|it| Noun::forms(lemma, it)),
        )
    });
    let verbs = Verb::parse_all(word).map(|Verb { lemma, tense }| {
        let tenses = [None, Some(Third), Some(Past), Some(Participle), Some(Gerund)];
        line(lemma, tense, tenses.into_iter().flat_map(|it| Verb::forms(lemma, it)))
    });
    nouns.chain(verbs).collect()
}

fn main() {
    let words = arguments::words(&["leaves", "went", "stopped", "cities", "goed"]);
    // A star marks a word that the rules do not allow.
    arguments::print_each(&words, |word| match readings(word) {
        none if none.is_empty() => format!("*{word}"),
        all => format!("{word:<12} {}", all.join("; ")),
    });
}

#[test]
fn an_irregular_form_blocks_the_regular_one() {
    assert_eq!(readings("went"), ["go+Past: go goes went gone going"]);
    assert_eq!(
        readings("leaves"),
        ["leaf+Pl: leaf leaves", "leave+Third: leave leaves left left leaving"]
    );
    assert_eq!(readings("stopping"), ["stop+Gerund: stop stops stopped stopped stopping"]);
    assert_eq!(readings("cities"), ["city+Pl: city cities"]);
    assert!(readings("childs").is_empty());
}
