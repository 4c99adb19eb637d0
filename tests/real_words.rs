//! Generated recognizers on the word lists of `../shared/data`.

use automata_macros::{dfa, regex_dfa};

fn list(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../shared/data/{name}.txt", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

/// The counts are those of Python's `re`, from the data's README.
#[test]
#[ignore = "needs ../shared"]
fn the_baselines_are_reproduced() {
    let count =
        |name, accepts: fn(&str) -> bool| list(name).lines().filter(|word| accepts(word)).count();
    let turkish = regex_dfa!(".*([aıouâû][^aeıioöuüâîû]*mak|[eiöüî][^aeıioöuüâîû]*mek)");
    assert_eq!(count("tur-infinitives", turkish), 3220);
    assert_eq!(count("tur-infinitives", regex_dfa!(".*â.*")), 18);
    assert_eq!(count("tur-non-verbs", turkish), 29);
    assert_eq!(count("tur-passive-infinitives", is_turkish_passive), 30);
    assert_eq!(count("eng-plurals", regex_dfa!(".*s")), 13_354);
    assert_eq!(count("eng-singulars", regex_dfa!(".*s")), 331);
    assert_eq!(count("spa-infinitives", regex_dfa!(".*(ar|er|ir|ír)(se)?")), 4239);
    assert_eq!(count("fin-words", regex_dfa!("[^äöy]*|[^aou]*")), 9524);
    assert_eq!(count("cmudict-pronunciations", regex_dfa!("[^1]*1[^1]*")), 13_106);

    assert_eq!(count("tur-infinitives", is_turkish_infinitive), 3220);
    assert_eq!(count("spa-infinitives", is_spanish_infinitive), 4239);
    assert_eq!(count("cmudict-pronunciations", has_one_primary_stress), 13_106);
}

#[test]
#[ignore = "needs ../shared"]
fn the_plural_rule_agrees_with_its_statement_in_plain_rust() {
    let is_vowel = |c| "aeiouy".contains(c);
    let is_stem = |stem: &str| {
        let has_consonant_y =
            stem.strip_suffix('y').is_some_and(|rest| rest.ends_with(|c| !is_vowel(c)));
        stem.contains(is_vowel)
            && !has_consonant_y
            && !["s", "x", "z", "sh", "ch", "zh"].iter().any(|end| stem.ends_with(end))
    };
    for word in list("eng-plurals").lines().chain(list("eng-singulars").lines()) {
        assert_eq!(is_english_plural(word), word.strip_suffix('s').is_some_and(is_stem), "{word}");
    }
}

dfa! {
    include "examples/rules/english.dfa";
    include "examples/rules/spanish.dfa";
    include "examples/rules/turkish.dfa";
    include "examples/rules/cmudict.dfa";
}
