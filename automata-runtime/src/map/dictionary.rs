//! The public dictionary.

use super::cursor::Cursor;
use super::entry::Entry;
use super::prefixes::Prefixes;
use super::values::{MapValues, Store};
use automata_layout::lexicon::Lexicon;
use core::fmt;
#[cfg(feature = "lean-alloc")]
use {
    super::{listing::Entries, sigma, suggestions::suggestions},
    alloc::{string::String, vec::Vec},
};

/// A fixed dictionary, from words to values. A `static` item of `dfa!` makes one.
///
/// It is a minimal automaton in read-only data, so nothing happens at start-up. A word may have
/// several values. If the item says `ignore_case`, every call takes a word in any case, and words are
/// listed in lower case. The [manual](crate::manual::dictionaries) has the notation.
///
/// ```
/// automata_macros::dfa! {
///     static KANA: Map<&str> = { "ka" => "か", "n" => "ん", "na" => "な", "shi" | "si" => "し" };
/// }
/// assert_eq!(KANA.get("si"), Some("し"));
/// assert_eq!(KANA.longest_prefix("nashi").unwrap().value(), "な");
/// assert_eq!(KANA.suggestions("sih", 1)[0].0.word(), "shi");
/// ```
pub struct Map<V> {
    lexicon: Lexicon<'static>,
    store: Store<V>,
}

/// A fixed set of words: a [`Map`] whose values say nothing.
pub type Set = Map<()>;

/// How generated code makes a dictionary.
pub const fn map<V: Copy>(lexicon: Lexicon<'static>, store: Store<V>) -> Map<V> {
    Map { lexicon, store }
}

/// How many values a word has, given that it has some.
#[inline]
pub fn value_count<V: Copy>(map: &Map<V>, word: &str) -> usize {
    if has_choices(map) { map.get_all(word).len() } else { 1 }
}

/// Whether some word has several values.
#[inline]
pub fn has_choices<V>(map: &Map<V>) -> bool {
    map.store.others.is_some()
}

/// One of those values, for a typed part.
#[inline]
pub fn value_of<V: Copy>(map: &Map<V>, word: &str, choice: usize) -> V {
    let value = if choice == 0 { map.get(word) } else { map.get_all(word).nth(choice) };
    value.expect("a typed part reads only the words of its dictionary")
}

/// The value in a slot. A part under a `rewrite` knows that, and not the word.
#[inline]
pub fn value_at<V>(map: &Map<V>, slot: usize) -> V {
    (map.store.value)(slot)
}

impl<V: Copy> Map<V> {
    /// How many words it has.
    #[inline]
    pub const fn len(&self) -> usize {
        self.lexicon.len
    }

    /// Whether it has none.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether it has a word.
    #[inline]
    pub const fn contains(&self, word: &str) -> bool {
        self.lexicon.index(word).is_some()
    }

    /// A word's rank in the order of code points, from 0. It can index an array of your own.
    ///
    /// ```
    /// automata_macros::dfa! { static DAYS: Set = "mon" | "tue" | "fri"; }
    /// const MONDAY: Option<usize> = DAYS.index("mon");
    /// assert_eq!(MONDAY, Some(1));
    /// ```
    #[inline]
    pub const fn index(&self, word: &str) -> Option<usize> {
        self.lexicon.index(word)
    }

    /// A word's first value.
    #[inline]
    pub fn get(&self, word: &str) -> Option<V> {
        self.index(word).map(|index| self.store.first(index))
    }

    /// A word's values, in the order in which they were written. An unknown word has none.
    #[inline]
    pub fn get_all(&self, word: &str) -> MapValues<V> {
        self.store.all(self.index(word))
    }

    /// Each word that begins a text, shortest first.
    ///
    /// ```
    /// automata_macros::dfa! { static WORDS: Set = "中" | "中国" | "中国人" | "国人"; }
    /// assert!(WORDS.prefixes("中国话").map(|entry| entry.word()).eq(["中", "中国"]));
    /// ```
    #[inline]
    pub fn prefixes<'a>(&'a self, text: &'a str) -> Prefixes<'a, V> {
        Prefixes::new(self.cursor(), text)
    }

    /// The longest word that begins a text.
    #[inline]
    pub fn longest_prefix<'a>(&'a self, text: &'a str) -> Option<Entry<'a, V>> {
        self.prefixes(text).last()
    }

    /// The place before any letter, from which to walk by your own rules.
    #[inline]
    pub fn cursor(&self) -> Cursor<'_, V> {
        Cursor { lexicon: &self.lexicon, store: &self.store, node: self.lexicon.root() }
    }

    /// The word with an [`index`](Self::index).
    #[cfg(feature = "lean-alloc")]
    pub fn word(&self, index: usize) -> Option<String> {
        (index < self.len())
            .then(|| sigma::listed(&self.lexicon, self.lexicon.spell(index).collect()))
    }

    /// Every entry, by index. It spells each out only when it is asked for.
    #[cfg(feature = "lean-alloc")]
    pub fn iter(&self) -> Entries<'_, V> {
        self.completions("")
    }

    /// The entries whose words begin with a prefix, by index. The prefix itself may be one.
    ///
    /// ```
    /// automata_macros::dfa! { static WORDS: Set = "tea" | "team" | "ten" | "toe"; }
    /// assert!(WORDS.completions("tea").map(|entry| entry.into_word()).eq(["tea", "team"]));
    /// ```
    #[cfg(feature = "lean-alloc")]
    pub fn completions(&self, prefix: &str) -> Entries<'_, V> {
        Entries::new(&self.lexicon, &self.store, prefix)
    }

    /// Every word within `k` edits, with their number: nearest first, and then by index.
    ///
    /// An edit inserts, deletes or replaces a character, or swaps two neighbours, and no stretch is
    /// edited twice (optimal string alignment). A `k` above 255 counts as 255.
    #[cfg(feature = "lean-alloc")]
    pub fn suggestions(&self, word: &str, k: usize) -> Vec<(Entry<'_, V, String>, usize)> {
        let entry = |(edits, index, word)| (Entry { word, index, store: &self.store }, edits);
        suggestions(&self.lexicon, word, k).into_iter().map(entry).collect()
    }
}

#[cfg(feature = "lean-alloc")]
impl<'a, V: Copy> IntoIterator for &'a Map<V> {
    type Item = Entry<'a, V, String>;
    type IntoIter = Entries<'a, V>;

    fn into_iter(self) -> Entries<'a, V> {
        self.iter()
    }
}

/// It gives the size; the entries would fill pages.
impl<V> fmt::Debug for Map<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Map").field("len", &self.lexicon.len).finish_non_exhaustive()
    }
}
