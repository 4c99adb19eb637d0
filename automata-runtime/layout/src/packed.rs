//! An array of numbers, each in no more bytes than the highest needs.
//!
//! `[1, 300]` takes two bytes each: `01 00 2C 01`. A number is read by loading eight bytes and
//! masking the others off, so [`Packed::PADDING`] bytes follow the last.

/// Its numbers are little-endian on every target.
#[derive(Clone, Copy)]
pub struct Packed<'a> {
    /// The numbers, and then the padding.
    pub bytes: &'a [u8],
    /// The bytes of one number: from 1 to 8.
    pub width: usize,
}

impl Packed<'_> {
    /// How many zeros follow the last number.
    pub const PADDING: usize = 7;

    /// The number at an index, or 0 past the end.
    #[inline(always)]
    pub const fn get(self, index: usize) -> u64 {
        let at = index * self.width;
        if at >= self.bytes.len() {
            return 0;
        }
        match *self.bytes.split_at(at).1 {
            [a, b, c, d, e, f, g, h, ..] => {
                u64::from_le_bytes([a, b, c, d, e, f, g, h]) & u64::MAX >> (64 - 8 * self.width)
            }
            _ => 0,
        }
    }

    /// The same, for a number whose lowest bit is its sign: 0, 1, 2 and 3 are 0, -1, 1 and -2.
    #[inline(always)]
    pub const fn signed(self, index: usize) -> i64 {
        let number = self.get(index);
        (number >> 1) as i64 ^ -((number & 1) as i64)
    }

    /// The same, for a code point.
    #[inline(always)]
    pub fn letter(self, index: usize) -> char {
        char::from_u32(self.get(index) as u32).unwrap_or_default()
    }

    /// The same, for a number that is an index itself.
    #[inline(always)]
    pub const fn index(self, index: usize) -> usize {
        self.get(index) as usize
    }
}

/// Bytes that start at a multiple of eight, so that no number of that width straddles two cache lines.
#[repr(align(8))]
pub struct Aligned<T>(pub T);

/// Bytes as numbers of `WIDTH` bytes each, which an index reaches with one check of bounds. A table
/// is written as a byte string, since the compiler reads that far faster than a list.
///
/// This is `as_chunks`, which `core` has from Rust 1.88 on.
#[allow(unsafe_code)]
#[inline(always)]
pub const fn chunks<const WIDTH: usize>(bytes: &[u8]) -> &[[u8; WIDTH]] {
    // SAFETY: an array of bytes has no padding and any alignment, and these arrays lie in `bytes`.
    unsafe { core::slice::from_raw_parts(bytes.as_ptr().cast(), bytes.len() / WIDTH) }
}

/// The number in one byte or two.
#[inline(always)]
pub const fn short<const WIDTH: usize>(bytes: [u8; WIDTH]) -> usize {
    const { assert!(WIDTH == 1 || WIDTH == 2) };
    u16::from_le_bytes([bytes[0], if WIDTH == 2 { bytes[WIDTH - 1] } else { 0 }]) as usize
}
