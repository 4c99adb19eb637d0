//! From a factor to the places where a match may start.

use super::anchors::Anchors;
use super::finder::Finder;
use super::hits::Hits;
use super::reverse::Reverse;
use super::sweep::Sweep;
use crate::search::input::Text;

/// A stretch of possible starts, with both ends included.
pub type Candidates = Option<(usize, usize)>;

/// Narrows down where a match may start.
pub trait Starts<I> {
    /// The next candidates from `from` on.
    fn candidates(&self, input: I, from: usize, hits: &mut Hits) -> Candidates;

    /// The length of the language's only word, if that word stands at every candidate.
    #[inline(always)]
    fn exact_length(&self) -> Option<usize> {
        None
    }

    /// What takes over if there are too many candidates, with the input as that reads it.
    #[inline(always)]
    fn sweep<'t>(&self, _input: &'t I) -> Option<(&Sweep<'static>, &'t str)> {
        None
    }
}

/// Proposes the places near a factor. `D` is the type of a DFA.
pub struct Prefilter<F, D> {
    /// With none, a match may start anywhere.
    pub finder: Option<F>,
    /// Where a match starts, relative to the factor.
    pub start: Start<D>,
    /// Those places may be of what `after` asks for. That then starts between so many bytes before
    /// the match.
    pub lookbehind: Option<(usize, usize)>,
    /// Takes over where it proposes too many.
    pub sweep: Option<&'static Sweep<'static>>,
}

/// Where a match starts, relative to its factor.
#[derive(Clone, Copy)]
pub enum Start<D> {
    /// With it.
    At,
    /// The factor is the language's only word, and has this length.
    Exactly(usize),
    /// The factor starts in the symbol before the match, which the start of the text does not have.
    AfterNeighbour,
    /// The DFA reads backwards, from the factor's first symbol on, and accepts at least wherever what
    /// it has read could be the beginning of a match. For `[a-z]+@` in "to: bob@", it reads "@bob "
    /// and gives the candidates from "b" to "@".
    ReverseSearch(D),
    /// An end of the text tells, and the factor only rules out short texts.
    Anchored(Anchors<D>),
}

impl<I: Text, F: Finder, D: Reverse> Starts<I> for Prefilter<F, D> {
    #[inline(always)]
    fn candidates(&self, text: I, from: usize, hits: &mut Hits) -> Candidates {
        if let Start::Anchored(anchors) = self.start {
            return anchors.candidates(self.finder.as_ref(), text, from, hits);
        }
        let Some(finder) = &self.finder else { return Some((from, text.end())) };
        let earliest = match self.lookbehind {
            Some((_, farthest)) => text.boundary_up_to(from.saturating_sub(farthest)),
            None => from,
        };
        let (first, last) = near_factor(finder, self.start, text, earliest, hits)?;
        let Some((nearest, farthest)) = self.lookbehind else { return Some((first, last)) };
        let first = text.boundary_up_to(text.end().min(first + nearest)).max(from);
        Some((first, first.max(last + farthest)))
    }

    #[inline(always)]
    fn exact_length(&self) -> Option<usize> {
        if let Start::Exactly(length) = self.start { Some(length) } else { None }
    }

    #[inline(always)]
    fn sweep<'t>(&self, text: &'t I) -> Option<(&Sweep<'static>, &'t str)> {
        self.sweep.zip(text.as_str())
    }
}

#[inline(always)]
fn near_factor(
    finder: &impl Finder,
    start: Start<impl Reverse>,
    text: impl Text,
    mut from: usize,
    hits: &mut Hits,
) -> Candidates {
    if let Start::AfterNeighbour = start {
        let Some(before) = from.checked_sub(1) else { return Some((0, 0)) };
        from = text.boundary_up_to(before);
    }
    loop {
        let hit = finder.find(text, from, hits)?;
        let (first, last) = match start {
            Start::Exactly(_) => (hit, hit),
            Start::At | Start::Anchored(_) => (text.boundary_up_to(hit), text.boundary_up_to(hit)),
            Start::AfterNeighbour => (text.boundary_from(hit + 1), text.boundary_from(hit + 1)),
            Start::ReverseSearch(reverse) => {
                let last = text.boundary_up_to(hit);
                (reverse.first_start(text, from, last), last)
            }
        };
        if first <= last {
            return Some((first, last));
        }
        from = first;
    }
}
