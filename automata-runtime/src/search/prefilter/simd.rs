//! The vector instructions of x86-64. This is the crate's only `unsafe`.
//!
//! Safe Rust cannot express the byte shuffle that does 32 table lookups in one instruction, nor the
//! one that takes a bit from each byte, and the compiler does not find them. Each function here has
//! a portable twin, and the tests of `teddy` and `literal` hold both to the definition.
#![allow(unsafe_code)]

use super::hits::{Chunk, Filter, GROUP, Hits};
use super::run::run_starts;
use automata_layout::shufti::{MAX_OFFSET, Shufti};
use core::arch::x86_64::{
    __m256i, _mm_cmpgt_epi8, _mm_loadu_si128, _mm_movemask_epi8, _mm_set1_epi8, _mm256_and_si256,
    _mm256_broadcastsi128_si256, _mm256_cmpeq_epi8, _mm256_loadu_si256, _mm256_movemask_epi8,
    _mm256_or_si256, _mm256_set1_epi8, _mm256_setzero_si256, _mm256_shuffle_epi8,
    _mm256_srli_epi16, _mm256_testz_si256,
};

const VECTOR: usize = size_of::<__m256i>();

const _: () = assert!(GROUP == 2 * VECTOR && MAX_OFFSET == VECTOR);

/// A bit for each byte that is greater than `bound`, where both count as signed.
#[inline(always)]
pub(super) fn above(bytes: &[u8; GROUP], bound: i8) -> u64 {
    bytes.chunks_exact(16).enumerate().fold(0, |bits, (index, sixteen)| {
        // SAFETY: this module is compiled only with SSE2. The load reads the 16 bytes of the slice,
        // and needs no alignment.
        let more = unsafe {
            let text = _mm_loadu_si128(sixteen.as_ptr().cast());
            _mm_movemask_epi8(_mm_cmpgt_epi8(text, _mm_set1_epi8(bound)))
        };
        bits | u64::from(more as u16) << (16 * index)
    })
}

/// Proof that the processor has AVX2.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        #[cfg(feature = "std")]
        let has_avx2 = std::is_x86_feature_detected!("avx2");
        #[cfg(not(feature = "std"))]
        let has_avx2 = cfg!(target_feature = "avx2");
        has_avx2.then_some(Self(()))
    }

    /// [`Hits::fill`] with Teddy's tests and its run.
    #[inline(always)]
    pub fn refill_teddy<const TESTS: usize, const QUICK: usize, const RUN: u8>(
        self,
        teddy: (&[Shufti; TESTS], &Shufti),
        hits: &mut Hits,
        bytes: &[u8],
        from: usize,
    ) {
        // SAFETY: the processor has AVX2.
        unsafe { refill_teddy::<TESTS, QUICK, RUN>(teddy, hits, bytes, from) }
    }

    /// [`Hits::fill`] with the positions that have a given byte at each of some offsets.
    #[inline(always)]
    pub fn refill_exact<const TESTS: usize>(
        self,
        tests: [(u8, u8); TESTS],
        hits: &mut Hits,
        bytes: &[u8],
        from: usize,
    ) {
        // SAFETY: the processor has AVX2.
        unsafe { refill_exact(&ExactBytes(tests, self), hits, bytes, from) }
    }
}

/// # Safety
///
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn refill_exact(filter: &impl Filter, hits: &mut Hits, bytes: &[u8], from: usize) {
    hits.fill(filter, bytes, from);
}

/// Offsets, each with the byte that must stand there.
struct ExactBytes<const TESTS: usize>([(u8, u8); TESTS], Avx2);

impl<const TESTS: usize> Filter for ExactBytes<TESTS> {
    #[inline(always)]
    fn passing(&self, chunk: &Chunk) -> u64 {
        let mut bits = 0;
        for half in [0, VECTOR] {
            // SAFETY: the processor has AVX2. The load reads the 32 bytes of the slice, and needs
            // no alignment.
            unsafe {
                let mut passing = _mm256_set1_epi8(-1);
                for (offset, byte) in self.0 {
                    let bytes = &chunk[half + usize::from(offset) % MAX_OFFSET..][..VECTOR];
                    let text = _mm256_loadu_si256(bytes.as_ptr().cast());
                    let equal = _mm256_cmpeq_epi8(text, _mm256_set1_epi8(byte as i8));
                    passing = _mm256_and_si256(passing, equal);
                }
                bits |= u64::from(_mm256_movemask_epi8(passing) as u32) << half;
            }
        }
        bits
    }
}

/// # Safety
///
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn refill_teddy<const TESTS: usize, const QUICK: usize, const RUN: u8>(
    (tests, run): (&[Shufti; TESTS], &Shufti),
    hits: &mut Hits,
    bytes: &[u8],
    from: usize,
) {
    // SAFETY: the caller vouches for AVX2.
    let teddy = unsafe {
        let run = VectorShufti::new(run);
        let mut teddy = VectorTeddy::<TESTS, QUICK, RUN> { tests: [run; TESTS], run };
        for (vector, test) in teddy.tests.iter_mut().zip(tests) {
            *vector = VectorShufti::new(test);
        }
        teddy
    };
    hits.fill(&teddy, bytes, from);
}

/// Where one exists, the processor has AVX2.
#[derive(Clone, Copy)]
struct VectorShufti {
    offset: usize,
    low: __m256i,
    high: __m256i,
}

impl VectorShufti {
    /// # Safety
    ///
    /// The processor must have AVX2.
    #[inline(always)]
    unsafe fn new(test: &Shufti) -> Self {
        // SAFETY: each load reads the 16 bytes of a `[u8; 16]`, and needs no alignment.
        unsafe {
            Self {
                offset: usize::from(test.offset) % MAX_OFFSET,
                low: _mm256_broadcastsi128_si256(_mm_loadu_si128(test.low.as_ptr().cast())),
                high: _mm256_broadcastsi128_si256(_mm_loadu_si128(test.high.as_ptr().cast())),
            }
        }
    }

    /// The 32 bytes from `at` on, and the buckets that allow each.
    #[inline(always)]
    fn test(&self, chunk: &Chunk, at: usize) -> (__m256i, __m256i) {
        let bytes = &chunk[at..at + VECTOR];
        // SAFETY: the processor has AVX2. The load reads the 32 bytes of the slice, and needs no
        // alignment.
        unsafe {
            let text = _mm256_loadu_si256(bytes.as_ptr().cast());
            let nibble = _mm256_set1_epi8(0x0F);
            let by_low = _mm256_shuffle_epi8(self.low, _mm256_and_si256(text, nibble));
            let high_nibbles = _mm256_and_si256(_mm256_srli_epi16::<4>(text), nibble);
            (text, _mm256_and_si256(by_low, _mm256_shuffle_epi8(self.high, high_nibbles)))
        }
    }

    /// Keeps, for each position of a group, the buckets that this test allows.
    #[inline(always)]
    fn narrow(&self, chunk: &Chunk, buckets: &mut [__m256i; 2]) {
        for (half, buckets) in buckets.iter_mut().enumerate() {
            let (_, allowed) = self.test(chunk, half * VECTOR + self.offset);
            // SAFETY: the processor has AVX2.
            *buckets = unsafe { _mm256_and_si256(*buckets, allowed) };
        }
    }

    /// A bit for each byte that has a bucket.
    #[inline(always)]
    fn any(&self, buckets: __m256i) -> u32 {
        // SAFETY: the processor has AVX2.
        unsafe { !_mm256_movemask_epi8(_mm256_cmpeq_epi8(buckets, _mm256_setzero_si256())) as u32 }
    }
}

struct VectorTeddy<const TESTS: usize, const QUICK: usize, const RUN: u8> {
    tests: [VectorShufti; TESTS],
    run: VectorShufti,
}

impl<const TESTS: usize, const QUICK: usize, const RUN: u8> Filter
    for VectorTeddy<TESTS, QUICK, RUN>
{
    #[inline(always)]
    fn passing(&self, chunk: &Chunk) -> u64 {
        let Self { tests, run } = self;
        // SAFETY: there is a `VectorShufti`, so the processor has AVX2.
        unsafe {
            let mut buckets = [_mm256_set1_epi8(-1); 2];
            for test in &tests[..QUICK] {
                test.narrow(chunk, &mut buckets);
            }
            let either = _mm256_or_si256(buckets[0], buckets[1]);
            if QUICK < TESTS && _mm256_testz_si256(either, either) == 1 {
                return 0;
            }
            for test in &tests[QUICK..] {
                test.narrow(chunk, &mut buckets);
            }
            let by_tests =
                u64::from(run.any(buckets[0])) | u64::from(run.any(buckets[1])) << VECTOR;
            if RUN == 0 {
                return by_tests;
            }
            let (mut allowed, mut wide) = (0, 0);
            for at in [0, VECTOR, 2 * VECTOR] {
                let (text, buckets) = run.test(chunk, at);
                allowed |= u128::from(run.any(buckets)) << at;
                wide |= u128::from(_mm256_movemask_epi8(text) as u32) << at;
            }
            by_tests & run_starts(RUN, allowed, wide)
        }
    }
}
