//! A factor for word lists: the hashes of two short stretches of a word, called grams.
//!
//! An automaton waits for one load after another, in a table that is too large for the cache. Hashes
//! of different positions do not wait for each other, and a few bytes for each word fit.
//!
//! The words are sorted into four tiers by length. A position passes if its gram is the first of a
//! word in some tier, and the gram at that tier's distance from it is the second of one.

use super::compare::above;
use super::finder::{Finder, PrefilterState};
use super::hits::{BATCH, GROUP, Hits};

const MAX_GRAM: usize = 8;
const MAX_DISTANCE: usize = 8;

/// The positions that a batch needs the grams of.
const POSITIONS: usize = BATCH * GROUP + MAX_DISTANCE;

/// With two hashes, the first two tiers have the shorter grams of the second hash.
const SHORT_TIERS: u8 = 0x33;

/// The test of the positions.
pub struct QGrams<const HASHES: usize, const SLOTS: usize> {
    /// What counts of each byte.
    pub kept_bits: u8,
    /// A hash is the highest bits of the product with eight bytes, read as a little-endian number.
    /// The bytes past the gram overflow out of it.
    pub multipliers: [u64; HASHES],
    /// For each tier, how far its second grams are from its first: at most eight bytes.
    pub distances: [u8; 4],
    /// For each hash, the tiers that have it for a first gram, and in the high half for a second.
    pub slots: &'static [u8; SLOTS],
}

impl<const HASHES: usize, const SLOTS: usize> Finder for &QGrams<HASHES, SLOTS> {
    #[inline(always)]
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize> {
        memory.hits.next(from, text.len(), |hits, from| self.mark(hits, text.as_bytes(), from))
    }
}

impl<const HASHES: usize, const SLOTS: usize> QGrams<HASHES, SLOTS> {
    /// Each stage runs over the whole batch. A wide load of bytes that were only just stored would
    /// have to wait for them.
    #[inline(never)]
    fn mark(&self, hits: &mut Hits, bytes: &[u8], from: usize) {
        let (count, rest) = (hits.begin(from), &bytes[from..]);
        let positions = (count * GROUP).min(rest.len());
        let mut kept = [0; POSITIONS + MAX_GRAM];
        for (kept, byte) in kept[..positions + MAX_DISTANCE + MAX_GRAM].iter_mut().zip(rest) {
            *kept = byte & self.kept_bits;
        }
        let mut tiers = [0; POSITIONS];
        for (tiers, bytes) in
            tiers[..positions + MAX_DISTANCE].iter_mut().zip(kept.windows(MAX_GRAM))
        {
            *tiers =
                self.tiers_of(bytes.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes)));
        }
        for (index, first) in (0..positions).step_by(GROUP).enumerate() {
            let in_text = u64::MAX >> GROUP.saturating_sub(positions - first);
            hits.set(index, self.passing(&tiers[first..first + GROUP + MAX_DISTANCE]) & in_text);
        }
    }

    #[inline(always)]
    fn tiers_of(&self, gram: u64) -> u8 {
        let slot = |multiplier: u64| {
            self.slots[(gram.wrapping_mul(multiplier) >> (64 - SLOTS.ilog2())) as usize]
        };
        let long = slot(self.multipliers[0]);
        self.multipliers
            .get(1)
            .map_or(long, |&short| long & !SHORT_TIERS | slot(short) & SHORT_TIERS)
    }

    /// The positions of a word that pass, from what their grams and the next few belong to.
    #[inline(always)]
    fn passing(&self, tiers: &[u8]) -> u64 {
        let mut passing = [0; GROUP];
        for (tier, &distance) in self.distances.iter().enumerate() {
            let later = &tiers[usize::from(distance).min(MAX_DISTANCE)..][..GROUP];
            for ((passing, first), second) in passing.iter_mut().zip(tiers).zip(later) {
                *passing |= first & second >> 4 & 1 << tier;
            }
        }
        above(&passing, 0)
    }
}
