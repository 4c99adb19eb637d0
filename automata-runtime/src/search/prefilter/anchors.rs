//! Where a match may start, if it has to touch an end of the text.
//!
//! `\w*s$` is read backwards from the end of "the cats", as far as the `c`. So the time does not depend
//! on the text before that. `^\s*#` has one candidate, the start.

use super::finder::Finder;
use super::hits::Hits;
use super::reverse::Reverse;
use crate::search::input::Text;

/// Up to so many bytes take so little time that any test which may reject them is worth a try.
pub(super) const SHORT: usize = 512;

/// The ends of the text that every match touches.
#[derive(Clone, Copy)]
pub struct Anchors<D> {
    /// Whether it starts where the text does.
    pub at_start: bool,
    /// If it ends where the text does: reads backwards, and accepts at least wherever a match starts.
    pub from_end: Option<D>,
}

impl<D: Reverse> Anchors<D> {
    /// The first and the last possible start from `from` on. `finder` looks for a factor of every match.
    #[inline(always)]
    pub(super) fn candidates(
        self,
        finder: Option<&impl Finder>,
        text: impl Text,
        from: usize,
        hits: &mut Hits,
    ) -> Option<(usize, usize)> {
        if self.at_start && from > 0 {
            return None;
        }
        let is_short = text.end() - from <= SHORT;
        if let (Some(finder), true) = (finder, is_short) {
            finder.find(text, from, hits)?;
        }
        let first = match self.from_end.filter(|_| is_short || !self.at_start) {
            Some(reverse) => reverse.suffix_start(text, from)?,
            None => from,
        };
        if self.at_start { (first == 0).then_some((0, 0)) } else { Some((first, text.end())) }
    }
}
