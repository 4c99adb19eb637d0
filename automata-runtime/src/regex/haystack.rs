//! What the two halves of the API search.

use crate::search::bytes::Bytes;
use crate::search::input::Text;
use core::ops::{Index, Range};

/// `str` or `[u8]`.
pub trait Haystack: Index<Range<usize>, Output = Self> + AsRef<[u8]> + 'static {
    /// Its symbols. Bytes are read as characters only if the pattern `decodes`.
    fn input(&self, decodes: bool) -> impl Text;
}

impl Haystack for str {
    #[inline(always)]
    fn input(&self, _: bool) -> impl Text {
        self
    }
}

impl Haystack for [u8] {
    #[inline(always)]
    fn input(&self, decodes: bool) -> impl Text {
        Bytes { bytes: self, decodes }
    }
}
