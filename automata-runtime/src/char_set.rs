//! Sets of characters, for edges and for their names in pictures.

use automata_engine::SymbolSet;
use core::{fmt, ops::RangeInclusive};

/// A set of characters.
///
/// ```
/// use automata_runtime::CharSet;
///
/// let vowels = CharSet::of("aeiou");
/// let consonants = CharSet::from('a'..='z').difference(&vowels);
/// assert!(consonants.contains('b') && !consonants.contains('a'));
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct CharSet(pub(crate) SymbolSet);

impl CharSet {
    /// The characters of a text, each on its own.
    ///
    /// ```
    /// # use automata_runtime::CharSet;
    /// assert_eq!(CharSet::of("cab"), CharSet::from('a'..='c'));
    /// ```
    pub fn of(characters: &str) -> Self {
        characters.chars().collect()
    }

    /// Whether a character is a member.
    ///
    /// ```
    /// # use automata_runtime::CharSet;
    /// assert!(CharSet::of("äö").contains('ö'));
    /// ```
    pub fn contains(&self, character: char) -> bool {
        self.0.contains(character.into())
    }

    /// The members of either set.
    ///
    /// ```
    /// # use automata_runtime::CharSet;
    /// assert_eq!(CharSet::of("a").union(&CharSet::of("b")), CharSet::of("ab"));
    /// ```
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self(self.0.union(&other.0))
    }

    /// The members of this set alone.
    ///
    /// ```
    /// # use automata_runtime::CharSet;
    /// assert_eq!(CharSet::of("ab").difference(&CharSet::of("b")), CharSet::of("a"));
    /// ```
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        Self(self.0.difference(&other.0))
    }
}

impl From<char> for CharSet {
    fn from(character: char) -> Self {
        Self(SymbolSet::single(character.into()))
    }
}

impl From<RangeInclusive<char>> for CharSet {
    fn from(range: RangeInclusive<char>) -> Self {
        let (first, last) = (*range.start(), *range.end());
        if range.is_empty() { Self::default() } else { Self(SymbolSet::chars(first, last)) }
    }
}

impl FromIterator<char> for CharSet {
    fn from_iter<I: IntoIterator<Item = char>>(characters: I) -> Self {
        Self(characters.into_iter().collect())
    }
}

impl fmt::Debug for CharSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranges = self.0.char_ranges().into_iter().map(|(first, last)| first..=last);
        f.debug_set().entries(ranges).finish()
    }
}
