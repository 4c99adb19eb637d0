//! Where the tags of a split stand, and the fields that lie between them.

use super::repeats::Parts;
use super::splitter::{Machine, Splitter};
use super::walk::{Stage, Walk};
use crate::search::around::Sides;
use crate::search::choice::FOLDS;
use crate::search::input::Text;
use automata_layout::packed::short;
use core::ops::Range;

/// The places of a text shorter than this fit in a `u64`, one to a bit.
pub const SHORT: usize = 64;

/// A text of up to this many bytes takes one backward pass.
pub const MEDIUM: usize = 256;

/// Reads the *places* of a split: an entry for each tag sequence or for each tag, as the splitter says.
/// An entry is 0 if the split lacks it, and otherwise as `note` left it. That of a tag which stands
/// in several sequences is the `|` of theirs.
///
/// Unless it `IS_HOT`, it leaves all that it can to code that items share.
pub struct Bounds<'t, const IS_HOT: bool> {
    splitter: &'static Splitter<'static>,
    text: &'t str,
    sides: Sides,
    as_sets: bool,
}

/// Notes a place: as one bit of a set, or else as its number from 1, in place of the last.
#[inline(always)]
pub fn note(entry: &mut u64, at: usize, as_set: bool) {
    *entry = if as_set { *entry | 1 << (at % SHORT) } else { at as u64 + 1 };
}

impl<'t, const IS_HOT: bool> Bounds<'t, IS_HOT> {
    /// Splits a text, if it matches. The places start as zeros.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(
        splitter: &'static Splitter<'static>,
        text: &'t str,
        sides: Sides,
        places: &mut [u64],
    ) -> Option<Self> {
        let as_sets = splitter.repeats && text.len() < SHORT;
        let is_split = if FOLDS && IS_HOT {
            split(splitter, text, sides, places, as_sets)
        } else {
            split_text(splitter, text, sides, places, as_sets)
        };
        is_split.then_some(Self { splitter, text, sides, as_sets })
    }

    /// The text of a part that occurs once, given the entries of its two tags.
    #[inline]
    pub fn once(&self, start: u64, end: u64) -> &'t str {
        let place = |entry: u64| match self.as_sets {
            true => entry.trailing_zeros() as usize % SHORT,
            false => entry.saturating_sub(1) as usize,
        };
        let bytes = place(start)..place(end);
        if IS_HOT { &self.text[bytes] } else { slice(self.text, bytes) }
    }

    /// The text of a part that occurs at most once.
    #[inline]
    pub fn optional(&self, start: u64, end: u64) -> Option<&'t str> {
        (start != 0).then_some(self.once(start, end))
    }

    /// The texts of a part that can repeat. Sets of places cannot tell empty ones apart.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn repeated(&self, starts: u64, ends: u64, part: u16, may_be_empty: bool) -> Parts<'t> {
        if (self.as_sets && !may_be_empty) || starts == 0 {
            Parts::known(self.text, starts, ends)
        } else {
            Parts::search(self.splitter, self.text, self.sides, part)
        }
    }
}

#[inline(never)]
fn slice(text: &str, bytes: Range<usize>) -> &str {
    &text[bytes]
}

/// Keeps the loops for text from being compiled again in a user's crate.
#[inline(never)]
fn split_text(
    splitter: &Splitter,
    text: &str,
    sides: Sides,
    places: &mut [u64],
    as_sets: bool,
) -> bool {
    split(splitter, text, sides, places, as_sets)
}

/// Notes the places of a split, if there is one.
#[inline(always)]
fn split(
    splitter: &Splitter,
    text: impl Text,
    sides: Sides,
    places: &mut [u64],
    as_sets: bool,
) -> bool {
    let (Machine::Bimachine(it), true) = (&splitter.machine, splitter.notes_tag_seqs) else {
        return walk(splitter, text, sides, places, as_sets);
    };
    match (it.backward.is_empty(), as_sets, text.end()) {
        (true, true, _) => it.one_pass::<true>(splitter, text, sides, places),
        (true, false, _) => it.one_pass::<false>(splitter, text, sides, places),
        (false, true, _) => it.two_passes::<SHORT, true>(splitter, text, sides, places),
        (false, false, ..SHORT) => it.two_passes::<SHORT, false>(splitter, text, sides, places),
        (false, false, SHORT..=MEDIUM) => {
            it.two_passes::<MEDIUM, false>(splitter, text, sides, places)
        }
        _ => walk(splitter, text, sides, places, false),
    }
}

/// Splits any text with any splitter.
#[inline(never)]
fn walk(
    splitter: &Splitter,
    text: impl Text,
    sides: Sides,
    places: &mut [u64],
    as_sets: bool,
) -> bool {
    let mut walk = Walk::<MEDIUM>::new(splitter, text, sides);
    while let Some((tag_seq, at)) = walk.next_tag_seq(splitter, text) {
        if splitter.notes_tag_seqs {
            note(&mut places[tag_seq], at, as_sets);
        } else {
            splitter
                .tags(tag_seq)
                .iter()
                .for_each(|&tag| note(&mut places[short(tag)], at, as_sets));
        }
    }
    walk.stage == Stage::Accepted
}
