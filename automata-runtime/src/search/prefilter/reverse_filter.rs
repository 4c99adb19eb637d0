//! The prefilter of last resort: a DFA that reads backwards, and accepts where a match may start.
//!
//! It may start anywhere, and at first takes the text that it has not seen to complete any match.
//! After a few letters that hardly matters any more, so each batch is read on its own.
//!
//! Each step waits for the load of the last. So a batch of mostly ASCII is divided into four
//! *stripes* of 128 bytes, read side by side with a state each. The first reads from byte 143 down
//! to 0, the second from 271 down to 128, and so on. The first 16 steps of each only warm it up.

use super::bitmaps::{flag, symbol_starts};
use super::finder::Finder;
use super::hits::{BATCH, GROUP, Hits};
use super::simd::high_bits;
use crate::search::input::Text;
use crate::search::transitions::{State, Transitions};
use automata_layout::{EDGE, Symbol};
use core::array;

const STRIPES: usize = 4;
const STRIPE: usize = BATCH * GROUP / STRIPES;

/// How many bytes a stripe reads before its hits count. Without stripes, twice as many are read.
const WARM_UP: usize = 16;

type States = [State; STRIPES];
type Block = [u8; BATCH * GROUP + WARM_UP];

/// The stripes branch at each byte above ASCII, so they take a block that has at most this many.
const MAX_WIDE_BYTES: usize = 24;

/// In fewer bytes than this, an attempt at each position is quicker.
const SHORT_TEXT: usize = 16;

/// Runs the engine's `Dfa::reverse_filter`.
pub struct ReverseFilter<M>(pub M);

impl<M: Transitions> Finder for ReverseFilter<M> {
    #[inline(never)]
    fn refill(&self, text: impl Text, from: usize, hits: &mut Hits) -> Option<usize> {
        if text.end() < SHORT_TEXT {
            return hits.only(from, symbol_starts(text, &text.bytes()[from..]));
        }
        hits.refill(from, text.end(), |hits, from| self.fill(hits, text, from))
    }
}

impl<M: Transitions> ReverseFilter<M> {
    #[inline(always)]
    fn fill(&self, hits: &mut Hits, text: impl Text, from: usize) {
        let count = hits.begin(from);
        match text.bytes()[from..].first_chunk() {
            Some(block) if count == BATCH && wide_bytes(block) <= MAX_WIDE_BYTES => {
                self.fill_in_stripes(hits, block, text, from);
            }
            _ => self.fill_by_chars(hits, text, from, count),
        }
    }

    #[inline(never)]
    fn fill_in_stripes(&self, hits: &mut Hits, block: &Block, text: impl Text, from: usize) {
        let (mut states, mut flags) = ([self.0.start_state(); STRIPES], [0; size_of::<Block>()]);
        // A stripe warms up on the start of the next, which writes its own flags there later.
        for offset in (0..STRIPE + WARM_UP).rev() {
            let bytes: [u8; STRIPES] = array::from_fn(|stripe| block[stripe * STRIPE + offset]);
            if bytes.iter().fold(0, |all, byte| all | byte).is_ascii() {
                for stripe in 0..STRIPES {
                    states[stripe] =
                        self.0.next_state(states[stripe], (bytes[stripe] & 0x7F).into());
                    flags[stripe * STRIPE + offset] = flag(self.0.is_final(states[stripe]));
                }
            } else {
                // The call gets a copy, so that the states themselves can stay in registers.
                let mut copy = array::from_fn(|stripe| states[stripe]);
                self.step_any_bytes(&mut copy, text, from + offset, &mut flags[offset..]);
                states = array::from_fn(|stripe| copy[stripe]);
            }
        }
        set_flagged(hits, &flags);
    }

    /// The slow path of one step, for when some stripe is at a byte above ASCII. A stripe at the
    /// second byte of "é" keeps its state and flags no hit; at the first, it reads the whole
    /// letter. `at` is where the first stripe is in the text, and `flags` starts there.
    #[cold]
    #[inline(never)]
    fn step_any_bytes(&self, states: &mut States, text: impl Text, at: usize, flags: &mut [u8]) {
        for (stripe, state) in states.iter_mut().enumerate() {
            let starts_char = text.is_boundary(at + stripe * STRIPE);
            if starts_char {
                *state = self.step_rarely(*state, text.read(at + stripe * STRIPE).0);
            }
            flags[stripe * STRIPE] = flag(starts_char && self.0.is_final(*state));
        }
    }

    #[inline(never)]
    fn step_rarely(&self, state: State, symbol: Symbol) -> State {
        self.0.next_state(state, symbol)
    }

    #[inline(always)]
    fn fill_by_chars(&self, hits: &mut Hits, text: impl Text, from: usize, count: usize) {
        let end = text.end().min(from + count * GROUP + 2 * WARM_UP);
        let mut state = self.0.start_state();
        if end == text.end() {
            state = self.step_rarely(state, EDGE);
        }
        for (index, bytes) in text.bytes()[from..end].chunks(GROUP).enumerate().rev() {
            // The lowest bit is the quickest to find, so the last position gets that.
            let (mut starts, mut flags) = (symbol_starts(text, bytes).reverse_bits(), [0; GROUP]);
            while starts != 0 {
                let offset = GROUP - 1 - starts.trailing_zeros() as usize;
                state =
                    self.0.next_evenly(state, text.read_evenly(from + index * GROUP + offset).0);
                flags[offset] = flag(self.0.is_final(state));
                starts &= starts - 1;
            }
            if index < count {
                hits.set(index, high_bits(&flags));
            }
        }
    }
}

fn set_flagged(hits: &mut Hits, flags: &Block) {
    for (index, flags) in flags.chunks_exact(GROUP).enumerate() {
        hits.set(index, flags.first_chunk().map_or(0, high_bits));
    }
}

/// How many bytes are above ASCII.
fn wide_bytes(block: &Block) -> usize {
    // Sums that fit in a byte are added sixteen at a time.
    let in_stripe =
        |stripe: &[u8]| stripe.iter().fold(0u8, |sum, byte| sum.wrapping_add(byte >> 7));
    block.chunks_exact(STRIPE).map(|stripe| usize::from(in_stripe(stripe))).sum()
}
