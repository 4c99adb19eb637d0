//! Where the tags of a split stand, and the fields that lie between them.

use super::repeats::Parts;
use super::splitter::{Sides, Splitter};
use super::walk::{Progress, Walk};

/// The places of a text shorter than this fit in a `u64`, one to a bit.
pub const SHORT: usize = 64;

/// A text of up to this many bytes takes one backward pass.
pub const MEDIUM: usize = 256;

/// A split of a text, with an entry for each of the `TAGS` tags.
pub struct Bounds<'t, const TAGS: usize> {
    pub(super) text: &'t str,
    pub(super) sides: Sides,
    /// 0 for a tag that the split lacks. Otherwise, as [`note`] left it.
    pub(super) places: [u64; TAGS],
    pub(super) as_sets: bool,
}

/// Notes a place: as one bit of a set, or else as its number from 1, in place of the last.
#[inline(always)]
pub fn note(entry: &mut u64, at: usize, as_set: bool) {
    *entry = if as_set { *entry | 1 << (at % SHORT) } else { at as u64 + 1 };
}

impl<'t, const TAGS: usize> Bounds<'t, TAGS> {
    /// Splits any text with any splitter.
    #[inline]
    pub fn of<S: Splitter>(text: &'t str, sides: Sides) -> Option<Self> {
        let as_sets = text.len() < SHORT;
        let places = if as_sets {
            walk::<S, SHORT, TAGS>(text, sides, true)
        } else {
            walk::<S, MEDIUM, TAGS>(text, sides, false)
        }?;
        Some(Self { text, sides, places, as_sets })
    }

    /// The text of a part that occurs once.
    #[inline(always)]
    pub fn once(&self, part: usize) -> &'t str {
        let place = |entry: u64| match self.as_sets {
            true => entry.trailing_zeros() as usize % SHORT,
            false => entry.saturating_sub(1) as usize,
        };
        &self.text[place(self.places[2 * part])..place(self.places[2 * part + 1])]
    }

    /// The text of a part that occurs at most once.
    #[inline(always)]
    pub fn optional(&self, part: usize) -> Option<&'t str> {
        (self.places[2 * part] != 0).then_some(self.once(part))
    }

    /// The texts of a part that can repeat. Sets of places cannot tell empty ones apart.
    #[inline(always)]
    pub fn repeated<S: Splitter>(&self, part: usize, may_be_empty: bool) -> Parts<'t> {
        let (starts, ends) = (self.places[2 * part], self.places[2 * part + 1]);
        if (self.as_sets && !may_be_empty) || starts == 0 {
            Parts::known(self.text, starts, ends)
        } else {
            Parts::search::<S>(self.text, self.sides, part as u16)
        }
    }
}

#[inline(never)]
pub fn walk<S: Splitter, const SLOTS: usize, const TAGS: usize>(
    text: &str,
    sides: Sides,
    as_sets: bool,
) -> Option<[u64; TAGS]> {
    let (mut walk, mut places) = (Walk::<SLOTS>::new::<S>(text, sides), [0; TAGS]);
    while let Some(tag_seq) = walk.next_tag_seq::<S>(text) {
        for &tag in tag_seq.tags {
            note(&mut places[usize::from(tag)], tag_seq.at, as_sets);
        }
    }
    (walk.progress == Progress::Accepted).then_some(places)
}
