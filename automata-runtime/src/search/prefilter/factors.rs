//! Finds a literal or Teddy's factor: by vectors if the processor has them and the text fills one.

#[cfg(test)]
mod tests;

use super::byte_tests::{ExactBytes, Teddy, Tests};
use super::finder::Finder;
use super::hits::Hits;
use super::simd::{Scan, Vectors, can_scan};
use automata_layout::shufti::MAX_OFFSET;

/// The factor is these bytes.
pub struct Literal<const TESTS: usize> {
    /// At least one.
    pub bytes: &'static [u8],
    /// Where the rarest of the first 32 are.
    pub offsets: [u8; TESTS],
}

impl<const TESTS: usize> Finder for Literal<TESTS> {
    #[inline(always)]
    fn find(&self, text: &str, mut from: usize, hits: &mut Hits) -> Option<usize> {
        let text = text.as_bytes();
        // A long literal could be compared far in vain at every position. This search is linear.
        if self.bytes.len() > MAX_OFFSET {
            return Some(from + memchr::memmem::find(&text[from..], self.bytes)?);
        }
        let tests =
            ExactBytes(self.offsets.map(|offset| (offset, self.bytes[usize::from(offset)])));
        loop {
            let at = next_passing(&tests, text, from, hits)?;
            if text[at..].starts_with(self.bytes) {
                return Some(at);
            }
            from = at + 1;
        }
    }
}

impl<const TESTS: usize, const QUICK: usize, const RUN: u8> Finder for &Teddy<TESTS, QUICK, RUN> {
    #[inline(always)]
    fn find(&self, text: &str, from: usize, hits: &mut Hits) -> Option<usize> {
        next_passing(*self, text.as_bytes(), from, hits)
    }
}

#[inline(always)]
fn next_passing(tests: &impl Scan, bytes: &[u8], from: usize, hits: &mut Hits) -> Option<usize> {
    hits.next(from, bytes.len().saturating_sub(tests.reach()), |hits, from| match Vectors::widest()
        .filter(|_| can_scan(tests, bytes))
    {
        Some(vectors) => vectors.fill(tests, hits, bytes, from),
        None => without_vectors(tests, bytes, from),
    })
}

#[inline(never)]
fn without_vectors(tests: &impl Tests, bytes: &[u8], from: usize) -> Option<usize> {
    tests.first_passing(bytes, from)
}
