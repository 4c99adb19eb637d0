//! The finder of an item. A literal or Teddy's factor is found by vectors, if the processor has them
//! and the text fills one.

#[cfg(test)]
mod tests;

use super::byte_tests::{ExactBytes, Teddy, TeddyOf, Tests};
use super::finder::Finder;
use super::hits::Hits;
use super::qgrams::QGrams;
use super::reverse_filter::ReverseFilter;
use super::simd::{Scan, Vectors, can_scan};
use crate::search::input::Text;
use crate::search::transitions::with_layout;
use automata_layout::packed::chunks;
use automata_layout::table::Table;

/// What every match shows, and how that is found.
pub enum Factor<'a> {
    /// Some bytes.
    Literal(Literal<'a>),
    /// One of a few short sequences of byte classes.
    Teddy(&'a Teddy<'a>),
    /// The beginning of a word of a list.
    QGrams(QGrams<'a>),
    /// Whatever this accepts at, as it reads backwards.
    ReverseFilter(Table<'a>),
}

/// The factor is these bytes.
pub struct Literal<'a> {
    /// At least one.
    pub bytes: &'a [u8],
    /// Up to three offsets with their bytes, the rarest first. A literal of over 32 bytes has none: it
    /// could be compared far in vain at every position, and gets a search that is linear.
    pub tests: &'a [[u8; 2]],
}

impl<'a> Factor<'a> {
    /// From the fields of a [`Literal`].
    pub const fn literal(bytes: &'a [u8], tests: &'a [u8]) -> Option<Self> {
        Some(Self::Literal(Literal { bytes, tests: chunks(tests) }))
    }
}

impl Finder for Factor<'_> {
    #[inline(always)]
    fn refill(&self, text: impl Text, from: usize, hits: &mut Hits) -> Option<usize> {
        match self {
            Self::Literal(literal) => literal.refill(text.bytes(), from, hits),
            Self::Teddy(teddy) => teddy.refill(text.bytes(), from, hits),
            Self::QGrams(qgrams) => qgrams.refill(text.bytes(), from, hits),
            Self::ReverseFilter(table) => {
                with_layout!(table, |dfa| ReverseFilter(dfa).refill(text, from, hits))
            }
        }
    }

    #[inline(always)]
    fn confirms(&self, text: &[u8], at: usize) -> bool {
        let Self::Literal(Literal { bytes, tests }) = self else { return true };
        tests.len() == bytes.len() || text[at..].starts_with(bytes)
    }
}

impl Literal<'_> {
    #[inline(always)]
    fn refill(&self, text: &[u8], from: usize, hits: &mut Hits) -> Option<usize> {
        match *self.tests {
            [] => self.find_long(text, from),
            [a] => first_passing(&ExactBytes([a]), text, from, hits),
            [a, b] => first_passing(&ExactBytes([a, b]), text, from, hits),
            [a, b, c, ..] => first_passing(&ExactBytes([a, b, c]), text, from, hits),
        }
    }

    #[inline(never)]
    fn find_long(&self, text: &[u8], from: usize) -> Option<usize> {
        Some(from + memchr::memmem::find(&text[from..], self.bytes)?)
    }
}

impl Teddy<'_> {
    #[inline(always)]
    fn refill(&self, text: &[u8], from: usize, hits: &mut Hits) -> Option<usize> {
        match self.quick {
            _ if self.run_length > 0 => first_passing(&TeddyOf::<1, true>(self), text, from, hits),
            ..=1 => first_passing(&TeddyOf::<1, false>(self), text, from, hits),
            2 => first_passing(&TeddyOf::<2, false>(self), text, from, hits),
            3 => first_passing(&TeddyOf::<3, false>(self), text, from, hits),
            _ => first_passing(&TeddyOf::<4, false>(self), text, from, hits),
        }
    }
}

#[inline(always)]
fn first_passing(tests: &impl Scan, bytes: &[u8], from: usize, hits: &mut Hits) -> Option<usize> {
    match Vectors::widest().filter(|_| can_scan(tests, bytes)) {
        Some(vectors) => vectors.fill(tests, hits, bytes, from),
        None => without_vectors(tests, bytes, from),
    }
}

/// Whether some position may pass tests that have no run. It reads only a short text.
#[cfg(feature = "macros")]
#[inline(always)]
pub fn may_show(tests: &impl Scan, bytes: &[u8]) -> bool {
    bytes.len() > super::anchors::SHORT || Vectors::widest().is_none_or(|it| it.any(tests, bytes))
}

#[inline(never)]
fn without_vectors(tests: &impl Tests, bytes: &[u8], from: usize) -> Option<usize> {
    tests.first_passing(bytes, from)
}
