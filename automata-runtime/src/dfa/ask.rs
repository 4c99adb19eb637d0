//! Questions about a [`Dfa`], and the words that answer them.

use super::automaton::Dfa;
use crate::search::recognizer::Recognizer;
use alloc::string::String;
use automata_engine::{Count, Dfa as RawDfa, Pump, Result, Words};

fn shortest_text(raw: &RawDfa) -> Option<String> {
    raw.shortest_word()?.into_iter().map(char::from_u32).collect()
}

impl Dfa {
    /// Whether the whole text is a word of the language.
    pub fn matches(&self, text: &str) -> bool {
        Recognizer::matches(self, text)
    }

    /// How many states the automaton has, over characters and without the trap state.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::from_words(["да"]).state_count(), 3);
    /// assert_eq!(Dfa::nothing().state_count(), 0);
    /// ```
    pub fn state_count(&self) -> usize {
        if self.is_empty() { 0 } else { self.raw.state_count() }
    }

    /// Whether there is no word. [`shortest_word`](Self::shortest_word) gives the witness.
    pub fn is_empty(&self) -> bool {
        self.raw.is_empty()
    }

    /// A shortest word, in legible characters where there is a choice.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::any_char().plus()?.shortest_word().unwrap(), "a");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn shortest_word(&self) -> Option<String> {
        shortest_text(&self.raw)
    }

    /// Whether the words are finitely many. [`pump`](Self::pump) gives the witness.
    pub fn is_finite(&self) -> bool {
        self.raw.topological_order().is_some()
    }

    /// The shortest word that passes through a cycle, or `None` if the language is finite.
    pub fn pump(&self) -> Result<Option<Pump>> {
        self.raw.pump(&mut self.budget())
    }

    /// Whether `other` has every word of this language.
    ///
    /// It has no limit: at worst it visits every pair of states and keeps a few bits for each.
    /// [`subset_witness`](Self::subset_witness) answers under a limit.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.raw.is_subset(&other.raw)
    }

    /// A shortest word that `other` lacks, or `None` if this is a subset of it.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let (ab, a) = (Dfa::from_words(["a", "b"]), Dfa::from_words(["a"]));
    /// assert_eq!(ab.subset_witness(&a)?.unwrap(), "b");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn subset_witness(&self, other: &Self) -> Result<Option<String>> {
        Ok(shortest_text(&self.raw.difference(&other.raw, &mut self.budget())?))
    }

    /// A shortest word that only one of the two has, or `None` if they are equal.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let a = Dfa::from_words(["a"]);
    /// assert_eq!(a.plus()?.equality_witness(&a.star()?)?.unwrap(), "");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn equality_witness(&self, other: &Self) -> Result<Option<String>> {
        Ok(shortest_text(&self.raw.symmetric_difference(&other.raw, &mut self.budget())?))
    }

    /// The words, lazily: fewest characters first, then by code point.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["b", "aa", "a"]).words().eq(["a", "b", "aa"]));
    /// ```
    pub fn words(&self) -> Words<'_> {
        self.raw.words()
    }

    /// How many words there are, without listing them.
    ///
    /// ```
    /// # use automata_runtime::{Count, Dfa};
    /// assert_eq!(Dfa::one_of('a'..='z').power(3)?.word_count(), Count::Exactly(17_576));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn word_count(&self) -> Count {
        self.raw.word_count()
    }
}
