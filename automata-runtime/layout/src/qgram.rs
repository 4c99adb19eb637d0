//! The hash table of the q-gram filter. A q-gram is q bytes in a row, as "xam" is of "example".
//!
//! The words of a list are sorted into four tiers. Each word sets two bits of its tier in the
//! table: one in the slot of its first q-gram, and one in that of a second, a little further on.

/// A q-gram is read as one little-endian `u64`, and a second one starts at most this far on.
pub const MAX_LENGTH: usize = 8;

/// How many tiers there are.
pub const TIERS: usize = 4;

/// The bits of the first two tiers, which may have shorter q-grams than the others.
pub const SHORT_TIERS: u8 = first_bit(0) | first_bit(1) | second_bit(0) | second_bit(1);

/// Says that a slot holds the first q-gram of a word of this tier.
pub const fn first_bit(tier: usize) -> u8 {
    1 << tier
}

/// The same for a second q-gram.
pub const fn second_bit(tier: usize) -> u8 {
    first_bit(tier) << TIERS
}

/// The golden ratio's fraction, which spreads numbers well, shifted so far that the bytes past a
/// q-gram of this length overflow out of a product.
pub const fn multiplier(length: usize) -> u64 {
    0x9E37_79B9_7F4A_7C15 << (8 * (MAX_LENGTH - length))
}

/// The slot of the q-gram that `bytes` begin with, among a power of two of slots.
#[inline(always)]
pub const fn slot(bytes: u64, multiplier: u64, slot_count: usize) -> usize {
    (bytes.wrapping_mul(multiplier) >> (64 - slot_count.ilog2())) as usize
}
