//! One word of a dictionary, with its values.

use super::values::{MapValues, Store};
use core::fmt;

/// A word of a [`Map`](crate::Map), with its index and its values.
///
/// From [`prefixes`](crate::Map::prefixes), its word `W` is a slice of the text. From the calls that
/// spell words out, it is a `String`.
#[derive(Clone, Copy)]
pub struct Entry<'a, V, W = &'a str> {
    pub(super) word: W,
    pub(super) index: usize,
    pub(super) store: &'a Store<V>,
}

impl<'a, V> Entry<'a, V> {
    /// The word, as the text has it.
    #[inline]
    pub fn word(&self) -> &'a str {
        self.word
    }
}

#[cfg(feature = "lean-alloc")]
impl<V> Entry<'_, V, alloc::string::String> {
    /// The word, as the dictionary lists it.
    #[inline]
    pub fn word(&self) -> &str {
        &self.word
    }

    /// The same, without a copy.
    pub fn into_word(self) -> alloc::string::String {
        self.word
    }
}

impl<V, W> Entry<'_, V, W> {
    /// The word's rank in the order of code points.
    #[inline]
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its first value.
    #[inline]
    pub fn value(&self) -> V {
        self.store.first(self.index)
    }

    /// All its values, in the order in which they were written.
    #[inline]
    pub fn values(&self) -> MapValues<V> {
        self.store.all(Some(self.index))
    }
}

impl<V: Clone + fmt::Debug, W: fmt::Debug> fmt::Debug for Entry<'_, V, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Entry").field(&self.word).field(&self.values()).finish()
    }
}

/// Two are equal if they have the same word, index and values.
impl<V: PartialEq, W: PartialEq> PartialEq for Entry<'_, V, W> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && self.word == other.word && self.values().eq(other.values())
    }
}

impl<V: Eq, W: Eq> Eq for Entry<'_, V, W> {}
