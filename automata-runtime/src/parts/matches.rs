//! Joins search to splitting: each match is split as it stands in its text.

use crate::search::lookaround::{Cursor, Lookaround, Sides};
use crate::{Match, Recognizer};
use core::iter::FusedIterator;

/// What stands around a whole input.
#[inline(always)]
pub fn sides_of_whole(pattern: &impl Lookaround) -> Sides {
    pattern.sides("", 0..0, &mut Cursor::default())
}

/// The matches of a pattern, each with what `split` makes of it.
#[inline]
pub fn split_matches<'t, T>(
    searcher: &'static (impl Recognizer + Clone),
    pattern: &'static impl Lookaround,
    text: &'t str,
    split: impl Fn(&'t str, Sides) -> Option<T> + Clone,
) -> impl FusedIterator<Item = (Match<'t>, T)> + Clone {
    split_each(searcher.find_iter(text), pattern, text, split)
}

/// The same for a rule that has only the DFA of its splits. `pattern` just tells the sides.
#[cfg(feature = "lean-alloc")]
#[inline]
pub fn split_walked_matches<'t, T, L: Lookaround>(
    dfa: impl automata_layout::split_walk::Tagged + Clone,
    pattern: &'static L,
    text: &'t str,
    split: impl Fn(&'t str, Sides) -> Option<T> + Clone,
) -> impl FusedIterator<Item = (Match<'t>, T)> + Clone {
    let mut cursor = Cursor::default();
    let sides = move |found| (!L::IS_PLAIN).then(|| pattern.sides(text, found, &mut cursor));
    let found = super::readings::find_by_walk(dfa, text, sides);
    split_each(found.map(move |bytes| Match::new(text, bytes)), pattern, text, split)
}

#[inline]
fn split_each<'t, T>(
    matches: impl FusedIterator<Item = Match<'t>> + Clone,
    pattern: &'static impl Lookaround,
    text: &'t str,
    split: impl Fn(&'t str, Sides) -> Option<T> + Clone,
) -> impl FusedIterator<Item = (Match<'t>, T)> + Clone {
    SplitEach { matches, pattern, text, split, cursor: Cursor::default() }
}

/// An adapter of `core` would be several more functions to compile for each item.
struct SplitEach<'t, M, L: 'static, F> {
    matches: M,
    pattern: &'static L,
    text: &'t str,
    split: F,
    cursor: Cursor,
}

impl<M: Clone, L, F: Clone> Clone for SplitEach<'_, M, L, F> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), split: self.split.clone(), ..*self }
    }
}

impl<'t, M, L: Lookaround, F: Fn(&'t str, Sides) -> Option<T>, T> SplitEach<'t, M, L, F> {
    /// It stays out of the caller, as the search does.
    #[inline(never)]
    fn split(&mut self, found: Match<'t>) -> Option<T> {
        (self.split)(found.as_str(), self.pattern.sides(self.text, found.range(), &mut self.cursor))
    }
}

impl<'t, M, L, F, T> Iterator for SplitEach<'t, M, L, F>
where
    M: Iterator<Item = Match<'t>>,
    L: Lookaround,
    F: Fn(&'t str, Sides) -> Option<T>,
{
    type Item = (Match<'t>, T);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.matches.next()?;
        match self.split(found) {
            Some(parts) => Some((found, parts)),
            None => unreachable!("every match has a split"),
        }
    }
}

impl<M: FusedIterator, L, F> FusedIterator for SplitEach<'_, M, L, F> where Self: Iterator {}
