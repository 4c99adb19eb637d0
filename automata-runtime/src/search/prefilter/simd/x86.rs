//! AVX2 and SSSE3, chosen at run time. It asks the processor itself, and so needs no `std`.

use super::scans::{Scan, any, fill, fill_one, next_exit};
use super::vector::{LANE, Vector, methods};
use crate::search::prefilter::hits::{GROUP, Hits};
use automata_layout::exits::TEST;
#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

pub type Lane = __m128i;

// SAFETY: a load reads one lane.
unsafe impl Vector for __m128i {
    const LANES: usize = 1;

    methods! {
        fn load(at: *const u8) -> Self = _mm_loadu_si128(at.cast());
        fn splat(byte: u8) -> Self = _mm_set1_epi8(byte as i8);
        fn and(self, other: Self) -> Self = _mm_and_si128(self, other);
        fn or(self, other: Self) -> Self = _mm_or_si128(self, other);
        fn equal(self, other: Self) -> Self = _mm_cmpeq_epi8(self, other);
        fn high_halves(self) -> Self = _mm_srli_epi16::<4>(self).and(Self::splat(0x0F));
        fn look_up(self, indices: Self) -> Self = _mm_shuffle_epi8(self, indices);
        fn high_bits(self) -> u32 = _mm_movemask_epi8(self) as u32;
    }
}

// SAFETY: a load reads two lanes.
unsafe impl Vector for __m256i {
    const LANES: usize = 2;

    methods! {
        fn load(at: *const u8) -> Self = _mm256_loadu_si256(at.cast());
        fn load_lanes(lane: impl Fn(usize) -> *const u8) -> Self =
            _mm256_loadu2_m128i(lane(1).cast(), lane(0).cast());
        fn table(bytes: &[u8; LANE]) -> Self = _mm256_broadcastsi128_si256(Lane::table(bytes));
        fn splat(byte: u8) -> Self = _mm256_set1_epi8(byte as i8);
        fn and(self, other: Self) -> Self = _mm256_and_si256(self, other);
        fn or(self, other: Self) -> Self = _mm256_or_si256(self, other);
        fn equal(self, other: Self) -> Self = _mm256_cmpeq_epi8(self, other);
        fn high_halves(self) -> Self = _mm256_srli_epi16::<4>(self).and(Self::splat(0x0F));
        fn look_up(self, indices: Self) -> Self = _mm256_shuffle_epi8(self, indices);
        fn high_bits(self) -> u32 = _mm256_movemask_epi8(self) as u32;
    }
}

/// The width of the widest vectors that the processor has, in bytes.
const NONE: u8 = 1;
const SSSE3: u8 = 16;
const AVX2: u8 = 32;

/// 0 until it is known. Threads that come at once all store the same.
static WIDEST: AtomicU8 = AtomicU8::new(0);

/// Proof that the processor has vectors of this width.
#[derive(Clone, Copy)]
pub struct Vectors(u8);

impl Vectors {
    #[inline(always)]
    pub fn widest() -> Option<Self> {
        let widest = match WIDEST.load(Relaxed) {
            0 => detect(),
            known => known,
        };
        (widest != NONE).then_some(Self(widest))
    }

    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        let all = [
            (SSSE3, std::is_x86_feature_detected!("ssse3")),
            (AVX2, std::is_x86_feature_detected!("avx2")),
        ];
        let all = all.into_iter().filter(|it| it.1).map(|it| Self(it.0));
        assert_eq!(all.clone().next_back().map(|it| it.0), Self::widest().map(|it| it.0));
        all
    }

    /// [`fill`] with these vectors.
    #[inline(always)]
    pub fn fill(self, scan: &impl Scan, hits: &mut Hits, bytes: &[u8], at: usize) -> Option<usize> {
        // SAFETY: the processor has them.
        unsafe {
            match self.0 {
                AVX2 if bytes.len() < scan.reach() + GROUP => {
                    short_with_avx2(scan, hits, bytes, at)
                }
                AVX2 => with_avx2(scan, hits, bytes, at),
                _ => with_ssse3(scan, hits, bytes, at),
            }
        }
    }

    /// [`next_exit`] with these vectors, if the text has a lane.
    #[inline(always)]
    pub fn next_exit(self, test: &[u8; TEST], bytes: &[u8], at: usize) -> Option<usize> {
        #[inline(never)]
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2(test: &[u8; TEST], bytes: &[u8], at: usize) -> usize {
            // SAFETY: the caller vouches for AVX2, and for two lanes.
            unsafe { next_exit::<__m256i>(test, bytes, at) }
        }

        #[inline(never)]
        #[target_feature(enable = "ssse3")]
        unsafe fn with_ssse3(test: &[u8; TEST], bytes: &[u8], at: usize) -> usize {
            // SAFETY: the caller vouches for SSSE3, and for the lane.
            unsafe { next_exit::<__m128i>(test, bytes, at) }
        }

        // SAFETY: the processor has them, and the text fills one.
        unsafe {
            if self.0 == AVX2 && bytes.len() >= 2 * LANE {
                return Some(with_avx2(test, bytes, at));
            }
            (bytes.len() >= LANE).then(|| with_ssse3(test, bytes, at))
        }
    }

    /// [`any`] with these vectors.
    #[cfg_attr(not(feature = "macros"), allow(dead_code))]
    #[inline(always)]
    pub fn any(self, scan: &impl Scan, bytes: &[u8]) -> bool {
        #[inline(never)]
        #[target_feature(enable = "avx2")]
        unsafe fn with_avx2(scan: &impl Scan, bytes: &[u8]) -> bool {
            // SAFETY: the caller vouches for AVX2.
            unsafe { any::<__m256i, 2>(scan, bytes) }
        }

        #[inline(never)]
        #[target_feature(enable = "ssse3")]
        unsafe fn with_ssse3(scan: &impl Scan, bytes: &[u8]) -> bool {
            // SAFETY: the caller vouches for SSSE3.
            unsafe { any::<__m128i, 4>(scan, bytes) }
        }

        // SAFETY: the processor has them.
        unsafe { if self.0 == AVX2 { with_avx2(scan, bytes) } else { with_ssse3(scan, bytes) } }
    }
}

#[inline(never)]
#[target_feature(enable = "avx2")]
unsafe fn with_avx2(scan: &impl Scan, hits: &mut Hits, bytes: &[u8], at: usize) -> Option<usize> {
    // This keeps a second copy of the scan of short texts out of the program.
    assert!(bytes.len().saturating_sub(scan.reach()) >= GROUP);
    // SAFETY: the caller vouches for AVX2.
    unsafe { fill::<__m256i, 2>(scan, hits, bytes, at) }
}

/// Apart from the loops, a line needs few registers, and so saves none.
#[inline(never)]
#[target_feature(enable = "avx2")]
unsafe fn short_with_avx2(
    scan: &impl Scan,
    hits: &mut Hits,
    bytes: &[u8],
    at: usize,
) -> Option<usize> {
    // SAFETY: the caller vouches for AVX2.
    unsafe { fill_one::<__m256i, 2>(scan, hits, bytes, at) }
}

#[inline(never)]
#[target_feature(enable = "ssse3")]
unsafe fn with_ssse3(scan: &impl Scan, hits: &mut Hits, bytes: &[u8], at: usize) -> Option<usize> {
    // SAFETY: the caller vouches for SSSE3.
    unsafe { fill::<__m128i, 4>(scan, hits, bytes, at) }
}

/// `AUTOMATA_VECTOR_BITS`, at build time, lets a benchmark time what other processors run.
#[cold]
fn detect() -> u8 {
    let allowed = match option_env!("AUTOMATA_VECTOR_BITS") {
        Some("0") => NONE,
        Some("128") => SSSE3,
        _ => AVX2,
    };
    // Neither Miri nor an enclave has `cpuid`.
    let widest =
        if cfg!(any(miri, target_env = "sgx")) { NONE } else { ask_processor() }.min(allowed);
    WIDEST.store(widest, Relaxed);
    widest
}

#[allow(unused_unsafe, reason = "`cpuid` is safe in later compilers")]
fn ask_processor() -> u8 {
    let has = |register: u32, bit: u32| register >> bit & 1 == 1;
    // SAFETY: a processor with SSE2 has `cpuid`. Bit 27 says that it has `xgetbv`, which says whether
    // the system saves the wide registers.
    unsafe {
        let basic = __cpuid(1).ecx;
        let has_avx = has(basic, 28) && has(basic, 27) && _xgetbv(0) & 0b110 == 0b110;
        match () {
            () if has_avx && __cpuid(0).eax >= 7 && has(__cpuid_count(7, 0).ebx, 5) => AVX2,
            () if has(basic, 9) => SSSE3,
            () => NONE,
        }
    }
}
