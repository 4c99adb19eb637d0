//! Serves the backward state at any place of a text from a fixed number of slots.
//!
//! A place is read as digits. The top level keeps the state at the end of each block that the first
//! digit picks, the next level does that within the current block, and so on down to single bytes.
//! A walk through the text thus costs one backward pass for each level: with 256 slots, one for
//! 256 bytes, and four for 16 MiB.

use super::splitter::Splitter;
use crate::search::input::Input;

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
    pub fn after<S: Splitter>(&mut self, text: &str, at: usize) -> u32 {
        match self.place {
            Some(place) if (place ^ at) >> self.digit_bits == 0 => {}
            _ => self.move_to::<S>(text, at),
        }
        self.slots[at & ((1 << self.digit_bits) - 1)]
    }

    /// Fills each level whose block does not hold `at` yet.
    fn move_to<S: Splitter>(&mut self, text: &str, at: usize) {
        for level in (0..self.levels).rev() {
            let block =
                |place: usize| place.checked_shr((level + 1) * self.digit_bits).unwrap_or(0);
            if self.place.map(block) != Some(block(at)) {
                self.fill::<S>(text, level, at);
            }
        }
        self.place = Some(at);
    }

    fn fill<S: Splitter>(&mut self, text: &str, level: u32, place: usize) {
        let (shift, mask) = (level * self.digit_bits, (1 << self.digit_bits) - 1);
        let first = (place >> shift & !mask) << shift;
        let end_of = |digit: usize| {
            let end = (first + (digit << shift)).saturating_add(1 << shift);
            letter_start_from(text, end)
        };
        let (mut at, mut state) = if level + 1 == self.levels {
            (text.len(), self.last)
        } else {
            let digit = place >> shift >> self.digit_bits & mask;
            (
                end_of(mask.min((text.len() - first) >> shift)),
                self.slots[self.slot(level + 1, digit)],
            )
        };
        let mut digit = mask.min((text.len() - first) >> shift) + 1;
        while digit > 0 {
            digit -= 1;
            let end = end_of(digit);
            while at > end {
                let (letter, start) = text.read_before(at);
                (at, state) = (start, S::back(state, letter));
            }
            self.slots[self.slot(level, digit)] = state;
        }
    }

    #[inline(always)]
    fn slot(&self, level: u32, digit: usize) -> usize {
        ((level as usize) << self.digit_bits) + digit
    }
}

/// The first place from `at` on where a letter starts or the text ends.
#[inline(always)]
fn letter_start_from(text: &str, mut at: usize) -> usize {
    let bytes = text.as_bytes();
    while at < bytes.len() && bytes[at] & 0xC0 == 0x80 {
        at += 1;
    }
    if at < bytes.len() { at } else { bytes.len() }
}
