//! Seeded random patterns and expressions, compiled by the macros.

use automata_macros::dfa;
use generated_tests::{ByteCase, EnumCase, TextCase, byte_case, enum_case, text_case};
use generated_tests::{long_bytes, samples, text_samples};

#[test]
fn text_patterns_agree_with_the_oracles() {
    let cases: &[TextCase] = include!(concat!(env!("OUT_DIR"), "/text_patterns.rs"));
    cases.iter().for_each(TextCase::check_long_texts);
    let matching: usize =
        cases.iter().map(|case| case.check(&text_samples(case.pattern, 40))).sum();
    assert!((10..35).contains(&(matching / cases.len())), "{matching} texts matched");
}

#[test]
fn byte_patterns_agree_with_regex() {
    let cases: &[ByteCase] = include!(concat!(env!("OUT_DIR"), "/byte_patterns.rs"));
    let inputs = |pattern: &str| [samples(pattern, 100), long_bytes(pattern, 10)].concat();
    let matching: usize = cases.iter().map(|case| case.check(&inputs(&case.text()))).sum();
    assert!((80..350).contains(&(matching / cases.len())), "{matching} inputs matched");
}

#[test]
fn enums_agree_with_the_oracles() {
    let cases: &[EnumCase] = include!(concat!(env!("OUT_DIR"), "/enum_patterns.rs"));
    cases.iter().for_each(|case| case.check(&text_samples(case.patterns[0], 40)));
}

/// The source, its function, and its words of up to five letters, each before a comma.
type ExpressionCase = (&'static str, fn(&str) -> bool, &'static str);

#[test]
fn every_operator_agrees_with_its_definition_on_all_short_words() {
    let cases: &[ExpressionCase] = include!(concat!(env!("OUT_DIR"), "/expressions.rs"));
    let longer = |words: &Vec<String>| {
        Some(
            words
                .iter()
                .flat_map(|word| "abж".chars().map(move |c| format!("{word}{c}")))
                .collect(),
        )
    };
    let mut all: Vec<String> =
        std::iter::successors(Some(vec![String::new()]), longer).take(6).flatten().collect();
    all.sort();
    for (source, accepts, expected) in cases {
        let accepted: String =
            all.iter().filter(|word| accepts(word)).map(|word| format!("{word},")).collect();
        assert_eq!(accepted, *expected, "{source}");
    }
}
