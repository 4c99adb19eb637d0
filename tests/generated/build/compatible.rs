//! Calls of `regex!`.

use crate::patterns::ASSERTIONS;
use fastrand::Rng;

/// Alternatives that no haystack matches, and that make a pattern need its program: for search, as too many
/// failed attempts could stay alive; or for its groups alone, as each step would copy too many registers.
const FOR_SEARCH: &str = r"|(?:\x01{520})+\x02";
const FOR_GROUPS: &str = r"|\x01*(\x01)\x01{80}\x02";

const LETTERS: &[&str] = &[
    "a",
    "a",
    "b",
    "ab",
    "ж",
    " ",
    r"\n",
    r"\r",
    "[ab]",
    "[^a]",
    ".",
    r"\d",
    "(?i:k)",
    "語",
    "(?:a|ab|b|abb)",
    "",
];
const BYTES: &[&str] =
    &[r"(?-u:\xFF)", r"(?-u:\xD0)", r"(?-u:[\x80-\xBF])", "(?-u:.)", "(?-u:[^a])", r"(?-u:\w)"];
const COUNTS: &[&str] = &["*", "*", "+", "+", "?", "{2}", "{0,2}", "{1,7}", "{2,}", "{5}"];

fn pattern(rng: &mut Rng, atoms: &[&str], depth: u32) -> String {
    let kind = if depth == 0 { 0 } else { rng.u32(..16) };
    let count = [*rng.choice(COUNTS).unwrap(), if rng.u32(..3) == 0 { "?" } else { "" }].concat();
    let group = if rng.bool() { "(" } else { "(?:" };
    let mut part = || pattern(rng, atoms, depth - 1);
    match kind {
        0..2 => rng.choice(atoms).unwrap().to_string(),
        2..6 => part() + &part(),
        6..9 => format!("{group}{}|{})", part(), part()),
        9..14 => format!("{group}{}){count}", part()),
        _ => part() + rng.choice(ASSERTIONS).unwrap(),
    }
}

/// A call for text or for bytes. Three in ten need their program.
pub fn call(pattern: &str, is_text: bool, index: usize) -> String {
    let pattern = match index % 10 {
        0 | 5 => format!("(?:{pattern}){FOR_SEARCH}"),
        3 => format!("(?:{pattern}){FOR_GROUPS}"),
        // Its later groups have registers that no label can name.
        7 => format!("{}|{pattern}", r"(\x01)".repeat(if index % 20 == 7 { 130 } else { 9 })),
        _ => pattern.into(),
    };
    format!("automata_runtime::regex::{}regex!({pattern:?})", if is_text { "" } else { "bytes::" })
}

pub fn cases(rng: &mut Rng, is_text: bool, count: usize) -> Vec<String> {
    let case = |index| {
        let more = if is_text {
            &[r"\w"]
        } else if rng.bool() {
            BYTES
        } else {
            &[]
        };
        let atoms = [LETTERS, more].concat();
        let [start, end] = ["^", "$"].map(|anchor| if rng.u32(..5) == 0 { anchor } else { "" });
        let [first, second] = [3, 2].map(|depth| pattern(rng, &atoms, depth));
        let name = if rng.bool() { "?<n>" } else { "?:" };
        call(&format!("{start}{first}({name}{second}){end}"), is_text, index)
    };
    (0..count).map(case).collect()
}

/// Small patterns with no empty match, most of which get a sweep.
pub fn dense_cases(rng: &mut Rng, count: usize) -> Vec<String> {
    let atoms = ["a", "b", "ж", " ", "[ab]", "[^a]", r"\w", "語", "[a😀]"];
    let case = |_| {
        let [first, last] = [0, 2].map(|depth| pattern(rng, &atoms, depth));
        call(&format!("{first}{}{last}", ["", "+", "{1,3}"][rng.usize(..3)]), true, 1)
    };
    (0..count).map(case).collect()
}

/// Lists of words that begin and end alike, and stand in any order.
pub fn word_lists(rng: &mut Rng, count: usize) -> Vec<String> {
    let case = |index| {
        let letters = &["a", "b", "ж", "A", "[ab]"][..3 + index % 3];
        let word = |_| (0..rng.u32(1..5)).map(|_| *rng.choice(letters).unwrap()).collect();
        let words = Vec::<String>::from_iter((0..12).map(word)).join("|");
        let [flags, end] = [["", "(?i)"], ["", "b"]].map(|it| it[rng.usize(..2)]);
        call(&format!("{flags}({words}){end}"), true, index)
    };
    (0..count).map(case).collect()
}
