//! Every shape of generated code goes through the same checks.

use automata_macros::dfa;
use generated_tests::{Observed, TextCase, samples, text_case};
use std::collections::HashSet;

#[test]
fn every_shape_agrees_with_the_oracles() {
    let cases: &[TextCase] = include!(concat!(env!("OUT_DIR"), "/shapes.rs"));
    for case in cases {
        let texts =
            samples(case.pattern, 200).into_iter().map(|bytes| String::from_utf8(bytes).unwrap());
        let matching = case.check(&texts.collect::<Vec<_>>());
        assert!((40..200).contains(&matching), "{}: {matching} texts matched", case.pattern);
    }
}

/// The path of the list, what its `struct` item says of a text, and its `enum` item.
type WordListCase = (&'static str, fn(&str) -> Observed, fn(&str) -> Option<usize>);

#[test]
fn a_list_of_350_000_words_compiles_under_the_default_limits() {
    let [(path, observe, classify)]: &[WordListCase; 1] =
        include!(concat!(env!("OUT_DIR"), "/word_list.rs"));
    let text = std::fs::read_to_string(path).unwrap();
    let words: HashSet<_> = text.lines().collect();
    for word in text.lines().step_by(97) {
        for text in
            [word.into(), word.chars().skip(1).collect(), format!("{word}a"), format!("-{word}")]
        {
            let boundaries = || (0..=text.len()).filter(|&at| text.is_char_boundary(at));
            let longest =
                |start| boundaries().rfind(|&end| end > start && words.contains(&text[start..end]));
            let (observed, is_listed) = (observe(&text), words.contains(text.as_str()));
            assert_eq!((observed.whole, observed.streamed), (is_listed, is_listed), "{text}");
            assert_eq!(
                observed.first,
                boundaries().find_map(|start| Some(start..longest(start)?)),
                "{text}"
            );
            let is_short = (1..=3).contains(&text.chars().count())
                && text.chars().all(|c| ('a'..='я').contains(&c));
            assert_eq!(classify(&text), is_short.then_some(0).or(is_listed.then_some(1)), "{text}");
        }
    }
}
