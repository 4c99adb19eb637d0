//! Every shape of generated code, in every mode that can reach it. The patterns are in `shapes/`.

mod short_words;

use automata_macros::dfa;
use generated_tests::{ByteCase, ContextCase, EnumCase, Field, Observed, Oracle, PartsCase};
use generated_tests::{TextCase, byte_case, enum_case, text_case};
use generated_tests::{long_bytes, spans_of_tokens, text_samples};
use std::collections::HashSet;

macro_rules! built {
    ($file:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $file))
    };
}

static TEXTS: &[TextCase] = built!("text_shapes.rs");

#[test]
fn text_shapes_agree_with_the_oracles() {
    for case in TEXTS {
        let matching = case.check(&text_samples(case.pattern, 100));
        assert!((15..100).contains(&matching), "{}: {matching} texts matched", case.pattern);
    }
}

#[test]
fn text_shapes_find_a_fault_at_any_place_in_a_word_of_any_length() {
    for TextCase { pattern, function, .. } in TEXTS {
        let oracle = Oracle::new(pattern);
        for text in short_words::texts(pattern, |text| oracle.matches(text)) {
            assert_eq!(function(&text), oracle.matches(&text), "{pattern} on {text:?}");
        }
    }
}

#[test]
fn text_shapes_find_a_fault_at_the_edge_of_any_block() {
    TEXTS.iter().for_each(TextCase::check_long_texts);
}

#[test]
fn byte_shapes_agree_with_regex() {
    let cases: &[ByteCase] = built!("byte_shapes.rs");
    for case in cases {
        let (pattern, oracle) = (case.text(), case.oracle());
        let short = short_words::byte_strings(&pattern, |input| oracle.is_match(input));
        let inputs = [short, long_bytes(&pattern, 40)].concat();
        assert!((1..inputs.len()).contains(&case.check(&inputs)), "{pattern}");
    }
}

#[test]
fn a_long_run_of_bytes_is_not_taken_for_utf8() {
    let has_magic = automata_macros::regex_dfa!(br"(?s).*\xCA\xFE\xBA\xBE.*");
    assert!(has_magic(&[&b"\xCA\xFE\xBA\xBE"[..], &[0; 96]].concat()));
    let has_whole_pairs = automata_macros::regex_dfa!(br"(?:[^\xC3]|\xC3[\x80-\xBF])*");
    assert!(!has_whole_pairs(&[&[0xC3][..], &[b'a'; 99]].concat()));
}

#[test]
fn enum_shapes_give_the_first_variant_that_matches() {
    let cases: &[EnumCase] = built!("enum_shapes.rs");
    for case in cases {
        let words = case.patterns.iter().flat_map(|pattern| {
            let oracle = Oracle::new(pattern);
            short_words::texts(pattern, |text| oracle.matches(text))
        });
        case.check(&Vec::from_iter(words));
    }
}

include!(concat!(env!("OUT_DIR"), "/letters.rs"));

/// Each character of a text is one symbol, by way of a slice and of a key.
macro_rules! symbol_case {
    ($patterns:expr, $($item:tt)*) => {{
        dfa! { $($item)* }
        let classify = |text: &str| {
            let letters = Vec::from_iter(text.chars().map(letter));
            let kind = Item::classify(&letters);
            assert_eq!(Item::classify_by(&Vec::from_iter(text.chars()), |&c| letter(c)), kind);
            assert_eq!(is_item(&letters), kind.is_some());
            kind.map(|kind| kind as usize)
        };
        let scan = |text: &str| {
            let (chars, letters) = (Vec::from_iter(text.char_indices()), Vec::from_iter(text.chars().map(letter)));
            let offset = |index: usize| chars.get(index).map_or(text.len(), |&(at, _)| at);
            let pieces = spans_of_tokens(Item::scan(&letters), |kind| kind as usize, offset);
            let by_key = Item::scan_by(&chars, |&(_, c)| letter(c));
            assert_eq!(spans_of_tokens(by_key, |kind| kind as usize, offset), pieces);
            pieces
        };
        EnumCase { patterns: &$patterns, classify, scan }
    }};
}

#[test]
fn symbol_shapes_agree_with_the_same_patterns_over_text() {
    let cases: &[EnumCase] = built!("symbol_shapes.rs");
    cases.iter().for_each(|case| case.check(&text_samples(case.patterns[0], 100)));
}

macro_rules! context_case {
    ($patterns:expr, $($item:tt)*) => {{
        dfa! { $($item)* }
        ContextCase { patterns: &$patterns, observe: |text| Observed::of(&Item, text) }
    }};
}

#[test]
fn context_shapes_agree_with_the_oracles() {
    let cases: &[ContextCase] = built!("context_shapes.rs");
    cases.iter().for_each(|case| assert!(case.check() > 30, "{:?}", case.patterns));
}

macro_rules! parts_case {
    ($patterns:expr, [$($name:ident),*], $($item:tt)*) => {{
        dfa! { $($item)* }
        fn last(Item { $($name),* }: Item, text: &str) -> Vec<Option<std::ops::Range<usize>>> {
            vec![$($name.within(text).1.pop()),*]
        }
        PartsCase {
            patterns: &$patterns,
            parse: |text| Some(last(Item::parse(text)?, text)),
            find_all: |text| Item::find_iter(text).map(|(found, item)| (found.range(), last(item, text))).collect(),
        }
    }};
}

#[test]
fn splitters_give_the_captures_of_the_oracle() {
    let cases: &[PartsCase] = built!("part_shapes.rs");
    cases.iter().for_each(|case| assert!(case.check() > 30, "{:?}", case.patterns));
}

/// The path of the list, what its `struct` item says of a text, and its `enum` item.
type WordListCase = (&'static str, fn(&str) -> Observed, fn(&str) -> Option<usize>);

#[test]
fn a_list_of_350_000_words_compiles_under_the_default_limits() {
    let [(path, observe, classify)]: &[WordListCase; 1] = built!("word_list.rs");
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
