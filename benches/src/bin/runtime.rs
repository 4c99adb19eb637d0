//! A `Dfa` that is built at run time, beside `regex`.

use automata_benches::measure::{count, header, race};
use automata_benches::{data, options};
use automata_runtime::{Dfa, Recognizer};
use regex::Regex;

/// None of the patterns has a literal that `regex` could skip to.
fn search(language: &str, text: &str, pattern: &str) {
    let (ours, regex) = (Dfa::from_regex(pattern).unwrap(), Regex::new(pattern).unwrap());
    let ours = || ours.find_iter(text).map(|found| found.range());
    let regex = || regex.find_iter(text).map(|found| found.range());
    assert!(ours().eq(regex()), "the engines differ on {pattern}");
    let times =
        race([&|| ours().map(|span| span.len()).sum(), &|| regex().map(|span| span.len()).sum()]);
    row(language, pattern, times.map(|time| time / text.len() as f64));
}

fn whole_words(language: &str, text: &str, pattern: &str) {
    let (ours, regex) =
        (Dfa::from_regex(pattern).unwrap(), Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap());
    let tokens = data::tokens(text);
    let words: Vec<_> = tokens.lines().collect();
    assert!(
        words.iter().all(|word| ours.matches(word) == regex.is_match(word)),
        "the engines differ on {pattern}"
    );
    let times = race([&|| count(&words, |word| ours.matches(word)), &|| {
        count(&words, |word| regex.is_match(word))
    }]);
    row(language, pattern, times.map(|time| time / words.len() as f64));
}

fn row(language: &str, pattern: &str, [ours, regex]: [f64; 2]) {
    let pattern = pattern.replace('|', r"\|");
    println!("| {language} `{pattern}` | {ours:.2} | {regex:.2} | {:.2} |", ours / regex);
}

fn main() {
    let english = ("English", &data::english_text());
    let german = ("German", &data::german_text());
    let russian = ("Russian", &data::russian_text());
    let chinese = ("Chinese", &data::chinese_text());

    header(&["search", "ours, ns per byte", "regex", "times as long"]);
    let searches = [
        (english, r"\w+"),
        (english, "[A-Z][a-z]+"),
        (english, r"\d{4}"),
        (english, "[aeiou]{3,}"),
        (english, "[a-z]{12,}"),
        (english, r"\b\w+ing\b"),
        (english, r"(?:[A-Z][a-z]+\s*){10,100}"),
        (german, r"\p{L}{15,}"),
        (russian, r"\p{Lu}\p{Ll}+"),
        (russian, r"\p{L}{8,13}"),
        (russian, r"\p{L}{16,}"),
        (chinese, r"\p{Han}{7}\p{P}"),
    ];
    for ((language, text), pattern) in
        searches.into_iter().filter(|case| options::is_chosen(case.1))
    {
        search(language, text, pattern);
    }

    println!();
    header(&["whole words", "ours, ns per word", "regex", "times as long"]);
    let rules = [
        (english, "[a-z]+(?:ing|ed)"),
        (english, "[a-z]{4,8}"),
        (german, r"\p{Lu}\p{Ll}+"),
        (russian, r"\p{Ll}{3,}"),
        (russian, "(?:[бвгджзклмнпрстфхцчшщ]*[аеёиоуыэюя])+"),
        (chinese, r"\p{Han}+"),
    ];
    for ((language, text), pattern) in rules.into_iter().filter(|case| options::is_chosen(case.1)) {
        whole_words(language, text, pattern);
    }
}
