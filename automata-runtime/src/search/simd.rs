//! [`Window::find_scalar`] with AVX2, 32 positions at a time. This is the crate's only `unsafe`.
//!
//! Safe Rust cannot express the byte shuffle that does 32 table lookups in one instruction, and
//! the compiler does not find it. The test below holds this module to its scalar twin.
#![allow(unsafe_code)]

use super::window::Window;
use core::arch::x86_64::{
    __m256i, _mm_loadu_si128, _mm256_and_si256, _mm256_broadcastsi128_si256, _mm256_cmpeq_epi8,
    _mm256_loadu_si256, _mm256_movemask_epi8, _mm256_set1_epi8, _mm256_setzero_si256,
    _mm256_shuffle_epi8, _mm256_srli_epi16,
};

const LANES: usize = size_of::<__m256i>();

/// The first matching position from `from` on, or else where the positions not yet tested start.
#[inline]
pub(super) fn find<const PROBES: usize>(
    window: &Window<PROBES>,
    bytes: &[u8],
    from: usize,
) -> Result<usize, usize> {
    #[cfg(feature = "std")]
    let has_avx2 = std::is_x86_feature_detected!("avx2");
    #[cfg(not(feature = "std"))]
    let has_avx2 = cfg!(target_feature = "avx2");
    // SAFETY: the processor has AVX2.
    if has_avx2 { unsafe { find_avx2(window, bytes, from) } } else { Err(from) }
}

/// # Safety
///
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
unsafe fn find_avx2<const PROBES: usize>(
    window: &Window<PROBES>,
    bytes: &[u8],
    mut at: usize,
) -> Result<usize, usize> {
    let Some(last) = bytes.len().checked_sub(window.reach() + LANES) else { return Err(at) };
    // SAFETY: a table load reads the 16 bytes of a `[u8; 16]`. A text load reads `LANES` bytes at
    // `at + offset`, where `at <= last` and `offset <= reach`, so it ends within `bytes`. Neither
    // needs alignment.
    unsafe {
        let (zero, nibble) = (_mm256_setzero_si256(), _mm256_set1_epi8(0x0F));
        let mut tables = [(0, zero, zero); PROBES];
        for (table, probe) in tables.iter_mut().zip(&window.0) {
            let low = _mm256_broadcastsi128_si256(_mm_loadu_si128(probe.low.as_ptr().cast()));
            let high = _mm256_broadcastsi128_si256(_mm_loadu_si128(probe.high.as_ptr().cast()));
            *table = (usize::from(probe.offset), low, high);
        }
        while at <= last {
            let mut passing = _mm256_set1_epi8(-1);
            for &(offset, low, high) in &tables {
                let text = _mm256_loadu_si256(bytes.as_ptr().add(at + offset).cast());
                let by_low = _mm256_shuffle_epi8(low, _mm256_and_si256(text, nibble));
                let high_nibbles = _mm256_and_si256(_mm256_srli_epi16::<4>(text), nibble);
                let by_high = _mm256_shuffle_epi8(high, high_nibbles);
                passing = _mm256_and_si256(passing, _mm256_and_si256(by_low, by_high));
            }
            let hits = !_mm256_movemask_epi8(_mm256_cmpeq_epi8(passing, zero));
            if hits != 0 {
                return Ok(at + hits.trailing_zeros() as usize);
            }
            at += LANES;
        }
    }
    Err(at)
}

#[cfg(test)]
mod tests {
    use crate::search::window::{Probe, Window};
    use fastrand::Rng;

    fn agrees_with_scalar_twin<const PROBES: usize>(rng: &mut Rng) {
        let (mut hits, mut misses) = (0, 0);
        for _ in 0..300 {
            let (mut offset, density) = (0, rng.u8(1..));
            let window = Window::<PROBES>(core::array::from_fn(|_| {
                offset += rng.u8(0..4);
                let mut table =
                    || core::array::from_fn(|_| rng.u8(..) * u8::from(rng.u8(..) < density));
                Probe { offset, low: table(), high: table() }
            }));
            let mut buffer = [0; 150];
            rng.fill(&mut buffer);
            let bytes = &buffer[..rng.usize(..=150)];
            for from in 0..=bytes.len() {
                let expected = window.find_scalar(bytes, from);
                assert_eq!(window.find(bytes, from), expected, "{window:?} {bytes:?} {from}");
                *if expected.is_some() { &mut hits } else { &mut misses } += 1;
            }
        }
        assert!(hits > 100 && misses > 100, "{hits} hits and {misses} misses");
    }

    #[test]
    fn vector_scan_agrees_with_scalar_twin() {
        let rng = &mut Rng::with_seed(1);
        agrees_with_scalar_twin::<1>(rng);
        agrees_with_scalar_twin::<2>(rng);
        agrees_with_scalar_twin::<3>(rng);
        agrees_with_scalar_twin::<4>(rng);
    }
}
