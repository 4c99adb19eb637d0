//! Seeded random patterns and expressions, compiled by the macros.

use automata_macros::dfa;
use generated_tests::{ByteCase, TextCase, byte_case, samples, text_case};

#[test]
fn text_patterns_agree_with_the_oracles() {
    let cases: &[TextCase] = include!(concat!(env!("OUT_DIR"), "/text_patterns.rs"));
    let check = |case: &TextCase| {
        let texts =
            samples(case.pattern, 40).into_iter().map(|bytes| String::from_utf8(bytes).unwrap());
        case.check(&texts.collect::<Vec<_>>())
    };
    let matching: usize = cases.iter().map(check).sum();
    assert!((10..35).contains(&(matching / cases.len())), "{matching} texts matched");
}

#[test]
fn byte_patterns_agree_with_regex() {
    let cases: &[ByteCase] = include!(concat!(env!("OUT_DIR"), "/byte_patterns.rs"));
    let matching: usize = cases.iter().map(|case| case.check(&samples(&case.text(), 100))).sum();
    assert!((25..90).contains(&(matching / cases.len())), "{matching} inputs matched");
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
