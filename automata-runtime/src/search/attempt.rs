//! One run of a machine from one place.

use super::input::Input;
use super::machine::{DEAD, Machine, State, enter};
use crate::symbol::EDGE;

/// A match, with the final state that accepted it.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    /// Where it starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// The state, which tells the variant of an `enum` item.
    pub state: State,
}

/// The longest match that starts at `start`, or else how far the attempt read.
#[inline(always)]
pub fn longest_at<M: Machine, I: Input>(
    machine: &M,
    input: I,
    start: usize,
) -> Result<Found, usize> {
    let mut found = Found { start, end: start, state: DEAD };
    let (mut state, mut at) = (enter(machine, input, start), start);
    if machine.is_final(state) {
        found.state = state;
    }
    while state != DEAD {
        if at >= input.end() {
            if machine.is_framed() {
                state = machine.next_state(state, EDGE);
                if machine.is_final(state) {
                    (found.end, found.state) = (at, state);
                }
            }
            break;
        }
        let (symbol, after) = input.read(at);
        state = machine.next_state(state, symbol);
        if machine.is_final(state) {
            (found.end, found.state) = (if machine.is_framed() { at } else { after }, state);
        }
        at = after;
    }
    if found.state == DEAD { Err(at) } else { Ok(found) }
}
