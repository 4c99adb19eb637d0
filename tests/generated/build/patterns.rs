//! Random regexes.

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
    ".",
    "(?s:.)",
    "[^a]",
    r"\w",
    r"(?u:\xE9)",
    "(?u:[^a])",
    r"\n",
    " ",
];
const ASSERTIONS: &[&str] = &[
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

pub fn text_cases(rng: &mut Rng) -> Vec<String> {
    (0..150)
        .map(|_| format!("text_case!({:?})", pattern(rng, LETTERS, 2) + &pattern(rng, LETTERS, 3)))
        .collect()
}

pub fn byte_cases(rng: &mut Rng) -> Vec<String> {
    let random = |_| pattern(rng, BYTES, 4);
    (0..40)
        .map(random)
        .map(|pattern| format!("byte_case!(b\"{}\")", pattern.as_bytes().escape_ascii()))
        .collect()
}

/// A pattern for each shape of generated code. The planner's own test checks that it gets it.
pub fn shape_cases() -> Vec<String> {
    let lines = [include_str!("../matcher-shapes.txt"), include_str!("../search-shapes.txt")]
        .into_iter()
        .flat_map(str::lines);
    lines.map(|line| format!("text_case!({:?})", line.split_once(" | ").unwrap().1)).collect()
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
