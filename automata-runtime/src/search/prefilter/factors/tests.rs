//! Holds each way of finding a factor that this processor has to the definition.

use super::*;
use automata_layout::shufti::Shufti;
use fastrand::Rng;
use std::{string::String, vec::Vec};

#[test]
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
fn there_are_vectors_to_test() {
    assert!(Vectors::all().count() > 0);
}

/// Asks for the next hit from one position after another, and returns how many there are.
fn check(tests: &impl Scan, text: &str, rng: &mut Rng, passes: impl Fn(usize) -> bool) -> usize {
    let bytes = text.as_bytes();
    let expected: Vec<_> = (0..text.len()).filter(|&at| passes(at)).collect();
    let all = Vectors::all().filter(|_| can_scan(tests, bytes));
    let (mut scans, mut from) = (Vec::from_iter(all.map(|it| (it, Hits::new()))), 0);
    while from <= text.len() {
        let next = expected.iter().copied().find(|&at| at >= from);
        for (vectors, hits) in &mut scans {
            let found =
                hits.next(from, text.len(), |hits, at| vectors.fill(tests, hits, bytes, at));
            assert_eq!(found, next, "{text} from {from}");
        }
        // Without vectors a run counts bytes, which lets more of a wide script pass.
        let found = tests.first_passing(bytes, from);
        let is_looser = !text.is_ascii()
            && text.starts_with(' ')
            && found.is_some()
            && (next.is_none() || found < next);
        assert!(found == next || is_looser, "{text} from {from}: {found:?}");
        from += rng.choice([1, 1, 1, 1, 9, 130]).unwrap();
    }
    expected.len()
}

fn check_teddy<const TESTS: usize, const QUICK: usize>(rng: &mut Rng) {
    let (mut passing, mut positions) = (0, 0);
    for length in (0..80).chain((80..500).step_by(13)) {
        let (density, spread) = (rng.u8(120..), rng.u8(1..=32));
        let tests: [_; TESTS] = core::array::from_fn(|_| {
            let offset = rng.u8(..spread);
            let mut table =
                || core::array::from_fn(|_| rng.u8(..) * u8::from(rng.u8(..) < density));
            Shufti { offset, low: table(), high: table() }
        });
        let letter =
            |index: usize| rng.char('!'..=['\x7F', '\u{7FF}', '\x7F', '\u{FFFF}'][index % 4]);
        let text: String = (0..length).map(letter).collect();
        let allows = |test: &Shufti, at: usize, bucket: u8| {
            let byte =
                text.as_bytes().get(at + usize::from(test.offset)).map(|&it| usize::from(it));
            byte.is_some_and(|byte| (test.low[byte & 15] & test.high[byte >> 4]) >> bucket & 1 == 1)
        };
        let teddy = Teddy::of(&tests, QUICK);
        passing += check(&TeddyOf::<QUICK, false>(&teddy), &text, rng, |at| {
            (0..8).any(|bucket| tests.iter().all(|test| allows(test, at, bucket)))
        });
        positions += text.len();
    }
    assert!((100..positions - 100).contains(&passing), "{passing} of {positions} pass");
}

#[test]
fn a_position_passes_if_one_bucket_passes_every_test() {
    let rng = &mut Rng::with_seed(1);
    check_teddy::<1, 1>(rng);
    check_teddy::<2, 1>(rng);
    check_teddy::<3, 3>(rng);
    check_teddy::<4, 2>(rng);
}

#[test]
fn a_first_look_sees_one_hit_wherever_it_stands() {
    for (length, vectors) in (3..150).flat_map(|length| Vectors::all().map(move |it| (length, it)))
    {
        for at in 0..length - 2 {
            let mut text = std::vec![b'-'; length];
            (text[at], text[at + 2]) = (b'a', b'b');
            assert!(vectors.any(&ExactBytes([[2, b'b'], [0, b'a']]), &text), "{at} of {length}");
        }
    }
}

#[test]
fn rare_bytes_hide_no_hit() {
    let rng = &mut Rng::with_seed(1);
    for rare in [&b"x"[..], b"xy", b"xyz"] {
        let mut test = Shufti { offset: 2, ..Shufti::NOTHING };
        rare.iter().for_each(|&byte| test.allow(byte, 0));
        let teddy = Teddy { rare: (2, rare), ..Teddy::of(&[test], 1) };
        let text: String = (0..400).map(|_| rng.alphabetic()).collect();
        let passes =
            |at: usize| text.as_bytes().get(at + 2).is_some_and(|byte| rare.contains(byte));
        assert!(check(&TeddyOf::<1, false>(&teddy), &text, rng, passes) > 0);
    }
}

/// The test of a run is exact where each word has letters of one width, up to two bytes.
#[test]
fn a_run_counts_characters() {
    let with_high_halves = |halves: &[usize]| {
        let high = core::array::from_fn(|half| halves.contains(&half).into());
        Shufti { offset: 0, low: [1; 16], high }
    };
    let (starts, run) = (with_high_halves(&[6, 0xD]), with_high_halves(&[6, 0xB, 0xD]));
    let teddy = Teddy { run, run_length: 9, ..Teddy::of(&[starts], 1) };
    let (rng, mut passing) = (&mut Rng::with_seed(1), 0);
    for (count, letters) in (1..40).flat_map(|count| [(count, ["a", "ж"]), (count, ["a", "b"])]) {
        let word = |_| " ".repeat(20) + &rng.choice(letters).unwrap().repeat(rng.usize(1..20));
        let text: String = (0..count).map(word).collect();
        let is_run = |rest: &str| rest.chars().take(9).filter(|it| it.is_alphabetic()).count() == 9;
        passing +=
            check(&TeddyOf::<1, true>(&teddy), &text, rng, |at| text.get(at..).is_some_and(is_run));
    }
    assert!(passing > 100);
}

#[test]
fn a_literal_is_found_wherever_it_stands() {
    fn check_literal<const TESTS: usize>(
        literal: &[u8],
        offsets: [u8; TESTS],
        text: &str,
        rng: &mut Rng,
    ) {
        let (bytes, hits) = (text.as_bytes(), &mut Hits::new());
        let tests = offsets.map(|offset| [offset, literal[usize::from(offset)]]);
        let factor = Factor::Literal(Literal { bytes: literal, tests: &tests });
        for from in 0..=text.len() {
            let next = (from..text.len()).find(|&at| bytes[at..].starts_with(literal));
            assert_eq!(factor.find(text, from, hits), next, "{text} from {from}");
        }
        let passes =
            |at: usize| tests.iter().all(|it| bytes.get(at + usize::from(it[0])) == Some(&it[1]));
        if TESTS > 0 {
            check(&ExactBytes(tests), text, rng, passes);
        }
    }
    let rng = &mut Rng::with_seed(1);
    for length in (0..70).chain((70..700).step_by(67)) {
        let text: String =
            (0..length).map(|_| rng.choice(['a', 'a', 'ж', '\0']).unwrap()).collect();
        check_literal(b"a", [0], &text, rng);
        check_literal(b"a\0\0", [2, 0], &text, rng);
        check_literal("aжжa".as_bytes(), [2, 4, 0], &text, rng);
        check_literal(&[b'a'; 33], [], &text.replace('ж', "aaaaaaaa"), rng);
    }
}
