//! Leftmost-longest search.
//!
//! The quick way is to try the automaton at each place where a match may start. That is quadratic
//! when attempts go far and then fail, so the waste is counted, and once it outgrows the progress
//! `threads` takes over and follows all attempts in one pass.

use super::input::Input;
use super::machine::{DEAD, Machine, State, enter};
use super::skip::{Scratch, Skip};
use super::threads::follow_all;
use crate::symbol::EDGE;

/// Failed attempts may read this many times the distance searched, plus `FREE_WASTE`.
const WASTE_RATIO: usize = 16;
const FREE_WASTE: usize = 256;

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

/// The leftmost, then longest match that starts at `from` or later.
#[inline(always)]
pub fn find<M: Machine, I: Input>(
    machine: &M,
    skip: &impl Skip<I>,
    input: I,
    from: usize,
    scratch: &mut Scratch,
) -> Option<Found> {
    let (mut origin, mut wasted) = (from, 0);
    let (mut start, mut last) = skip.candidates(input, from, scratch)?;
    loop {
        match longest_at(machine, input, start) {
            Ok(found) => return Some(found),
            Err(_) if start >= input.end() => return None,
            Err(reached) => wasted += reached - start,
        }
        if wasted.saturating_sub(FREE_WASTE) / WASTE_RATIO > start - origin {
            start = match follow_all(machine, input, start) {
                Ok(found) => return Some(found),
                Err(resume) => resume?,
            };
            (origin, wasted) = (start, 0);
        } else {
            start = input.read(start).1;
        }
        if start > last {
            (start, last) = skip.candidates(input, start, scratch)?;
        }
    }
}
