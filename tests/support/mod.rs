//! What several test programs share. Each uses only a part.
#![allow(dead_code)]

use automata_runtime::{Dfa, Nfa};
use fastrand::Rng;

pub fn regex(pattern: &str) -> Dfa {
    Dfa::from_regex(pattern).unwrap()
}

/// Every word over some letters, up to a length: shortest first, then in the letters' order.
pub fn all_words(letters: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(
            words
                .iter()
                .flat_map(|word| letters.chars().map(move |c| format!("{word}{c}")))
                .collect(),
        )
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

/// The letters of random automata, in order.
pub const LETTERS: &str = "abж";

/// An automaton with ε-cycles, longer labels and several starts, as chance has it. It draws no
/// `usize`, so that every target gets the same ones.
pub fn random_nfa(rng: &mut Rng) -> Nfa {
    let (mut nfa, count) = (Nfa::new(), rng.u64(1..6));
    let state = |rng: &mut Rng| rng.u64(..count).to_string();
    nfa.start("0").start(&state(rng)).accept(&state(rng));
    for _ in 0..rng.u64(1..11) {
        nfa.edge(
            &state(rng),
            ["a", "a", "b", "b", "ж", "", "ab", "жжa"][rng.u64(..8) as usize],
            &state(rng),
        );
    }
    nfa
}

pub fn random_dfa(rng: &mut Rng) -> Dfa {
    random_nfa(rng).to_dfa().unwrap()
}

/// Languages whose characters mean something in one notation or another.
pub fn awkward_languages() -> Vec<Dfa> {
    let patterns = [
        "",
        "[a&&b]",
        "[^a]",
        "[^a]*a[^b]",
        ".",
        "(?s).*",
        r#"["\\']+"#,
        r"[\t\n\r\x00 ]x",
        r"[\[\]^&~-]",
        r"\.\*\?\{\|\$",
        "0|@|@0@|<eps>",
        r"e\u{301}|\u{202E}|\u{FEFF}|\u{A0}|\u{2028}",
        r"[\x{D7FF}\x{E000}]",
        r"[^\x{D7FF}\x{E000}]",
        "😀{2,3}",
        r"\d",
    ];
    patterns.map(regex).into()
}
