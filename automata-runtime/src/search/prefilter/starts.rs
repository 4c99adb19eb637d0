//! From a factor to the places where a match may start.

use super::finder::Finder;
use super::hits::Hits;
use crate::search::input::Text;
use crate::search::transitions::{DEAD, Transitions};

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
}

impl<I: Text, F: Finder, D: Transitions> Starts<I> for Prefilter<F, D> {
    #[inline(always)]
    fn candidates(&self, text: I, from: usize, hits: &mut Hits) -> Candidates {
        match (&self.finder, self.start, self.lookbehind) {
            (None, ..) => Some((from, text.end())),
            (Some(finder), Start::At | Start::Exactly(_), None) => {
                at_factor(finder, text, from, hits)
            }
            (Some(finder), start, None) => near_factor(finder, start, text, from, hits),
            (Some(finder), start, Some((nearest, farthest))) => {
                let earliest = text.boundary_up_to(from.saturating_sub(farthest));
                let (first, last) = near_factor(finder, start, text, earliest, hits)?;
                let first = text.boundary_up_to(text.end().min(first + nearest)).max(from);
                Some((first, first.max(last + farthest)))
            }
        }
    }

    #[inline(always)]
    fn exact_length(&self) -> Option<usize> {
        if let Start::Exactly(length) = self.start { Some(length) } else { None }
    }
}

#[inline(always)]
fn at_factor(finder: &impl Finder, text: impl Text, from: usize, hits: &mut Hits) -> Candidates {
    let start = text.boundary_up_to(finder.find(text, from, hits)?);
    Some((start, start))
}

/// One copy of this serves every shape of search.
#[inline(never)]
fn near_factor(
    finder: &impl Finder,
    start: Start<impl Transitions>,
    text: impl Text,
    from: usize,
    hits: &mut Hits,
) -> Candidates {
    match start {
        Start::At | Start::Exactly(_) => at_factor(finder, text, from, hits),
        Start::AfterNeighbour => {
            let Some(before) = from.checked_sub(1) else { return Some((0, 0)) };
            let (neighbour, _) = at_factor(finder, text, text.boundary_up_to(before), hits)?;
            Some((text.after(neighbour), text.after(neighbour)))
        }
        Start::ReverseSearch(reverse) => search_back(finder, reverse, text, from, hits),
    }
}

#[inline(always)]
fn search_back(
    finder: &impl Finder,
    reverse: impl Transitions,
    text: impl Text,
    mut from: usize,
    hits: &mut Hits,
) -> Candidates {
    loop {
        let (last, _) = at_factor(finder, text, from, hits)?;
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
