//! Finds where a run of letters starts, for a pattern such as `[a-z]{12,}` that has no rare byte.
//!
//! Let bit i say whether byte i may be part of a letter. For "an idea", from the left, that is
//! 1101111. An `&` with itself shifted by one leaves the starts of two such bytes, 1001110, and one
//! more, shifted by two, the starts of four: 0001000.

/// The positions at which `chars` letters in a row may start. `allowed` has a bit for each byte
/// that a letter may have, and `wide` for each above ASCII.
///
/// Any run has at least as many bytes as letters. One that has no ASCII in it has twice as many,
/// which rules out the short words of a script such as Cyrillic.
#[inline(always)]
pub(super) fn run_starts(chars: u8, allowed: u128, wide: u128) -> u64 {
    if allowed & wide == 0 {
        let [low, high] = starts_of_runs(halves(allowed), chars);
        return join(low, high);
    }
    let ([a, b], [c, d], twice) = (halves(allowed), halves(!allowed | wide), 2 * chars.min(16));
    let short = starts_of_runs([a, b, c, d], chars);
    let long = short.map(|bits| bits & bits >> ((twice - chars) % 64));
    let [low, high] = [0, 1].map(|half| short[half] & (long[half] | !long[2 + half]));
    join(low, high)
}

/// No run is longer than 32. So those from each 32 positions lie in one `u64`, which is quick to shift.
#[inline(always)]
fn halves(bits: u128) -> [u64; 2] {
    [bits as u64, (bits >> 32) as u64]
}

#[inline(always)]
fn join(low: u64, high: u64) -> u64 {
    high << 32 | low & u64::from(u32::MAX)
}

/// In each word, the bits at which `length` set bits start.
#[inline(always)]
fn starts_of_runs<const N: usize>(mut words: [u64; N], length: u8) -> [u64; N] {
    let mut covered = 1;
    while 2 * covered < length {
        words = words.map(|bits| bits & bits >> (covered % 64));
        covered *= 2;
    }
    words.map(|bits| bits & bits >> ((length - covered) % 64))
}
