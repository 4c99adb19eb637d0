//! The calls that a compiled pattern and a run-time automaton share.

use super::input::search_start;
use super::matches::{Match, Matches};
use super::sealed::{Sealed, Searcher};
use super::split::{Between, Split};
use super::stream::Stream;
#[cfg(feature = "lean-alloc")]
use {super::replace::replacen, alloc::borrow::Cow};

/// A language that can be matched, searched for and streamed.
///
/// A unit `struct` of `dfa!` implements it, and so does `Dfa`. A `struct` with parts has
/// [the same calls](crate::manual::parts#calls) as functions of its own. It is not for other types to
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
pub trait Recognizer: Sealed + Sized {
    /// Whether the whole text is a word of the language.
    #[inline]
    fn matches(&self, text: &str) -> bool {
        Self::__matches(self, text)
    }

    /// Whether there is a match anywhere in the text. It stops as soon as it knows.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let an = Dfa::from_words(["an"]);
    /// assert!(an.is_match("banana") && !an.matches("banana"));
    /// ```
    #[inline]
    fn is_match(&self, text: &str) -> bool {
        Self::__searcher(self).has_match(text)
    }

    /// The match that starts first, and of those the longest, or under
    /// [`leftmost_first`](crate::manual::porting#the-two-orders) the first.
    ///
    /// The time is linear in the text, for one call and for all of [`find_iter`](Self::find_iter).
    /// [Two cases](crate::manual::limits#what-is-not-linear) are quadratic: a pattern that keeps
    /// scores of failed attempts alive, and an unbounded `before` that reads far ahead.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let found = Dfa::from_words(["not", "not in"]).find("is not in").unwrap();
    /// assert_eq!(found.as_str(), "not in");
    /// ```
    #[inline]
    fn find<'t>(&self, text: &'t str) -> Option<Match<'t>> {
        self.find_iter(text).next()
    }

    /// The first match that starts at the byte `start` or later. Contexts and assertions see the text
    /// before it, as they would not in a slice. A `start` inside a character counts as its end, and
    /// one past the end of the text finds nothing.
    ///
    /// ```
    /// # use automata_runtime::Recognizer;
    /// automata_macros::dfa! { struct Cat = regex(r"\bcat"); }
    /// assert_eq!(Cat.find_at("scat cat", 1).unwrap().range(), 5..8);
    /// ```
    #[inline]
    fn find_at<'t>(&self, text: &'t str, start: usize) -> Option<Match<'t>> {
        Matches::new(self, text, search_start(text, start)).next()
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
        Matches::new(self, text, 0)
    }

    /// The text before, between and after the matches. As in the `regex` crate, there is always
    /// one piece more than there are matches, so some may be empty.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let boundary = Dfa::from_words(["-", "="]);
    /// assert!(boundary.split("ev-ler=de-").eq(["ev", "ler", "de", ""]));
    /// ```
    #[inline]
    fn split<'r, 't>(&'r self, text: &'t str) -> Split<'r, 't, Self> {
        self.splitn(text, usize::MAX)
    }

    /// As [`split`](Self::split), but with at most `limit` pieces, the last of which is the rest of
    /// the text.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// assert!(Dfa::from_words(["-"]).splitn("ev-ler-de", 2).eq(["ev", "ler-de"]));
    /// ```
    #[inline]
    fn splitn<'r, 't>(&'r self, text: &'t str, limit: usize) -> Split<'r, 't, Self> {
        Split(Between::new(self.find_iter(text), text, limit))
    }

    /// The text with each match replaced by what the closure makes of it. If nothing matches, it
    /// is borrowed.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let long_vowel = Dfa::from_words(["aa", "uu"]);
    /// let ipa = long_vowel.replace_all("kuu ja maa", |m| format!("{}ː", &m.as_str()[1..]));
    /// assert_eq!(ipa, "kuː ja maː");
    /// ```
    #[cfg(feature = "lean-alloc")]
    fn replace_all<'t, S: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(Match<'t>) -> S,
    ) -> Cow<'t, str> {
        self.replacen(text, 0, replacement)
    }

    /// As [`replace_all`](Self::replace_all), for the first match alone.
    #[cfg(feature = "lean-alloc")]
    fn replace<'t, S: AsRef<str>>(
        &self,
        text: &'t str,
        replacement: impl FnMut(Match<'t>) -> S,
    ) -> Cow<'t, str> {
        self.replacen(text, 1, replacement)
    }

    /// As [`replace_all`](Self::replace_all), for the first `limit` matches. As in the `regex` crate, a
    /// limit of 0 replaces them all.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// assert_eq!(Dfa::from_words(["a"]).replacen("banana", 2, |_| "o"), "bonona");
    /// ```
    #[cfg(feature = "lean-alloc")]
    fn replacen<'t, S: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        replacement: impl FnMut(Match<'t>) -> S,
    ) -> Cow<'t, str> {
        replacen(text, self.find_iter(text).map(|found| (found.range(), found)), limit, replacement)
    }

    /// The longest match that starts where the text does, or under `leftmost_first` the first.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer};
    /// let prefix = Dfa::from_words(["un", "under"]);
    /// assert_eq!(prefix.longest_prefix("undergo").unwrap().as_str(), "under");
    /// assert_eq!(prefix.longest_prefix("run"), None);
    /// ```
    #[inline]
    fn longest_prefix<'t>(&self, text: &'t str) -> Option<Match<'t>> {
        Some(Match::new(text, 0..Self::__searcher(self).prefix_end(text)?))
    }

    /// Starts to match one whole input that arrives in pieces.
    #[inline]
    fn stream(&self) -> Stream<'_, Self> {
        Stream::new(self)
    }

    /// The same language as an automaton that can be combined and exported. It finds what the item
    /// does, also under `leftmost_first`; the result of any operation on it takes longest matches.
    #[cfg(feature = "alloc")]
    fn to_dfa(&self) -> crate::Dfa {
        Self::__origin().map_or_else(crate::Dfa::nothing, crate::Dfa::of_item)
    }
}
