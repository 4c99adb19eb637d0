//! Dictionaries: `get`, `prefixes` and `suggestions`. Every answer is first held to a peer's.

mod get;
mod lists;
mod prefixes;
mod suggestions;

use automata_benches::measure::{header, summary};
use automata_benches::{data, options};
use lists::{CHINESE, COMMON, RUSSIAN, SOUNDS, TYPOS, UKRAINIAN};
use suggestions::{misspelled, real_typos};

/// Calls a macro with each chosen dictionary: its name, its `static`, its pairs and a text. Debian
/// has no Ukrainian text, so the Russian one stands in.
macro_rules! each_dictionary {
    ($then:ident) => {
        each_dictionary!(
            $then,
            "50 words",
            COMMON,
            lists::sorted(lists::COMMON_PAIRS.to_vec()),
            english_text
        );
        each_dictionary!($then, "typos", TYPOS, lists::typos(), english_text);
        each_dictionary!($then, "pronunciations", SOUNDS, lists::sounds(), english_text);
        each_dictionary!($then, "Chinese", CHINESE, lists::chinese(), chinese_text);
        each_dictionary!($then, "Russian", RUSSIAN, lists::russian(), russian_text);
        each_dictionary!($then, "Ukrainian", UKRAINIAN, lists::ukrainian(), russian_text);
    };
    ($then:ident, $name:literal, $map:ident, $pairs:expr, $text:ident) => {
        if options::is_chosen(concat!(stringify!($then), " ", $name)) {
            $then!($name, $map, &$pairs, &data::$text());
        }
    };
}

/// The words of a text. Chinese has no spaces, so there they are the longest of the dictionary.
fn tokens(text: &str) -> String {
    let mut spaced = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let word = CHINESE.longest_prefix(rest).filter(|_| !first.is_ascii());
        let (token, space) = word.map_or((&rest[..first.len_utf8()], ""), |it| (it.word(), " "));
        spaced.extend([space, token, space]);
        rest = &rest[token.len()..];
    }
    data::tokens(&spaced)
}

/// The words in a random order. A short list is repeated, so that no predictor learns the order.
fn own_words<V>(pairs: &[(&str, V)]) -> String {
    data::shuffle(pairs.iter().cycle().take(pairs.len().max(100_000)).map(|it| it.0).collect())
}

fn main() {
    let mut table = get::Table::new();
    macro_rules! get {
        ($name:literal, $map:ident, $pairs:expr, $text:expr) => {{
            let pairs = $pairs;
            let (own, text) = (own_words(pairs), tokens($text));
            let inputs = [("own words", &*own), ("text", &*text)];
            table.compare::<{ $map.len() }, _>($name, || &$map, pairs, inputs)
        }};
    }
    each_dictionary!(get);
    table.summarize();

    println!();
    header(&["prefixes", "ours, ns a character", "crawdad", "ratio"]);
    let mut ratios = Vec::new();
    macro_rules! prefixes {
        ($name:literal, $map:ident, $pairs:expr, $text:expr) => {
            ratios.push(prefixes::compare($name, || &$map, $pairs, $text))
        };
    }
    each_dictionary!(prefixes);
    summary("`prefixes` against `crawdad`", &ratios);

    println!();
    header(&["suggestions", "k", "ours, µs", "fst", "symspell", "its start-up, s"]);
    let mut ratios = Vec::new();
    macro_rules! suggestions {
        ($name:literal, $map:ident, $pairs:expr, $text:expr) => {{
            let pairs = $pairs;
            let queries = match $name {
                "pronunciations" => real_typos(&lists::typos(), 200),
                // Within two edits of a short word lie some 100,000 others.
                "Chinese" => misspelled(pairs, 10),
                _ => misspelled(pairs, 200),
            };
            ratios.push(suggestions::compare($name, &$map, pairs, &queries))
        }};
    }
    each_dictionary!(suggestions);
    for (k, edits) in ["One edit", "Two edits"].iter().enumerate() {
        for (at, peer) in ["fst", "symspell"].iter().enumerate() {
            let ratios = Vec::from_iter(ratios.iter().map(|ratios| ratios[k][at]));
            summary(&format!("{edits} against `{peer}`"), &ratios);
        }
    }
}
