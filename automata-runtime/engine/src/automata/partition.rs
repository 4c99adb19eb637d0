//! A partition of `0..n` that can be refined in time proportional to what is picked.

use super::grouping::Grouping;
use alloc::{vec, vec::Vec};

/// Where an element is.
#[derive(Clone, Copy, Default)]
struct Place {
    index: u32,
    block: u32,
}

/// `elements[start..end]`, of which those before `unpicked` are picked.
#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unpicked: u32,
    end: u32,
}

pub(super) struct Partition {
    elements: Vec<u32>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

impl Partition {
    /// One block for each key that occurs.
    pub fn by_key(keys: &[u32], key_count: usize) -> Self {
        let Grouping { offsets, members } = Grouping::new(keys, key_count);
        let mut places = vec![Place::default(); keys.len()];
        let mut blocks = Vec::new();
        let (elements, out) = (&members[..], &mut places[..]);
        for bounds in offsets.windows(2).filter(|bounds| bounds[0] < bounds[1]) {
            let (block, mut index) = (blocks.len() as u32, bounds[0]);
            while index < bounds[1] {
                out[elements[index as usize] as usize] = Place { index, block };
                index += 1;
            }
            blocks.push(Block { start: bounds[0], unpicked: bounds[0], end: bounds[1] });
        }
        Self { elements: members, places, blocks, touched: Vec::new() }
    }

    pub fn block_count(&self) -> usize {
        self.blocks.len()
    }

    pub fn members(&self, block: usize) -> &[u32] {
        let Block { start, end, .. } = self.blocks.as_slice()[block];
        &self.elements.as_slice()[start as usize..end as usize]
    }

    /// Whether an element is the only one of its block.
    pub fn is_alone(&self, element: u32) -> bool {
        let block =
            &self.blocks.as_slice()[self.places.as_slice()[element as usize].block as usize];
        block.end - block.start == 1
    }

    /// The block of each element.
    pub fn block_ids(&self) -> Vec<u32> {
        self.places.iter().map(|place| place.block).collect()
    }

    /// Splits each block into its members in `picked`, which has no repeats, and the rest. The
    /// smaller half gets the new number, which is what bounds minimisation by O(m log n).
    pub fn split(&mut self, picked: &[u32]) {
        let (elements, places) = (self.elements.as_mut_slice(), self.places.as_mut_slice());
        let (blocks, mut i) = (self.blocks.as_mut_slice(), 0);
        while i < picked.len() {
            let element = picked[i];
            let place = places[element as usize];
            let block = &mut blocks[place.block as usize];
            if block.end - block.start > 1 {
                if block.unpicked == block.start {
                    self.touched.push(place.block);
                }
                let displaced = elements[block.unpicked as usize];
                elements[place.index as usize] = displaced;
                places[displaced as usize].index = place.index;
                elements[block.unpicked as usize] = element;
                places[element as usize].index = block.unpicked;
                block.unpicked += 1;
            }
            i += 1;
        }
        while let Some(touched) = self.touched.pop() {
            let new_id = self.blocks.len() as u32;
            let old = &mut self.blocks.as_mut_slice()[touched as usize];
            let Block { mut start, unpicked: middle, mut end } = *old;
            if middle - start <= end - middle {
                (old.start, end) = (middle, middle);
            } else {
                (old.end, start) = (middle, middle);
            }
            old.unpicked = old.start;
            if start < end {
                self.blocks.push(Block { start, unpicked: start, end });
            }
            while start < end {
                places[elements[start as usize] as usize].block = new_id;
                start += 1;
            }
        }
    }
}
