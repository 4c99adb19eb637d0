//! The text between matches.

use super::matches::{Match, Matches};
use super::sealed::Sealed;
use core::iter::FusedIterator;

/// The text before, between and after some matches.
#[derive(Clone, Debug)]
pub struct Between<'t, M> {
    matches: M,
    text: &'t str,
    /// Where the next stretch starts.
    start: usize,
    /// How many more there may be. The last takes the rest of the text.
    limit: usize,
}

impl<'t, M> Between<'t, M> {
    #[inline]
    pub(crate) fn new(matches: M, text: &'t str, limit: usize) -> Self {
        Self { matches, text, start: 0, limit }
    }
}

impl<'t, M: Iterator<Item = Match<'t>>> Iterator for Between<'t, M> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        self.limit = self.limit.checked_sub(1)?;
        let separator = if self.limit > 0 { self.matches.next() } else { None };
        let Some(separator) = separator else {
            self.limit = 0;
            return Some(&self.text[self.start..]);
        };
        let start = core::mem::replace(&mut self.start, separator.end());
        Some(&self.text[start..separator.start()])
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
