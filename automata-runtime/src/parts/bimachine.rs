//! Splits with no branch on where the parts lie, for the rules whose tables are dense.
//!
//! Take `stem @ L+ ending @ "ed"` on "seeded". The backward pass gives each letter a *column* of
//! the forward table, which tells both the letter and what the rest allows: only the last `e` can
//! begin the ending. The forward pass reads those columns, and each step names a tag sequence, here
//! "close stem, open ending" at place 4. Every step notes its place under its tag sequence, even
//! the empty one, so nothing has to be tested.

use super::bounds::{Bounds, MEDIUM, SHORT, note, walk};
use super::splitter::{DEAD, Sides, Splitter, rest_at_end};
use crate::search::input::Input;
use automata_layout::Symbol;

/// A splitter whose backward pass settles every choice.
pub trait Bimachine: Splitter {
    /// Whether some part can occur more than once.
    const REPEATS: bool;

    /// The backward state before a letter, and the column of the forward table to read it with.
    fn read_back(rest: usize, letter: Symbol) -> (usize, usize);

    /// The next forward state, and the tag sequence before the letter.
    fn advance(state: usize, column: usize) -> (usize, usize);
}

/// Splits a text. `by_tag` joins the places of the tag sequences that each tag stands in.
#[inline(always)]
pub fn split_by_bimachine<S: Bimachine, const TAG_SEQS: usize, const TAGS: usize>(
    text: &str,
    sides: Sides,
    by_tag: impl Fn([u64; TAG_SEQS]) -> [u64; TAGS],
) -> Option<Bounds<'_, TAGS>> {
    let as_sets = S::REPEATS && text.len() < SHORT;
    let places = if !S::HAS_REVERSE_PASS {
        by_tag(one_pass::<S, TAG_SEQS>(text, sides, as_sets)?)
    } else if text.len() < SHORT {
        by_tag(two_passes::<S, TAG_SEQS, SHORT>(text, sides, as_sets)?)
    } else {
        longer::<S, TAG_SEQS, TAGS>(text, sides, by_tag)?
    };
    Some(Bounds { text, sides, places, as_sets })
}

#[inline(never)]
fn longer<S: Bimachine, const TAG_SEQS: usize, const TAGS: usize>(
    text: &str,
    sides: Sides,
    by_tag: impl Fn([u64; TAG_SEQS]) -> [u64; TAGS],
) -> Option<[u64; TAGS]> {
    if text.len() <= MEDIUM {
        two_passes::<S, TAG_SEQS, MEDIUM>(text, sides, false).map(by_tag)
    } else {
        walk::<S, MEDIUM, TAGS>(text, sides, false)
    }
}

#[inline(always)]
fn one_pass<S: Bimachine, const TAG_SEQS: usize>(
    text: &str,
    sides: Sides,
    as_sets: bool,
) -> Option<[u64; TAG_SEQS]> {
    let mut places = [0; TAG_SEQS];
    let mut state = start::<S>(0, sides);
    let mut step = |at, letter| {
        let tag_seq;
        (state, tag_seq) = S::advance(state, S::read_back(0, letter).1);
        note(&mut places[tag_seq], at, as_sets);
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
    note(&mut places[last_tag_seq::<S>(state, sides)?], text.len(), as_sets);
    Some(places)
}

/// The text has at most `LETTERS` bytes, and so at most 256.
#[inline(always)]
fn two_passes<S: Bimachine, const TAG_SEQS: usize, const LETTERS: usize>(
    text: &str,
    sides: Sides,
    as_sets: bool,
) -> Option<[u64; TAG_SEQS]> {
    // For each letter, its column above the eight bits of its place.
    let (mut steps, mut first) = ([0u32; LETTERS], LETTERS);
    let mut rest = rest_at_end::<S>(sides) as usize;
    for (at, letter) in text.char_indices().rev() {
        let column;
        (rest, column) = S::read_back(rest, letter.into());
        if rest == DEAD {
            return None;
        }
        first -= 1;
        steps[first % LETTERS] = (column as u32) << 8 | at as u32;
    }
    let (mut places, mut state) = ([0; TAG_SEQS], start::<S>(rest, sides));
    for &step in &steps[first..] {
        let tag_seq;
        (state, tag_seq) = S::advance(state, (step >> 8) as usize);
        note(&mut places[tag_seq], (step & 0xFF) as usize, as_sets);
    }
    note(&mut places[last_tag_seq::<S>(state, sides)?], text.len(), as_sets);
    Some(places)
}

#[inline(always)]
fn start<S: Bimachine>(rest: usize, sides: Sides) -> usize {
    if S::READS_SIDES {
        S::advance(S::START, S::read_back(rest, sides.before).1).0
    } else {
        S::START
    }
}

#[inline(always)]
fn last_tag_seq<S: Bimachine>(state: usize, sides: Sides) -> Option<usize> {
    if !S::READS_SIDES {
        return S::finish(state);
    }
    let (state, tag_seq) = S::advance(state, S::read_back(S::END as usize, sides.after).1);
    S::finish(state).map(|_| tag_seq)
}
