//! The linear-time search: every attempt advances together, one symbol at a time.
//!
//! Two attempts in one state have the same future, so only the earlier one is kept. There are
//! therefore never more attempts than states.

use super::attempt::Found;
use super::input::Input;
use super::machine::{DEAD, Machine, State, enter};
use crate::symbol::{EDGE, Symbol};

/// How many attempts fit on the stack. Later ones wait for another pass.
const CAPACITY: usize = 512;
const SLOTS: usize = 2 * CAPACITY;

/// Attempts in distinct states, earliest start first.
struct Threads {
    states: [State; CAPACITY],
    starts: [usize; CAPACITY],
    len: usize,
    /// A hash set of the states: an index into `states` plus one, or zero for a vacancy.
    slots: [u16; SLOTS],
    slot_of: [u16; CAPACITY],
}

impl Threads {
    /// Adds an attempt unless it is dead or redundant. There must be room.
    fn add(&mut self, state: State, start: usize) {
        if state == DEAD {
            return;
        }
        let mut slot = ((state as u32).wrapping_mul(0x9E37_79B9) >> 16) as usize % SLOTS;
        while self.slots[slot] != 0 {
            if self.states[self.slots[slot] as usize - 1] == state {
                return;
            }
            slot = (slot + 1) % SLOTS;
        }
        (self.states[self.len], self.starts[self.len]) = (state, start);
        self.slot_of[self.len] = slot as u16;
        self.len += 1;
        self.slots[slot] = self.len as u16;
    }

    /// Moves every attempt on. The first to accept is returned, and those that started after it
    /// are dropped, as they can no longer be leftmost.
    fn advance(&mut self, machine: &impl Machine, symbol: Symbol, end: usize) -> Option<Found> {
        let count = core::mem::take(&mut self.len);
        self.slot_of[..count].iter().for_each(|&slot| self.slots[slot as usize] = 0);
        for index in 0..count {
            let (state, start) =
                (machine.next_state(self.states[index], symbol), self.starts[index]);
            self.add(state, start);
            if machine.is_final(state) {
                return Some(Found { start, end, state });
            }
        }
        None
    }
}

/// Searches from `from` until there is a match or no attempt is left. In the second case it
/// returns where a match may still start, which is after `from`.
///
/// The caller has seen the attempt at `from` fail, so an unframed machine has no empty match.
#[cold]
#[inline(never)]
pub(super) fn follow_all<M: Machine, I: Input>(
    machine: &M,
    input: I,
    from: usize,
) -> Result<Found, Option<usize>> {
    let mut threads = Threads {
        states: [DEAD; CAPACITY],
        starts: [0; CAPACITY],
        len: 0,
        slots: [0; SLOTS],
        slot_of: [0; CAPACITY],
    };
    let (mut best, mut postponed, mut at) = (None, None, from);
    loop {
        if best.is_none() && postponed.is_none() {
            if threads.len < CAPACITY {
                threads.add(enter(machine, input, at), at);
            } else {
                postponed = Some(at);
            }
        }
        if at >= input.end() {
            let last = if machine.is_framed() { threads.advance(machine, EDGE, at) } else { None };
            return last.or(best).ok_or(postponed);
        }
        let (symbol, after) = input.read(at);
        let end = if machine.is_framed() { at } else { after };
        best = threads.advance(machine, symbol, end).or(best);
        at = after;
        if threads.len == 0 {
            return best.ok_or(postponed.or(Some(at)));
        }
    }
}
