//! Where the groups of one match lie.

use super::compiled::Compiled;
use super::haystack::Haystack;
use core::ops::Range;

/// The slots of the whole match and of eight groups.
const INLINE: usize = 18;

/// For each group in turn, its two ends from 1, or zeros.
#[derive(Clone, Debug)]
pub struct Slots {
    inline: [usize; INLINE],
    /// In their place, if they are too few.
    #[cfg(feature = "lean-alloc")]
    spilled: alloc::vec::Vec<usize>,
}

impl Slots {
    /// With no match.
    #[inline]
    pub const fn new() -> Self {
        Self {
            inline: [0; INLINE],
            #[cfg(feature = "lean-alloc")]
            spilled: alloc::vec::Vec::new(),
        }
    }

    /// Those of a match, or of none.
    #[inline]
    pub fn fill<H: Haystack + ?Sized>(
        &mut self,
        regex: &Compiled<H>,
        haystack: &H,
        found: Option<Range<usize>>,
    ) {
        let slots = self.cleared(2 * regex.names.len());
        let ([start, end, groups @ ..], Some(found)) = (slots, found) else { return };
        (*start, *end) = (found.start + 1, found.end + 1);
        if !groups.is_empty() {
            regex.split(haystack, found, 2, groups);
        }
    }

    #[inline]
    fn cleared(&mut self, count: usize) -> &mut [usize] {
        self.inline = [0; INLINE];
        #[cfg(feature = "lean-alloc")]
        {
            self.spilled.clear();
            if count > INLINE {
                self.spilled.resize(count, 0);
                return &mut self.spilled;
            }
        }
        &mut self.inline[..count.min(INLINE)]
    }

    /// A group that is stored.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Range<usize>> {
        let slots = &self.inline[..];
        #[cfg(feature = "lean-alloc")]
        let slots = if self.spilled.is_empty() { slots } else { &self.spilled };
        range(slots.get(group.checked_mul(2)?..)?)
    }

    /// Any group. Without an allocator, the match is split again for each that is not stored.
    #[inline]
    pub fn get_or_split<H: Haystack + ?Sized>(
        &self,
        group: usize,
        regex: &Compiled<H>,
        haystack: &H,
    ) -> Option<Range<usize>> {
        if cfg!(feature = "lean-alloc") || !(INLINE / 2..regex.names.len()).contains(&group) {
            return self.get(group);
        }
        let mut slots = [0; 2];
        regex.split(haystack, self.get(0)?, 2 * group, &mut slots);
        range(&slots)
    }
}

#[inline]
fn range(slots: &[usize]) -> Option<Range<usize>> {
    let [start, end] = *slots.first_chunk()?;
    Some(start.checked_sub(1)?..end - 1)
}
