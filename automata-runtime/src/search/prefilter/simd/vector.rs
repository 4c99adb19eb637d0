//! What a scan needs of a processor, and how it reads a group of positions without passing the end
//! of the text.

use crate::search::prefilter::hits::GROUP;

/// The bytes that one table lookup spans.
pub const LANE: usize = 16;

/// One lane of bytes, or two.
///
/// # Safety
///
/// Each method needs the processor to have the type's instructions. A load needs its bytes to be
/// readable, at any alignment. An implementation must load no more than `LANES` lanes.
pub unsafe trait Vector: Copy {
    const LANES: usize;

    unsafe fn load(at: *const u8) -> Self;

    /// Loads each lane from a place of its own.
    #[inline(always)]
    unsafe fn load_lanes(lane: impl Fn(usize) -> *const u8) -> Self {
        // SAFETY: as for the caller.
        unsafe { Self::load(lane(0)) }
    }

    /// The same bytes in each lane.
    #[inline(always)]
    unsafe fn table(bytes: &[u8; LANE]) -> Self {
        // SAFETY: as for the caller, and the array is one lane.
        unsafe { Self::load(bytes.as_ptr()) }
    }

    unsafe fn splat(byte: u8) -> Self;

    unsafe fn and(self, other: Self) -> Self;

    unsafe fn or(self, other: Self) -> Self;

    /// 0xFF for each byte that is the same in both, and else 0.
    unsafe fn equal(self, other: Self) -> Self;

    /// Each byte divided by 16.
    unsafe fn high_halves(self) -> Self;

    /// For each index, which is below 16, that byte of its lane.
    unsafe fn look_up(self, indices: Self) -> Self;

    /// The highest bit of each byte.
    unsafe fn high_bits(self) -> u32;
}

/// Up to 64 positions of a text, read at some offset from each.
///
/// # Safety
///
/// An implementation must load only the bytes at that offset from the text's positions.
pub unsafe trait Window: Copy {
    /// The positions from `at` on, of a text that has `end` in all.
    ///
    /// # Safety
    ///
    /// `at < end <= bytes.len()`, and `end` is at least what the kind of window says.
    unsafe fn new(bytes: &[u8], at: usize, end: usize) -> Self;

    /// The bytes for the vector of this index.
    ///
    /// # Safety
    ///
    /// As for [`Vector`]. The index must be that of a vector within a group, and the text must go on
    /// for `offset` bytes after the last position.
    unsafe fn load<V: Vector>(self, index: usize, offset: usize) -> V;

    /// From a bit for each byte that was loaded to a bit for each position.
    fn positions(self, bits: u64) -> u64;
}

/// For a text that has a group of positions. One that would pass the end is moved back to stop there.
#[derive(Clone, Copy)]
pub struct Whole {
    first: *const u8,
    moved_by: usize,
}

impl Whole {
    /// A group that need not be moved.
    ///
    /// # Safety
    ///
    /// The text must have a group of positions from `at` on.
    #[inline(always)]
    pub unsafe fn in_place(bytes: &[u8], at: usize) -> Self {
        // SAFETY: as for the caller.
        Self { first: unsafe { bytes.as_ptr().add(at) }, moved_by: 0 }
    }
}

// SAFETY: the group starts at a position, and ends at `end` at the latest.
unsafe impl Window for Whole {
    #[inline(always)]
    unsafe fn new(bytes: &[u8], at: usize, end: usize) -> Self {
        let first = at.min(end - GROUP);
        Self { first: bytes.as_ptr().wrapping_add(first), moved_by: at - first }
    }

    #[inline(always)]
    unsafe fn load<V: Vector>(self, index: usize, offset: usize) -> V {
        // SAFETY: as for the caller.
        unsafe { V::load(self.first.add(index * V::LANES * LANE + offset)) }
    }

    #[inline(always)]
    fn positions(self, bits: u64) -> u64 {
        bits >> self.moved_by
    }
}

/// For a text that has a lane of positions. Each lane is moved back on its own, so nothing branches on
/// the length. For 40 positions they start at 0, 16, 24 and 24, and all but the third give the answer.
#[derive(Clone, Copy)]
pub struct ByLanes {
    first: *const u8,
    /// From 1 to 64.
    count: usize,
}

// SAFETY: each lane ends at `end` at the latest, and so starts at 0 at the earliest.
unsafe impl Window for ByLanes {
    #[inline(always)]
    unsafe fn new(bytes: &[u8], at: usize, end: usize) -> Self {
        Self { first: bytes.as_ptr().wrapping_add(at), count: GROUP.min(end - at) }
    }

    #[inline(always)]
    unsafe fn load<V: Vector>(self, index: usize, offset: usize) -> V {
        let end = |lane| self.count.min((index * V::LANES + lane + 1) * LANE);
        // SAFETY: as for the caller. Each lane ends within the positions, and the text has a lane.
        unsafe { V::load_lanes(|lane| self.first.add(end(lane) + offset).sub(LANE)) }
    }

    #[inline(always)]
    fn positions(self, bits: u64) -> u64 {
        let in_place = !(u64::MAX << ((self.count - 1) / LANE * LANE));
        bits & in_place | (bits & u64::MAX << (GROUP - LANE)) >> (GROUP - self.count)
    }
}

/// The fewest positions that a [`Cover`] can have.
pub const QUARTER: usize = LANE / 4;

/// Covers positions with four pieces that may overlap, and so tells only whether any passes. Each piece is a lane,
/// or a quarter of one, and the text has as many positions. For 9, the quarters start at 0, 4, 5 and 5.
#[derive(Clone, Copy)]
pub struct Cover<const PIECE: usize>([*const u8; 4]);

// SAFETY: each piece ends at `end` at the latest, and so starts at 0 at the earliest.
unsafe impl<const PIECE: usize> Window for Cover<PIECE> {
    #[inline(always)]
    unsafe fn new(bytes: &[u8], at: usize, end: usize) -> Self {
        const { assert!(PIECE == LANE || PIECE == QUARTER) };
        let start =
            |index: usize| bytes.as_ptr().wrapping_add((at + index * PIECE).min(end - PIECE));
        Self([start(0), start(1), start(2), start(3)])
    }

    #[inline(always)]
    unsafe fn load<V: Vector>(self, index: usize, offset: usize) -> V {
        // SAFETY: as for the caller. Each piece ends within the positions, and four quarters make a lane.
        unsafe {
            if PIECE == LANE {
                return V::load_lanes(|lane| self.0[index * V::LANES + lane].add(offset));
            }
            let quarter = |index: usize| self.0[index].add(offset).cast::<u32>().read_unaligned();
            let quarters = [quarter(0), quarter(1), quarter(2), quarter(3)];
            V::table(&core::mem::transmute::<[u32; 4], [u8; LANE]>(quarters))
        }
    }

    #[inline(always)]
    fn positions(self, bits: u64) -> u64 {
        bits
    }
}

/// Defines methods of [`Vector`] that are one expression each, which its safety conditions cover.
macro_rules! methods {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "which instructions are safe depends on the compiler's age")]
        unsafe fn $name($($parameters)*) -> $result {
            // SAFETY: as for the caller.
            unsafe { $body }
        }
    )*};
}

pub(super) use methods;
