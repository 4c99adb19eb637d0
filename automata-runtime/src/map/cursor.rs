//! A walk through a dictionary, one letter at a time.

use super::values::Store;
use automata_layout::lexicon::{Lexicon, Node};
use core::fmt;

/// A place in a [`Map`](crate::Map): some letters that at least one word begins with.
///
/// ```
/// automata_macros::dfa! { static ENDINGS: Map<u8> = reverse({ "s" => 1, "ies" => 3 }); }
///
/// let mut cursor = ENDINGS.cursor();
/// let lengths = "ponies".chars().rev().map_while(|letter| {
///     cursor = cursor.step(letter)?;
///     Some(cursor.value())
/// });
/// assert!(lengths.eq([Some(1), None, Some(3)]));
/// ```
#[derive(Clone, Copy)]
pub struct Cursor<'a, V> {
    pub(super) lexicon: &'a Lexicon<'static>,
    pub(super) store: &'a Store<V>,
    pub(super) node: Node,
}

impl<V> Cursor<'_, V> {
    /// The place after one more letter, if some word goes on so.
    #[inline]
    #[must_use]
    pub fn step(self, letter: char) -> Option<Self> {
        Some(Self { node: self.lexicon.step(self.node, self.lexicon.code(letter))?, ..self })
    }

    /// The first value of the letters so far, if they are a word.
    #[inline]
    pub fn value(self) -> Option<V> {
        self.lexicon.is_final(self.node).then(|| self.store.first(self.lexicon.rank(self.node)))
    }
}

impl<V> fmt::Debug for Cursor<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor")
            .field("index", &self.lexicon.rank(self.node))
            .finish_non_exhaustive()
    }
}
