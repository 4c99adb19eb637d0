//! Tests of a few bytes at fixed offsets from a position, and how they are done without vectors.
//!
//! Teddy, from Hyperscan, finds any of a few short sequences of byte classes, by [`Shufti`] tests.
//! For `"cat" | "dog"`, each word gets a bucket, which is one bit. The test at offset 0 gives
//! bucket 0 for `c` and bucket 1 for `d`; that at offset 2 gives 0 for `t` and 1 for `g`. A
//! position is a hit if one bucket passes all tests: "cat" is, and so is "cot", but "cog" is not.
#![allow(unsafe_code, reason = "it vouches for what `simd` reads, and has no unsafe block")]

use automata_layout::shufti::{MAX_TESTS, Shufti};

/// In fewer bytes than this, a plain loop is quicker than a call of `memchr`.
const MIN_FOR_MEMCHR: usize = 16;

/// # Safety
///
/// The vector scans read up to [`reach`](Self::reach) bytes past a position with no check of bounds.
/// So it must be the same on every call, and no test may have a higher offset.
pub unsafe trait Tests {
    /// The highest offset. A position nearer than this to the end of a text does not pass.
    fn reach(&self) -> usize;

    /// An offset and all the bytes that may stand there, if those are rare and at most three.
    fn rare(&self) -> (u8, &[u8]);

    /// Whether a position passes, given the text from there on. If not, how far the next that may is.
    fn test(&self, rest: &[u8]) -> Result<(), usize>;

    /// The first position from `at` on that passes.
    #[inline(always)]
    fn first_passing(&self, bytes: &[u8], mut at: usize) -> Option<usize> {
        let (end, (offset, rare)) = (bytes.len().saturating_sub(self.reach()), self.rare());
        let rare = if end < at + MIN_FOR_MEMCHR { &[] } else { rare };
        while at < end {
            if !rare.is_empty() {
                at += find_any(rare, &bytes[usize::from(offset)..][at..end])?;
            }
            let Err(skipped) = self.test(&bytes[at..]) else { return Some(at) };
            at += skipped;
        }
        None
    }
}

#[inline(never)]
fn find_any(wanted: &[u8], bytes: &[u8]) -> Option<usize> {
    match *wanted {
        [a] => memchr::memchr(a, bytes),
        [a, b] => memchr::memchr2(a, b, bytes),
        [a, b, c] => memchr::memchr3(a, b, c, bytes),
        _ => Some(0),
    }
}

/// Offsets, each with the byte that must stand there. The rarest comes first.
pub struct ExactBytes<const TESTS: usize>(pub [[u8; 2]; TESTS]);

// SAFETY: the reach is the highest of the offsets, which a shared reference cannot change.
unsafe impl<const TESTS: usize> Tests for ExactBytes<TESTS> {
    #[inline(always)]
    fn reach(&self) -> usize {
        self.0.iter().fold(0, |reach, test| reach.max(test[0])).into()
    }

    #[inline(always)]
    fn rare(&self) -> (u8, &[u8]) {
        (self.0[0][0], &self.0[0][1..])
    }

    #[inline(always)]
    fn test(&self, rest: &[u8]) -> Result<(), usize> {
        let differ = self.0.iter().fold(0, |bits, &[at, byte]| bits | rest[usize::from(at)] ^ byte);
        if differ == 0 { Ok(()) } else { Err(1) }
    }
}

/// The tests of some buckets, and of a run of letters.
pub struct Teddy<'a> {
    /// The best first.
    pub tests: [Shufti; MAX_TESTS],
    /// How many of them count.
    pub count: u8,
    /// So many rule out nearly all text, and the others run only on what those pass.
    pub quick: u8,
    /// Its buckets together allow each byte of the first characters of a match. Its offset is 0.
    pub run: Shufti,
    /// How many those are: at most 32, and 0 for no such test.
    pub run_length: u8,
    /// The offset of a test that allows at most three rare bytes, and those; or no bytes.
    pub rare: (u8, &'a [u8]),
}

/// A [`Teddy`] with as much of its shape as a scan has to be compiled for.
pub struct TeddyOf<'a, const QUICK: usize, const HAS_RUN: bool>(pub &'a Teddy<'a>);

impl<const QUICK: usize, const HAS_RUN: bool> TeddyOf<'_, QUICK, HAS_RUN> {
    /// The quick tests, and the others.
    #[inline(always)]
    pub(super) fn tests(&self) -> (&[Shufti], &[Shufti]) {
        let Teddy { tests, count, .. } = self.0;
        (&tests[..QUICK], tests.get(QUICK..usize::from(*count)).unwrap_or_default())
    }
}

// SAFETY: as for `ExactBytes`. The offset of `run` is never read, and that of `rare` only by safe code.
unsafe impl<const QUICK: usize, const HAS_RUN: bool> Tests for TeddyOf<'_, QUICK, HAS_RUN> {
    #[inline(always)]
    fn reach(&self) -> usize {
        self.0.tests.iter().fold(0, |reach, test| reach.max(test.offset)).into()
    }

    #[inline(always)]
    fn rare(&self) -> (u8, &[u8]) {
        self.0.rare
    }

    /// A run has at least a byte for each character, and none starts before a byte that ends one.
    #[inline(always)]
    fn test(&self, rest: &[u8]) -> Result<(), usize> {
        if HAS_RUN {
            let run = rest.get(..self.0.run_length.into()).ok_or(rest.len())?;
            let stranger = run.iter().rposition(|&byte| self.0.run.buckets(byte) == 0);
            stranger.map_or(Ok(()), |at| Err(at + 1))?;
        }
        let narrow =
            |buckets: u8, test: &Shufti| buckets & test.buckets(rest[usize::from(test.offset)]);
        let (quick, others) = self.tests();
        let quick = quick.iter().fold(u8::MAX, narrow);
        if quick != 0 && others.iter().fold(quick, narrow) != 0 { Ok(()) } else { Err(1) }
    }
}

#[cfg(test)]
impl Teddy<'static> {
    /// With no run and no rare bytes.
    pub(super) fn of(given: &[Shufti], quick: usize) -> Self {
        let tests = core::array::from_fn(|at| *given.get(at).unwrap_or(&Shufti::NOTHING));
        let (count, quick) = (given.len() as u8, quick as u8);
        Self { tests, count, quick, run: Shufti::NOTHING, run_length: 0, rare: (0, b"") }
    }
}
