//! A sign that is any of a few short patterns of byte classes.

use super::locate::{Locate, Lookout};
use super::marks::{Chunk, Filter, LOOKAHEAD, Marks, WORD};
use super::probe::{Probe, run_starts};

/// Marks each position where one pattern passes every probe. The first `QUICK` probes rule out
/// nearly all text, so the others run only where they do not.
#[derive(Clone, Copy, Debug)]
pub struct Window<const PROBES: usize, const QUICK: usize, const RUN: u8> {
    /// The best first.
    pub probes: [Probe; PROBES],
    /// Its patterns together allow each byte of the first `RUN` characters of a match. That is at
    /// most 32, and 0 for no such test. Its offset is 0.
    pub run: Probe,
}

impl<const PROBES: usize, const QUICK: usize, const RUN: u8> Locate
    for &Window<PROBES, QUICK, RUN>
{
    #[inline(always)]
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize> {
        lookout.marks.next(from, text.len(), |marks, from| self.mark(marks, text.as_bytes(), from))
    }

    #[inline(always)]
    fn glance(&self, text: &str, from: usize) -> Option<usize> {
        // A run is no longer than the shortest match.
        (from..(text.len() + 1).saturating_sub(RUN.max(1).into())).find(|&at| {
            let patterns = |probe: &Probe| {
                let byte = text.as_bytes().get(at + usize::from(probe.offset));
                byte.map_or(0, |&byte| probe.patterns(byte))
            };
            self.probes.iter().fold(u8::MAX, |passing, probe| passing & patterns(probe)) != 0
        })
    }
}

impl<const PROBES: usize, const QUICK: usize, const RUN: u8> Window<PROBES, QUICK, RUN> {
    #[inline(never)]
    fn mark(&self, marks: &mut Marks, bytes: &[u8], from: usize) {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if let Some(avx2) = super::simd::Avx2::detect() {
            return avx2.mark_window::<PROBES, QUICK, RUN>(
                (&self.probes, &self.run),
                marks,
                bytes,
                from,
            );
        }
        self.portable().mark(marks, bytes, from);
    }

    #[inline(always)]
    fn portable(&self) -> Portable<'_> {
        let (quick, others) = self.probes.split_at(QUICK);
        Portable { quick, others, run: &self.run, run_length: RUN }
    }
}

/// A window that tests a byte at a time.
struct Portable<'a> {
    quick: &'a [Probe],
    others: &'a [Probe],
    run: &'a Probe,
    run_length: u8,
}

impl Portable<'_> {
    /// Where it is only a fallback, one copy serves all windows.
    #[cfg_attr(not(all(target_arch = "x86_64", feature = "std")), inline(always))]
    fn mark(&self, marks: &mut Marks, bytes: &[u8], from: usize) {
        marks.fill(self, bytes, from);
    }
}

impl Filter for Portable<'_> {
    #[inline(always)]
    fn passing(&self, chunk: &Chunk) -> u64 {
        let narrow = |position: usize, probes: &[Probe], patterns: u8| {
            let byte = |probe: &Probe| chunk[position + usize::from(probe.offset) % LOOKAHEAD];
            probes.iter().fold(patterns, |patterns, probe| patterns & probe.patterns(byte(probe)))
        };
        let by_probes = (0..WORD).rev().fold(0, |bits, position| {
            let patterns = narrow(position, self.quick, u8::MAX);
            bits << 1 | u64::from(patterns != 0 && narrow(position, self.others, patterns) != 0)
        });
        if self.run_length == 0 || by_probes == 0 {
            return by_probes;
        }
        let (allowed, wide) = chunk.iter().rev().fold((0, 0), |(allowed, wide), &byte| {
            (
                allowed << 1 | u128::from(self.run.patterns(byte) != 0),
                wide << 1 | u128::from(byte >> 7),
            )
        });
        by_probes & run_starts(self.run_length, allowed, wide)
    }
}

#[cfg(test)]
mod tests {
    use super::{Locate, Lookout, Probe, Window};
    use fastrand::Rng;
    use std::{string::String, vec::Vec};

    /// Asks for the next mark from one position after another, with vectors and without.
    fn check<const PROBES: usize, const QUICK: usize, const RUN: u8>(
        window: &Window<PROBES, QUICK, RUN>,
        text: &str,
        rng: &mut Rng,
        passes: impl Fn(usize) -> bool,
    ) -> usize {
        let expected: Vec<_> = (0..text.len()).filter(|&at| passes(at)).collect();
        let (mut chosen, mut scalar, mut from) = (Lookout::new(), Lookout::new(), 0);
        while from <= text.len() {
            let next = expected.iter().copied().find(|&at| at >= from);
            let by_scalar = scalar.marks.next(from, text.len(), |marks, from| {
                window.portable().mark(marks, text.as_bytes(), from);
            });
            assert_eq!(
                [window.locate(text, from, &mut chosen), by_scalar],
                [next; 2],
                "{text} {from}"
            );
            from += rng.choice([1, 1, 1, 1, 9, 130]).unwrap();
        }
        expected.len()
    }

    fn check_probes<const PROBES: usize, const QUICK: usize>(rng: &mut Rng) {
        let (mut passing, mut positions) = (0, 0);
        for length in (0..500).step_by(13) {
            let density = rng.u8(120..);
            let probes = core::array::from_fn(|_| {
                let offset = rng.u8(..32);
                let mut table =
                    || core::array::from_fn(|_| rng.u8(..) * u8::from(rng.u8(..) < density));
                Probe { offset, low: table(), high: table() }
            });
            let letter =
                |index: usize| rng.char(..=['\x7F', '\u{7FF}', '\x7F', '\u{FFFF}'][index % 4]);
            let text: String = (0..length).map(letter).collect();
            let allows = |probe: &Probe, at: usize, pattern: u8| {
                let byte =
                    usize::from(*text.as_bytes().get(at + usize::from(probe.offset)).unwrap_or(&0));
                (probe.low[byte & 15] & probe.high[byte >> 4]) >> pattern & 1 == 1
            };
            let window = Window::<PROBES, QUICK, 0> { probes, run: Probe::NOTHING };
            passing += check(&window, &text, rng, |at| {
                (0..8).any(|pattern| probes.iter().all(|probe| allows(probe, at, pattern)))
            });
            positions += text.len();
        }
        assert!((100..positions - 100).contains(&passing), "{passing} of {positions} pass");
    }

    #[test]
    fn a_position_passes_if_one_pattern_passes_every_probe() {
        let rng = &mut Rng::with_seed(1);
        check_probes::<1, 1>(rng);
        check_probes::<2, 1>(rng);
        check_probes::<3, 3>(rng);
        check_probes::<4, 2>(rng);
    }

    /// The test of a run is exact where each word has letters of one width, up to two bytes.
    #[test]
    fn a_run_counts_characters() {
        let with_high_halves = |halves: &[usize]| {
            let high = core::array::from_fn(|half| halves.contains(&half).into());
            Probe { offset: 0, low: [1; 16], high }
        };
        let (starts, run) = (with_high_halves(&[6, 0xD]), with_high_halves(&[6, 0xB, 0xD]));
        let rng = &mut Rng::with_seed(1);
        let word = |_| rng.choice(["a", "ж"]).unwrap().repeat(rng.usize(1..20)) + &" ".repeat(20);
        let text: String = (0..100).map(word).collect();
        let passes = |at: usize| {
            text.get(at..).is_some_and(|rest| rest.chars().take(9).all(char::is_alphabetic))
        };
        assert!(check(&Window::<1, 1, 9> { probes: [starts], run }, &text, rng, passes) > 100);
    }
}
