//! The calls that a compiled pattern and a run-time automaton share.

use super::find::Found;
use super::machine::Machine;
use super::matches::{Match, Matches};
use super::skip::Scratch;
use super::stream::Stream;
use crate::symbol::Symbol;

/// What generated code supplies for a `struct` item. A bound on [`Recognizer`] brings these methods
/// into the user's scope, so their names keep out of the way.
pub trait Compiled {
    /// Whether the whole text matches.
    fn __matches(&self, text: &str) -> bool;

    /// The leftmost-longest match from `from` on.
    fn __find(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found>;

    /// The longest match at the start.
    fn __find_prefix(&self, text: &str) -> Option<Found>;

    /// The machine that reads a whole input, and in order the symbols at which its behaviour may
    /// change.
    fn __whole(&self) -> (impl Machine, &[Symbol]);

    /// The automaton as `pack` wrote it.
    fn __packed(&self) -> &'static [u8] {
        &[]
    }
}

/// A language that can be matched, searched for and streamed, without allocating.
///
/// A `struct` item of `dfa!` implements it, and so does `Dfa`. It is not for other types to
/// implement.
///
/// ```
/// use automata_runtime::{Dfa, Recognizer};
///
/// fn count(pattern: &impl Recognizer, text: &str) -> usize {
///     pattern.find_iter(text).count()
/// }
/// assert_eq!(count(&Dfa::from_words(["an"]), "banana"), 2);
/// ```
pub trait Recognizer: Compiled + Sized {
    /// Whether the whole text is a word of the language.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let cat = Dfa::from_words(["cat"]);
    /// assert!(Recognizer::matches(&cat, "cat") && !Recognizer::matches(&cat, "cats"));
    /// ```
    #[inline]
    fn matches(&self, text: &str) -> bool {
        self.__matches(text)
    }

    /// The match that starts first, and of those the longest.
    ///
    /// The time is linear in the text, unless more than 512 attempts are alive at once in
    /// different states, as in `a{600,}b`. Each pass over the text then tries only 512 starts,
    /// which is quadratic.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let found = Dfa::from_words(["not", "not in"]).find("is not in").unwrap();
    /// assert_eq!(found.as_str(), "not in");
    /// ```
    #[inline]
    fn find<'t>(&self, text: &'t str) -> Option<Match<'t>> {
        Some(Match::new(text, self.__find(text, 0, &mut Scratch::new())?))
    }

    /// Each [`find`](Self::find) in turn, without overlap. As in the `regex` crate, an empty match
    /// is left out where it touches the match before it.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let vowel = Dfa::from_words(["a", "ä"]);
    /// assert!(vowel.find_iter("päivä").map(|found| found.start()).eq([1, 5]));
    /// ```
    #[inline]
    fn find_iter<'r, 't>(&'r self, text: &'t str) -> Matches<'r, 't, Self> {
        Matches::new(self, text)
    }

    /// The longest match that starts where the text does.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let prefix = Dfa::from_words(["un", "under"]);
    /// assert_eq!(prefix.longest_prefix("undergo").unwrap().as_str(), "under");
    /// assert_eq!(prefix.longest_prefix("run"), None);
    /// ```
    #[inline]
    fn longest_prefix<'t>(&self, text: &'t str) -> Option<Match<'t>> {
        Some(Match::new(text, self.__find_prefix(text)?))
    }

    /// Starts to match one whole input that arrives in pieces.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer, Status};
    /// let cat = Dfa::from_words(["cat"]);
    /// let mut stream = cat.stream();
    /// stream.push("ca");
    /// assert_eq!(stream.status(), Status::Partial);
    /// ```
    #[inline]
    fn stream(&self) -> Stream<'_, Self> {
        Stream::new(self)
    }

    /// The same language as an automaton that can be combined and exported.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// fn picture(pattern: &impl Recognizer) -> String {
    ///     pattern.to_dfa().to_dot()
    /// }
    /// assert!(picture(&Dfa::from_words(["a"])).starts_with("digraph"));
    /// ```
    #[cfg(feature = "alloc")]
    fn to_dfa(&self) -> crate::Dfa {
        crate::Dfa::unpack(self.__packed())
    }
}
