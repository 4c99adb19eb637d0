//! The entries that each word comes from, which are its values in a `Map`.

use super::super::cells::Cells;
use super::casing::{Casing, Shape};
use super::derivation::Place;
use super::dictionary::{Dictionary, text};
use super::flags::role;
use automata_engine::{Keyed, Result, Symbol};

pub struct Sources {
    /// The stem of each entry.
    pub cells: Cells,
    /// Each form as the files spell it, with a row there.
    pub forms: Vec<(Box<str>, usize)>,
    casing: Casing,
}

impl Dictionary<'_> {
    pub(super) fn sources(&self, cells: Cells) -> Result<Sources> {
        let (mut all, mut forms) = (self.forms(Place::Alone { is_capitalised: false }), Vec::new());
        for (stem, &row) in (0..).zip(&self.stems.rows) {
            if !self
                .stems
                .entries(stem)
                .iter()
                .all(|entry| entry.is(role::FORBIDDEN | role::ONLY_IN_COMPOUND))
            {
                all.of_stem(stem, &mut |word| forms.push((text(word).into(), row)))?;
            }
        }
        Ok(Sources { cells, forms, casing: self.casing })
    }
}

impl Sources {
    /// The rows of some typed words, each of which Hunspell looks up as `converted` gives it. A word with capitals has
    /// the rows of its own spelling, and then those of any that it may stand for.
    pub fn rows_of(
        &self,
        words: Vec<(Box<str>, usize)>,
        converted: &dyn Fn(&str) -> String,
    ) -> Vec<(Box<str>, usize)> {
        let letters = |word: &str| Vec::from_iter(word.chars().map(Symbol::from));
        let key = |word: &str| self.casing.lowered(&letters(&word.replace('ß', "ss")));
        let (mut by_key, mut rows) = (Keyed::default(), Vec::new());
        self.forms.iter().for_each(|form| by_key.entry(&key(&form.0), Vec::new).push(form));
        for (word, _) in words {
            let (typed, start) = (converted(&word), rows.len());
            let forms = by_key.entry(&key(&typed), Vec::new);
            let own = forms.iter().filter(|form| *form.0 == typed);
            for (_, row) in own.chain(
                forms.iter().filter(|form| self.may_stand_for(&letters(&typed), &letters(&form.0))),
            ) {
                if rows[start..].iter().all(|(_, known)| known != row) {
                    rows.push((word.clone(), *row));
                }
            }
        }
        rows
    }

    fn may_stand_for(&self, typed: &[Symbol], listed: &[Symbol]) -> bool {
        match self.casing.shape(typed) {
            Shape::Upper => true,
            Shape::Capitalised => self.casing.lowered(typed) == listed,
            _ => false,
        }
    }
}
