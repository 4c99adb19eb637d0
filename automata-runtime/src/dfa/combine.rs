//! The closure operations of a [`Dfa`]. The boolean ones make at most n·m states; the others can
//! be exponential.

use super::automaton::Dfa;
use automata_engine::{Budget, Dfa as RawDfa, Lookaround, Result};

type Binary = fn(&RawDfa, &RawDfa, &mut Budget) -> Result<RawDfa>;

impl Dfa {
    pub(super) fn binary(&self, other: &Self, operation: Binary) -> Result<Self> {
        let mut result = self.derive(operation(&self.raw, &other.raw, &mut self.budget())?);
        result.names.extend(&other.names);
        Ok(result)
    }

    /// A Boolean operation means the same between two neighbours, so it keeps what assertions ask.
    fn boolean(&self, other: &Self, operation: Binary) -> Result<Self> {
        let mut result = self.binary(other, operation)?;
        if [self, other].iter().any(|dfa| matches!(dfa.lookaround, Lookaround::Neighbours(_))) {
            let budget = &mut Budget::for_search(self.limits);
            let [left, right] = [self, other].map(|dfa| match &dfa.lookaround {
                Lookaround::Neighbours(raw) => Ok(raw.clone()),
                _ => dfa.raw.between_neighbours(budget),
            });
            result.lookaround = Lookaround::Neighbours(operation(&left?, &right?, budget)?);
        }
        Ok(result)
    }

    /// The words of either.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.boolean(other, RawDfa::union)
    }

    /// The words of both.
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.boolean(other, RawDfa::intersection)
    }

    /// The words of this one alone.
    pub fn difference(&self, other: &Self) -> Result<Self> {
        self.boolean(other, RawDfa::difference)
    }

    /// The words of exactly one of the two.
    pub fn symmetric_difference(&self, other: &Self) -> Result<Self> {
        self.boolean(other, RawDfa::symmetric_difference)
    }

    /// Every text that is not a word.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["a"]).complement()?.matches("語"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn complement(&self) -> Result<Self> {
        self.complement_over(&Self::any_char())
    }

    /// The sequences of members of `alphabet` that are not words.
    /// A member may be longer than a letter.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let rest = Dfa::from_words(["ch"]).complement_over(&Dfa::from_words(["ch", "a"]))?;
    /// assert!(rest.words().take(4).eq(["", "a", "aa", "aaa"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn complement_over(&self, alphabet: &Self) -> Result<Self> {
        self.binary(alphabet, RawDfa::complement)
    }

    /// A word of this language, then one of the other.
    pub fn concat(&self, other: &Self) -> Result<Self> {
        self.binary(other, |left, right, budget| RawDfa::concat(&[left, right], budget))
    }

    /// Any number of words in a row.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["la"]).star()?.words().take(3).eq(["", "la", "lala"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn star(&self) -> Result<Self> {
        self.repeat(0, None)
    }

    /// One or more words in a row.
    pub fn plus(&self) -> Result<Self> {
        self.repeat(1, None)
    }

    /// A word, or the empty word.
    pub fn optional(&self) -> Result<Self> {
        self.repeat(0, Some(1))
    }

    /// Exactly `count` words in a row.
    pub fn power(&self, count: u32) -> Result<Self> {
        self.repeat(count, Some(count))
    }

    /// From `min` to `max` words in a row, or at least `min` if there is no `max`. As with an
    /// empty range, a `max` below `min` gives no word.
    pub fn repeat(&self, min: u32, max: Option<u32>) -> Result<Self> {
        Ok(self.derive(self.raw.repeat(min, max, &mut self.budget())?))
    }

    /// Every word backwards, character by character.
    pub fn reverse(&self) -> Result<Self> {
        Ok(self.derive(self.raw.reverse(&mut self.budget())?))
    }
}
