//! A counting sort, which is how edge lists are indexed by source, class or target.

use alloc::{vec, vec::Vec};

/// The positions of a list, grouped by key and otherwise in their own order.
pub(crate) struct Grouping {
    /// The group of key `k` is `members[offsets[k]..offsets[k + 1]]`.
    pub offsets: Vec<u32>,
    pub members: Vec<u32>,
}

impl Grouping {
    /// Groups `0..keys.len()` by key. Every key is below `key_count`.
    pub fn new(keys: &[u32], key_count: usize) -> Self {
        let mut grouping = Self { offsets: vec![0; key_count + 1], members: vec![0; keys.len()] };
        let (offsets, members) = (&mut grouping.offsets[..], &mut grouping.members[..]);
        let mut i = 0;
        while i < keys.len() {
            offsets[keys[i] as usize] += 1;
            i += 1;
        }
        let mut key = 0;
        while key < key_count {
            offsets[key + 1] += offsets[key];
            key += 1;
        }
        while i > 0 {
            i -= 1;
            let offset = &mut offsets[keys[i] as usize];
            *offset -= 1;
            members[*offset as usize] = i as u32;
        }
        grouping
    }

    /// Groups `values` in place of their positions.
    pub fn of(values: &[u32], keys: &[u32], key_count: usize) -> Self {
        let Self { offsets, members } = Self::new(keys, key_count);
        Self { offsets, members: gather(values, &members) }
    }

    pub fn get(&self, key: u32) -> &[u32] {
        let offsets = self.offsets.as_slice();
        &self.members.as_slice()[offsets[key as usize] as usize..offsets[key as usize + 1] as usize]
    }
}

/// `values` at each of `positions`.
pub(crate) fn gather(values: &[u32], positions: &[u32]) -> Vec<u32> {
    let mut gathered = vec![0; positions.len()];
    let (out, mut i) = (&mut gathered[..], 0);
    while i < positions.len() {
        out[i] = values[positions[i] as usize];
        i += 1;
    }
    gathered
}

/// The numbers below `count` that pass a test.
pub(crate) fn positions(count: usize, keep: impl Fn(usize) -> bool) -> Vec<u32> {
    let mut kept = vec![0; count];
    let (out, mut found, mut i) = (&mut kept[..], 0, 0);
    while i < count {
        out[found] = i as u32;
        found += keep(i) as usize;
        i += 1;
    }
    kept.truncate(found);
    kept
}
