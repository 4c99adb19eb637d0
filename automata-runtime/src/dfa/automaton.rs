//! The public deterministic automaton: how one is made.

use super::tables;
use crate::char_set::CharSet;
use alloc::{boxed::Box, string::String, vec::Vec};
use automata_engine::formats::{att, set_label::SetNames};
use automata_engine::{Budget, Dfa as RawDfa, Limits, Lookaround, Result, SymbolSet};
use core::{fmt, hash};

/// A regular language, as its minimal deterministic automaton over characters.
///
/// The form is canonical, so `==` is equality of languages.
///
/// ```
/// use automata_runtime::Dfa;
///
/// assert_eq!(Dfa::from_regex("(a|ab)*")?, Dfa::from_regex("(ab?)*")?);
/// # Ok::<(), automata_runtime::Error>(())
/// ```
///
/// # Errors
///
/// An operation that can blow up returns an [`Error`](crate::Error) once it passes the [`Limits`]
/// of the automaton that it is called on.
///
/// # Assertions
///
/// The language of a pattern with `\b` or `^` is what it matches as a whole input. For search, the
/// automaton also remembers what those assertions ask of the text around a match. Union,
/// intersection and the two differences keep that memory. Other operations, exports and `==` see
/// the language alone.
///
/// The automaton of a `struct` item with `after`, `before` or `leftmost_first` searches as the item
/// does. No operation keeps those contexts or that order.
#[derive(Clone)]
pub struct Dfa {
    pub(crate) raw: RawDfa,
    /// What search runs in place of `raw`, if assertions or contexts make it differ.
    pub(crate) lookaround: Lookaround,
    /// Under `leftmost_first`, what search runs in place of all this.
    pub(crate) first: Option<Box<Dfa>>,
    pub(crate) names: SetNames,
    pub(crate) limits: Limits,
    pub(crate) tables: tables::Tables,
}

impl Dfa {
    pub(crate) fn new(raw: RawDfa) -> Self {
        let (names, tables) = Default::default();
        Self {
            raw,
            lookaround: Lookaround::None,
            first: None,
            names,
            limits: Limits::new(),
            tables,
        }
    }

    /// The automaton of a `struct` item, or one that `automata-compiler` has built. A form is the DFA
    /// of whole inputs with its look-around.
    #[doc(hidden)]
    pub fn __of_forms(
        longest: (RawDfa, Lookaround),
        first: Option<(RawDfa, Lookaround)>,
        names: Vec<(String, SymbolSet)>,
    ) -> Self {
        let of_form = |(raw, lookaround)| Self { lookaround, ..Self::new(raw) };
        let mut dfa = Self { first: first.map(|form| of_form(form).into()), ..of_form(longest) };
        names.into_iter().for_each(|(name, set)| dfa.names.insert(&name, set));
        dfa
    }

    pub(super) fn budget(&self) -> Budget {
        Budget::new(self.limits)
    }

    /// Another language, under this one's limits and with its names.
    pub(super) fn derive(&self, raw: RawDfa) -> Self {
        Self { names: self.names.clone(), limits: self.limits, ..Self::new(raw) }
    }

    /// The language with no word.
    pub fn nothing() -> Self {
        Self::new(RawDfa::nothing())
    }

    /// The words of one character: the alphabet of all text.
    pub fn any_char() -> Self {
        Self::new(RawDfa::any_char())
    }

    /// The words of one character from a set.
    pub fn one_of(set: impl Into<CharSet>) -> Self {
        Self::new(RawDfa::one_of(&set.into().0))
    }

    /// Exactly these words, in any order. The cost is that of sorting them, so no limit applies.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::from_words("tap top taps tops".split(' ')).state_count(), 5);
    /// ```
    pub fn from_words(words: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let words: Vec<_> = words.into_iter().collect();
        Self::new(RawDfa::from_words(words.iter().map(AsRef::as_ref).collect()))
    }

    /// The texts that a pattern in the `regex` crate's syntax matches as a whole.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_regex(r"\p{Greek}+")?.matches("λόγος"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    #[cfg(feature = "syntax")]
    pub fn from_regex(pattern: &str) -> Result<Self> {
        Self::from_regex_with_limits(pattern, Limits::new())
    }

    /// [`from_regex`](Self::from_regex) under other limits.
    #[cfg(feature = "syntax")]
    pub fn from_regex_with_limits(pattern: &str, limits: Limits) -> Result<Self> {
        use automata_engine::regex::{Mode, compile, whole, with_neighbours};
        let marked = compile(pattern, Mode::Text, &mut Budget::new(limits))?;
        if !marked.has_assertions() {
            return Ok(Self::new(marked).with_limits(limits));
        }
        let mut dfa = Self::new(whole(&marked, Mode::Text, &mut Budget::new(limits))?);
        dfa.lookaround =
            Lookaround::Neighbours(with_neighbours(&marked, &mut Budget::for_search(limits))?);
        Ok(dfa.with_limits(limits))
    }

    /// Reads an acceptor in AT&T text, as foma, HFST, OpenFst and `lt-print` write it.
    ///
    /// `@_IDENTITY_SYMBOL_@` is any character that the text does not name. foma leaves a symbol out
    /// of its text if no arc has it, so what it writes for `\a` means any character, `a` included.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert_eq!(Dfa::from_att("0\t1\tch\tch\n1\n")?, Dfa::from_words(["ch"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn from_att(text: &str) -> Result<Self> {
        Self::from_att_with_limits(text, Limits::new())
    }

    /// [`from_att`](Self::from_att) under other limits.
    pub fn from_att_with_limits(text: &str, limits: Limits) -> Result<Self> {
        Ok(Self::new(att::read(text, &mut Budget::new(limits))?).with_limits(limits))
    }

    /// Sets the limits for operations on this automaton and on their results.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Limits};
    /// let a = Dfa::from_words(["a"]).with_limits(Limits::new().max_states(300_001));
    /// assert_eq!(a.power(300_000)?.state_count(), 300_001);
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self.first.iter_mut().for_each(|first| first.limits = limits);
        self
    }

    /// Names a set of characters for [`to_dot`](Self::to_dot). Operations pass names on, and a
    /// `struct` item knows those of the `let`s that it is built from.
    ///
    /// ```
    /// # use automata_runtime::{CharSet, Dfa};
    /// let vowels = CharSet::of("aeiou");
    /// let nucleus = Dfa::one_of(vowels.clone()).with_set_name("V", vowels);
    /// assert!(nucleus.to_dot().contains(r#"label="V""#));
    /// ```
    #[must_use]
    pub fn with_set_name(mut self, name: &str, set: impl Into<CharSet>) -> Self {
        self.names.insert(name, set.into().0);
        self
    }
}

impl PartialEq for Dfa {
    fn eq(&self, other: &Self) -> bool {
        self.raw == other.raw
    }
}

impl Eq for Dfa {}

impl hash::Hash for Dfa {
    fn hash<H: hash::Hasher>(&self, state: &mut H) {
        self.raw.hash(state);
    }
}

impl fmt::Debug for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let first_words: Vec<_> = self.words().take(5).collect();
        let mut fields = f.debug_struct("Dfa");
        fields.field("states", &self.state_count()).field("first_words", &first_words);
        fields.finish_non_exhaustive()
    }
}
