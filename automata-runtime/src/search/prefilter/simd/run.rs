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
    let in_bytes = starts_of_runs(allowed, chars);
    if allowed & wide == 0 {
        return in_bytes as u64;
    }
    let twice = 2 * chars.min(16);
    let has_ascii = !starts_of_runs(!allowed | wide, twice);
    (in_bytes & (has_ascii | starts_of_runs(allowed, twice))) as u64
}

/// The bits at which `length` set bits start.
#[inline(always)]
fn starts_of_runs(mut bits: u128, length: u8) -> u128 {
    let mut covered = 1;
    while covered < length {
        let more = covered.min(length - covered);
        // No run is longer than 32, and a shift below 64 takes fewer instructions.
        bits &= bits >> (more % 64);
        covered += more;
    }
    bits
}
