//! The scans for a literal and for Teddy, over any vector. `N` of those make a group of positions.
//!
//! Everything here is inlined into one function for each processor, which has its instructions. A
//! closure would not get them, so these are plain loops.

use super::run::run_starts;
use super::vector::{ByLanes, Cover, LANE, QUARTER, Vector, Whole, Window};
use crate::search::prefilter::byte_tests::{ExactBytes, TeddyOf, Tests};
use crate::search::prefilter::hits::{GROUP, Hits};
use automata_layout::exits::{TEST, shufti};
use automata_layout::shufti::Shufti;

/// The bits of a run's test for the group at some position. Each group needs those of the next too.
type Carried = (usize, [u64; 2]);

/// Tests of the bytes at some offsets from a position, done for a group at once.
pub trait Scan: Tests {
    /// A bit for each position of the window that passes, where that starts `at` in `bytes`.
    ///
    /// # Safety
    ///
    /// As for [`Vector`]. `N` vectors must make a group, and the window and the tests' reach must
    /// lie in `bytes`.
    unsafe fn passing<V: Vector, const N: usize, W: Window>(
        &self,
        window: W,
        place: (&[u8], usize),
        carried: &mut Carried,
    ) -> u64;
}

/// Whether a text has a lane of positions.
#[inline(always)]
pub fn can_scan(tests: &impl Tests, bytes: &[u8]) -> bool {
    bytes.len() >= tests.reach() + LANE
}

/// Makes a batch that starts with the first group in which a position passes, and gives that hit. A
/// text that one cannot [scan](can_scan) has none.
///
/// # Safety
///
/// As for [`Vector`].
#[inline(always)]
pub unsafe fn fill<V: Vector, const N: usize>(
    scan: &impl Scan,
    hits: &mut Hits,
    bytes: &[u8],
    mut at: usize,
) -> Option<usize> {
    let (end, carried) = (bytes.len().saturating_sub(scan.reach()), &mut (usize::MAX, [0; 2]));
    if at >= end {
        return None;
    }
    // SAFETY: each window starts before `end`, and the text has as many positions as it needs.
    unsafe {
        if end < GROUP {
            return fill_one::<V, N>(scan, hits, bytes, at);
        }
        while end - at > GROUP {
            let window = Whole::in_place(bytes, at);
            if scan.passing::<V, N, _>(window, (bytes, at), carried) != 0 {
                break;
            }
            at += GROUP;
        }
        for index in 0..hits.begin(at) {
            hits.set(
                index,
                scan.passing::<V, N, _>(Whole::new(bytes, at, end), (bytes, at), carried),
            );
            at += GROUP;
            if at >= end {
                break;
            }
        }
    }
    hits.first()
}

/// The same for one group only, which is all of a short text.
///
/// # Safety
///
/// As for [`Vector`].
#[inline(always)]
pub unsafe fn fill_one<V: Vector, const N: usize>(
    scan: &impl Scan,
    hits: &mut Hits,
    bytes: &[u8],
    at: usize,
) -> Option<usize> {
    const { assert!(N * V::LANES * LANE == GROUP) };
    let (end, carried) = (bytes.len().saturating_sub(scan.reach()), &mut (usize::MAX, [0; 2]));
    if end < LANE || at >= end {
        return None;
    }
    // SAFETY: the window starts before `end`, and the text has a lane of positions.
    hits.only(at, unsafe {
        scan.passing::<V, N, _>(ByLanes::new(bytes, at, end), (bytes, at), carried)
    })
}

/// Whether a position may pass, with the least set-up. The tests have no run.
///
/// # Safety
///
/// As for [`Vector`].
#[inline(always)]
pub unsafe fn any<V: Vector, const N: usize>(scan: &impl Scan, bytes: &[u8]) -> bool {
    let (end, carried) = (bytes.len().saturating_sub(scan.reach()), &mut (usize::MAX, [0; 2]));
    // SAFETY: each window starts before `end`, and the text has as many positions as it needs.
    unsafe {
        if end < LANE {
            return end > 0
                && (end < QUARTER
                    || scan.passing::<V, N, _>(
                        Cover::<QUARTER>::new(bytes, 0, end),
                        (bytes, 0),
                        carried,
                    ) != 0);
        }
        let mut at = 0;
        while at < end
            && scan.passing::<V, N, _>(Cover::<LANE>::new(bytes, at, end), (bytes, at), carried)
                == 0
        {
            at += GROUP;
        }
        at < end
    }
}

/// The first byte from `at` on that passes a test, or else the end. Most runs are short, so it reads one vector at a
/// time.
///
/// # Safety
///
/// As for [`Vector`]. The text must fill one.
#[inline(always)]
pub unsafe fn next_exit<V: Vector>(test: &[u8; TEST], bytes: &[u8], mut at: usize) -> usize {
    let (test, width) = (shufti(test), V::LANES * LANE);
    while at < bytes.len() {
        let first = at.min(bytes.len() - width);
        // SAFETY: as for the caller. The vector ends with the text at the latest.
        let stays = unsafe {
            buckets(&test, V::load(bytes.as_ptr().add(first))).equal(V::splat(0)).high_bits()
        };
        let exits = (stays ^ u32::MAX >> (32 - width)) >> (at - first);
        if exits != 0 {
            return at + exits.trailing_zeros() as usize;
        }
        at += width;
    }
    bytes.len()
}

/// The highest bit of each byte of a group.
#[inline(always)]
unsafe fn high_bits<V: Vector, const N: usize>(vectors: [V; N]) -> u64 {
    let mut bits = 0;
    for (index, vector) in vectors.into_iter().enumerate() {
        // SAFETY: as for the caller.
        bits |= u64::from(unsafe { vector.high_bits() }) << (index * GROUP / N);
    }
    bits
}

/// A bit for each byte of a group that is not 0.
#[inline(always)]
unsafe fn nonzero<V: Vector, const N: usize>(mut vectors: [V; N]) -> u64 {
    // SAFETY: as for the caller.
    unsafe {
        for vector in &mut vectors {
            *vector = vector.equal(V::splat(0));
        }
        !high_bits(vectors)
    }
}

/// The buckets that allow each byte.
#[inline(always)]
unsafe fn buckets<V: Vector>(test: &Shufti, text: V) -> V {
    // SAFETY: as for the caller.
    unsafe {
        let by_low = V::table(&test.low).look_up(text.and(V::splat(0x0F)));
        by_low.and(V::table(&test.high).look_up(text.high_halves()))
    }
}

impl<const TESTS: usize> Scan for ExactBytes<TESTS> {
    #[inline(always)]
    unsafe fn passing<V: Vector, const N: usize, W: Window>(
        &self,
        window: W,
        _: (&[u8], usize),
        _: &mut Carried,
    ) -> u64 {
        // SAFETY: as for the caller. No offset is beyond the reach.
        unsafe {
            let mut passing = [V::splat(0xFF); N];
            for [offset, byte] in self.0 {
                for (index, passing) in passing.iter_mut().enumerate() {
                    let text: V = window.load(index, offset.into());
                    *passing = passing.and(text.equal(V::splat(byte)));
                }
            }
            window.positions(high_bits(passing))
        }
    }
}

impl<const QUICK: usize, const HAS_RUN: bool> Scan for TeddyOf<'_, QUICK, HAS_RUN> {
    #[inline(always)]
    unsafe fn passing<V: Vector, const N: usize, W: Window>(
        &self,
        window: W,
        (bytes, at): (&[u8], usize),
        carried: &mut Carried,
    ) -> u64 {
        // SAFETY: as for the caller. No offset is beyond the reach.
        unsafe {
            let mut passing = [V::splat(0xFF); N];
            let (quick, others) = self.tests();
            narrow(quick, window, &mut passing);
            if HAS_RUN {
                // The run is the best test there, and the others pass too often to branch on.
                narrow(others, window, &mut passing);
            } else if !others.is_empty() {
                let mut any = passing[0];
                for &more in &passing[1..] {
                    any = any.or(more);
                }
                if any.equal(V::splat(0)).high_bits() == u32::MAX >> (32 - GROUP / N) {
                    return 0;
                }
                narrow(others, window, &mut passing);
            }
            let by_tests = window.positions(nonzero(passing));
            if !HAS_RUN {
                return by_tests;
            }
            let own = if carried.0 == at {
                carried.1
            } else {
                run_bits::<V, N, W>(&self.0.run, bytes, at)
            };
            let next = run_bits::<V, N, W>(&self.0.run, bytes, at + GROUP);
            *carried = (at + GROUP, next);
            let joined =
                |index: usize| u128::from(next[index] as u32) << GROUP | u128::from(own[index]);
            by_tests & run_starts(self.0.run_length, joined(0), joined(1))
        }
    }
}

/// Keeps, for each position, the buckets that some tests allow.
#[inline(always)]
unsafe fn narrow<V: Vector>(tests: &[Shufti], window: impl Window, passing: &mut [V]) {
    for test in tests {
        for (index, passing) in passing.iter_mut().enumerate() {
            // SAFETY: as for the caller.
            *passing =
                unsafe { passing.and(buckets(test, window.load(index, test.offset.into()))) };
        }
    }
}

/// For the group of bytes from `at` on, those that a run allows, and those above ASCII.
#[inline(always)]
unsafe fn run_bits<V: Vector, const N: usize, W: Window>(
    run: &Shufti,
    bytes: &[u8],
    at: usize,
) -> [u64; 2] {
    if at >= bytes.len() {
        return [0; 2];
    }
    // SAFETY: as for the caller. The text has no fewer bytes than positions.
    unsafe {
        let (window, [mut text, mut allowed]) =
            (W::new(bytes, at, bytes.len()), [[V::splat(0); N]; 2]);
        for index in 0..N {
            text[index] = window.load(index, 0);
            allowed[index] = buckets(run, text[index]);
        }
        [window.positions(nonzero(allowed)), window.positions(high_bits(text))]
    }
}
