//! The iterators over the matches of a haystack.

use super::captures::Captures;
use super::half::Haystack;
use super::span::Match;
use crate::regex::compiled::{Compiled, Position};
use crate::search::split::Between;
use core::{iter::FusedIterator, marker::PhantomData};

/// The iterator of `find_iter`.
#[derive(Debug)]
pub struct Matches<'r, 'h> {
    regex: &'static Compiled<Haystack>,
    haystack: &'h Haystack,
    position: Position,
    borrowed: PhantomData<&'r ()>,
}

impl<'h> Matches<'_, 'h> {
    #[inline]
    pub(super) fn new(regex: &'static Compiled<Haystack>, haystack: &'h Haystack) -> Self {
        Self { regex, haystack, position: Position::new(0), borrowed: PhantomData }
    }
}

impl<'h> Iterator for Matches<'_, 'h> {
    type Item = Match<'h>;

    #[inline]
    fn next(&mut self) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.regex.next(self.haystack, &mut self.position)?))
    }
}

impl FusedIterator for Matches<'_, '_> {}

/// The iterator of `captures_iter`.
#[derive(Debug)]
pub struct CaptureMatches<'r, 'h>(pub(super) Matches<'r, 'h>);

impl<'h> Iterator for CaptureMatches<'_, 'h> {
    type Item = Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Captures<'h>> {
        let Matches { regex, haystack, ref mut position, .. } = self.0;
        let mut captures = regex
            .may_match(haystack, position.progress.from)
            .then(|| Captures::new(regex, haystack))?;
        captures.advance(position)?;
        Some(captures)
    }

    #[inline]
    fn count(self) -> usize {
        self.0.count()
    }
}

impl FusedIterator for CaptureMatches<'_, '_> {}

/// The iterator of `splitn`.
#[derive(Debug)]
pub struct SplitN<'r, 'h>(Between<'h, Matches<'r, 'h>, Haystack>);

impl<'r, 'h> SplitN<'r, 'h> {
    #[inline]
    pub(super) fn new(matches: Matches<'r, 'h>, limit: usize) -> Self {
        let haystack = matches.haystack;
        Self(Between::new(matches, haystack, limit))
    }
}

impl<'h> Iterator for SplitN<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_by(Into::into)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.0.limit))
    }
}

impl FusedIterator for SplitN<'_, '_> {}

/// The iterator of `split`.
#[derive(Debug)]
pub struct Split<'r, 'h>(pub(super) SplitN<'r, 'h>);

impl<'h> Iterator for Split<'_, 'h> {
    type Item = &'h Haystack;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }
}

impl FusedIterator for Split<'_, '_> {}
