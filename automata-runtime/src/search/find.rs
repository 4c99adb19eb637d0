//! Leftmost-longest search.
//!
//! The quick way is to try the automaton at each place where a match may start. That is quadratic
//! when attempts go far and then fail, so the waste is counted, and once it outgrows the progress
//! `threads` takes over and follows all attempts in one pass.

use super::attempt::{Found, longest_at};
use super::input::Input;
use super::machine::Machine;
use super::skip::{Scratch, Skip};
use super::threads::follow_all;

/// Failed attempts may read this many times the distance searched, plus `FREE_WASTE`.
const WASTE_RATIO: usize = 16;
const FREE_WASTE: usize = 256;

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
