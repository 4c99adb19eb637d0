//! From a factor to the places where a match may start.

use super::factors::Literal;
use super::finder::Finder;
use super::hits::Hits;
use crate::search::input::{Input, char_start};
use crate::search::transitions::{DEAD, Transitions};

/// A stretch of possible starts, with both ends included.
type Candidates = Option<(usize, usize)>;

/// Narrows down where a match may start.
pub trait Prefilter<I> {
    /// The next candidates from `from` on.
    fn candidates(&self, input: I, from: usize, hits: &mut Hits) -> Candidates;

    /// The length of the language's only word, if that word stands at every candidate.
    #[inline(always)]
    fn exact_length(&self) -> Option<usize> {
        None
    }
}

/// A match may start anywhere.
pub struct NoPrefilter;

impl<I: Input> Prefilter<I> for NoPrefilter {
    #[inline(always)]
    fn candidates(&self, input: I, from: usize, _: &mut Hits) -> Candidates {
        Some((from, input.end()))
    }
}

/// A match starts with the factor.
pub struct AtFactor<L>(pub L);

impl<L: Finder> Prefilter<&str> for AtFactor<L> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, hits: &mut Hits) -> Candidates {
        let start = char_start(text, self.0.find(text, from, hits)?);
        Some((start, start))
    }
}

/// The factor starts in the character before a match, which the start of the text does not have.
pub struct AfterNeighbour<L>(pub L);

impl<L: Finder> Prefilter<&str> for AfterNeighbour<L> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, hits: &mut Hits) -> Candidates {
        let Some(before) = from.checked_sub(1) else { return Some((0, 0)) };
        let neighbour = self.0.find(text, char_start(text, before), hits)?;
        let start = text.after(char_start(text, neighbour));
        Some((start, start))
    }
}

/// The inner prefilter finds what `after` asks for, which starts between `NEAREST` and `FARTHEST`
/// bytes before a match.
pub struct AfterLookbehind<P, const NEAREST: usize, const FARTHEST: usize>(pub P);

impl<'t, P: Prefilter<&'t str>, const NEAREST: usize, const FARTHEST: usize> Prefilter<&'t str>
    for AfterLookbehind<P, NEAREST, FARTHEST>
{
    #[inline(always)]
    fn candidates(&self, text: &'t str, from: usize, hits: &mut Hits) -> Candidates {
        let earliest = char_start(text, from.saturating_sub(FARTHEST));
        let (first, last) = self.0.candidates(text, earliest, hits)?;
        let first = char_start(text, text.len().min(first + NEAREST)).max(from);
        Some((first, first.max(last + FARTHEST)))
    }
}

/// A match holds the factor. The DFA reads backwards, from the factor's first character on, and
/// accepts at least wherever what it has read could be the beginning of a match. For
/// `[a-z]+@` in "to: bob@", it reads "@bob " and gives the candidates from "b" to "@".
pub struct ReverseSearch<L, M>(pub L, pub M);

impl<L: Finder, M: Transitions> Prefilter<&str> for ReverseSearch<L, M> {
    #[inline(always)]
    fn candidates(&self, text: &str, mut from: usize, hits: &mut Hits) -> Candidates {
        let Self(factor, reverse) = self;
        loop {
            let last = char_start(text, factor.find(text, from, hits)?);
            let (symbol, after) = text.read(last);
            let mut state = reverse.next_state(reverse.start_state(), symbol);
            let (mut at, mut first) = (last, if reverse.is_final(state) { last } else { after });
            while at > from && state != DEAD {
                let (symbol, before) = text.read_before(at);
                (state, at) = (reverse.next_state(state, symbol), before);
                if reverse.is_final(state) {
                    first = at;
                }
            }
            if first <= last {
                return Some((first, last));
            }
            from = after;
        }
    }
}

/// The language has just this word.
pub struct ExactLiteral<const TESTS: usize>(pub Literal<TESTS>);

impl<const TESTS: usize> Prefilter<&str> for ExactLiteral<TESTS> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, hits: &mut Hits) -> Candidates {
        self.0.find(text, from, hits).map(|start| (start, start))
    }

    #[inline(always)]
    fn exact_length(&self) -> Option<usize> {
        Some(self.0.bytes.len())
    }
}
