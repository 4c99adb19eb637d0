//! The values of a dictionary, by the numbers of its words.

use automata_layout::packed::Packed;
use core::iter::{Chain, FusedIterator};
use core::{fmt, ops::Range, option::IntoIter};

/// The values stand in one row: first the first of each word, so that `get` needs no other table,
/// and then the others, in the order of their words.
pub struct Store<V> {
    /// If some word has several values: how many words there are, and for each, how many others
    /// stand before its own.
    pub others: Option<(usize, Packed<'static>)>,
    /// The value at a place in the row. Generated code reads it from packed tables, since an array
    /// of `&str` would cost a relocation for each at start-up.
    pub value: fn(usize) -> V,
}

impl<V> Store<V> {
    #[inline(always)]
    pub(super) fn first(&self, index: usize) -> V {
        (self.value)(index)
    }

    #[inline]
    pub(super) fn all(&self, index: Option<usize>) -> MapValues<V> {
        let others = index.zip(self.others).map_or(0..0, |(index, (len, before))| {
            len + before.index(index)..len + before.index(index + 1)
        });
        MapValues { places: index.into_iter().chain(others), value: self.value }
    }
}

/// The values of one word of a [`Map`](crate::Map), in the order in which they were written.
#[derive(Clone)]
pub struct MapValues<V> {
    places: Chain<IntoIter<usize>, Range<usize>>,
    value: fn(usize) -> V,
}

impl<V> Iterator for MapValues<V> {
    type Item = V;

    #[inline]
    fn next(&mut self) -> Option<V> {
        self.places.next().map(self.value)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<V> {
        self.places.nth(n).map(self.value)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl<V> ExactSizeIterator for MapValues<V> {}

impl<V> FusedIterator for MapValues<V> {}

impl<V: Clone + fmt::Debug> fmt::Debug for MapValues<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
