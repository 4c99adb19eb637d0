//! What the finders of factors have in common.

use super::hits::Hits;
use memchr::memmem;

/// In fewer bytes than this, testing one position after another is quicker than setting up a scan.
const SHORT_TEXT: usize = 16;

/// Finds a factor that every match shows.
pub trait Finder {
    /// The first hit from `from` on. No match that starts at `from` or later ends before it. From
    /// one call with a memory to the next, `from` never goes back.
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize>;

    /// The first position from `from` on that may have a factor, by a test that needs no set-up.
    #[inline(always)]
    fn find_in_short(&self, _text: &str, from: usize) -> Option<usize> {
        Some(from)
    }

    /// The next position that may have a factor, by whichever of the two suits the text.
    #[inline(always)]
    fn next_hit(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize> {
        if text.len() < SHORT_TEXT {
            self.find_in_short(text, from)
        } else {
            self.find(text, from, memory)
        }
    }
}

/// What the search for one factor leaves for the next.
#[derive(Clone, Debug)]
pub struct PrefilterState {
    pub(super) finder: Option<memmem::Finder<'static>>,
    pub(super) hits: Hits,
}

impl PrefilterState {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { finder: None, hits: Hits::new() }
    }
}
