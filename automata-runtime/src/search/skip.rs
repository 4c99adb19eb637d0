//! Ways to pass over text in which no match can start.

use super::input::{Input, char_start};
use super::machine::{Cursor, DEAD, Machine};
use super::window::Window;
use crate::symbol::EDGE;
use memchr::memmem::Finder;

/// What one search sets up and the next can use again.
#[derive(Clone, Debug)]
pub struct Lookout {
    finder: Option<Finder<'static>>,
}

impl Lookout {
    #[inline]
    pub(super) const fn new() -> Self {
        Self { finder: None }
    }
}

/// Narrows down where a match may start.
pub trait Skip<I> {
    /// The next stretch of possible starts from `from` on, with both ends included.
    fn candidates(&self, input: I, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)>;
}

/// Finds a sign that every match shows.
pub trait Locate {
    /// The first sign from `from` on. No match that starts there or later ends before it.
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize>;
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
        let start = char_start(text, self.0.locate(text, from, lookout)?);
        Some((start, start))
    }
}

/// A match holds the sign. The machine reads backwards from it, and accepts at least wherever
/// the text up to the sign could be the beginning of a match.
pub struct BeforeSign<L, M>(pub L, pub M);

impl<L: Locate, M: Machine> Skip<&str> for BeforeSign<L, M> {
    #[inline(always)]
    fn candidates(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<(usize, usize)> {
        let Self(sign, rewind) = self;
        let last = char_start(text, sign.locate(text, from, lookout)?);
        let (mut state, mut at, mut first) = (rewind.start_state(), last, last);
        while at > from && state != DEAD {
            let (symbol, before) = text.read_before(at);
            (state, at) = (rewind.next_state(state, symbol), before);
            if rewind.is_final(state) {
                first = at;
            }
        }
        Some((first, last))
    }
}

/// The sign is these bytes.
pub struct Literal(pub &'static [u8]);

impl Locate for Literal {
    #[inline(always)]
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize> {
        let rest = &text.as_bytes()[from..];
        let offset = match *self.0 {
            [byte] => memchr::memchr(byte, rest),
            _ => lookout.finder.get_or_insert_with(|| Finder::new(self.0)).find(rest),
        };
        Some(from + offset?)
    }
}

impl<const PROBES: usize> Locate for &Window<PROBES> {
    #[inline(always)]
    fn locate(&self, text: &str, from: usize, _: &mut Lookout) -> Option<usize> {
        self.find(text.as_bytes(), from)
    }
}

/// The sign is the end of a match itself. The machine accepts all text that holds one, so it finds
/// the first in a single pass with no attempt to fail.
pub struct Sieve<M>(pub M);

impl<M: Machine> Locate for Sieve<M> {
    #[inline]
    fn locate(&self, text: &str, from: usize, _: &mut Lookout) -> Option<usize> {
        let machine = &self.0;
        let (mut state, mut at) = (machine.enter(text, from, &mut Cursor::default()), from);
        while at < text.len() {
            let (symbol, after) = text.read(at);
            state = machine.next_state(state, symbol);
            if machine.is_final(state) {
                return Some(if machine.is_framed() { at } else { after });
            }
            at = after;
        }
        (machine.is_framed() && machine.is_final(machine.next_state(state, EDGE))).then_some(at)
    }
}
