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
use automata_layout::qgram::{MAX_LENGTH, SHORT_TIERS, TIERS, first_bit, slot};

/// The positions that a batch needs the grams of.
const POSITIONS: usize = BATCH * GROUP + MAX_LENGTH;

/// The test of the positions.
pub struct QGrams<const HASHES: usize, const SLOTS: usize> {
    /// What counts of each byte.
    pub kept_bits: u8,
    /// That of the longer q-grams, and that of the short tiers if they have their own.
    pub multipliers: [u64; HASHES],
    /// For each tier, how far its second grams are from its first: at most eight bytes.
    pub distances: [u8; TIERS],
    /// For each hash, the tiers that have it for a first gram, and in the high half for a second.
    pub slots: &'static [u8; SLOTS],
}

impl<const HASHES: usize, const SLOTS: usize> Finder for &QGrams<HASHES, SLOTS> {
    #[inline(always)]
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize> {
        memory.hits.next(from, text.len(), |hits, from| self.refill(hits, text.as_bytes(), from))
    }
}

impl<const HASHES: usize, const SLOTS: usize> QGrams<HASHES, SLOTS> {
    /// Each stage runs over the whole batch. A wide load of bytes that were only just stored would
    /// have to wait for them.
    #[inline(never)]
    fn refill(&self, hits: &mut Hits, bytes: &[u8], from: usize) {
        let (count, rest) = (hits.begin(from), &bytes[from..]);
        let positions = (count * GROUP).min(rest.len());
        let mut kept = [0; POSITIONS + MAX_LENGTH];
        for (kept, byte) in kept[..positions + 2 * MAX_LENGTH].iter_mut().zip(rest) {
            *kept = byte & self.kept_bits;
        }
        let mut tiers = [0; POSITIONS];
        for (tiers, bytes) in
            tiers[..positions + MAX_LENGTH].iter_mut().zip(kept.windows(MAX_LENGTH))
        {
            *tiers =
                self.tiers_of(bytes.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes)));
        }
        for (index, first) in (0..positions).step_by(GROUP).enumerate() {
            let in_text = u64::MAX >> GROUP.saturating_sub(positions - first);
            hits.set(index, self.passing(&tiers[first..first + GROUP + MAX_LENGTH]) & in_text);
        }
    }

    #[inline(always)]
    fn tiers_of(&self, gram: u64) -> u8 {
        let bits = |multiplier: u64| self.slots[slot(gram, multiplier, SLOTS)];
        let long = bits(self.multipliers[0]);
        self.multipliers
            .get(1)
            .map_or(long, |&short| long & !SHORT_TIERS | bits(short) & SHORT_TIERS)
    }

    /// The positions of a word that pass, from what their grams and the next few belong to.
    #[inline(always)]
    fn passing(&self, tiers: &[u8]) -> u64 {
        let mut passing = [0; GROUP];
        for (tier, &distance) in self.distances.iter().enumerate() {
            let later = &tiers[usize::from(distance).min(MAX_LENGTH)..][..GROUP];
            for ((passing, first), second) in passing.iter_mut().zip(tiers).zip(later) {
                *passing |= first & second >> TIERS & first_bit(tier);
            }
        }
        above(&passing, 0)
    }
}
