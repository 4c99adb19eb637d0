//! Numbers sequences of integers in the order in which they are first seen.
//!
//! `alloc` has no hash map, and a general one allocates per key and is slow when unoptimised.

use alloc::{vec, vec::Vec};

const VACANT: u32 = u32::MAX;
const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// A set of `u32` sequences, stored end to end.
#[derive(Clone, Debug)]
pub struct Interner {
    items: Vec<u32>,
    /// Sequence `i` is `items[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<usize>,
    /// An open-addressed table of (hash, id), at most half full.
    slots: Vec<(u32, u32)>,
}

impl Default for Interner {
    fn default() -> Self {
        Self { items: Vec::new(), offsets: vec![0], slots: vec![(0, VACANT); 16] }
    }
}

/// Spreads the bits of a number, so that sums of results make a hash that ignores order.
#[inline(always)]
pub fn scatter(value: u32) -> u32 {
    let mixed = (value as u64 + 1).wrapping_mul(MULTIPLIER);
    ((mixed ^ (mixed >> 32)).wrapping_mul(MULTIPLIER) >> 32) as u32
}

#[inline(always)]
fn hash(sequence: &[u32]) -> u32 {
    let (mut hash, mut i) = (0u64, 0);
    while i < sequence.len() {
        hash = (hash ^ (hash >> 32) ^ (sequence[i] as u64 + 1)).wrapping_mul(MULTIPLIER);
        i += 1;
    }
    (hash >> 32) as u32
}

#[inline(always)]
fn are_equal(first: &[u32], second: &[u32]) -> bool {
    let mut i = 0;
    while i < first.len() && i < second.len() && first[i] == second[i] {
        i += 1;
    }
    i == first.len() && i == second.len()
}

impl Interner {
    /// How many sequences there are, which is also the id that the next new one gets.
    pub fn count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The sequence with this id.
    pub fn get(&self, id: u32) -> &[u32] {
        let offsets = self.offsets.as_slice();
        &self.items.as_slice()[offsets[id as usize]..offsets[id as usize + 1]]
    }

    /// All the sequences, end to end.
    pub fn into_items(self) -> Vec<u32> {
        self.items
    }

    /// The id of a sequence, which is added if it is new.
    pub fn intern(&mut self, sequence: &[u32]) -> u32 {
        self.intern_by(sequence, hash(sequence), |stored| are_equal(stored, sequence))
    }

    /// The id of a sequence, if it has one.
    pub fn find(&self, sequence: &[u32]) -> Option<u32> {
        self.probe(hash(sequence), |stored| are_equal(stored, sequence)).ok()
    }

    /// The id, or else the slot for it.
    #[inline(always)]
    fn probe(&self, hash: u32, is_same: impl Fn(&[u32]) -> bool) -> Result<u32, usize> {
        let slots = self.slots.as_slice();
        let mask = slots.len() - 1;
        let mut slot = hash as usize & mask;
        while slots[slot].1 != VACANT {
            if slots[slot].0 == hash && is_same(self.get(slots[slot].1)) {
                return Ok(slots[slot].1);
            }
            slot = (slot + 1) & mask;
        }
        Err(slot)
    }

    /// Like `intern`, under the caller's idea of equality.
    pub fn intern_by(
        &mut self,
        sequence: &[u32],
        hash: u32,
        is_same: impl Fn(&[u32]) -> bool,
    ) -> u32 {
        let slot = match self.probe(hash, is_same) {
            Ok(id) => return id,
            Err(slot) => slot,
        };
        let id = self.count() as u32;
        self.slots.as_mut_slice()[slot] = (hash, id);
        self.items.extend_from_slice(sequence);
        self.offsets.push(self.items.len());
        if id as usize >= self.slots.len() / 2 {
            self.grow();
        }
        id
    }

    fn grow(&mut self) {
        let mut grown = vec![(0, VACANT); 2 * self.slots.len()];
        let (old, new) = (&self.slots[..], &mut grown[..]);
        let (mask, mut i) = (new.len() - 1, 0);
        while i < old.len() {
            if old[i].1 != VACANT {
                let mut slot = old[i].0 as usize & mask;
                while new[slot].1 != VACANT {
                    slot = (slot + 1) & mask;
                }
                new[slot] = old[i];
            }
            i += 1;
        }
        self.slots = grown;
    }
}

/// A map from `u32` sequences, in the order of insertion. Each kind of `BTreeMap` in the macros
/// adds about a tenth of a second to a user's first build; this adds next to nothing.
#[derive(Clone, Debug)]
pub struct Keyed<V> {
    keys: Interner,
    values: Vec<V>,
}

impl<V> Default for Keyed<V> {
    fn default() -> Self {
        Self { keys: Interner::default(), values: Vec::new() }
    }
}

impl<V> Keyed<V> {
    /// The value of a key, which `make` supplies if there is none yet.
    pub fn entry(&mut self, key: &[u32], make: impl FnOnce() -> V) -> &mut V {
        let id = self.keys.intern(key) as usize;
        if id == self.values.len() {
            self.values.push(make());
        }
        &mut self.values[id]
    }

    /// Every key with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&[u32], &V)> {
        (0..).zip(&self.values).map(|(id, value)| (self.keys.get(id), value))
    }
}

/// A wider number as a key.
pub fn halves(number: u64) -> [u32; 2] {
    [number as u32, (number >> 32) as u32]
}
