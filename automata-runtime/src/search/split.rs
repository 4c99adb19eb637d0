//! The text between matches.

use super::matches::{Match, Matches};
use super::sealed::Sealed;
use core::iter::FusedIterator;
use core::ops::{Index, Range};

/// The text before, between and after some matches.
#[derive(Debug)]
pub struct Between<'t, M, T: ?Sized = str> {
    matches: M,
    text: &'t T,
    /// Where the next stretch starts.
    start: usize,
    /// How many more there may be. The last takes the rest of the text.
    pub(crate) limit: usize,
}

impl<M: Clone> Clone for Between<'_, M> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), ..*self }
    }
}

impl<'t, M, T: ?Sized> Between<'t, M, T> {
    #[inline]
    pub(crate) fn new(matches: M, text: &'t T, limit: usize) -> Self {
        Self { matches, text, start: 0, limit }
    }

    /// The next stretch, given where a match lies.
    #[inline]
    pub(crate) fn next_by(&mut self, range: impl FnOnce(M::Item) -> Range<usize>) -> Option<&'t T>
    where
        M: Iterator,
        T: Index<Range<usize>, Output = T> + AsRef<[u8]>,
    {
        self.limit = self.limit.checked_sub(1)?;
        let separator = if self.limit > 0 { self.matches.next() } else { None };
        let Some(separator) = separator.map(range) else {
            self.limit = 0;
            return Some(&self.text[self.start..self.text.as_ref().len()]);
        };
        let start = core::mem::replace(&mut self.start, separator.end);
        Some(&self.text[start..separator.start])
    }
}

impl<'t, M: Iterator<Item = Match<'t>>> Iterator for Between<'t, M> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        self.next_by(|found| found.range())
    }
}

impl<'t, M: Iterator<Item = Match<'t>>> FusedIterator for Between<'t, M> {}

/// The iterator of [`Recognizer::split`](crate::Recognizer::split) and of `splitn`.
#[derive(Clone, Debug)]
pub struct Split<'r, 't, R>(pub(super) Between<'t, Matches<'r, 't, R>>);

impl<'t, R: Sealed> Iterator for Split<'_, 't, R> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        self.0.next()
    }
}

impl<R: Sealed> FusedIterator for Split<'_, '_, R> {}
