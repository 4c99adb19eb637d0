//! What the finders of signs have in common.

use super::marks::Marks;
use memchr::memmem::Finder;

/// Finds a sign that every match shows.
pub trait Locate {
    /// The first sign from `from` on. No match that starts at `from` or later ends before it. From one
    /// call with a lookout to the next, `from` never goes back.
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize>;

    /// The first position from `from` on that may have a sign, by a test that needs no set-up.
    #[inline(always)]
    fn glance(&self, _text: &str, from: usize) -> Option<usize> {
        Some(from)
    }
}

/// What the search for one sign leaves for the next.
#[derive(Clone, Debug)]
pub struct Lookout {
    pub(super) finder: Option<Finder<'static>>,
    pub(super) marks: Marks,
}

impl Lookout {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { finder: None, marks: Marks::new() }
    }
}
