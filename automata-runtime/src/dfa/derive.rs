//! The operations behind the built-ins and the restriction of `dfa!`, for a [`Dfa`].

use super::automaton::Dfa;
use alloc::vec::Vec;
use automata_engine::{Dfa as RawDfa, EDGE, Result};

/// Where [`Dfa::restrict`] allows an occurrence: the `L _ R` of a rule.
///
/// ```
/// use automata_runtime::{Context, Dfa};
///
/// let (h, vowel) = (Dfa::from_words(["h"]), Dfa::from_words(["a", "o"]));
/// // "h" => # _ vowel
/// let rule = h.restrict(&[Context::new().at_start().before(&vowel)], &Dfa::any_char())?;
/// assert!(rule.matches("hat") && !rule.matches("chat"));
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Context<'a> {
    left: Option<&'a Dfa>,
    right: Option<&'a Dfa>,
    at_start: bool,
    at_end: bool,
}

impl<'a> Context<'a> {
    /// The context that fits anywhere.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks for a word of `left` right before the occurrence.
    pub fn after(self, left: &'a Dfa) -> Self {
        Self { left: Some(left), ..self }
    }

    /// Asks for a word of `right` right after the occurrence.
    pub fn before(self, right: &'a Dfa) -> Self {
        Self { right: Some(right), ..self }
    }

    /// Asks that the left side start the word.
    pub fn at_start(self) -> Self {
        Self { at_start: true, ..self }
    }

    /// Asks that the right side end the word.
    pub fn at_end(self) -> Self {
        Self { at_end: true, ..self }
    }
}

impl Dfa {
    /// The sequences of members of `alphabet` in which every word of this language stands in one
    /// of the contexts.
    ///
    /// ```
    /// # use automata_runtime::{Context, Dfa};
    /// let (q, u) = (Dfa::from_words(["q"]), Dfa::from_words(["u"]));
    /// let rule = q.restrict(&[Context::new().before(&u)], &Dfa::any_char())?;
    /// assert!(rule.matches("quay") && !rule.matches("qat"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn restrict(&self, contexts: &[Context<'_>], alphabet: &Self) -> Result<Self> {
        let budget = &mut self.budget();
        let (empty, edge) = (RawDfa::epsilon(), RawDfa::symbol(EDGE));
        let rim = |is_asked| if is_asked { &edge } else { &empty };
        let mut sides = Vec::new();
        for context in contexts {
            let [left, right] =
                [context.left, context.right].map(|side| side.map_or(&empty, |dfa| &dfa.raw));
            let left = RawDfa::concat(&[rim(context.at_start), left], budget)?;
            sides.push((left, RawDfa::concat(&[right, rim(context.at_end)], budget)?));
        }
        let sides: Vec<_> = sides.iter().map(|(left, right)| (left, right)).collect();
        Ok(self.derive(self.raw.restrict(&sides, &alphabet.raw, budget)?))
    }

    /// A word with any members of `alphabet` around it: the `contains` of `dfa!`.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["ng"]).containing(&Dfa::any_char())?.matches("finger"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn containing(&self, alphabet: &Self) -> Result<Self> {
        self.binary(alphabet, RawDfa::containing)
    }

    /// Every beginning of a word, from the empty one to the word itself.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["ab"]).prefixes().words().eq(["", "a", "ab"]));
    /// ```
    #[must_use]
    pub fn prefixes(&self) -> Self {
        self.derive(self.raw.prefixes())
    }

    /// Every ending of a word, from the empty one to the word itself.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["ab"]).suffixes()?.words().eq(["", "b", "ab"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn suffixes(&self) -> Result<Self> {
        Ok(self.derive(self.raw.suffixes(&mut self.budget())?))
    }

    /// The left quotient: what remains of a word once a word of `prefix` is taken off.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let words = Dfa::from_words(["undo", "redo"]);
    /// assert!(words.strip_prefix(&Dfa::from_words(["un"]))?.words().eq(["do"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn strip_prefix(&self, prefix: &Self) -> Result<Self> {
        self.binary(prefix, RawDfa::strip_prefix)
    }

    /// The right quotient: what remains of a word once a word of `suffix` is taken off.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let words = Dfa::from_words(["cats", "oxen"]);
    /// assert!(words.strip_suffix(&Dfa::from_words(["s"]))?.words().eq(["cat"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn strip_suffix(&self, suffix: &Self) -> Result<Self> {
        self.binary(suffix, RawDfa::strip_suffix)
    }

    /// The words with any number of words of `noise` put anywhere, the ends included.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["lady"]).ignore(&Dfa::from_words(["-"]))?.matches("la-dy"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn ignore(&self, noise: &Self) -> Result<Self> {
        self.binary(noise, RawDfa::ignore)
    }

    /// Every interleaving of a word of each.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let mixed = Dfa::from_words(["kt"]).shuffle(&Dfa::from_words(["a"]))?;
    /// assert!(mixed.words().eq(["akt", "kat", "kta"]));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn shuffle(&self, other: &Self) -> Result<Self> {
        self.binary(other, RawDfa::shuffle)
    }

    /// The words at Levenshtein distance at most `edits`, where an edit inserts, deletes or
    /// replaces a member of `alphabet`. A character that no member holds can be deleted or
    /// replaced too.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// let near = Dfa::from_words(["cat"]).within_edits(1, &Dfa::any_char())?;
    /// assert!(near.matches("cart") && !near.matches("act"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn within_edits(&self, edits: u32, alphabet: &Self) -> Result<Self> {
        Ok(self.derive(self.raw.within_edits(edits, &alphabet.raw, &mut self.budget())?))
    }

    /// The words with each letter in any case.
    ///
    /// ```
    /// # use automata_runtime::{CaseFolding, Dfa};
    /// assert!(Dfa::from_words(["да"]).ignore_case(CaseFolding::Simple)?.matches("Да"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    #[cfg(feature = "syntax")]
    pub fn ignore_case(&self, folding: crate::CaseFolding) -> Result<Self> {
        Ok(self.derive(self.raw.ignore_case(folding, &mut self.budget())?))
    }

    /// The words in every canonically equivalent spelling: whatever has the same NFD as a word.
    /// Where marks can repeat without end, up to six on a letter are reordered.
    ///
    /// ```
    /// # use automata_runtime::Dfa;
    /// assert!(Dfa::from_words(["é"]).any_normal_form()?.matches("e\u{301}"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    #[cfg(feature = "normalization")]
    pub fn any_normal_form(&self) -> Result<Self> {
        Ok(self.derive(self.raw.any_normal_form(&mut self.budget())?))
    }
}
