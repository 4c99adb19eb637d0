//! Holds every call of a dictionary to a model. `.ci/targets` runs this on other processors too.

mod conditions;
mod model;
mod notation;

use automata_macros::dfa;
use automata_runtime::Map;
use fastrand::Rng;
use model::Model;

/// The path of a list, its separator, whether case is ignored, and its dictionary.
type Case = (&'static str, &'static str, bool, &'static Map<&'static str>);

/// A word of the list after up to three random edits, which bring in letters of other words.
fn near_word(rng: &mut Rng, words: &[&str]) -> String {
    let pick = |rng: &mut Rng, count: usize| rng.u32(..count as u32) as usize;
    let word = |rng: &mut Rng| Vec::from_iter(words[pick(rng, words.len())].chars());
    let mut letters = word(rng);
    for _ in 0..rng.u32(..4) {
        let (at, others) = (pick(rng, letters.len() + 1), word(rng));
        let other = others.get(pick(rng, others.len() + 1)).copied().unwrap_or('§');
        match rng.u32(..4) {
            0 if at < letters.len() => drop(letters.remove(at)),
            1 if at < letters.len() => letters[at] = other,
            2 if at + 1 < letters.len() => letters.swap(at, at + 1),
            _ => letters.insert(at, other),
        }
    }
    String::from_iter(letters)
}

fn check(&(path, separator, is_folded, map): &Case, searches: usize, ks: &[usize]) {
    let (text, rng) = (std::fs::read_to_string(path).unwrap(), &mut Rng::with_seed(1));
    let rows = text.lines().map(|line| line.split_once(separator).unwrap());
    let rows: Vec<_> = rows.map(|(word, value)| (word.trim(), value.trim())).collect();
    let (model, words) =
        (Model::new(rows.clone(), is_folded), Vec::from_iter(rows.iter().map(|row| row.0)));
    model.check_listing(map);
    for _ in 0..100 {
        let word = near_word(rng, &words);
        model.check_lookups(map, &word);
        model.check_lookups(map, &(word + &near_word(rng, &words)));
    }
    (0..searches).for_each(|_| model.check_suggestions(map, &near_word(rng, &words), ks));
}

#[test]
fn random_lists_agree_with_the_model() {
    let cases: &[Case; 12] = include!(concat!(env!("OUT_DIR"), "/random_maps.rs"));
    cases.iter().for_each(|case| check(case, 15, &[0, 1, 2, 3, 5]));
}

#[test]
#[cfg(feature = "installed-lists")]
fn published_lists_agree_with_the_model() {
    let cases: &[Case; 3] = include!(concat!(env!("OUT_DIR"), "/published_maps.rs"));
    cases.iter().for_each(|case| check(case, 5, &[1, 2]));
}

#[test]
fn every_short_query_agrees_with_the_model() {
    dfa! { static MAP: Set = "" | "a" | "ab" | "abc" | "ca" | "bac" | "cabab" | "ccc"; }
    let words = ["", "a", "ab", "abc", "ca", "bac", "cabab", "ccc"];
    let (model, mut queries) =
        (Model::new(words.map(|word| (word, ())), false), vec![String::new()]);
    model.check_listing(&MAP);
    for at in 0..1365 {
        let query = queries[at].clone();
        model.check_lookups(&MAP, &query);
        model.check_suggestions(&MAP, &query, &[0, 1, 2, 3, 4, usize::MAX]);
        queries.extend(['a', 'b', 'c', 'x'].map(|letter| format!("{query}{letter}")));
    }
}

#[test]
fn many_first_letters_agree_with_the_model() {
    dfa! {
        static MAP: Set = ('一'..='仿') | ('一'..='丿') "ab" | ('一'..='丏') ("一" | "丁丁" | "b" "a"?) | "ba" | "";
    }
    let endings = |last: char, endings: &'static [&str]| {
        ('一'..=last).flat_map(move |first| endings.iter().map(move |it| format!("{first}{it}")))
    };
    let words = endings('仿', &[""]).chain(endings('丿', &["ab"]));
    let words = words.chain(endings('丏', &["一", "丁丁", "b", "ba"]));
    let words = Vec::from_iter(words.chain(["ba".into(), String::new()]));
    let (model, mut queries) =
        (Model::new(words.iter().map(|word| (&**word, ())), false), vec![String::new()]);
    for at in 0..400 {
        let query = queries[at].clone();
        model.check_suggestions(&MAP, &query, &[0, 1, 2]);
        queries.extend("一丁丿仿abx".chars().map(|letter| format!("{query}{letter}")));
    }
}

#[test]
fn a_dictionary_may_be_empty_or_hold_only_the_empty_word() {
    dfa! {
        #[dfa(allow_empty)]
        static NONE: Map<u8> = {};
        static ONE: Map<u8> = { "" => 7 };
    }
    for (map, pairs) in [(&NONE, &[][..]), (&ONE, &[("", 7)])] {
        let model = Model::new(pairs.iter().copied(), false);
        model.check_listing(map);
        for query in ["", "a", "\0", "𐐀\u{10FFFF}"] {
            model.check_lookups(map, query);
            model.check_suggestions(map, query, &[0, 1, 9]);
        }
    }
}

#[test]
fn a_huge_query_or_k_is_bounded() {
    dfa! { static MAP: Set = "a" | "aa" | "b"{300}; }
    let huge = "a".repeat(1 << 20);
    assert_eq!((MAP.get(&huge), MAP.prefixes(&huge).count()), (None, 2));
    assert_eq!((MAP.completions(&huge).count(), MAP.suggestions(&huge, usize::MAX).len()), (0, 0));
    // The long word is 300 edits from "a", and 255 from 45 of its letters.
    assert_eq!(MAP.suggestions("a", usize::MAX).len(), 2);
    let edits = MAP.suggestions(&"b".repeat(45), usize::MAX).into_iter().map(|found| found.1);
    assert!(edits.eq([45, 45, 255]));
}

#[test]
fn billions_of_words_are_numbered_and_listed_lazily() {
    dfa! { static NUMBERS: Set = ('0'..='3') ('0'..='9'){9}; }
    const LAST: Option<usize> = NUMBERS.index("3999999999");
    assert_eq!((NUMBERS.len(), LAST), (4_000_000_000, Some(3_999_999_999)));
    assert_eq!(NUMBERS.word(3_141_592_653).unwrap(), "3141592653");
    assert_eq!(NUMBERS.iter().nth(12).unwrap().word(), "0000000012");
    assert_eq!(NUMBERS.suggestions("0000000000", 1).len(), 1 + 3 + 9 * 9);
}
