//! The fields of typed parts, which hold a value in place of a slice.

use super::repeats::Parts;
use core::fmt;
use core::hash::{Hash, Hasher};

/// The value of each occurrence of a typed part that can repeat, in the order of the text.
///
/// Clone it to go through it twice. Two are equal if they yield the same values.
///
/// ```
/// automata_macros::dfa! {
///     static KANA: Map<char> = { "ka" => 'か', "na" => 'な' };
///     struct Word<'t> = (kana: KANA)+;
/// }
/// assert_eq!(Word::parse("kana").unwrap().kana.collect::<String>(), "かな");
/// ```
pub struct PartValues<'t, V> {
    parts: Parts<'t>,
    value: fn(&str, usize) -> V,
}

/// `value` takes the text of an occurrence, and which of its values is meant.
#[inline]
pub fn part_values<V>(parts: Parts<'_>, value: fn(&str, usize) -> V) -> PartValues<'_, V> {
    PartValues { parts, value }
}

/// Which value a part under a `rewrite` has, given what a split has for each of its *marks*. Those are empty parts
/// without a name, of which at most one follows it.
#[inline(always)]
pub fn marked(marks: &[Option<&str>]) -> usize {
    marks.iter().position(Option::is_some).unwrap_or(0)
}

/// `V` itself. A struct has to use its lifetime, also where none of its fields borrows the text.
pub type Unborrowed<'t, V> = <&'t () as Lends<V>>::Value;

/// Serves [`Unborrowed`].
pub trait Lends<V> {
    /// `V`.
    type Value;
}

impl<V> Lends<V> for &() {
    type Value = V;
}

impl<V> Iterator for PartValues<'_, V> {
    type Item = V;

    #[inline]
    fn next(&mut self) -> Option<V> {
        self.parts.next_with_choice().map(|(text, choice)| (self.value)(text, choice))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.parts.size_hint()
    }
}

impl<V> core::iter::FusedIterator for PartValues<'_, V> {}

impl<V> Clone for PartValues<'_, V> {
    fn clone(&self) -> Self {
        Self { parts: self.parts.clone(), value: self.value }
    }
}

impl<V: fmt::Debug> fmt::Debug for PartValues<'_, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<V: PartialEq> PartialEq for PartValues<'_, V> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(self.clone(), other.clone())
    }
}

impl<V: Eq> Eq for PartValues<'_, V> {}

impl<V: Hash> Hash for PartValues<'_, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.clone().inspect(|value| value.hash(state)).count().hash(state);
    }
}
