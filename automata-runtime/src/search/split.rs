//! The text between matches.

use super::matches::Matches;
use super::sealed::Sealed;

/// The iterator of [`Recognizer::split`](crate::Recognizer::split).
#[derive(Clone, Debug)]
pub struct Split<'r, 't, R> {
    matches: Matches<'r, 't, R>,
    text: &'t str,
    /// Where the next piece starts, until the last has been given.
    start: Option<usize>,
}

impl<'r, 't, R> Split<'r, 't, R> {
    #[inline]
    pub(super) fn new(recognizer: &'r R, text: &'t str) -> Self {
        Self { matches: Matches::new(recognizer, text, 0), text, start: Some(0) }
    }
}

impl<'t, R: Sealed> Iterator for Split<'_, 't, R> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        let (start, separator) = (self.start?, self.matches.next());
        self.start = separator.map(|found| found.end());
        Some(&self.text[start..separator.map_or(self.text.len(), |found| found.start())])
    }
}

impl<R: Sealed> core::iter::FusedIterator for Split<'_, '_, R> {}
