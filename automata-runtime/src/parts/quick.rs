//! Splits with no branch on where the parts lie, for the rules whose tables are dense.
//!
//! Every step notes its place under its cut, also when that is the empty one.

use super::bounds::{Bounds, MEDIUM, SHORT, mark, walk};
use super::splitter::{DEAD, Frame, Splitter, rest_at_end};
use crate::search::input::Input;
use crate::symbol::Symbol;

/// A splitter whose backward pass settles every choice.
pub trait Bimachine: Splitter {
    /// Whether some part can occur more than once.
    const REPEATS: bool;

    /// The backward state before a letter, and the column of the forward table to read it with.
    fn read_back(rest: usize, letter: Symbol) -> (usize, usize);

    /// The next forward state, and the cut before the letter.
    fn advance(state: usize, column: usize) -> (usize, usize);
}

/// Splits a text. `by_bracket` joins the marks of the cuts that each bracket stands in.
#[inline(always)]
pub fn split_quickly<S: Bimachine, const CUTS: usize, const BRACKETS: usize>(
    text: &str,
    frame: Frame,
    by_bracket: impl Fn([u64; CUTS]) -> [u64; BRACKETS],
) -> Option<Bounds<'_, BRACKETS>> {
    let as_sets = S::REPEATS && text.len() < SHORT;
    let marks = if !S::LOOKS_AHEAD {
        by_bracket(one_pass::<S, CUTS>(text, frame, as_sets)?)
    } else if text.len() < SHORT {
        by_bracket(two_passes::<S, CUTS, SHORT>(text, frame, as_sets)?)
    } else {
        longer::<S, CUTS, BRACKETS>(text, frame, by_bracket)?
    };
    Some(Bounds { text, frame, marks, as_sets })
}

#[inline(never)]
fn longer<S: Bimachine, const CUTS: usize, const BRACKETS: usize>(
    text: &str,
    frame: Frame,
    by_bracket: impl Fn([u64; CUTS]) -> [u64; BRACKETS],
) -> Option<[u64; BRACKETS]> {
    if text.len() <= MEDIUM {
        two_passes::<S, CUTS, MEDIUM>(text, frame, false).map(by_bracket)
    } else {
        walk::<S, MEDIUM, BRACKETS>(text, frame, false)
    }
}

#[inline(always)]
fn one_pass<S: Bimachine, const CUTS: usize>(
    text: &str,
    frame: Frame,
    as_sets: bool,
) -> Option<[u64; CUTS]> {
    let mut marks = [0; CUTS];
    let mut state = start::<S>(0, frame);
    let mut step = |at, letter| {
        let cut;
        (state, cut) = S::advance(state, S::read_back(0, letter).1);
        mark(&mut marks[cut], at, as_sets);
        (state != DEAD).then_some(())
    };
    let mut at = 0;
    while let Some(&byte) = text.as_bytes().get(at) {
        // With a step of its own, ASCII is spared the classifier's tests for other letters.
        if byte.is_ascii() {
            step(at, byte.into())?;
            at += 1;
        } else {
            let (letter, end) = text.read(at);
            step(at, letter)?;
            at = end;
        }
    }
    mark(&mut marks[last_cut::<S>(state, frame)?], text.len(), as_sets);
    Some(marks)
}

/// The text has at most `LETTERS` bytes, and so at most 256.
#[inline(always)]
fn two_passes<S: Bimachine, const CUTS: usize, const LETTERS: usize>(
    text: &str,
    frame: Frame,
    as_sets: bool,
) -> Option<[u64; CUTS]> {
    // For each letter, its column above the eight bits of its place.
    let (mut steps, mut first) = ([0u32; LETTERS], LETTERS);
    let mut rest = rest_at_end::<S>(frame) as usize;
    for (at, letter) in text.char_indices().rev() {
        let column;
        (rest, column) = S::read_back(rest, letter.into());
        if rest == DEAD {
            return None;
        }
        first -= 1;
        steps[first % LETTERS] = (column as u32) << 8 | at as u32;
    }
    let (mut marks, mut state) = ([0; CUTS], start::<S>(rest, frame));
    for &step in &steps[first..] {
        let cut;
        (state, cut) = S::advance(state, (step >> 8) as usize);
        mark(&mut marks[cut], (step & 0xFF) as usize, as_sets);
    }
    mark(&mut marks[last_cut::<S>(state, frame)?], text.len(), as_sets);
    Some(marks)
}

#[inline(always)]
fn start<S: Bimachine>(rest: usize, frame: Frame) -> usize {
    if S::IS_FRAMED { S::advance(S::START, S::read_back(rest, frame.before).1).0 } else { S::START }
}

#[inline(always)]
fn last_cut<S: Bimachine>(state: usize, frame: Frame) -> Option<usize> {
    if !S::IS_FRAMED {
        return S::finish(state);
    }
    let (state, cut) = S::advance(state, S::read_back(S::END as usize, frame.after).1);
    S::finish(state).map(|_| cut)
}
