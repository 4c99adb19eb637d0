//! The words that begin a text.

use super::cursor::Cursor;
use super::entry::Entry;
use core::iter::FusedIterator;

/// The iterator of [`Map::prefixes`](crate::Map::prefixes).
#[derive(Clone, Debug)]
pub struct Prefixes<'a, V> {
    cursor: Cursor<'a, V>,
    text: &'a str,
    /// What the cursor has not read.
    rest: &'a [u8],
    /// Whether the empty word is in the dictionary, and has not been given yet.
    has_empty_word: bool,
}

impl<'a, V> Prefixes<'a, V> {
    #[inline]
    pub(super) fn new(cursor: Cursor<'a, V>, text: &'a str) -> Self {
        let has_empty_word = cursor.lexicon.is_final(cursor.node);
        Self { cursor, text, rest: text.as_bytes(), has_empty_word }
    }
}

impl<'a, V> Iterator for Prefixes<'a, V> {
    type Item = Entry<'a, V>;

    // As a call, it keeps the walk in memory, and takes a third longer.
    #[inline(always)]
    fn next(&mut self) -> Option<Entry<'a, V>> {
        let Cursor { lexicon, store, node } = &mut self.cursor;
        let mut is_word = core::mem::take(&mut self.has_empty_word);
        while !is_word {
            let (code, rest) = lexicon.read(self.rest)?;
            (*node, self.rest) = (lexicon.step(*node, code)?, rest);
            is_word = lexicon.is_final(*node);
        }
        let word = self.text.get(..self.text.len() - self.rest.len())?;
        Some(Entry { word, index: lexicon.rank(*node), store })
    }
}

impl<V> FusedIterator for Prefixes<'_, V> {}
