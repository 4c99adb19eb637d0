//! Shufti, from Hyperscan: a test of a byte as two lookups in tables of 16, which one vector
//! shuffle does for many bytes at once.
//!
//! To let bit 0 stand for the digits, 0x30 to 0x39, set it in `high[3]` and in `low[0..=9]`. A byte
//! is a digit if both of its halves have that bit. Each of the eight bits, or *buckets*, is a set.

/// A test looks at a byte less than this far from a position.
pub const MAX_OFFSET: usize = 32;

/// Teddy has at most so many tests.
pub const MAX_TESTS: usize = 4;

/// Tests the byte at one offset from a position.
#[derive(Clone, Copy, Debug)]
pub struct Shufti {
    /// How far from the position the byte is.
    pub offset: u8,
    /// For each value of the byte's low four bits, the buckets that allow it.
    pub low: [u8; 16],
    /// The same for its high four bits.
    pub high: [u8; 16],
}

impl Shufti {
    /// Allows no byte.
    pub const NOTHING: Self = Self { offset: 0, low: [0; 16], high: [0; 16] };

    /// From its fields.
    #[inline(always)]
    pub const fn new(offset: u8, low: &[u8; 16], high: &[u8; 16]) -> Self {
        Self { offset, low: *low, high: *high }
    }

    /// Adds a byte to a bucket, and with it every byte that the bucket's halves then make.
    pub fn allow(&mut self, byte: u8, bucket: usize) {
        self.low[usize::from(byte & 15)] |= 1 << bucket;
        self.high[usize::from(byte >> 4)] |= 1 << bucket;
    }

    /// The buckets that allow a byte.
    #[inline(always)]
    pub fn buckets(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 15)] & self.high[usize::from(byte >> 4)]
    }
}
