//! Joins search to splitting: each match is split as it stands in its text.

use crate::Match;
use crate::search::around::Sides;
use crate::search::input::search_start;
use crate::search::lookaround::Cursor;
use crate::search::sealed::Searcher;
use crate::search::split::Between;
use crate::search::tables::Search;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

/// A searcher that can tell a splitter what stands around a match.
pub trait Sided: Searcher {
    /// From one call with a cursor to the next, the start of the match never goes back.
    fn sides_of(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides;
}

impl Sided for Search<'_> {
    #[inline]
    fn sides_of(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides {
        self.pattern.around.sides(text, found, cursor)
    }
}

/// A `struct` with parts. This is all the code that it has of its own.
#[doc(hidden)]
pub trait Parted<'t>: Sized {
    /// Splits a text, given what stands around it. `IS_HOT` asks for speed, where the split is much of a call's
    /// time. The optimiser takes twice as long over that.
    fn __split<const IS_HOT: bool>(text: &'t str, sides: Sides) -> Option<Self>;
}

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

/// The iterator of `find_iter` on a `struct` with parts.
pub struct PartMatches<'t, T, S: Searcher + 'static> {
    matches: Unsplit<'t, S>,
    cursor: Cursor,
    item: PhantomData<fn() -> T>,
}

/// The matches of a text.
#[inline]
pub fn find_iter<'t, T, S: Searcher>(searcher: &'static S, text: &'t str) -> PartMatches<'t, T, S> {
    PartMatches {
        matches: Unsplit::new(searcher, text, 0),
        cursor: Cursor::default(),
        item: PhantomData,
    }
}

/// The text with the first `limit` of them replaced, or all if that is 0.
#[cfg(feature = "lean-alloc")]
#[inline]
pub fn replacen<'t, T: Parted<'t>, R: AsRef<str>>(
    searcher: &'static impl Sided,
    text: &'t str,
    limit: usize,
    replacement: impl FnMut((Match<'t>, T)) -> R,
) -> alloc::borrow::Cow<'t, str> {
    let found = find_iter(searcher, text).map(|it: (Match, T)| (it.0.range(), it));
    crate::search::replace::replacen(text, found, limit, replacement)
}

impl<T, S: Searcher> Clone for PartMatches<'_, T, S> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), ..*self }
    }
}

impl<'t, T: Parted<'t>, S: Sided> Iterator for PartMatches<'t, T, S> {
    type Item = (Match<'t>, T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.matches.next()?;
        let sides =
            self.matches.searcher.sides_of(self.matches.text, found.range(), &mut self.cursor);
        Some(with_parts::<T, true>(found, sides))
    }
}

impl<'t, T: Parted<'t>, S: Sided> FusedIterator for PartMatches<'t, T, S> {}

/// The first match from a byte on. Inlined, 150 of these in a function take the optimiser seconds.
#[inline(never)]
pub fn find_at<'t, T: Parted<'t>>(
    searcher: &'static impl Sided,
    text: &'t str,
    start: usize,
) -> Option<(Match<'t>, T)> {
    let (found, sides) = first_from(searcher, text, start)?;
    Some(with_parts::<T, false>(found, sides))
}

/// The part of that which all items share.
#[inline(never)]
fn first_from<'t>(
    searcher: &'static impl Sided,
    text: &'t str,
    start: usize,
) -> Option<(Match<'t>, Sides)> {
    let found = Unsplit::new(searcher, text, search_start(text, start)).next()?;
    Some((found, searcher.sides_of(text, found.range(), &mut Cursor::default())))
}

/// The match at the start.
pub fn prefix<'t, T: Parted<'t>>(searcher: &impl Sided, text: &'t str) -> Option<(Match<'t>, T)> {
    let end = searcher.prefix_end(text)?;
    Some(with_parts::<T, false>(
        Match::new(text, 0..end),
        searcher.sides_of(text, 0..end, &mut Cursor::default()),
    ))
}

/// The iterator of `split` on a `struct` with parts.
pub type Stretches<'t, S> = Between<'t, Unsplit<'t, S>>;

/// At most `limit` stretches around the matches.
#[inline]
pub fn between<'t, S: Searcher>(
    searcher: &'static S,
    text: &'t str,
    limit: usize,
) -> Stretches<'t, S> {
    Between::new(Unsplit::new(searcher, text, 0), text, limit)
}

#[inline(always)]
fn with_parts<'t, T: Parted<'t>, const IS_HOT: bool>(
    found: Match<'t>,
    sides: Sides,
) -> (Match<'t>, T) {
    match T::__split::<IS_HOT>(found.as_str(), sides) {
        Some(parts) => (found, parts),
        None => has_no_split(),
    }
}

#[cold]
fn has_no_split() -> ! {
    unreachable!("every match has a split")
}
