//! Random enums with parts, against a `struct` for each variant. Both have the same `Debug`.

use fastrand::Rng;
use std::ops::Range;

/// The bytes of a piece, and its variant with its parts.
type Piece = (Range<usize>, Option<String>);

type Bump<'a> = &'a mut dyn FnMut(usize) -> usize;

struct Case {
    is_first: bool,
    /// Whether the last variant is skipped.
    skips: bool,
    parse: [fn(&str) -> Option<String>; 3],
    find_at: [fn(&str, usize) -> Option<Piece>; 3],
    classify: fn(&str) -> Option<String>,
    longest_prefix: fn(&str) -> Option<Piece>,
    /// After each piece, it asks how far to bump from that place.
    scan: fn(&str, Bump) -> Vec<Piece>,
}

fn shown(it: Option<impl std::fmt::Debug>) -> Option<String> {
    it.map(|it| format!("{it:?}"))
}

macro_rules! variants {
    ($is_first:literal, $skips:literal, $($items:tt)*) => {{
        automata_macros::dfa! { #![dfa(allow_suspicious)] $($items)* }
        let _ = &WORDS;
        Case {
            is_first: $is_first,
            skips: $skips,
            parse: [|it| shown(A::parse(it)), |it| shown(B::parse(it)), |it| shown(C::parse(it))],
            find_at: [
                |text, at| A::find_at(text, at).map(|it| (it.0.range(), shown(Some(it.1)))),
                |text, at| B::find_at(text, at).map(|it| (it.0.range(), shown(Some(it.1)))),
                |text, at| C::find_at(text, at).map(|it| (it.0.range(), shown(Some(it.1)))),
            ],
            classify: |text| shown(Item::classify(text)),
            longest_prefix: |text| Item::longest_prefix(text).map(|it| (it.range(), shown(it.kind()))),
            scan: |text, bump| {
                let (mut scan, mut pieces) = (Item::scan(text), Vec::new());
                while let Some(token) = scan.next() {
                    assert_eq!(scan.remainder(), &text[token.end()..]);
                    pieces.push((token.range(), shown(token.kind())));
                    scan.bump(bump(token.end()));
                }
                pieces
            },
        }
    }};
}

const CASES: &[Case] = include!(concat!(env!("OUT_DIR"), "/variants.rs"));

fn text(rng: &mut Rng, longest: usize) -> String {
    String::from_iter((0..rng.usize(..=longest)).map(|_| rng.choice(LETTERS).unwrap()))
}

const LETTERS: [char; 10] = ['a', 'a', 'a', 'ж', 'ж', '—', '—', ' ', 'B', 'C'];

impl Case {
    /// The longest that is not empty, and of those the first.
    fn token_at(&self, text: &str, at: usize) -> Option<Piece> {
        let found = self.find_at.iter().rev().filter_map(|find| find(text, at));
        found.filter(|it| it.0.start == at && it.0.end > at).max_by_key(|it| it.0.end)
    }

    fn pieces(&self, text: &str, bump: Bump) -> Vec<Piece> {
        let (mut at, mut pieces) = (0, Vec::new());
        while at < text.len() {
            let is_start =
                |&at: &usize| text.is_char_boundary(at) && self.token_at(text, at).is_some();
            let piece = self.token_at(text, at).unwrap_or_else(|| {
                (at..(at..text.len()).find(is_start).unwrap_or(text.len()), None)
            });
            at = piece.0.end;
            if !(self.skips && piece.1.as_ref().is_some_and(|it| it.starts_with('C'))) {
                pieces.push(piece);
                at += bump(at);
            }
        }
        pieces
    }
}

#[test]
fn a_word_has_the_parts_of_its_first_struct() {
    let (rng, mut accepted) = (&mut Rng::with_seed(1), 0);
    for (number, case) in CASES.iter().enumerate() {
        for word in (0..500).map(|_| text(rng, 5)) {
            let expected = case.parse.iter().find_map(|parse| parse(&word));
            assert_eq!((case.classify)(&word), expected, "case {number}: {word:?}");
            accepted += usize::from(expected.is_some());
        }
    }
    assert!(accepted > 1000, "{accepted}");
}

#[test]
fn tokens_are_the_longest_matches_of_the_structs_however_they_are_bumped() {
    for (number, case) in CASES.iter().enumerate().filter(|it| !it.1.is_first) {
        for seed in 0..60 {
            let text = &text(&mut Rng::with_seed(seed), 4 << (seed % 7));
            let bumps = || {
                let mut rng = Rng::with_seed(seed);
                move |at: usize| {
                    let count = if rng.u64(..=seed % 5 * 8) == 0 { rng.usize(..4) } else { 0 };
                    text[at..].chars().take(count).map(char::len_utf8).sum()
                }
            };
            assert_eq!(
                (case.scan)(text, &mut bumps()),
                case.pieces(text, &mut bumps()),
                "case {number}: {text:?}"
            );
            assert_eq!(
                (case.longest_prefix)(text),
                case.token_at(text, 0),
                "case {number}: {text:?}"
            );
        }
    }
}

/// A `struct` may take an empty match there, and a token never does.
#[test]
fn under_leftmost_first_a_token_has_the_parts_of_its_struct() {
    let (rng, mut compared) = (&mut Rng::with_seed(1), 0);
    for (number, case) in CASES.iter().enumerate().filter(|it| it.1.is_first) {
        for text in (0..100).map(|_| text(rng, 20)) {
            for token in (case.scan)(&text, &mut |_| 0) {
                let Some(name) = token.1.as_ref().map(|it| it.as_bytes()[0]) else { continue };
                let found = case.find_at[usize::from(name - b'A')](&text, token.0.start).unwrap();
                assert!(
                    found == token || found.0.is_empty(),
                    "case {number}: {token:?} in {text:?}"
                );
                compared += usize::from(found == token);
            }
        }
    }
    assert!(compared > 500, "{compared}");
}
