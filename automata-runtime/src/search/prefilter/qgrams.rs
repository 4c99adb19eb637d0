//! The q-gram filter, for word lists: tests the hashes of two short stretches of a word.
//!
//! Words are sorted into four tiers by length. In a tier with q = 4 and a distance of 3, "example"
//! sets the tier's first bit in the slot of "exam", and its second in that of "mple". Position i is
//! a hit if, for some tier, the q-gram at i has the first bit and that at i + distance the second.
//!
//! An automaton waits for one load after another, in a table that is too large for the cache.
//! Hashes of different positions do not wait for each other, and a few bytes for each word fit.

use super::bitmaps::bits;
use super::hits::{BATCH, GROUP, Hits};
use automata_layout::qgram::{MAX_LENGTH, SHORT_TIERS, TIERS, first_bit, slot};

/// The bytes that a batch needs.
const POSITIONS: usize = BATCH * GROUP + 2 * MAX_LENGTH;
/// The rest of a text that is no longer than this needs far less room to be cleared.
const SHORT: usize = 2 * GROUP;

/// The tables of one word list.
pub struct QGrams<'a> {
    /// The bits of each byte that are hashed: all, or all but the one that tells case.
    pub kept_bits: u8,
    /// The hash multiplier for the longer q-grams, then that of the short tiers, which may be the same.
    pub multipliers: [u64; 2],
    /// For each tier, how far its second q-grams are from its first: at most eight bytes.
    pub distances: [u8; TIERS],
    /// For each hash, the tiers that have it for a first q-gram, and in the high half for a second.
    /// Their number is a power of two.
    pub slots: &'a [u8],
}

impl QGrams<'_> {
    #[inline(never)]
    pub(super) fn refill(&self, bytes: &[u8], from: usize, hits: &mut Hits) -> Option<usize> {
        match bytes.len() - from {
            ..=SHORT => hits.refill(from, 0, |hits, from| {
                self.fill::<{ SHORT + 2 * MAX_LENGTH }>(hits, bytes, from)
            }),
            _ => hits
                .refill(from, bytes.len(), |hits, from| self.fill::<POSITIONS>(hits, bytes, from)),
        }
    }

    /// Each stage runs over the whole batch. A wide load of bytes that were only just stored would
    /// have to wait for them.
    #[inline(always)]
    fn fill<const ROOM: usize>(&self, hits: &mut Hits, bytes: &[u8], from: usize) {
        let (count, rest) = (hits.begin(from), &bytes[from..]);
        let (positions, mut kept, mut tiers) =
            ((count * GROUP).min(rest.len()), [0; ROOM], [0; ROOM]);
        for (kept, byte) in kept[..positions + 2 * MAX_LENGTH].iter_mut().zip(rest) {
            *kept = byte & self.kept_bits;
        }
        let hashed = &mut tiers[..positions.next_multiple_of(MAX_LENGTH) + MAX_LENGTH];
        match self.multipliers {
            [long, short] if long == short => self.hash([long], &kept, hashed),
            both => self.hash(both, &kept, hashed),
        }
        for (index, first) in (0..positions).step_by(GROUP).enumerate() {
            let in_text = u64::MAX >> GROUP.saturating_sub(positions - first);
            hits.set(index, self.passing(&tiers[first..first + GROUP + MAX_LENGTH]) & in_text);
        }
    }

    /// Looks up the q-grams at each position, eight in a turn of the loop.
    #[inline(always)]
    fn hash<const HASHES: usize>(&self, multipliers: [u64; HASHES], kept: &[u8], tiers: &mut [u8]) {
        let Some(last) = self.slots.len().checked_sub(1) else { return };
        let windows = kept.windows(2 * MAX_LENGTH).step_by(MAX_LENGTH);
        for (tiers, bytes) in tiers.chunks_exact_mut(MAX_LENGTH).zip(windows) {
            for (tiers, bytes) in tiers.iter_mut().zip(bytes.windows(MAX_LENGTH)) {
                let gram = bytes.first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes));
                let bits = multipliers.map(|it| self.slots[slot(gram, it, last + 1) & last]);
                *tiers = bits[0] & !SHORT_TIERS | bits[HASHES - 1] & SHORT_TIERS;
            }
        }
    }

    /// The hits of one group. `tiers` has the slot of each of its positions, and of the next few.
    #[inline(always)]
    fn passing(&self, tiers: &[u8]) -> u64 {
        let mut passing = [0; GROUP];
        for (tier, &distance) in self.distances.iter().enumerate() {
            let later = &tiers[usize::from(distance).min(MAX_LENGTH)..][..GROUP];
            for ((passing, first), second) in passing.iter_mut().zip(tiers).zip(later) {
                *passing |= first & second >> TIERS & first_bit(tier);
            }
        }
        bits(&passing, |tiers| tiers != 0)
    }
}
