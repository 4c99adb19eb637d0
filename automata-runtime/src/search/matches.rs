//! The results of a search.

use super::find::Scratch;
use super::input::Input;
use super::sealed::{Automaton, Sealed};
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
    /// Where the next search starts; past the end once there is no more to find.
    from: usize,
    last_end: Option<usize>,
    scratch: Scratch,
}

impl<'r, 't, R> Matches<'r, 't, R> {
    #[inline]
    pub(super) fn new(recognizer: &'r R, text: &'t str) -> Self {
        Self { recognizer, text, from: 0, last_end: None, scratch: Scratch::new() }
    }
}

impl<R: Sealed> Matches<'_, '_, R> {
    /// The one copy of a pattern's search. Inlined into a function that has many, it would take the
    /// compiler quadratic time.
    #[inline(never)]
    fn search(&mut self) -> Option<Range<usize>> {
        let automaton = R::__automaton(self.recognizer);
        while self.from <= self.text.len() {
            let from = core::mem::replace(&mut self.from, usize::MAX);
            let found = automaton.run_search(self.text, from, &mut self.scratch)?;
            if automaton.shortest() > 0 || found.start < found.end {
                self.from = found.end;
            } else if found.end < self.text.len() {
                self.from = self.text.after(found.end);
            }
            if automaton.shortest() > 0 || self.last_end.replace(found.end) != Some(found.end) {
                return Some(found.range());
            }
        }
        None
    }
}

impl<'t, R: Sealed> Iterator for Matches<'_, 't, R> {
    type Item = Match<'t>;

    #[inline]
    fn next(&mut self) -> Option<Match<'t>> {
        if self.from.saturating_add(R::__automaton(self.recognizer).shortest()) > self.text.len() {
            return None;
        }
        Some(Match::new(self.text, self.search()?))
    }
}

impl<R: Sealed> core::iter::FusedIterator for Matches<'_, '_, R> {}
