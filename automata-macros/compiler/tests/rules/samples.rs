//! Sample words are in the language, differ, and can be read.

use crate::support::rules;
use std::collections::BTreeSet;

fn samples(pattern: &str, count: usize, seed: u64) -> Vec<String> {
    let rules = rules(&format!("let it = regex(r\"{pattern}\");"));
    rules.rule("it").unwrap().samples(seed).take(count).collect()
}

#[test]
fn samples_are_distinct_printable_words_of_the_language() {
    let unseen = regex::Regex::new(r"[\pC--\t]|^\s|\s$|^$").unwrap();
    for pattern in
        [r"(?s).*", r"\w+ing", "a*", r"\s*x\s*y", r"\p{Han}{2}", "[^a]{40}", r"(\pL\pM)+"]
    {
        let oracle = regex::Regex::new(&format!("^(?:{pattern})$")).unwrap();
        let words = samples(pattern, 300, 1);
        assert_eq!(BTreeSet::from_iter(&words).len(), 300, "{pattern}");
        for word in words {
            assert!(oracle.is_match(&word) && !unseen.is_match(&word), "{pattern}: {word:?}");
        }
    }
}

#[test]
fn samples_vary_in_length_and_letters_and_follow_the_seed() {
    let words = samples("[a-z]+", 20, 7);
    assert!(BTreeSet::from_iter(words.iter().map(String::len)).len() > 3, "{words:?}");
    assert!(BTreeSet::from_iter(words.iter().map(|word| &word[..1])).len() > 6, "{words:?}");
    assert_eq!(words, samples("[a-z]+", 20, 7));
    assert_ne!(words, samples("[a-z]+", 20, 8));
}

#[test]
fn a_finite_language_gives_each_printable_word_once() {
    assert_eq!(samples("[0-9]{3}", 5000, 0).len(), 1000);
    assert_eq!(samples(r"|a|\n|b\x00", 10, 0), ["a"]);
    assert_eq!(samples(r"a\u{200C}b|c", 10, 0), ["c", "a\u{200C}b"]);
    assert_eq!(samples(" a", 10, 0), [" a"]);
    assert!(samples(r"\n+", 10, 0).is_empty());
}
