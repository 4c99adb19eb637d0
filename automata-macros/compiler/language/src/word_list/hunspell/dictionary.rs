//! A dictionary that has been read, and the forms that its entries have at one place.

use super::affixes::Affixes;
use super::analysis::Analyser;
use super::casing::Casing;
use super::derivation::{Outcome, Place};
use super::forms::Forms;
use super::stems::Stems;
use automata_engine::{Budget, Dfa, Interner, Label, Nfa, Result, Symbol, SymbolSet};

pub struct Dictionary<'a> {
    pub affixes: &'a Affixes,
    pub stems: &'a Stems,
    pub analyser: Analyser<'a>,
    pub casing: Casing,
    pub is_utf8: bool,
    /// What each construction may cost.
    pub budget: Budget,
}

/// Words, each with its outcome at some places.
pub type Judged<const N: usize> = Vec<(Vec<Symbol>, [Option<Outcome>; N])>;

impl<'a> Dictionary<'a> {
    pub fn forms(&self, place: Place) -> Forms<'a> {
        Forms::new(self.affixes, self.stems, place, self.budget.clone())
    }

    /// Those of its stems and its affixes.
    pub fn letters(&self) -> SymbolSet {
        let groups = self.affixes.prefixes.groups.iter().chain(&self.affixes.suffixes.groups);
        let added = groups.flat_map(|group| &group.rules).map(|rule| &rule.added[..]);
        let mut letters = Interner::default();
        for word in (0..self.stems.letters.count() as u32)
            .map(|stem| self.stems.letters.get(stem))
            .chain(added)
        {
            word.iter().for_each(|&letter| _ = letters.intern(&[letter]));
        }
        letters.into_items().into_iter().filter_map(char::from_u32).collect()
    }

    /// The forms that have a rare letter, from their stem or from the affix next to it.
    pub fn forms_with(&self, letter: Symbol) -> Result<Vec<Vec<Symbol>>> {
        let groups = self.affixes.prefixes.groups.iter().chain(&self.affixes.suffixes.groups);
        let groups = Vec::from_iter(
            groups.filter(|group| group.rules.iter().any(|rule| rule.added.contains(&letter))),
        );
        let may_add = Vec::from_iter(
            self.stems.flags.iter().map(|flags| groups.iter().any(|group| flags.has(group.flag))),
        );
        let (mut forms, mut words) =
            (self.forms(Place::Alone { is_capitalised: false }), Vec::new());
        for (stem, homonyms) in (0..).zip(&self.stems.homonyms) {
            if self.stems.letters.get(stem).contains(&letter)
                || homonyms.iter().any(|&flags| may_add[flags as usize])
            {
                forms.of_stem(stem, &mut |word| {
                    words.extend(word.contains(&letter).then(|| word.to_vec()))
                })?;
            }
        }
        Ok(words)
    }

    pub fn judge<const N: usize>(&self, words: &Interner, places: [Place; N]) -> Result<Judged<N>> {
        let mut budget = self.budget.clone();
        let judge = |word: &[Symbol]| {
            let mut steps = 0;
            let outcomes = self.analyser.outcomes(word, places, &mut steps);
            budget.spend(steps).map(|()| (word.to_vec(), outcomes))
        };
        (0..words.count() as u32).map(|index| words.get(index)).map(judge).collect()
    }
}

pub fn text(word: &[Symbol]) -> String {
    word.iter().filter_map(|&symbol| char::from_u32(symbol)).collect()
}

pub fn language<'w>(words: impl Iterator<Item = &'w Vec<Symbol>>) -> Dfa {
    Dfa::from_words(
        Vec::from_iter(words.map(|word| text(word))).iter().map(String::as_str).collect(),
    )
}

/// Adds some words to an NFA that starts in its first state.
pub fn add(nfa: &mut Nfa, words: &Dfa, label: Label, budget: &Budget) -> Result<()> {
    let end = nfa.add_state();
    nfa.label(end, label);
    nfa.link(0, words, end, &mut budget.clone())
}
