//! The hits in a stretch of text, one bit to a byte.
//!
//! A scan that stops at each hit pays for its set-up and a mispredicted branch every time. So it
//! tests a *batch* of 512 positions without a branch, in *groups* of 64, and later searches use
//! those up. Hits at 3 and 70 are bit 3 of group 0 and bit 6 of group 1, and `occupied` is 0b11.

use automata_layout::shufti::MAX_OFFSET;

/// The positions in one group of hits.
pub(super) const GROUP: usize = u64::BITS as usize;

/// The groups in a batch. The first batch is short, since a search may need only one hit.
pub(super) const BATCH: usize = 8;
const FIRST_BATCH: usize = 2;

/// The bytes of a group's positions, and as many after them as a filter may look ahead.
pub(super) type Chunk = [u8; GROUP + MAX_OFFSET];

/// A test of each position that needs only the next few bytes.
pub(super) trait Filter {
    /// A bit for each position that passes.
    fn passing(&self, chunk: &Chunk) -> u64;
}

#[derive(Clone, Debug)]
pub(super) struct Hits {
    start: usize,
    end: usize,
    /// A bit for each group of this batch that is not 0.
    occupied: u32,
    groups: [u64; BATCH],
}

impl Hits {
    #[inline]
    pub const fn new() -> Self {
        Self { start: 0, end: 0, occupied: 0, groups: [0; BATCH] }
    }

    /// The first hit from `from` on. `refill` makes a batch, at the position that it is given or
    /// at a later one if there is no factor on the way.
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

    /// Does not branch on whether the hit is in the group of `offset`, which cannot be predicted.
    #[inline(always)]
    fn first_from(&self, offset: usize) -> Option<usize> {
        let (index, not_passed) = (offset / GROUP % BATCH, u64::MAX << (offset % GROUP));
        let is_spent = self.groups[index] & not_passed == 0;
        let occupied = self.occupied & u32::MAX << (index + usize::from(is_spent));
        let index = (occupied != 0).then_some(occupied.trailing_zeros() as usize)? % BATCH;
        let bits = self.groups[index] & (not_passed | u64::from(is_spent).wrapping_neg());
        Some(index * GROUP + bits.trailing_zeros() as usize)
    }

    /// Starts a batch with no hits, and returns how many groups it has.
    #[inline(always)]
    pub fn begin(&mut self, start: usize) -> usize {
        let count = if self.end == 0 { FIRST_BATCH } else { BATCH };
        (self.start, self.end, self.occupied) = (start, start + count * GROUP, 0);
        count
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, bits: u64) {
        self.groups[index] = bits;
        self.occupied |= u32::from(bits != 0) << index;
    }

    /// Makes a batch that starts with the first group in which a position passes.
    #[inline(always)]
    pub fn fill(&mut self, filter: &impl Filter, bytes: &[u8], from: usize) {
        let mut rest = &bytes[from..];
        while rest.first_chunk().is_some_and(|chunk| filter.passing(chunk) == 0) {
            rest = &rest[GROUP..];
        }
        for index in 0..self.begin(bytes.len() - rest.len()) {
            let mut padded;
            let (chunk, in_text) = match rest.first_chunk() {
                Some(chunk) => (chunk, u64::MAX),
                None if rest.is_empty() => break,
                None => {
                    padded = [0; GROUP + MAX_OFFSET];
                    padded[..rest.len()].copy_from_slice(rest);
                    (&padded, u64::MAX >> GROUP.saturating_sub(rest.len()))
                }
            };
            self.set(index, filter.passing(chunk) & in_text);
            rest = rest.get(GROUP..).unwrap_or_default();
        }
    }
}
