//! Random dictionaries, and some that Debian publishes.

use fastrand::Rng;
use std::path::Path;

/// Letters of one to four bytes, with and without case, and how many words of at most what length.
const LISTS: [(&str, u32, u32); 6] = [
    ("ab", 40, 6),
    ("abcdefghijklmnopqrstuvwxyz'", 2000, 9),
    ("aAbBжЖσςΣkK\u{212A}𐐀𐐨", 300, 5),
    ("!~¡\u{7FF}\u{800}\u{D7FF}\u{E000}\u{FFFF}\u{10000}\u{10FFFF}", 200, 4),
    ("xy", 30, 150),
    ("", 3000, 3),
];

/// Paths, each with its separator.
const PUBLISHED: [(&str, &str); 3] = [
    ("/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt", "->"),
    ("/usr/share/pocketsphinx/model/en-us/cmudict-en-us.dict", " "),
    ("/usr/lib/python3/dist-packages/jieba/dict.txt", " "),
];

fn case(path: &Path, separator: &str, column: &str, is_folded: bool) -> String {
    let list = format!("words({path:?}, separator = {separator:?}, value = {column})");
    let language = if is_folded { format!("ignore_case({list})") } else { list };
    let item = format!("#![dfa(allow_suspicious)] static MAP: Map<&str> = {language};");
    format!("{{ dfa! {{ {item} }} ({path:?}, {separator:?}, {is_folded}, &MAP) }}")
}

/// Each row's value is its number. A list without letters draws from 5,000 Han characters.
pub fn random_cases(rng: &mut Rng, folder: &Path) -> Vec<String> {
    let mut cases = Vec::new();
    for (number, (letters, count, longest)) in LISTS.into_iter().enumerate() {
        let mut letters: Vec<_> = letters.chars().collect();
        if letters.is_empty() {
            letters.extend('\u{4E00}'..'\u{6188}');
        }
        let row = |row| {
            let word =
                String::from_iter((0..rng.u32(1..=longest)).flat_map(|_| rng.choice(&letters)));
            format!("{word}\t{row}\n")
        };
        let path = folder.join(format!("map-{number}.txt"));
        std::fs::write(&path, String::from_iter((0..count).map(row))).unwrap();
        cases.extend([false, true].map(|is_folded| case(&path, "\t", "2", is_folded)));
    }
    cases
}

pub fn published_cases() -> Vec<String> {
    PUBLISHED.map(|(path, separator)| case(path.as_ref(), separator, "2..", false)).into()
}
