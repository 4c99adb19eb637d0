//! What the finders of factors have in common.

use super::hits::Hits;
use memchr::memmem;

/// Finds a factor that every match shows.
pub trait Finder {
    /// The first factor from `from` on. No match that starts at `from` or later ends before it. From one
    /// call with a memory to the next, `from` never goes back.
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize>;

    /// The first position from `from` on that may have a factor, by a test that needs no set-up.
    #[inline(always)]
    fn find_in_short(&self, _text: &str, from: usize) -> Option<usize> {
        Some(from)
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
