//! Joins search to splitting: each match is split as it stands in its text.

use crate::Match;
use crate::search::around::Sides;
use crate::search::input::search_start;
use crate::search::lookaround::Cursor;
use crate::search::sealed::Searcher;
use crate::search::split::Between;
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

/// The matches of a text, without their parts.
pub struct Unsplit<'t, S: Searcher + 'static> {
    searcher: &'static S,
    text: &'t str,
    progress: S::Progress,
}

impl<'t, S: Searcher> Unsplit<'t, S> {
    #[inline]
    fn new(searcher: &'static S, text: &'t str, start: usize) -> Self {
        Self { searcher, text, progress: S::start(start) }
    }
}

impl<S: Searcher> Clone for Unsplit<'_, S> {
    fn clone(&self) -> Self {
        Self { progress: self.progress.clone(), ..*self }
    }
}

impl<'t, S: Searcher> Iterator for Unsplit<'t, S> {
    type Item = Match<'t>;

    #[inline]
    fn next(&mut self) -> Option<Match<'t>> {
        Some(Match::new(self.text, self.searcher.next(self.text, &mut self.progress)?))
    }
}

/// The iterator of `find_iter` on a `struct` with parts. Only `split` is the item's own code.
pub struct PartMatches<'t, T, S: Searcher + 'static> {
    matches: Unsplit<'t, S>,
    cursor: Cursor,
    split: Split<'t, T>,
}

impl<'t, T, S: Sided> PartMatches<'t, T, S> {
    /// The matches of a text.
    #[inline]
    pub fn new(searcher: &'static S, text: &'t str, split: Split<'t, T>) -> Self {
        Self { matches: Unsplit::new(searcher, text, 0), cursor: Cursor::default(), split }
    }

    /// The text with the first `limit` of them replaced, or all if that is 0.
    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub fn replacen<R: AsRef<str>>(
        self,
        limit: usize,
        replacement: impl FnMut((Match<'t>, T)) -> R,
    ) -> alloc::borrow::Cow<'t, str> {
        let text = self.matches.text;
        crate::search::replace::replacen(
            text,
            self.map(|it| (it.0.range(), it)),
            limit,
            replacement,
        )
    }
}

impl<T, S: Searcher> Clone for PartMatches<'_, T, S> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), ..*self }
    }
}

impl<'t, T, S: Sided> Iterator for PartMatches<'t, T, S> {
    type Item = (Match<'t>, T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.matches.next()?;
        let sides =
            self.matches.searcher.sides_of(self.matches.text, found.range(), &mut self.cursor);
        with_parts(Some((found, sides)), self.split)
    }
}

impl<T, S: Sided> FusedIterator for PartMatches<'_, T, S> {}

/// The first match from a byte on, and what stands around it.
#[inline(never)]
pub fn first_from<'t>(
    searcher: &'static impl Sided,
    text: &'t str,
    start: usize,
) -> Option<(Match<'t>, Sides)> {
    let found = Unsplit::new(searcher, text, search_start(text, start)).next()?;
    Some((found, searcher.sides_of(text, found.range(), &mut Cursor::default())))
}

/// The same for the match at the start.
pub fn prefix<'t>(searcher: &impl Sided, text: &'t str) -> Option<(Match<'t>, Sides)> {
    let end = searcher.prefix_end(text)?;
    Some((Match::new(text, 0..end), searcher.sides_of(text, 0..end, &mut Cursor::default())))
}

/// At most `limit` stretches around the matches.
#[inline]
pub fn between<'t, S: Searcher>(
    searcher: &'static S,
    text: &'t str,
    limit: usize,
) -> Between<'t, Unsplit<'t, S>> {
    Between::new(Unsplit::new(searcher, text, 0), text, limit)
}

/// Splits a match, if there is one. Inlined, 150 of these in a function take the optimiser seconds.
#[inline(never)]
pub fn with_parts<'t, T>(
    found: Option<(Match<'t>, Sides)>,
    split: Split<'t, T>,
) -> Option<(Match<'t>, T)> {
    let (found, sides) = found?;
    match split(found.as_str(), sides) {
        Some(parts) => Some((found, parts)),
        None => has_no_split(),
    }
}

#[cold]
fn has_no_split() -> ! {
    unreachable!("every match has a split")
}
