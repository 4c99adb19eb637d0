//! `find_iter` over running text, beside `regex`.

use automata_benches::data;
use automata_benches::measure::{header, race, summary};
use automata_runtime::Recognizer;

/// Times one pattern, and gives its speed as a multiple of `regex`'s and whether it has `\b`.
macro_rules! case {
    ($name:literal, $text:expr, $pattern:literal) => {{
        automata_macros::dfa! { struct Pattern = regex($pattern); }
        (compare($name, $text, $pattern, Pattern), $pattern.contains(r"\b"))
    }};
}

fn compare(name: &str, text: &str, pattern: &str, ours: impl Recognizer) -> f64 {
    let regex = regex::Regex::new(pattern).unwrap();
    let spans = || {
        (
            ours.find_iter(text).map(|found| found.range()),
            regex.find_iter(text).map(|found| found.range()),
        )
    };
    assert!(spans().0.eq(spans().1), "the engines differ on {name}");
    let times = race([&|| spans().0.map(|span| span.len()).sum(), &|| {
        spans().1.map(|span| span.len()).sum()
    }]);
    let [ours, regex] = times.map(|time| time / text.len() as f64);
    println!("| {name} | {} | {ours:.3} | {regex:.3} | {:.1}x |", spans().0.count(), regex / ours);
    regex / ours
}

fn main() {
    let (english, russian) = (data::english_text(), data::russian_text());
    println!("{} bytes of English and {} of Russian.\n", english.len(), russian.len());
    header(&["pattern", "matches", "ours, ns per byte", "regex", "ratio"]);
    let mut results = vec![
        case!("`\\b\\w+ing\\b`", &english, r"\b\w+ing\b"),
        case!("-tion, -ness or -ment, with `\\b`", &english, r"\b[a-z]+(?:tion|ness|ment)s?\b"),
        case!("`[a-z]+ly`", &english, "[a-z]+ly"),
        case!("`[A-Z][a-z]+`", &english, "[A-Z][a-z]+"),
        case!("`[0-9]+`", &english, "[0-9]+"),
        case!("`\\d{4}`", &english, r"\d{4}"),
        case!("`[aeiou]{3,}`", &english, "[aeiou]{3,}"),
        case!("`\\w+`", &english, r"\w+"),
        case!("`[a-z]{12,}`", &english, "[a-z]{12,}"),
        case!("`\\w+@\\w+\\.\\w+`", &english, r"\w+@\w+\.\w+"),
        case!("a rare literal", &english, "Sherlock"),
        case!("five names", &english, "Einstein|Twain|Shakespeare|Wilde|Lincoln"),
        case!("`(?i)computer`", &english, "(?i)computer"),
        case!("Russian -ость, with `\\b`", &russian, r"\b\w+ост(?:ью|ь|и)\b"),
        case!("Russian `[а-я]+ться`", &russian, "[а-я]+ться"),
        case!("Russian `[А-Я][а-я]+`", &russian, "[А-Я][а-я]+"),
        case!("Russian `\\p{Lu}\\p{Ll}+`", &russian, r"\p{Lu}\p{Ll}+"),
        case!("Russian, a rare literal", &russian, "Достоевский"),
        case!("Russian, four nouns", &russian, "любовь|жизнь|время|человек"),
    ];
    results.extend(include!(concat!(env!("OUT_DIR"), "/word_lists.rs")));
    summary("All", &results.iter().map(|result| result.0).collect::<Vec<_>>());
    results.retain(|&(_, has_boundary)| !has_boundary);
    summary("Without `\\b`", &results.iter().map(|result| result.0).collect::<Vec<_>>());
}
