//! Where the groups of one match lie.

use core::ops::Range;

/// The slots of the whole match and of eight groups.
const INLINE: usize = 18;

/// For each group in turn, its two ends from 1. That of a group which the match lacks is 0.
#[derive(Clone, Debug)]
pub struct Slots {
    /// How many there are. A register DFA may keep more numbers after them.
    count: usize,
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
            count: 0,
            inline: [0; INLINE],
            #[cfg(feature = "lean-alloc")]
            spilled: alloc::vec::Vec::new(),
        }
    }

    /// Forgets the match.
    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub fn clear(&mut self) {
        self.count = 0;
    }

    /// Zeros for so many slots, or without an allocator for the first. It makes `room` if it has to allocate anyway.
    #[inline(always)]
    #[cfg_attr(not(feature = "lean-alloc"), allow(unused_variables))]
    pub fn cleared(&mut self, count: usize, room: usize) -> &mut [usize] {
        self.count = count;
        #[cfg(feature = "lean-alloc")]
        if count > INLINE {
            self.spilled.clear();
            self.spilled.resize(room, 0);
            return &mut self.spilled;
        }
        self.inline = [0; INLINE];
        &mut self.inline
    }

    /// Whether a group has slots, for which there was no room.
    #[inline]
    pub fn lacks(&self, group: usize) -> bool {
        cfg!(not(feature = "lean-alloc")) && (INLINE / 2..self.count / 2).contains(&group)
    }

    /// A group that is stored.
    #[inline]
    pub fn get(&self, group: usize) -> Option<Range<usize>> {
        let slots = &self.inline[..];
        #[cfg(feature = "lean-alloc")]
        let slots = if self.count > INLINE { &self.spilled } else { slots };
        (group < self.count / 2).then_some(())?;
        range([*slots.get(2 * group)?, *slots.get(2 * group + 1)?])
    }
}

/// The group of two slots.
#[inline]
pub fn range([start, end]: [usize; 2]) -> Option<Range<usize>> {
    Some(start.wrapping_sub(1)..end.checked_sub(1)?)
}
