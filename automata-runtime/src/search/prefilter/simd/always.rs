//! The vectors of a target that is sure to have them.

use super::processor::Lane;
use super::scans::{Scan, any, fill, next_exit};
use super::vector::LANE;
use crate::search::prefilter::hits::Hits;
use automata_layout::exits::TEST;

#[derive(Clone, Copy)]
pub struct Vectors;

impl Vectors {
    #[inline(always)]
    pub fn widest() -> Option<Self> {
        Some(Self)
    }

    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        Self::widest().into_iter()
    }

    /// [`fill`] with these vectors.
    #[inline(never)]
    pub fn fill(self, scan: &impl Scan, hits: &mut Hits, bytes: &[u8], at: usize) -> Option<usize> {
        // SAFETY: this folder is compiled only for a target that has them.
        unsafe { fill::<Lane, 4>(scan, hits, bytes, at) }
    }

    /// [`next_exit`] with these vectors, if the text has a lane.
    #[inline(never)]
    pub fn next_exit(self, test: &[u8; TEST], bytes: &[u8], at: usize) -> Option<usize> {
        // SAFETY: as above, and it has.
        (bytes.len() >= LANE).then(|| unsafe { next_exit::<Lane>(test, bytes, at) })
    }

    /// [`any`] with these vectors.
    #[cfg_attr(not(feature = "macros"), allow(dead_code))]
    #[inline(always)]
    pub fn any(self, scan: &impl Scan, bytes: &[u8]) -> bool {
        // SAFETY: as above.
        unsafe { any::<Lane, 4>(scan, bytes) }
    }
}
