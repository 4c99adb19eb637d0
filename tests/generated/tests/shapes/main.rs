//! Every shape of generated code goes through the same checks.

mod short_words;

use automata_macros::dfa;
use generated_tests::{ByteCase, Observed, Oracle, TextCase, byte_case, samples, text_case};
use std::collections::HashSet;

static SHAPES: &[TextCase] = include!(concat!(env!("OUT_DIR"), "/shapes.rs"));

#[test]
fn every_shape_agrees_with_the_oracles() {
    for case in SHAPES {
        let texts =
            samples(case.pattern, 200).into_iter().map(|bytes| String::from_utf8(bytes).unwrap());
        let matching = case.check(&texts.collect::<Vec<_>>());
        assert!((40..200).contains(&matching), "{}: {matching} texts matched", case.pattern);
    }
}

#[test]
fn every_shape_finds_a_fault_at_any_place_in_a_word_of_any_length() {
    for case in SHAPES {
        let oracle = Oracle::new(case.pattern);
        for text in short_words::texts(case.pattern, |text| oracle.matches(text)) {
            assert_eq!(
                (case.function)(&text),
                oracle.matches(&text),
                "{} on {text:?}",
                case.pattern
            );
        }
    }
}

/// No byte can be a blank here, so the lanes differ from those for text.
#[test]
fn lanes_over_any_bytes_agree_with_regex() {
    let cases: [ByteCase; 6] = [
        byte_case!(br"(?:[^a]?[a\xFF])+"),
        byte_case!(br"(?s:.)*\xFF\xFEa"),
        byte_case!(br"a|\xFF\xFF|bz[^0]+"),
        byte_case!(br"(?:[^a]{17})*"),
        byte_case!(br"[a-z]{4,8}"),
        byte_case!(br"[0-9][\x00-\x7F]*"),
    ];
    for case in cases {
        let oracle = regex::bytes::Regex::new(&format!("^(?:{})$", case.text())).unwrap();
        let inputs = short_words::byte_strings(&case.text(), |input| oracle.is_match(input));
        assert!((1..inputs.len()).contains(&case.check(&inputs)), "{}", case.text());
    }
}

/// The patterns of some variants, and `classify` as the variant's number.
macro_rules! variants {
    ($($variant:ident = $pattern:literal),*) => {{
        dfa! { enum Kind { $($variant = regex($pattern)),* } }
        (&[$($pattern),*], |text| Kind::classify(text).map(|kind| kind as usize))
    }};
}

type Variants = (&'static [&'static str], fn(&str) -> Option<usize>);

#[test]
fn lanes_give_the_first_variant_that_matches() {
    let cases: [Variants; 6] = [
        variants!(Only = "[a-z]{4,8}"),
        variants!(Only = r"\p{Ll}{3,}"),
        variants!(Past = "[a-z]+ed", Gerund = "[a-z]+ing"),
        variants!(Short = "[а-я]{1,3}", Soft = "[а-я]+ь", Other = "[а-я]+"),
        variants!(Feminine = ".+ая", Neuter = ".+ое"),
        variants!(Name = r"\p{Lu}\p{Ll}+", Word = r"\p{L}+"),
    ];
    for (patterns, classify) in cases {
        let oracles: Vec<_> = patterns.iter().map(|pattern| Oracle::new(pattern)).collect();
        for (pattern, oracle) in patterns.iter().zip(&oracles) {
            for text in short_words::texts(pattern, |text| oracle.matches(text)) {
                let first = oracles.iter().position(|oracle| oracle.matches(&text));
                assert_eq!(classify(&text), first, "{patterns:?} on {text:?}");
            }
        }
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
