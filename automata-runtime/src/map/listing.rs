//! The words that begin with a prefix, spelled out in order by a depth-first walk.

use super::entry::Entry;
use super::sigma;
use super::values::Store;
use alloc::{string::String, vec::Vec};
use automata_layout::lexicon::{Children, Lexicon, Node};
use core::{fmt, iter::FusedIterator};

/// The iterator of [`Map::iter`](crate::Map::iter) and [`Map::completions`](crate::Map::completions).
#[derive(Clone)]
pub struct Entries<'a, V> {
    lexicon: &'a Lexicon<'static>,
    store: &'a Store<V>,
    word: String,
    /// The node of `word`, until it has been looked at.
    arrived: Option<Node>,
    /// The children that are left of each node on the way.
    path: Vec<Children>,
}

impl<'a, V> Entries<'a, V> {
    pub(super) fn new(lexicon: &'a Lexicon<'static>, store: &'a Store<V>, prefix: &str) -> Self {
        let arrived = lexicon.walk(prefix);
        let listed = prefix.chars().map(|letter| lexicon.letters.letter(lexicon.code(letter)));
        let word = if arrived.is_some() { listed.collect() } else { String::new() };
        Self { lexicon, store, word, arrived, path: Vec::new() }
    }
}

impl<'a, V> Iterator for Entries<'a, V> {
    type Item = Entry<'a, V, String>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(node) = self.arrived.take() {
                self.path.push(self.lexicon.children(node));
                if self.lexicon.is_final(node) {
                    let (word, store) =
                        (sigma::listed(self.lexicon, self.word.clone()), self.store);
                    return Some(Entry { word, index: self.lexicon.rank(node), store });
                }
            } else if let Some((code, child)) = self.path.last_mut()?.next(self.lexicon) {
                self.word.push(self.lexicon.letters.letter(code));
                self.arrived = Some(child);
            } else {
                self.word.pop();
                self.path.pop();
            }
        }
    }
}

impl<V> FusedIterator for Entries<'_, V> {}

impl<V> fmt::Debug for Entries<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entries").field("at", &self.word).finish_non_exhaustive()
    }
}
