//! Random lexers beside `logos`, with skipped spaces and random bumps.

use fastrand::Rng;
use logos::Logos;
use std::ops::Range;

/// Each token, with the length of the remainder after it.
type Tokens = Vec<(usize, Range<usize>, usize)>;

/// By `logos`, by `scan` and by `longest_prefix`, given a text and the seed of the bumps.
type Case = [fn(&str, u64) -> Tokens; 3];

/// With an odd seed, a few characters now and then.
fn bump(rng: &mut Rng, seed: u64, rest: &str) -> usize {
    let count = if seed % 2 == 1 && rng.u8(..12) == 0 { rng.usize(..9) } else { 0 };
    rest.chars().take(count).map(char::len_utf8).sum()
}

macro_rules! lexers {
    ($($name:ident $priority:literal $pattern:literal),*) => {{
        automata_macros::dfa! {
            enum Ours { $($name = regex($pattern),)* #[dfa(skip)] Space = " "+, Other = . }
        }
        #[derive(Logos)]
        enum Theirs {
            $(#[regex($pattern, priority = $priority, allow_greedy = true)] $name,)*
            #[regex(" +", logos::skip, priority = 2)]
            #[allow(dead_code)]
            Space,
            #[regex("(?s).", priority = 1)]
            Other,
        }
        [
            |text, seed| {
                let (mut lexer, rng, mut all) = (Theirs::lexer(text), &mut Rng::with_seed(seed), Vec::new());
                while let Some(kind) = lexer.next() {
                    all.push((kind.unwrap() as usize, lexer.span(), lexer.remainder().len()));
                    lexer.bump(bump(rng, seed, lexer.remainder()));
                }
                all
            },
            |text, seed| {
                let (mut scan, rng, mut all) = (Ours::scan(text), &mut Rng::with_seed(seed), Vec::new());
                while let Some(token) = scan.next() {
                    all.push((token.kind().unwrap() as usize, token.range(), scan.remainder().len()));
                    scan.bump(bump(rng, seed, scan.remainder()));
                }
                all
            },
            |text, seed| {
                let (mut at, rng, mut all) = (0, &mut Rng::with_seed(seed), Vec::new());
                while let Some(token) = Ours::longest_prefix(&text[at..]) {
                    let (kind, start) = (token.kind().unwrap(), at);
                    at += token.end();
                    if kind != Ours::Space {
                        all.push((kind as usize, start..at, text.len() - at));
                        at += bump(rng, seed, &text[at..]);
                    }
                }
                all
            },
        ]
    }};
}

const CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/lexers.rs"));

#[test]
fn tokens_are_those_of_logos() {
    const PIECES: [&str; 14] = [
        "a",
        "a",
        "b",
        "ab",
        "é",
        "語",
        " ",
        "  ",
        "<",
        ">",
        "'",
        "#",
        "B",
        "some longer run of text",
    ];
    for (number, [logos, scan, prefixes]) in CASES.iter().enumerate() {
        for seed in 0..200 {
            let rng = &mut Rng::with_seed(seed);
            let text = String::from_iter(
                (0..rng.usize(..2 << (seed % 9))).map(|_| PIECES[rng.usize(..PIECES.len())]),
            );
            let expected = logos(&text, seed);
            assert_eq!(scan(&text, seed), expected, "case {number}, seed {seed}: {text:?}");
            assert_eq!(prefixes(&text, seed), expected, "case {number}, seed {seed}: {text:?}");
        }
    }
}
