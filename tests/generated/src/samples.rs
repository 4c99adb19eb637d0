//! Inputs that match a pattern, or nearly do. They come from its syntax tree, not from our engine.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

const NOISE: [&str; 14] =
    ["a", "b", "c", "s", " ", " ", "\n", "\r", "é", "ж", "ө", "語", "😀", "7"];

pub fn syntax_tree(pattern: &str) -> Hir {
    regex_syntax::ParserBuilder::new().utf8(false).build().parse(pattern).unwrap()
}

/// Writes a member of a class.
pub fn pick(class: &Class, rng: &mut Rng, out: &mut Vec<u8>) {
    match class {
        Class::Bytes(class) => {
            out.extend(rng.choice(class.ranges()).map(|range| rng.u8(range.start()..=range.end())))
        }
        Class::Unicode(class) => {
            // Mostly the first ranges and their first members, or big classes would never be ASCII.
            let reach = if rng.u32(..8) == 0 { usize::MAX } else { 4 };
            if let Some(range) = rng.choice(&class.ranges()[..class.ranges().len().min(reach)]) {
                let near = char::from_u32(u32::from(range.start()) + 110).filter(|_| reach == 4);
                let last = near.unwrap_or(char::MAX).min(range.end());
                out.extend(rng.char(range.start()..=last).to_string().bytes());
            }
        }
    }
}

fn spell(tree: &Hir, stretch: &mut u32, rng: &mut Rng, out: &mut Vec<u8>) {
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(bytes) => out.extend(bytes.0.iter()),
        HirKind::Class(class) => pick(class, rng, out),
        HirKind::Capture(group) => spell(&group.sub, stretch, rng, out),
        HirKind::Concat(parts) => parts.iter().for_each(|part| spell(part, stretch, rng, out)),
        HirKind::Alternation(choices) => spell(rng.choice(choices).unwrap(), stretch, rng, out),
        HirKind::Repetition(repetition) => {
            let extra = rng.u32(..=*stretch + 2);
            *stretch = stretch.saturating_sub(extra);
            for _ in 0..(repetition.min + extra).min(repetition.max.unwrap_or(u32::MAX)) {
                spell(&repetition.sub, stretch, rng, out);
            }
        }
    }
}

/// Matches of many lengths, some with one change, and some joined into running text.
pub fn samples(pattern: &str, count: usize) -> Vec<Vec<u8>> {
    let tree = syntax_tree(pattern);
    let rng = &mut Rng::with_seed(pattern.len() as u64);
    let sample = |index: usize| {
        let mut bytes = Vec::new();
        for piece in 0..if index % 4 == 3 { rng.u32(2..8) } else { 1 } {
            (0..rng.u32(..5).min(piece * 4))
                .for_each(|_| bytes.extend(rng.choice(NOISE).unwrap().bytes()));
            spell(&tree, &mut rng.choice([0, 0, 6, 12, 12, 40, 900]).unwrap(), rng, &mut bytes);
        }
        if index % 2 == 1 {
            let boundaries: Vec<_> = (0..=bytes.len())
                .filter(|&at| bytes.get(at).is_none_or(|byte| byte & 0xC0 != 0x80))
                .collect();
            let first = rng.usize(..boundaries.len());
            let last = (first + rng.usize(..2)).min(boundaries.len() - 1);
            bytes.splice(
                boundaries[first]..boundaries[last],
                rng.choice(NOISE).unwrap().bytes().take(4 * rng.usize(..3)),
            );
        }
        bytes
    };
    (0..count).map(sample).collect()
}

pub fn text_samples(pattern: &str, count: usize) -> Vec<String> {
    samples(pattern, count).into_iter().map(|bytes| String::from_utf8(bytes).unwrap()).collect()
}
