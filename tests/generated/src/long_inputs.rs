//! Long inputs that stay near a language, for the code that reads by blocks.
//!
//! For `[a-z]*!` and blocks of 64, they are words such as 63, 64 or 65 times `k` and a `!`, and each
//! of those with one letter added, changed or dropped next to the edge of a block.

use crate::samples::{pick, syntax_tree};
use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

/// The sizes in bytes at which some loop, scan or splitter changes its way.
const BLOCKS: [usize; 9] = [16, 32, 48, 64, 96, 128, 256, 512, 640];

/// Letters of every width. Some have the same last bytes as letters of other scripts.
const STRANGERS: &str =
    "\0a7Z\x7F\u{80}é\u{130}Жж\u{530}ש\u{7FF}\u{800}ক\u{E01}\u{1E01}\u{2E01}語😀";

/// Writes a match in which some repetitions go on for `length` bytes.
fn spell(tree: &Hir, length: usize, rng: &mut Rng, out: &mut Vec<u8>) {
    match tree.kind() {
        HirKind::Repetition(repetition) => {
            // A block is skipped only if all of it stays in a state, as one unit over and over does.
            let (is_long, is_monotone, start) = (rng.u8(..3) > 0, rng.bool(), out.len());
            let (mut unit, mut count) = (Vec::new(), 0);
            let (goal, inner) = if is_long { (start + length, 0) } else { (0, length) };
            let least = repetition.min + rng.u32(..2);
            while count < repetition.max.unwrap_or(2 * length as u32 + least)
                && (count < least || out.len() < goal)
            {
                if unit.is_empty() || !is_monotone {
                    unit.clear();
                    spell(&repetition.sub, if count == 0 { inner } else { 0 }, rng, &mut unit);
                }
                out.extend(&unit);
                count += 1;
            }
        }
        HirKind::Alternation(choices) => spell(rng.choice(choices).unwrap(), length, rng, out),
        HirKind::Literal(bytes) => out.extend(&bytes.0),
        HirKind::Class(class) => pick(class, rng, out),
        kind => kind.subs().iter().for_each(|part| spell(part, length, rng, out)),
    }
}

/// The letters of the literals, and those at and next to the first bounds of each class.
fn edges(tree: &Hir, found: &mut Vec<u32>) {
    let around = |(first, last): (u32, u32)| [first.wrapping_sub(1), first, last, last + 1];
    match tree.kind() {
        HirKind::Class(Class::Unicode(class)) => found.extend(
            class
                .iter()
                .take(6)
                .flat_map(|range| around((range.start().into(), range.end().into()))),
        ),
        HirKind::Class(Class::Bytes(class)) => found.extend(
            class.iter().flat_map(|range| around((range.start().into(), range.end().into()))),
        ),
        HirKind::Literal(bytes) => match std::str::from_utf8(&bytes.0) {
            Ok(text) => found.extend(text.chars().take(4).map(u32::from)),
            Err(_) => found.extend(bytes.0.iter().map(|&byte| u32::from(byte))),
        },
        kind => kind.subs().iter().for_each(|part| edges(part, found)),
    }
}

/// The letters that are likeliest to be taken wrongly, in place of one of a match.
pub fn faulty_letters(pattern: &str) -> Vec<char> {
    let mut found = STRANGERS.chars().map(u32::from).collect();
    edges(&syntax_tree(pattern), &mut found);
    found.into_iter().filter_map(char::from_u32).collect()
}

/// Matches, each followed by `changes` copies with one of the `faults` or a gap in it.
fn inputs(pattern: &str, changes: usize, faults: &[Vec<u8>], is_text: bool) -> Vec<Vec<u8>> {
    let (tree, rng) = (syntax_tree(pattern), &mut Rng::with_seed(pattern.len() as u64));
    let mut all = Vec::new();
    for length in BLOCKS.into_iter().flat_map(|block| [block - 1, block, block + 1]) {
        let mut word = Vec::new();
        spell(&tree, length, rng, &mut word);
        let is_boundary = |&at: &usize| !is_text || word.get(at).is_none_or(|b| b & 0xC0 != 0x80);
        let boundary = |from: usize| (from.min(word.len())..).find(is_boundary).unwrap();
        for _ in 0..changes {
            let edge = (rng.choice(BLOCKS).unwrap() + rng.usize(..5) - 2) % (word.len() + 1);
            let places = [edge, word.len() - edge, rng.usize(..=word.len())];
            let at = boundary(rng.choice(places).unwrap());
            let fault = if rng.u8(..8) == 0 { &[][..] } else { rng.choice(faults).unwrap() };
            all.push([&word[..at], fault, &word[boundary(at + rng.usize(..2))..]].concat());
        }
        all.push(word);
    }
    all
}

pub fn long_texts(pattern: &str, changes: usize) -> Vec<String> {
    let faults: Vec<_> = faulty_letters(pattern).iter().map(|c| c.to_string().into()).collect();
    let texts = inputs(pattern, changes, &faults, true);
    texts.into_iter().map(|bytes| String::from_utf8(bytes).unwrap()).collect()
}

/// The faults include each byte of UTF-8 on its own, which no text has.
pub fn long_bytes(pattern: &str, changes: usize) -> Vec<Vec<u8>> {
    let letters = faulty_letters(pattern);
    let bytes = letters.iter().flat_map(|c| c.to_string().into_bytes());
    let bytes = bytes.chain(letters.iter().filter_map(|&c| u8::try_from(c).ok()));
    inputs(pattern, changes, &Vec::from_iter(bytes.map(|byte| vec![byte])), false)
}
