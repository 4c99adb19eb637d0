//! Case-insensitive languages.

use crate::automata::{Dfa, SymbolSet};
use crate::{error::Result, limits::Budget, regex::class_symbols};
use alloc::vec::Vec;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

/// Which letters count as cases of one another.
///
/// ```
/// use automata_runtime::{CaseFolding, Dfa};
///
/// let word = Dfa::from_words(["ılık"]);
/// assert!(word.ignore_case(CaseFolding::Turkish)?.matches("ILIK"));
/// assert!(!word.ignore_case(CaseFolding::Simple)?.matches("ILIK"));
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CaseFolding {
    /// Unicode's simple case folding, as `(?i)` has it.
    Simple,
    /// The same, but `i` pairs with `İ` and `ı` with `I`.
    Turkish,
}

impl CaseFolding {
    /// The one case in which a letter is listed: the lower case of its capital, as σ is for ς.
    #[doc(hidden)]
    pub fn lower(self, letter: char) -> char {
        if letter.to_lowercase().eq(letter.to_uppercase()) && !letter.is_lowercase() {
            return letter;
        }
        let cases: Vec<_> = self.close(&SymbolSet::single(letter.into())).characters().collect();
        let lowered =
            cases.iter().filter_map(|&case| case.to_lowercase().next().filter(|&it| it != case));
        let small = cases.iter().copied().filter(|case| case.is_lowercase());
        lowered.chain(small).find(|lower| cases.contains(lower)).unwrap_or(cases[0])
    }

    fn close(self, set: &SymbolSet) -> SymbolSet {
        let special: &[&str] = if self == Self::Turkish { &["iİ", "ıI"] } else { &[] };
        let pairs = special.iter().map(|pair| pair.chars().collect::<SymbolSet>());
        let ordinary = pairs.clone().fold(set.clone(), |rest, pair| rest.difference(&pair));
        // Folding visits every character of a range, and none past the first two planes has case.
        let cased = ordinary.intersection(&SymbolSet::chars('A', '\u{1FFFF}')).char_ranges();
        let ranges = cased.into_iter().map(|(first, last)| ClassUnicodeRange::new(first, last));
        let mut class = ClassUnicode::new(ranges);
        class.case_fold_simple();
        let touched = pairs.filter(|pair| !pair.intersection(set).is_empty());
        touched.fold(set.union(&class_symbols(&class)), |closed, pair| closed.union(&pair))
    }
}

impl Dfa {
    /// The words with each letter in any case.
    pub fn ignore_case(&self, folding: CaseFolding, budget: &mut Budget) -> Result<Self> {
        let sets = self.alphabet.class_sets();
        let images: Vec<_> = sets.iter().map(|set| Self::one_of(&folding.close(set))).collect();
        self.substitute(&images, budget)
    }
}
