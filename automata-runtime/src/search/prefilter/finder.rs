//! What the finders of factors have in common.

use super::hits::Hits;
use crate::search::input::Text;

/// Finds a factor that every match shows.
pub trait Finder {
    /// The first hit from `from` on, which is before the end. It may leave later ones in `hits`.
    fn refill(&self, text: impl Text, from: usize, hits: &mut Hits) -> Option<usize>;

    /// Whether a hit is true, where the finder tests only a part of its factor.
    #[inline(always)]
    fn confirms(&self, _text: &[u8], _at: usize) -> bool {
        true
    }

    /// The first true hit from `from` on. No match that starts at `from` or later ends before it. From
    /// one call with some hits to the next, `from` never goes back.
    #[inline(always)]
    fn find(&self, text: impl Text, mut from: usize, hits: &mut Hits) -> Option<usize> {
        loop {
            let at = hits.next(
                from,
                text.end(),
                #[inline(always)]
                |hits, from| self.refill(text, from, hits),
            )?;
            if self.confirms(text.bytes(), at) {
                return Some(at);
            }
            from = at + 1;
        }
    }
}
