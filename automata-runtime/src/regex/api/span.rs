//! One match, or one of its groups.

use super::half::{Haystack, SHOWN, shown};
use core::{fmt, ops::Range};

/// A stretch of a haystack. Offsets are in bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'h> {
    haystack: &'h Haystack,
    start: usize,
    end: usize,
}

impl<'h> Match<'h> {
    #[inline]
    pub(super) fn new(haystack: &'h Haystack, Range { start, end }: Range<usize>) -> Self {
        Self { haystack, start, end }
    }

    /// Where it starts.
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// Where the haystack after it starts.
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// Whether it has no bytes.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// How many bytes it has.
    #[inline]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// From [`start`](Self::start) to [`end`](Self::end).
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl<'h> From<Match<'h>> for &'h Haystack {
    #[inline]
    fn from(found: Match<'h>) -> Self {
        &found.haystack[found.range()]
    }
}

impl From<Match<'_>> for Range<usize> {
    #[inline]
    fn from(found: Match<'_>) -> Self {
        found.range()
    }
}

impl fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = shown((*self).into());
        f.debug_struct("Match")
            .field("start", &self.start)
            .field("end", &self.end)
            .field(SHOWN, &text)
            .finish()
    }
}
