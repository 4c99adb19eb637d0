//! Draws the word lists of the benchmarks from the installed dictionaries.

#[path = "../tests/generated/build/lexicons.rs"]
mod lexicons;

use std::{env, fs, path::Path};

/// Writes `count` evenly spaced words as a macro `name!`, which hands them to another macro as one
/// alternation: to `regex!`, or to `case!` bare or between word boundaries.
fn list(name: &str, source: &str, count: usize, is_wanted: impl Fn(&str) -> bool) -> String {
    println!("cargo::rerun-if-changed={source}");
    let text = fs::read_to_string(source).unwrap_or_else(|_| panic!("{source} is not installed"));
    let words = text.lines().filter_map(|line| line.split('/').next());
    let words: Vec<_> =
        words.filter(|word| word.chars().all(char::is_alphabetic) && is_wanted(word)).collect();
    let mut list: Vec<_> = words.iter().copied().step_by(words.len() / count).take(count).collect();
    // Longest first, so that an engine that takes the first alternative agrees on the matches.
    list.sort_by_key(|word| std::cmp::Reverse(word.len()));
    let list = list.join("|");
    format!(
        "#[allow(unused_macros)] macro_rules! {name} {{
            () => {{ regex!(\"{list}\") }};
            ($name:literal, $text:expr) => {{ case!($name, $text, \"{list}\") }};
            ($name:literal, $text:expr, whole) => {{ case!($name, $text, r\"\\b(?:{list})\\b\") }};
        }}\n"
    )
}

fn main() {
    const ENGLISH: &str = "/usr/share/dict/american-english";
    let is_plain = |word: &str| word.bytes().all(|byte| byte.is_ascii_lowercase());
    let letters = |word: &str| word.chars().count();
    let lists = [
        list("english_words", ENGLISH, 1000, |word| word.len() > 3 && is_plain(word)),
        list("long_english_words", ENGLISH, 2500, |word| word.len() > 11 && is_plain(word)),
        list("long_german_words", "/usr/share/dict/ngerman", 2000, |word| letters(word) >= 12),
        list("english_names", ENGLISH, 300, |word| word.len() > 4 && !is_plain(word)),
        list("russian_words", "/usr/share/hunspell/ru_RU.dic", 1500, |word| letters(word) >= 5),
    ];
    let out = env::var("OUT_DIR").unwrap();
    fs::write(Path::new(&out).join("word_lists.rs"), lists.concat()).unwrap();
    lexicons::write(&Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), out.as_ref());
}
