//! The restriction `X => L _ R, ...`.
//!
//! Under `"a" => "b" _`, the word "baa" has two occurrences. With `|` for the marker `FOCUS`, they
//! are `b|a|a` and `ba|a|`. No context fits around the second, so the word breaks the rule. Putting
//! one occurrence at a time in focus is what gets overlapping ones right.

use super::dfa::Dfa;
use super::symbol_set::SymbolSet;
use crate::symbol::{EDGE, FOCUS};
use crate::{error::Result, limits::Budget};
use alloc::vec::Vec;

impl Dfa {
    /// The words of `alphabet*` in which every occurrence of this language stands between the left
    /// and the right side of some context. A side may use [`EDGE`] for the end of the word.
    pub fn restrict(
        &self,
        contexts: &[(&Self, &Self)],
        alphabet: &Self,
        budget: &mut Budget,
    ) -> Result<Self> {
        let (edge, focus) = (Self::symbol(EDGE), Self::symbol(FOCUS));
        let anything = alphabet.star(budget)?;
        let from_start = Self::concat(&[&edge, &anything], budget)?.repeat(0, Some(1), budget)?;
        let to_end = Self::concat(&[&anything, &edge], budget)?.repeat(0, Some(1), budget)?;
        let occurrence = Self::concat(&[&focus, self, &focus], budget)?;

        let mut unlicensed = Self::concat(&[&anything, &occurrence, &anything], budget)?;
        for (left, right) in contexts {
            let before = Self::concat(&[&from_start, left], budget)?.strip_prefix(&edge, budget)?;
            let after = Self::concat(&[right, &to_end], budget)?.strip_suffix(&edge, budget)?;
            let licensed = Self::concat(&[&before, &occurrence, &after], budget)?;
            unlicensed = unlicensed.difference(&licensed, budget)?;
        }
        anything.difference(&unlicensed.erase_focus(budget)?, budget)
    }

    /// The marker changes the phase of the automaton, so it shares a class with no character.
    fn erase_focus(&self, budget: &mut Budget) -> Result<Self> {
        let image = |set: &SymbolSet| {
            if set.contains(FOCUS) { Self::epsilon() } else { Self::one_of(set) }
        };
        let images: Vec<_> = self.alphabet.class_sets().iter().map(image).collect();
        self.substitute(&images, budget)
    }
}
