//! Joins search to splitting: each match is split as it stands in its text.

use crate::Match;
use crate::search::around::Sides;
use crate::search::lookaround::Cursor;
use crate::search::sealed::Searcher;
use crate::search::tables::Search;
use core::iter::FusedIterator;
use core::ops::Range;

/// A searcher that can tell a splitter what stands around a match.
pub trait Sided: Searcher {
    /// From one call with a cursor to the next, the start of the match never goes back.
    fn sides_of(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides;
}

impl Sided for Search<'_> {
    fn sides_of(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides {
        self.pattern.around.sides(text, found, cursor)
    }
}

/// Makes an item's `struct` of a text, given what stands around it.
type Split<'t, T> = fn(&'t str, Sides) -> Option<T>;

/// The iterator of `find_iter` on a `struct` with parts. Only `split` is the item's own code.
pub struct PartMatches<'t, T, S: Sided + 'static> {
    searcher: &'static S,
    text: &'t str,
    progress: S::Progress,
    cursor: Cursor,
    split: Split<'t, T>,
}

impl<'t, T, S: Sided> PartMatches<'t, T, S> {
    /// The matches of a text.
    #[inline]
    pub fn new(searcher: &'static S, text: &'t str, split: Split<'t, T>) -> Self {
        Self { searcher, text, progress: S::start(0), cursor: Cursor::default(), split }
    }
}

impl<T, S: Sided> Clone for PartMatches<'_, T, S> {
    fn clone(&self) -> Self {
        Self { progress: self.progress.clone(), ..*self }
    }
}

impl<'t, T, S: Sided> Iterator for PartMatches<'t, T, S> {
    type Item = (Match<'t>, T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.searcher.next(self.text, &mut self.progress)?;
        let sides = self.searcher.sides_of(self.text, found.clone(), &mut self.cursor);
        with_parts(Match::new(self.text, found), sides, self.split)
    }
}

impl<T, S: Sided> FusedIterator for PartMatches<'_, T, S> {}

#[inline]
fn with_parts<'t, T>(
    found: Match<'t>,
    sides: Sides,
    split: Split<'t, T>,
) -> Option<(Match<'t>, T)> {
    match split(found.as_str(), sides) {
        Some(parts) => Some((found, parts)),
        None => has_no_split(),
    }
}

#[cold]
fn has_no_split() -> ! {
    unreachable!("every match has a split")
}
