//! The signs in a stretch of text, one bit to a byte.
//!
//! A scan that stops at each sign pays for its set-up and for a mispredicted branch every time. So
//! scans mark a batch of positions without a branch, and the searches that follow use those up.

/// The positions in one word of marks.
pub(super) const WORD: usize = u64::BITS as usize;

/// The words in a batch. The first batch is short, since a search may need no more than one sign.
pub(super) const BATCH: usize = 8;
const FIRST_BATCH: usize = 2;

/// The bytes of a word's positions, and as many after them as a filter may look ahead.
pub(super) type Chunk = [u8; WORD + LOOKAHEAD];
pub(super) const LOOKAHEAD: usize = 32;

/// A test of each position that needs only the next few bytes.
pub(super) trait Filter {
    /// A bit for each position that passes.
    fn passing(&self, chunk: &Chunk) -> u64;
}

#[derive(Clone, Debug)]
pub(super) struct Marks {
    start: usize,
    end: usize,
    /// A bit for each word of this batch that is not 0.
    occupied: u32,
    words: [u64; BATCH],
}

impl Marks {
    #[inline]
    pub const fn new() -> Self {
        Self { start: 0, end: 0, occupied: 0, words: [0; BATCH] }
    }

    /// The first mark from `from` on. `refill` makes a batch, at the position that it is given or
    /// at a later one if there is no sign on the way.
    #[inline(always)]
    pub fn next(
        &mut self,
        mut from: usize,
        text_end: usize,
        refill: impl Fn(&mut Self, usize),
    ) -> Option<usize> {
        loop {
            if from < self.end {
                if let Some(offset) = self.first_from(from.saturating_sub(self.start)) {
                    return Some(self.start + offset);
                }
                from = self.end;
            }
            if from >= text_end {
                return None;
            }
            refill(self, from);
        }
    }

    /// Whether the mark is in the same word as `offset` cannot be predicted, so this does not branch on it.
    #[inline(always)]
    fn first_from(&self, offset: usize) -> Option<usize> {
        let (index, not_passed) = (offset / WORD % BATCH, u64::MAX << (offset % WORD));
        let is_spent = self.words[index] & not_passed == 0;
        let occupied = self.occupied & u32::MAX << (index + usize::from(is_spent));
        let index = (occupied != 0).then_some(occupied.trailing_zeros() as usize)? % BATCH;
        let bits = self.words[index] & (not_passed | u64::from(is_spent).wrapping_neg());
        Some(index * WORD + bits.trailing_zeros() as usize)
    }

    /// Starts a batch with no marks, and returns how many words it has.
    #[inline(always)]
    pub fn begin(&mut self, start: usize) -> usize {
        let count = if self.end == 0 { FIRST_BATCH } else { BATCH };
        (self.start, self.end, self.occupied) = (start, start + count * WORD, 0);
        count
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, bits: u64) {
        self.words[index] = bits;
        self.occupied |= u32::from(bits != 0) << index;
    }

    /// Makes a batch that starts with the first word in which a position passes.
    #[inline(always)]
    pub fn fill(&mut self, filter: &impl Filter, bytes: &[u8], from: usize) {
        let mut rest = &bytes[from..];
        while rest.first_chunk().is_some_and(|chunk| filter.passing(chunk) == 0) {
            rest = &rest[WORD..];
        }
        for index in 0..self.begin(bytes.len() - rest.len()) {
            let mut padded;
            let (chunk, in_text) = match rest.first_chunk() {
                Some(chunk) => (chunk, u64::MAX),
                None if rest.is_empty() => break,
                None => {
                    padded = [0; WORD + LOOKAHEAD];
                    padded[..rest.len()].copy_from_slice(rest);
                    (&padded, u64::MAX >> WORD.saturating_sub(rest.len()))
                }
            };
            self.set(index, filter.passing(chunk) & in_text);
            rest = rest.get(WORD..).unwrap_or_default();
        }
    }
}
