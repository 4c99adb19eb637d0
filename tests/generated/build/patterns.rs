//! Random regexes.

use crate::shape_lists::{enum_item, regex};
use crate::shapes::{byte_case, text_case};
use fastrand::Rng;

const LETTERS: &[&str] = &[
    "a", "b", "c", "ab", "bca", "é", "ж", "я", "語", "😀", " ", r"\n", r"\r", "[ab]", "[^a]", ".",
    "(?s:.)", "[a-zé]", "[а-я]", "[^жé]", r"\w", r"\W", r"\d", "(?i:ж)", "(?i:k)", "",
];
const BYTES: &[&str] = &[
    "a",
    "b",
    "ab",
    r"\xFF",
    r"\xC3",
    r"[\x80-\xBF]",
    r"\xC3[\x80-\xBF]",
    r"\xD0\xB0",
    ".",
    "(?s:.)",
    "[^a]",
    r"\w",
    r"(?u:\xE9)",
    "(?u:[^a])",
    r"\n",
    " ",
];
const LETTER_LOOPS: &[&str] =
    &["[a-z]", "[а-я]", "[а-я ]", "[a-zé ]", "[ก-ฮ]", "[一-鿿]", ".", "[^ж]", r"\w", r"\p{Ll}"];
const BYTE_LOOPS: &[&str] =
    &["(?s:.)", "[^a]", r"[^\xC3]", r"[\x00-\xBF]", "[a-z]", r"[^\xA9\xFF]"];
pub const ASSERTIONS: &[&str] = &[
    "^",
    "$",
    r"\b",
    r"\B",
    r"\<",
    r"\>",
    "(?m:^)",
    "(?m:$)",
    "(?mR:^)",
    "(?mR:$)",
    r"(?-u:\b)",
    r"\b{start-half}",
    r"\b{end-half}",
];

fn pattern(rng: &mut Rng, atoms: &[&str], depth: u32) -> String {
    let kind = if depth == 0 { 0 } else { rng.u32(..16) };
    let operator = *rng.choice(&["*", "*", "+", "+", "?", "{2}", "{1,3}", "{2,}"]).unwrap();
    let mut part = || pattern(rng, atoms, depth - 1);
    match kind {
        0..3 => rng.choice(atoms).unwrap().to_string(),
        3..8 => part() + &part(),
        8..11 => format!("({}|{})", part(), part()),
        11..15 => format!("({}){operator}", part()),
        _ => part() + rng.choice(ASSERTIONS).unwrap(),
    }
}

/// Random syntax seldom has a wide loop beside a few letters, which the quickest shapes are for.
fn with_loop(rng: &mut Rng, atoms: &[&str], loops: &[&str]) -> String {
    let count = rng.usize(1..4);
    let piece = |_| match rng.u32(..5) {
        0..2 => pattern(rng, atoms, 1),
        2 => format!("(?:{}|{})*", rng.choice(loops).unwrap(), pattern(rng, atoms, 1)),
        _ => [rng.choice(loops), rng.choice(&["*", "+", "{3,}", "{2,9}"])]
            .map(|s| *s.unwrap())
            .concat(),
    };
    (0..count).map(piece).collect()
}

fn text_pattern(rng: &mut Rng) -> String {
    match rng.u32(..3) {
        0 => with_loop(rng, LETTERS, LETTER_LOOPS),
        _ => pattern(rng, LETTERS, 2) + &pattern(rng, LETTERS, 3),
    }
}

pub fn text_cases(rng: &mut Rng, count: usize) -> Vec<String> {
    (0..count).map(|_| text_case(&text_pattern(rng))).collect()
}

pub fn byte_cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let random = |index| match index % 2 {
        0 => with_loop(rng, BYTES, BYTE_LOOPS),
        _ => pattern(rng, BYTES, 4),
    };
    (0..count).map(random).map(|pattern| byte_case(&pattern)).collect()
}

/// Only the second variant has the word `%`, so it can win.
pub fn enum_cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let case = |_| {
        let patterns =
            [format!("(?:{})[^%]", text_pattern(rng)), format!("%|{}", text_pattern(rng))];
        let item = enum_item(patterns.iter().map(|pattern| regex(pattern)));
        format!("enum_case!({patterns:?}, #![dfa(allow_suspicious)] {item})")
    };
    (0..count).map(case).collect()
}

/// Writes 350,000 made-up words in three scripts, and compiles them as each kind of item.
pub fn word_list_case(rng: &mut Rng, path: &std::path::Path) -> String {
    let scripts = ['a'..='z', 'а'..='я', '一'..='倀'];
    let mut morph = |index: usize| {
        (0..rng.usize(1..6)).map(|_| rng.char(scripts[index % 3].clone())).collect::<String>()
    };
    let morphs: Vec<_> = (0..20_000).map(&mut morph).collect();
    let word = |index: usize| {
        format!("{}{}\n", morphs[index / 20], morphs[(index / 20 % 50 + index % 20 * 3) % 100])
    };
    std::fs::write(path, (0..350_000).map(word).collect::<String>()).unwrap();
    format!(
        "{{ dfa! {{ struct Word = words({path:?}); enum Kind {{ Short = ('a'..='я'){{1,3}}, Listed = Word }} }} \
         ({path:?}, |text| Observed::of(&Word, text), |text| Kind::classify(text).map(|kind| kind as usize)) }}"
    )
}
