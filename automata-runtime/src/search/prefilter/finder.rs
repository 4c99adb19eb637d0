//! What the finders of factors have in common.

use super::hits::Hits;

/// Finds a factor that every match shows.
pub trait Finder {
    /// The first hit from `from` on. No match that starts at `from` or later ends before it. From
    /// one call with some hits to the next, `from` never goes back.
    fn find(&self, text: &str, from: usize, hits: &mut Hits) -> Option<usize>;
}
