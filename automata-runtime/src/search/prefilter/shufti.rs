//! Tests of bytes, in a form that vector shuffles can make.

/// Tests the byte at one offset from a position against eight patterns at once, one to a bit.
#[derive(Clone, Copy, Debug)]
pub struct Shufti {
    /// How far from the position the byte is: less than 32.
    pub offset: u8,
    /// For each value of the byte's low four bits, the patterns that allow it.
    pub low: [u8; 16],
    /// The same for its high four bits.
    pub high: [u8; 16],
}

impl Shufti {
    /// Allows no byte.
    pub const NOTHING: Self = Self { offset: 0, low: [0; 16], high: [0; 16] };

    /// The patterns that allow a byte.
    #[inline(always)]
    pub(super) fn patterns(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 15)] & self.high[usize::from(byte >> 4)]
    }
}

/// The positions of a word at which so many characters of allowed bytes may start, from the bits of
/// those bytes and of all above ASCII. With no ASCII among them, the characters take twice as many.
#[inline(always)]
pub(super) fn run_starts(chars: u8, allowed: u128, wide: u128) -> u64 {
    let in_bytes = starts_of_runs(allowed, chars);
    if allowed & wide == 0 {
        return in_bytes as u64;
    }
    let twice = (2 * chars).min(32);
    let has_ascii = !starts_of_runs(!allowed | wide, twice);
    (in_bytes & (has_ascii | starts_of_runs(allowed, twice))) as u64
}

/// The bits at which `length` set bits start.
#[inline(always)]
fn starts_of_runs(mut bits: u128, length: u8) -> u128 {
    let mut covered = 1;
    while covered < length {
        let more = covered.min(length - covered);
        bits &= bits >> more;
        covered += more;
    }
    bits
}
