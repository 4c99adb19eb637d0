//! From a sign to the places where a match may start.

use super::literal::Literal;
use super::locate::{Locate, Lookout};
use crate::search::input::{Input, char_start};
use crate::search::machine::{DEAD, Machine};

/// In fewer bytes than this, testing one position after another is quicker than setting up a scan.
const SHORT_TEXT: usize = 16;

/// The next place that may have a sign. None before it has one.
#[inline(always)]
fn next_sign(sign: &impl Locate, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize> {
    if text.len() < SHORT_TEXT { sign.glance(text, from) } else { sign.locate(text, from, lookout) }
}

/// Narrows down where a match may start.
pub trait Skip<I> {
    /// The next stretch of possible starts from `from` on, with both ends included.
    fn candidates(&self, input: I, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)>;

    /// The length of the language's only word, if that word stands at every candidate.
    #[inline(always)]
    fn word_length(&self) -> Option<usize> {
        None
    }
}

/// A match may start anywhere.
pub struct Everywhere;

impl<I: Input> Skip<I> for Everywhere {
    #[inline(always)]
    fn candidates(&self, input: I, from: usize, _: &mut Lookout) -> Option<(usize, usize)> {
        Some((from, input.end()))
    }
}

/// A match starts with the sign.
pub struct AtSign<L>(pub L);

impl<L: Locate> Skip<&str> for AtSign<L> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)> {
        let start = char_start(text, next_sign(&self.0, text, from, lookout)?);
        Some((start, start))
    }
}

/// A match starts at the sign's second byte, or where the text does.
pub struct InSign<L>(pub L);

impl<L: Locate> Skip<&str> for InSign<L> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)> {
        let Some(before) = from.checked_sub(1) else { return Some((0, 0)) };
        let start = char_start(text, next_sign(&self.0, text, before, lookout)? + 1);
        Some((start, start))
    }
}

/// A match holds the sign. The machine reads backwards, from the sign's first character on, and
/// accepts at least wherever what it has read could be the beginning of a match.
pub struct BeforeSign<L, M>(pub L, pub M);

impl<L: Locate, M: Machine> Skip<&str> for BeforeSign<L, M> {
    #[inline(always)]
    fn candidates(
        &self,
        text: &str,
        mut from: usize,
        lookout: &mut Lookout,
    ) -> Option<(usize, usize)> {
        let Self(sign, rewind) = self;
        loop {
            let last = char_start(text, next_sign(sign, text, from, lookout)?);
            let (symbol, after) = text.read(last);
            let mut state = rewind.next_state(rewind.start_state(), symbol);
            let (mut at, mut first) = (last, if rewind.is_final(state) { last } else { after });
            while at > from && state != DEAD {
                let (symbol, before) = text.read_before(at);
                (state, at) = (rewind.next_state(state, symbol), before);
                if rewind.is_final(state) {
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
pub struct OnlyWord<const PROBES: usize>(pub Literal<PROBES>);

impl<const PROBES: usize> Skip<&str> for OnlyWord<PROBES> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)> {
        self.0.locate(text, from, lookout).map(|start| (start, start))
    }

    #[inline(always)]
    fn word_length(&self) -> Option<usize> {
        Some(self.0.bytes.len())
    }
}
