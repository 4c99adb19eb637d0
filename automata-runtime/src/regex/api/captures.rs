//! The groups of a match.

use super::half::{Haystack, shown};
use super::span::Match;
use crate::regex::compiled::{Compiled, Position};
use crate::regex::slots::Slots;
use core::ops::{Index, Range};
use core::{fmt, iter::FusedIterator, slice};

/// A match with its groups. Group 0 is the whole match, and one that repeats has its last match.
///
/// An index, as in `caps[1]` or `caps["name"]`, panics if the match lacks that group.
pub struct Captures<'h> {
    regex: &'static Compiled<Haystack>,
    haystack: &'h Haystack,
    slots: Slots,
}

#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl<'h> Captures<'h> {
    /// Of no match, until a search fills it.
    #[inline]
    pub(super) fn new(regex: &'static Compiled<Haystack>, haystack: &'h Haystack) -> Self {
        Self { regex, haystack, slots: Slots::new() }
    }

    /// The first from a boundary on.
    #[inline]
    pub(super) fn first(
        regex: &'static Compiled<Haystack>,
        haystack: &'h Haystack,
        from: usize,
    ) -> Option<Self> {
        if regex.may_match(haystack, from) { Self::search(regex, haystack, from) } else { None }
    }

    /// Inlined, it would add a sixth to the release build of a program with many patterns.
    #[inline(never)]
    fn search(
        regex: &'static Compiled<Haystack>,
        haystack: &'h Haystack,
        from: usize,
    ) -> Option<Self> {
        let mut captures = Self::new(regex, haystack);
        regex.first_with_groups(haystack, from, &mut captures.slots)?;
        Some(captures)
    }

    /// Becomes that of a match.
    #[cfg(feature = "lean-alloc")]
    #[inline]
    pub(super) fn of(&mut self, found: Range<usize>) -> &Self {
        self.regex.fill(self.haystack, found, &mut self.slots);
        self
    }

    /// Becomes the next match of a search, if there is one.
    #[inline]
    pub(super) fn advance(&mut self, position: &mut Position) -> Option<Range<usize>> {
        self.regex.next_with_groups(self.haystack, position, &mut self.slots)
    }

    /// A group by its number, if the match has it.
    #[inline]
    pub fn get(&self, i: usize) -> Option<Match<'h>> {
        Some(Match::new(self.haystack, self.regex.group(self.haystack, &self.slots, i)?))
    }

    /// The whole match.
    #[inline]
    pub fn get_match(&self) -> Match<'h> {
        self.get(0).expect("there is always group 0")
    }

    /// A group by its name, if the match has it.
    #[inline]
    pub fn name(&self, name: &str) -> Option<Match<'h>> {
        self.get(self.regex.names.iter().position(|known| *known == name && !name.is_empty())?)
    }

    /// The whole match, and the groups that it has.
    ///
    /// # Panics
    ///
    /// Unless every match of the pattern has `N` groups.
    #[track_caller]
    pub fn extract<const N: usize>(&self) -> (&'h Haystack, [&'h Haystack; N]) {
        let count = self.regex.static_group_count.checked_sub(1);
        let count = count.expect("the matches of this pattern differ in their number of groups");
        assert!(N == count, "each match of this pattern has {count} groups, not {N}");
        let mut groups = self.iter().flatten().map(Into::into);
        let mut next = || groups.next().expect("each match has so many groups");
        (next(), core::array::from_fn(|_| next()))
    }

    /// Each group in turn, from the whole match on.
    #[inline]
    pub fn iter<'c>(&'c self) -> SubCaptureMatches<'c, 'h> {
        SubCaptureMatches { captures: self, groups: 0..self.len() }
    }

    /// How many groups the pattern has, with the whole match.
    #[inline]
    pub fn len(&self) -> usize {
        self.regex.names.len()
    }
}

impl Index<usize> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    #[track_caller]
    fn index(&self, i: usize) -> &Haystack {
        let Some(group) = self.get(i) else { panic!("no group at index '{i}'") };
        group.into()
    }
}

impl Index<&str> for Captures<'_> {
    type Output = Haystack;

    #[inline]
    #[track_caller]
    fn index(&self, name: &str) -> &Haystack {
        let Some(group) = self.name(name) else { panic!("no group named '{name}'") };
        group.into()
    }
}

/// As in `Captures({0: 0..2/"ab", 1/"name": None})`.
impl fmt::Debug for Captures<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Groups<'a, 'h>(&'a Captures<'h>);

        impl fmt::Debug for Groups<'_, '_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let mut map = f.debug_map();
                for ((number, name), group) in
                    self.0.regex.names.iter().enumerate().zip(self.0.iter())
                {
                    match *name {
                        "" => map.key(&number),
                        _ => map.key(&format_args!("{number}/{name:?}")),
                    };
                    match group {
                        Some(it) => {
                            map.value(&format_args!("{:?}/{:?}", it.range(), shown(it.into())))
                        }
                        None => map.value(&group),
                    };
                }
                map.finish()
            }
        }

        f.debug_tuple("Captures").field(&Groups(self)).finish()
    }
}

/// The iterator of [`Captures::iter`].
#[derive(Clone, Debug)]
pub struct SubCaptureMatches<'c, 'h> {
    captures: &'c Captures<'h>,
    groups: Range<usize>,
}

impl<'h> Iterator for SubCaptureMatches<'_, 'h> {
    type Item = Option<Match<'h>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.captures.get(self.groups.next()?))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.groups.size_hint()
    }
}

impl ExactSizeIterator for SubCaptureMatches<'_, '_> {}
impl FusedIterator for SubCaptureMatches<'_, '_> {}

/// The iterator of `capture_names`.
#[derive(Clone, Debug)]
pub struct CaptureNames<'r>(pub(super) slice::Iter<'r, &'r str>);

impl<'r> Iterator for CaptureNames<'r> {
    type Item = Option<&'r str>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(Some(*self.0.next()?).filter(|name| !name.is_empty()))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for CaptureNames<'_> {}
impl FusedIterator for CaptureNames<'_> {}

/// The offsets of the groups of a match, which `captures_read` writes.
#[cfg(feature = "lean-alloc")]
#[derive(Clone, Debug)]
pub struct CaptureLocations {
    pub(super) slots: Slots,
    count: usize,
}

/// An older name, which the `regex` crate keeps.
#[cfg(feature = "lean-alloc")]
#[doc(hidden)]
pub type Locations = CaptureLocations;

#[cfg(feature = "lean-alloc")]
#[allow(clippy::len_without_is_empty, reason = "there is always group 0")]
impl CaptureLocations {
    #[inline]
    pub(super) fn new(count: usize) -> Self {
        Self { slots: Slots::new(), count }
    }

    /// Where a group starts and ends, if the last search found it.
    #[inline]
    pub fn get(&self, i: usize) -> Option<(usize, usize)> {
        self.slots.get(i).map(|group| (group.start, group.end))
    }

    /// How many groups the pattern has, with the whole match.
    #[inline]
    pub fn len(&self) -> usize {
        self.count
    }

    /// An older name, which the `regex` crate keeps.
    #[doc(hidden)]
    #[inline]
    pub fn pos(&self, i: usize) -> Option<(usize, usize)> {
        self.get(i)
    }
}
