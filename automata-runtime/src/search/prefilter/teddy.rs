//! Teddy, from Hyperscan: finds any of a few short sequences of byte classes, by [`Shufti`] tests.
//!
//! For `"cat" | "dog"`, each word gets a bucket, which is one bit. The test at offset 0 gives
//! bucket 0 for `c` and bucket 1 for `d`; that at offset 2 gives 0 for `t` and 1 for `g`. A
//! position is a hit if one bucket passes all tests: "cat" is, and so is "cot", but "cog" is not.

use super::finder::{Finder, PrefilterState};
use super::hits::{Chunk, Filter, GROUP, Hits};
use super::run::run_starts;
use automata_layout::shufti::{MAX_OFFSET, Shufti};

/// The first `QUICK` tests rule out nearly all text, so the others run only on what those pass.
#[derive(Clone, Copy, Debug)]
pub struct Teddy<const TESTS: usize, const QUICK: usize, const RUN: u8> {
    /// The best first.
    pub tests: [Shufti; TESTS],
    /// Its buckets together allow each byte of the first `RUN` characters of a match. That is at
    /// most 32, and 0 for no such test. Its offset is 0.
    pub run: Shufti,
}

impl<const TESTS: usize, const QUICK: usize, const RUN: u8> Finder for &Teddy<TESTS, QUICK, RUN> {
    #[inline(always)]
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize> {
        memory.hits.next(from, text.len(), |hits, from| self.refill(hits, text.as_bytes(), from))
    }

    #[inline(always)]
    fn find_in_short(&self, text: &str, from: usize) -> Option<usize> {
        // A run is no longer than the shortest match.
        (from..(text.len() + 1).saturating_sub(RUN.max(1).into())).find(|&at| {
            let buckets = |test: &Shufti| {
                let byte = text.as_bytes().get(at + usize::from(test.offset));
                byte.map_or(0, |&byte| test.buckets(byte))
            };
            self.tests.iter().fold(u8::MAX, |passing, test| passing & buckets(test)) != 0
        })
    }
}

impl<const TESTS: usize, const QUICK: usize, const RUN: u8> Teddy<TESTS, QUICK, RUN> {
    #[inline(never)]
    fn refill(&self, hits: &mut Hits, bytes: &[u8], from: usize) {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if let Some(avx2) = super::simd::Avx2::detect() {
            let teddy = (&self.tests, &self.run);
            return avx2.refill_teddy::<TESTS, QUICK, RUN>(teddy, hits, bytes, from);
        }
        self.portable().refill(hits, bytes, from);
    }

    #[inline(always)]
    fn portable(&self) -> Portable<'_> {
        let (quick, others) = self.tests.split_at(QUICK);
        Portable { quick, others, run: &self.run, run_length: RUN }
    }
}

/// Teddy that tests a byte at a time.
struct Portable<'a> {
    quick: &'a [Shufti],
    others: &'a [Shufti],
    run: &'a Shufti,
    run_length: u8,
}

impl Portable<'_> {
    /// Where it is only a fallback, one copy serves all patterns.
    #[cfg_attr(not(all(target_arch = "x86_64", feature = "std")), inline(always))]
    fn refill(&self, hits: &mut Hits, bytes: &[u8], from: usize) {
        hits.fill(self, bytes, from);
    }
}

impl Filter for Portable<'_> {
    #[inline(always)]
    fn passing(&self, chunk: &Chunk) -> u64 {
        let narrow = |position: usize, tests: &[Shufti], buckets: u8| {
            let byte = |test: &Shufti| chunk[position + usize::from(test.offset) % MAX_OFFSET];
            tests.iter().fold(buckets, |buckets, test| buckets & test.buckets(byte(test)))
        };
        let by_tests = (0..GROUP).rev().fold(0, |bits, position| {
            let buckets = narrow(position, self.quick, u8::MAX);
            bits << 1 | u64::from(buckets != 0 && narrow(position, self.others, buckets) != 0)
        });
        if self.run_length == 0 || by_tests == 0 {
            return by_tests;
        }
        let (allowed, wide) = chunk.iter().rev().fold((0, 0), |(allowed, wide), &byte| {
            let is_allowed = self.run.buckets(byte) != 0;
            (allowed << 1 | u128::from(is_allowed), wide << 1 | u128::from(byte >> 7))
        });
        by_tests & run_starts(self.run_length, allowed, wide)
    }
}

#[cfg(test)]
mod tests {
    use super::{Finder, PrefilterState, Shufti, Teddy};
    use fastrand::Rng;
    use std::{string::String, vec::Vec};

    /// Asks for the next hit from one position after another, with vectors and without.
    fn check<const TESTS: usize, const QUICK: usize, const RUN: u8>(
        teddy: &Teddy<TESTS, QUICK, RUN>,
        text: &str,
        rng: &mut Rng,
        passes: impl Fn(usize) -> bool,
    ) -> usize {
        let expected: Vec<_> = (0..text.len()).filter(|&at| passes(at)).collect();
        let (mut chosen, mut scalar, mut from) = (PrefilterState::new(), PrefilterState::new(), 0);
        while from <= text.len() {
            let next = expected.iter().copied().find(|&at| at >= from);
            let by_scalar = scalar.hits.next(from, text.len(), |hits, from| {
                teddy.portable().refill(hits, text.as_bytes(), from);
            });
            let found = [teddy.find(text, from, &mut chosen), by_scalar];
            assert_eq!(found, [next; 2], "{text} {from}");
            from += rng.choice([1, 1, 1, 1, 9, 130]).unwrap();
        }
        expected.len()
    }

    fn check_tests<const TESTS: usize, const QUICK: usize>(rng: &mut Rng) {
        let (mut passing, mut positions) = (0, 0);
        for length in (0..500).step_by(13) {
            let density = rng.u8(120..);
            let tests = core::array::from_fn(|_| {
                let offset = rng.u8(..32);
                let mut table =
                    || core::array::from_fn(|_| rng.u8(..) * u8::from(rng.u8(..) < density));
                Shufti { offset, low: table(), high: table() }
            });
            let letter =
                |index: usize| rng.char(..=['\x7F', '\u{7FF}', '\x7F', '\u{FFFF}'][index % 4]);
            let text: String = (0..length).map(letter).collect();
            let allows = |test: &Shufti, at: usize, bucket: u8| {
                let byte =
                    usize::from(*text.as_bytes().get(at + usize::from(test.offset)).unwrap_or(&0));
                (test.low[byte & 15] & test.high[byte >> 4]) >> bucket & 1 == 1
            };
            let teddy = Teddy::<TESTS, QUICK, 0> { tests, run: Shufti::NOTHING };
            passing += check(&teddy, &text, rng, |at| {
                (0..8).any(|bucket| tests.iter().all(|test| allows(test, at, bucket)))
            });
            positions += text.len();
        }
        assert!((100..positions - 100).contains(&passing), "{passing} of {positions} pass");
    }

    #[test]
    fn a_position_passes_if_one_bucket_passes_every_test() {
        let rng = &mut Rng::with_seed(1);
        check_tests::<1, 1>(rng);
        check_tests::<2, 1>(rng);
        check_tests::<3, 3>(rng);
        check_tests::<4, 2>(rng);
    }

    /// The test of a run is exact where each word has letters of one width, up to two bytes.
    #[test]
    fn a_run_counts_characters() {
        let with_high_halves = |halves: &[usize]| {
            let high = core::array::from_fn(|half| halves.contains(&half).into());
            Shufti { offset: 0, low: [1; 16], high }
        };
        let (starts, run) = (with_high_halves(&[6, 0xD]), with_high_halves(&[6, 0xB, 0xD]));
        let rng = &mut Rng::with_seed(1);
        let word = |_| rng.choice(["a", "ж"]).unwrap().repeat(rng.usize(1..20)) + &" ".repeat(20);
        let text: String = (0..100).map(word).collect();
        let passes = |at: usize| {
            text.get(at..).is_some_and(|rest| rest.chars().take(9).all(char::is_alphabetic))
        };
        assert!(check(&Teddy::<1, 1, 9> { tests: [starts], run }, &text, rng, passes) > 100);
    }
}
