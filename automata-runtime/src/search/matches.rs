//! The results of a search.

use super::find::Progress;
use super::sealed::{Sealed, Searcher};
use super::span::{Span, position_methods};
use core::{fmt, ops::Range};

/// A stretch of text that matched. Offsets are in bytes and never split a character.
///
/// ```
/// # use automata_runtime::{Dfa, Recognizer};
/// let found = Dfa::from_words(["ño"]).find("niños").unwrap();
/// assert_eq!((found.start(), found.end(), found.as_str()), (2, 5, "ño"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Match<'t> {
    span: Span<'t, str>,
}

impl<'t> Match<'t> {
    #[inline]
    pub(crate) fn new(text: &'t str, Range { start, end }: Range<usize>) -> Self {
        Self { span: Span { input: text, start, end } }
    }

    position_methods!();

    /// The text that matched.
    #[inline]
    pub fn as_str(&self) -> &'t str {
        self.span.content()
    }
}

impl fmt::Debug for Match<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match").field("range", &self.range()).field("text", &self.as_str()).finish()
    }
}

/// The iterator of [`Recognizer::find_iter`](crate::Recognizer::find_iter).
///
/// ```
/// # use automata_runtime::{Dfa, Recognizer};
/// let runs = Dfa::from_words(["a"]).star()?;
/// assert!(runs.find_iter("baab").map(|found| found.range()).eq([0..0, 1..3, 4..4]));
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Matches<'r, 't, R> {
    recognizer: &'r R,
    text: &'t str,
    progress: Progress,
}

impl<'r, 't, R> Matches<'r, 't, R> {
    /// From a boundary on, or from past the end.
    #[inline]
    pub(super) fn new(recognizer: &'r R, text: &'t str, from: usize) -> Self {
        Self { recognizer, text, progress: Progress::new(from) }
    }
}

impl<'t, R: Sealed> Iterator for Matches<'_, 't, R> {
    type Item = Match<'t>;

    #[inline]
    fn next(&mut self) -> Option<Match<'t>> {
        let found = R::__searcher(self.recognizer).next(self.text, &mut self.progress)?;
        Some(Match::new(self.text, found))
    }
}

impl<R: Sealed> core::iter::FusedIterator for Matches<'_, '_, R> {}
