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
#[cfg(feature = "alloc")]
#[inline]
pub fn split_walked_matches<'t, T, L: Lookaround>(
    dfa: impl automata_engine::tags::walk::Tagged + Clone,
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
    let mut cursor = Cursor::default();
    matches.filter_map(move |found| {
        Some((found, split(found.as_str(), pattern.sides(text, found.range(), &mut cursor))?))
    })
}
