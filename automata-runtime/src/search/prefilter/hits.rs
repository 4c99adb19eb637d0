//! The hits in a stretch of text, one bit to a byte.
//!
//! A scan that stops at each hit pays for its set-up and a mispredicted branch every time. So it
//! tests a *batch* of 512 positions without a branch, in *groups* of 64, and later searches use
//! those up. Hits at 3 and 70 are bit 3 of group 0 and bit 6 of group 1, and `occupied` is 0b11.

/// The positions in one group of hits.
pub(super) const GROUP: usize = u64::BITS as usize;

/// The groups in a batch. The first batch is short, since a search may need only one hit.
pub(super) const BATCH: usize = 8;
const FIRST_BATCH: usize = 2;

/// What the search for one factor leaves for the next.
#[derive(Clone, Debug)]
pub struct Hits {
    start: usize,
    end: usize,
    /// A bit for each group of this batch that is not 0.
    occupied: u32,
    groups: [u64; BATCH],
}

impl Hits {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { start: 0, end: 0, occupied: 0, groups: [0; BATCH] }
    }

    /// The first hit from `from` on, which is before `end`. Past this batch, `refill` gives it.
    #[inline(always)]
    pub(super) fn next(
        &mut self,
        mut from: usize,
        end: usize,
        refill: impl FnOnce(&mut Self, usize) -> Option<usize>,
    ) -> Option<usize> {
        if from < self.end {
            if let Some(offset) = self.first_from(from.saturating_sub(self.start)) {
                return Some(self.start + offset);
            }
            from = self.end;
        }
        if from < end { refill(self, from) } else { None }
    }

    #[inline(always)]
    pub(super) fn first(&self) -> Option<usize> {
        let index =
            (self.occupied != 0).then_some(self.occupied.trailing_zeros() as usize)? % BATCH;
        Some(self.start + index * GROUP + self.groups[index].trailing_zeros() as usize)
    }

    /// Makes a batch of one group, and gives its first hit.
    #[inline(always)]
    pub(super) fn only(&mut self, start: usize, bits: u64) -> Option<usize> {
        (self.start, self.end, self.groups[0]) = (start, start + GROUP, bits);
        self.occupied = (bits != 0).into();
        (bits != 0).then_some(start + bits.trailing_zeros() as usize)
    }

    /// Has `fill` make one batch after another, until one has a hit, and gives that.
    #[inline(always)]
    pub(super) fn refill(
        &mut self,
        mut from: usize,
        end: usize,
        fill: impl Fn(&mut Self, usize),
    ) -> Option<usize> {
        loop {
            fill(self, from);
            from = self.end;
            if self.occupied != 0 || from >= end {
                return self.first();
            }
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
    pub(super) fn begin(&mut self, start: usize) -> usize {
        let count = if self.end == 0 { FIRST_BATCH } else { BATCH };
        (self.start, self.end, self.occupied) = (start, start + count * GROUP, 0);
        count
    }

    #[inline(always)]
    pub(super) fn set(&mut self, index: usize, bits: u64) {
        self.groups[index] = bits;
        self.occupied |= u32::from(bits != 0) << index;
    }
}
