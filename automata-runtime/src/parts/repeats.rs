//! The field of a part that can occur more than once.

use super::splitter::Splitter;
use super::walk::Walk;
use crate::search::around::Sides;
use core::fmt;
use core::hash::{Hash, Hasher};
#[cfg(feature = "lean-alloc")]
use {alloc::vec::Vec, core::ops::Range};

/// Every such field holds this many checkpoints, so they are few.
const SLOTS: usize = 64;

/// Each occurrence of a part that can repeat, in the order of the text.
///
/// A `struct` of `dfa!` has a field of this type for such a part. Clone it to go through it twice.
/// Two are equal if they yield the same texts. Only those of an item with `all` may allocate.
#[derive(Clone)]
pub struct Parts<'t> {
    text: &'t str,
    source: Source,
}

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box it with")]
enum Source {
    /// In a short text, a bit for each place where the part starts, and for each where it ends.
    Known { starts: u64, ends: u64 },
    /// A longer text is split again as the iterator goes.
    Unknown(Search),
    /// One reading among several: the bytes of each occurrence, and which of its values is meant.
    #[cfg(feature = "lean-alloc")]
    Listed(alloc::vec::IntoIter<(Range<usize>, usize)>),
}

#[derive(Clone)]
struct Search {
    walk: Walk<SLOTS>,
    splitter: &'static Splitter<'static>,
    part: u16,
    /// The number of its first [mark](super::marked). No other part that can follow it has one so high.
    first_mark: u16,
    /// What is left of the last tag sequence, and its place.
    tags: &'static [[u8; 2]],
    at: usize,
}

impl Search {
    /// Where the next tag of the part stands. They open and close by turns.
    fn next_tag(&mut self, text: &str) -> Option<usize> {
        loop {
            while let [tag, others @ ..] = self.tags {
                self.tags = others;
                if u16::from_le_bytes(*tag) / 2 == self.part {
                    return Some(self.at);
                }
            }
            let (tag_seq, at) = self.walk.next_tag_seq(self.splitter, text)?;
            (self.tags, self.at) = (self.splitter.tags(tag_seq), at);
        }
    }

    /// Which value the mark after the last tag stands for.
    fn choice(&self) -> usize {
        self.tags
            .first()
            .map_or(0, |&tag| (u16::from_le_bytes(tag) / 2).saturating_sub(self.first_mark).into())
    }
}

/// Lets the occurrences that a splitter finds take their values from marks.
#[inline]
pub fn with_marks(mut parts: Parts<'_>, first_mark: u16) -> Parts<'_> {
    if let Source::Unknown(search) = &mut parts.source {
        search.first_mark = first_mark;
    }
    parts
}

impl<'t> Parts<'t> {
    #[inline(always)]
    pub(super) fn known(text: &'t str, starts: u64, ends: u64) -> Self {
        Self { text, source: Source::Known { starts, ends } }
    }

    /// The occurrences of a part in a text that is known to match.
    #[inline]
    pub(super) fn search(
        splitter: &'static Splitter,
        text: &'t str,
        sides: Sides,
        part: u16,
    ) -> Self {
        let search = Search {
            walk: Walk::new(splitter, text, sides),
            splitter,
            part,
            first_mark: u16::MAX,
            tags: &[],
            at: 0,
        };
        Self { text, source: Source::Unknown(search) }
    }

    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub(super) fn listed(text: &'t str, occurrences: Vec<(Range<usize>, usize)>) -> Self {
        Self { text, source: Source::Listed(occurrences.into_iter()) }
    }

    /// The next occurrence, and which of its values is meant.
    #[inline(always)]
    pub(super) fn next_with_choice(&mut self) -> Option<(&'t str, usize)> {
        let (bytes, choice) = match &mut self.source {
            Source::Known { starts: 0, .. } => return None,
            Source::Known { starts, ends } => (take_lowest(starts)..take_lowest(ends), 0),
            Source::Unknown(it) => (it.next_tag(self.text)?..it.next_tag(self.text)?, it.choice()),
            #[cfg(feature = "lean-alloc")]
            Source::Listed(occurrences) => occurrences.next()?,
        };
        Some((&self.text[bytes], choice))
    }
}

impl<'t> Iterator for Parts<'t> {
    type Item = &'t str;

    #[inline]
    fn next(&mut self) -> Option<&'t str> {
        self.next_with_choice().map(|(text, _)| text)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let Source::Known { starts, .. } = self.source else { return (0, None) };
        (starts.count_ones() as usize, Some(starts.count_ones() as usize))
    }
}

#[inline(always)]
fn take_lowest(places: &mut u64) -> usize {
    let lowest = places.trailing_zeros();
    *places &= places.wrapping_sub(1);
    lowest as usize
}

impl core::iter::FusedIterator for Parts<'_> {}

impl fmt::Debug for Parts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl PartialEq for Parts<'_> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl Eq for Parts<'_> {}

impl Hash for Parts<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.clone().inspect(|part| part.hash(state)).count().hash(state);
    }
}
