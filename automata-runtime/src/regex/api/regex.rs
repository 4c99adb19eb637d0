//! The calls of a pattern, but for those that replace.

#[cfg(feature = "lean-alloc")]
use super::captures::CaptureLocations;
use super::captures::{CaptureNames, Captures};
use super::half::Haystack;
use super::iterators::{CaptureMatches, Matches, Split, SplitN};
use super::span::Match;
use crate::regex::compiled::Compiled;
use core::fmt;

/// A pattern that [`regex!`](super::super::regex) has compiled. It is only static data, which threads share freely.
///
/// A search takes the match that starts first, and there the first alternative that matches. Its time is
/// linear in the haystack.
///
/// The calls that end in `_at` search from the byte `start` on. Assertions see what stands before that, as they
/// would not in a slice. Those calls panic if `start` is more than one past the end.
#[derive(Clone)]
pub struct Regex(pub(super) &'static Compiled<Haystack>);

impl Regex {
    #[doc(hidden)]
    pub const fn __new(compiled: &'static Compiled<Haystack>) -> Self {
        Self(compiled)
    }

    /// Whether there is a match anywhere. It stops as soon as it knows.
    #[inline]
    pub fn is_match(&self, haystack: &Haystack) -> bool {
        self.shortest_match(haystack).is_some()
    }

    /// The first match.
    #[inline]
    pub fn find<'h>(&self, haystack: &'h Haystack) -> Option<Match<'h>> {
        Some(Match::new(haystack, self.0.first(haystack, 0)?))
    }

    /// Each match in turn, without overlap. An empty one is left out where it touches the one before.
    #[inline]
    pub fn find_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> Matches<'r, 'h> {
        Matches::new(self.0, haystack)
    }

    /// The first match with its groups. For up to eight groups it allocates nothing.
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h Haystack) -> Option<Captures<'h>> {
        Captures::first(self.0, haystack, 0)
    }

    /// Each match in turn, with its groups.
    #[inline]
    pub fn captures_iter<'r, 'h>(&'r self, haystack: &'h Haystack) -> CaptureMatches<'r, 'h> {
        CaptureMatches(self.find_iter(haystack))
    }

    /// What lies before, between and after the matches.
    #[inline]
    pub fn split<'r, 'h>(&'r self, haystack: &'h Haystack) -> Split<'r, 'h> {
        Split(self.splitn(haystack, usize::MAX))
    }

    /// The same with at most `limit` pieces, the last of which is the rest of the haystack.
    #[inline]
    pub fn splitn<'r, 'h>(&'r self, haystack: &'h Haystack, limit: usize) -> SplitN<'r, 'h> {
        SplitN::new(self.find_iter(haystack), limit)
    }

    /// The end of some match, which may be earlier than that of [`find`](Self::find).
    #[inline]
    pub fn shortest_match(&self, haystack: &Haystack) -> Option<usize> {
        self.0.any_end(haystack, 0)
    }

    /// [`shortest_match`](Self::shortest_match) from a byte on.
    #[inline]
    #[track_caller]
    pub fn shortest_match_at(&self, haystack: &Haystack, start: usize) -> Option<usize> {
        self.0.any_end(haystack, self.0.start(haystack, start))
    }

    /// [`is_match`](Self::is_match) from a byte on.
    #[inline]
    #[track_caller]
    pub fn is_match_at(&self, haystack: &Haystack, start: usize) -> bool {
        self.shortest_match_at(haystack, start).is_some()
    }

    /// [`find`](Self::find) from a byte on.
    #[inline]
    #[track_caller]
    pub fn find_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Match<'h>> {
        Some(Match::new(haystack, self.0.first(haystack, self.0.start(haystack, start))?))
    }

    /// [`captures`](Self::captures) from a byte on.
    #[inline]
    #[track_caller]
    pub fn captures_at<'h>(&self, haystack: &'h Haystack, start: usize) -> Option<Captures<'h>> {
        Captures::first(self.0, haystack, self.0.start(haystack, start))
    }

    /// The pattern as it is written.
    #[inline]
    pub fn as_str(&self) -> &str {
        self.0.source
    }

    /// The name of each group, if it has one. The first is the whole match.
    #[inline]
    pub fn capture_names(&self) -> CaptureNames<'_> {
        CaptureNames(self.0.names.iter())
    }

    /// How many groups there are, with the whole match.
    #[inline]
    pub fn captures_len(&self) -> usize {
        self.0.names.len()
    }

    /// How many of those each match has, if that is always the same.
    #[inline]
    pub fn static_captures_len(&self) -> Option<usize> {
        Some(self.0.static_group_count).filter(|&count| count > 0)
    }
}

#[cfg(feature = "lean-alloc")]
impl Regex {
    /// Room for the groups of one match after another.
    #[inline]
    pub fn capture_locations(&self) -> CaptureLocations {
        CaptureLocations::new(self.captures_len())
    }

    /// The first match. Its groups go into `locs`.
    #[inline]
    pub fn captures_read<'h>(
        &self,
        locs: &mut CaptureLocations,
        haystack: &'h Haystack,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locs, haystack, 0)
    }

    /// [`captures_read`](Self::captures_read) from a byte on.
    #[inline]
    #[track_caller]
    pub fn captures_read_at<'h>(
        &self,
        locs: &mut CaptureLocations,
        haystack: &'h Haystack,
        start: usize,
    ) -> Option<Match<'h>> {
        let from = self.0.start(haystack, start);
        let found = self
            .0
            .may_match(haystack, from)
            .then(|| self.0.first_with_groups(haystack, from, &mut locs.slots))
            .flatten();
        if found.is_none() {
            locs.slots.clear();
        }
        Some(Match::new(haystack, found?))
    }

    /// An older name, which the `regex` crate keeps.
    #[doc(hidden)]
    #[inline]
    pub fn read_captures_at<'h>(
        &self,
        locs: &mut CaptureLocations,
        haystack: &'h Haystack,
        start: usize,
    ) -> Option<Match<'h>> {
        self.captures_read_at(locs, haystack, start)
    }

    /// Likewise.
    #[doc(hidden)]
    #[inline]
    pub fn locations(&self) -> CaptureLocations {
        self.capture_locations()
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Regex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
