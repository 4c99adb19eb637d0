//! Joins search to splitting: each match is split as it stands in its text.

use crate::search::lookaround::{Cursor, Lookaround, Sides};
use crate::{Match, Recognizer};
use core::iter::FusedIterator;

/// What stands around a whole input.
#[inline(always)]
pub fn sides_of_whole(pattern: &impl Lookaround) -> Sides {
    pattern.sides("", 0..0, &mut Cursor::default())
}

/// The matches of a pattern, each with what `split` makes of it.
#[inline]
pub fn split_matches<'t, T>(
    searcher: &'static (impl Recognizer + Clone),
    pattern: &'static impl Lookaround,
    text: &'t str,
    split: impl Fn(&'t str, Sides) -> Option<T> + Clone,
) -> impl FusedIterator<Item = (Match<'t>, T)> + Clone {
    let mut cursor = Cursor::default();
    searcher.find_iter(text).filter_map(move |found| {
        Some((found, split(found.as_str(), pattern.sides(text, found.range(), &mut cursor))?))
    })
}
