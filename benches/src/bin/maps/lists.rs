//! The dictionaries, each as a `static` and as the pairs that a plain reading of its file gives.

use automata_benches::data;
use std::collections::BTreeMap;

automata_macros::dfa! {
    pub static TYPOS: Map<&str> =
        words("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt", separator = "->", value = 2);
    pub static SOUNDS: Map<&str> =
        words("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict", separator = " ", value = 2..);
    pub static CHINESE: Map<u32> =
        words("/usr/lib/python3/dist-packages/jieba/dict.txt", separator = " ", value = 2);
    pub static RUSSIAN: Set = words("/usr/share/hunspell/ru_RU.dic", separator = "/", skip = 1);
    pub static UKRAINIAN: Set = words("/usr/share/dict/ukrainian");
}

macro_rules! inline {
    ($($word:literal => $rank:literal),*) => {
        automata_macros::dfa! { pub static COMMON: Map<u32> = { $($word => $rank),* }; }
        pub const COMMON_PAIRS: &[(&str, u32)] = &[$(($word, $rank)),*];
    };
}

inline! {
    "the" => 1, "of" => 2, "and" => 3, "to" => 4, "a" => 5, "in" => 6, "is" => 7, "that" => 8,
    "it" => 9, "was" => 10, "for" => 11, "on" => 12, "with" => 13, "he" => 14, "as" => 15,
    "you" => 16, "at" => 17, "by" => 18, "this" => 19, "have" => 20, "from" => 21, "or" => 22,
    "had" => 23, "not" => 24, "but" => 25, "what" => 26, "all" => 27, "were" => 28, "when" => 29,
    "there" => 30, "can" => 31, "which" => 32, "their" => 33, "would" => 34, "about" => 35,
    "people" => 36, "other" => 37, "could" => 38, "because" => 39, "between" => 40,
    "through" => 41, "should" => 42, "before" => 43, "never" => 44, "something" => 45,
    "always" => 46, "without" => 47, "however" => 48, "against" => 49, "another" => 50
}

/// Each word with its first value, in order. The words lie side by side in memory, as the literals
/// of a program do.
pub fn sorted<V>(pairs: impl IntoIterator<Item = (&'static str, V)>) -> Vec<(&'static str, V)> {
    let mut first = BTreeMap::new();
    for (word, value) in pairs {
        first.entry(word).or_insert(value);
    }
    let mut rest: &str = String::from_iter(first.keys().copied()).leak();
    let next = |(word, value): (&str, V)| {
        let own;
        (own, rest) = rest.split_at(word.len());
        (own, value)
    };
    first.into_iter().map(next).collect()
}

pub fn typos() -> Vec<(&'static str, &'static str)> {
    sorted(data::rows(data::TYPOS, "->"))
}

pub fn sounds() -> Vec<(&'static str, &'static str)> {
    sorted(data::rows(data::SOUNDS, " "))
}

pub fn chinese() -> Vec<(&'static str, u32)> {
    let count = |rest: &str| rest.split(' ').next().unwrap().parse().unwrap();
    sorted(data::rows(data::CHINESE, " ").map(|(word, rest)| (word, count(rest))))
}

pub fn russian() -> Vec<(&'static str, ())> {
    sorted(data::rows(data::RUSSIAN, "/").skip(1).map(|(word, _)| (word, ())))
}

pub fn ukrainian() -> Vec<(&'static str, ())> {
    sorted(data::rows(data::UKRAINIAN_FORMS, "/").map(|(word, _)| (word, ())))
}
