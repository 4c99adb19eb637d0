//! The patterns of `../shared/conformance`, compiled by the macros.
// Without that folder, nothing here invokes a macro.
#![allow(unused_imports)]

use automata_runtime::regex;
use generated_tests::compatible::{check_bytes, check_text};
use generated_tests::{ByteCase, FirstCase, TextCase, byte_case, first_case, text_case};

/// A haystack is written to hold a match, so its short parts are the likely whole matches.
fn with_parts(haystacks: &[&[u8]]) -> Vec<Vec<u8>> {
    let parts = |haystack: &[u8]| {
        let lengths = (1..=haystack.len().min(12)).chain([haystack.len().max(1)]);
        lengths
            .flat_map(|length| haystack.windows(length).take(40).map(<[u8]>::to_vec))
            .collect::<Vec<_>>()
    };
    let mut inputs: Vec<_> =
        haystacks.iter().copied().flat_map(parts).chain([Vec::new()]).collect();
    inputs.sort();
    inputs.dedup();
    inputs
}

#[test]
#[ignore = "needs ../shared"]
fn regex_data() {
    let text: &[(TextCase, FirstCase, &[&[u8]])] =
        include!(concat!(env!("OUT_DIR"), "/conformance_text.rs"));
    let bytes: &[(ByteCase, &[&[u8]])] =
        include!(concat!(env!("OUT_DIR"), "/conformance_bytes.rs"));
    assert!(!text.is_empty() && !bytes.is_empty(), "../shared was missing when this was built");
    let (mut inputs, mut matching) = (0, 0);
    for (case, first, haystacks) in text {
        let texts: Vec<_> = with_parts(haystacks)
            .into_iter()
            .filter_map(|bytes| String::from_utf8(bytes).ok())
            .collect();
        inputs += texts.len();
        matching += case.check(&texts);
        first.check(&texts);
    }
    for (case, haystacks) in bytes {
        inputs += with_parts(haystacks).len();
        matching += case.check(&with_parts(haystacks));
    }
    println!(
        "{} text and {} byte patterns, {inputs} inputs, {matching} whole matches",
        text.len(),
        bytes.len()
    );
}

#[test]
#[ignore = "needs ../shared"]
fn regex_data_through_every_call() {
    let text: &[(&regex::Regex, &[&[u8]])] =
        include!(concat!(env!("OUT_DIR"), "/conformance_regex_text.rs"));
    let bytes: &[(&regex::bytes::Regex, &[&[u8]])] =
        include!(concat!(env!("OUT_DIR"), "/conformance_regex_bytes.rs"));
    assert!(!text.is_empty() && !bytes.is_empty(), "../shared was missing when this was built");
    assert!(text.iter().map(|it| check_text(it.0, it.1)).sum::<usize>() > text.len());
    assert!(bytes.iter().map(|it| check_bytes(it.0, it.1)).sum::<usize>() > bytes.len());
}

/// The pattern, the pieces of its input, whether all of it matches, and the leftmost-longest span.
type HardCase = (TextCase, &'static [(&'static str, usize)], bool, Option<(usize, usize)>);

#[test]
#[ignore = "needs ../shared"]
fn hard_cases() {
    let cases: &[HardCase] = include!(concat!(env!("OUT_DIR"), "/hard_cases.rs"));
    assert!(!cases.is_empty(), "../shared was missing when this was built");
    for (case, pieces, whole, longest) in cases {
        let input: String = pieces.iter().map(|(text, count)| text.repeat(*count)).collect();
        let dfa = automata_runtime::Dfa::from_regex(case.pattern).unwrap();
        assert_eq!((case.function)(&input), *whole, "{}", case.pattern);
        for observed in [(case.observe)(&input), generated_tests::Observed::of(&dfa, &input)] {
            assert_eq!((observed.whole, observed.streamed), (*whole, *whole), "{}", case.pattern);
            assert_eq!(
                observed.first.map(|found| (found.start, found.end)),
                *longest,
                "{}",
                case.pattern
            );
        }
    }
}
