//! Serves the state of the backward pass at any place of a text, from a fixed number of slots.
//!
//! The forward walk needs those states from left to right, but they can only be worked out from
//! right to left. With ten slots to a level, a text of 1,000 bytes would have three levels. To
//! serve place 345, the top level keeps the states at 100, 200 and so on to 1,000. The next starts
//! from that at 400, and keeps those at 310 to 400. The last starts from 350, and keeps those after
//! 340 to 349. Going on to place 350 fills only the last level again.
//!
//! So a walk costs one backward pass for each level. The digits here are binary: 256 slots take one
//! pass for 256 bytes, and four for 16 MiB.

use super::splitter::Splitter;
use crate::search::input::Text;

#[derive(Clone)]
pub struct Checkpoints<const SLOTS: usize> {
    slots: [u32; SLOTS],
    /// The state at the end of the text.
    last: u32,
    digit_bits: u32,
    levels: u32,
    /// The place whose blocks the slots hold.
    place: Option<usize>,
}

impl<const SLOTS: usize> Checkpoints<SLOTS> {
    #[inline]
    pub fn new(length: usize, last: u32) -> Self {
        let place_bits = (usize::BITS - length.saturating_sub(1).leading_zeros()).max(1);
        // Past what digits of two bits can span, the top level is filled more than once.
        let mut digit_bits = SLOTS.ilog2();
        while digit_bits > 2 && place_bits.div_ceil(digit_bits) as usize > SLOTS >> digit_bits {
            digit_bits -= 1;
        }
        let levels = place_bits.div_ceil(digit_bits).min((SLOTS >> digit_bits) as u32);
        Self { slots: [0; SLOTS], last, digit_bits, levels, place: None }
    }

    /// The state after the letter that starts at `at`.
    #[inline(always)]
    pub fn after(&mut self, splitter: &Splitter, text: impl Text, at: usize) -> u32 {
        match self.place {
            Some(place) if (place ^ at) >> self.digit_bits == 0 => {}
            _ => self.move_to(splitter, text, at),
        }
        self.slots[at & ((1 << self.digit_bits) - 1)]
    }

    /// Fills each level whose block does not hold `at` yet.
    fn move_to(&mut self, splitter: &Splitter, text: impl Text, at: usize) {
        for level in (0..self.levels).rev() {
            let block =
                |place: usize| place.checked_shr((level + 1) * self.digit_bits).unwrap_or(0);
            if self.place.map(block) != Some(block(at)) {
                self.fill(splitter, text, level, at);
            }
        }
        self.place = Some(at);
    }

    /// Fills a level for the block that holds `place`, in one backward pass over that block.
    fn fill(&mut self, splitter: &Splitter, text: impl Text, level: u32, place: usize) {
        let (shift, last_digit) = (level * self.digit_bits, (1 << self.digit_bits) - 1);
        let first = (place >> shift & !last_digit) << shift;
        let last_digit = last_digit.min((text.end() - first) >> shift);
        let checkpoint = |digit: usize| {
            text.boundary_from((first + (digit << shift)).saturating_add(1 << shift))
        };
        let (mut at, mut state) = match self.state_after_block(level, place) {
            Some(state) => (checkpoint(last_digit), state),
            None => (text.end(), self.last),
        };
        for digit in (0..last_digit + 1).rev() {
            let target = checkpoint(digit);
            while at > target {
                let (letter, start) = text.read_before(at);
                (at, state) = (start, splitter.back(state, letter));
            }
            self.slots[self.slot(level, digit)] = state;
        }
    }

    /// What the level above has kept for the end of a block. The top level has none above it.
    #[inline(always)]
    fn state_after_block(&self, level: u32, place: usize) -> Option<u32> {
        let above = Some(level + 1).filter(|&above| above < self.levels)?;
        let digit = place >> (above * self.digit_bits) & ((1 << self.digit_bits) - 1);
        Some(self.slots[self.slot(above, digit)])
    }

    #[inline(always)]
    fn slot(&self, level: u32, digit: usize) -> usize {
        ((level as usize) << self.digit_bits) + digit
    }
}
