//! The entries of a `.dic`, by their stems.

use super::super::affix_file::AffixFile;
use super::super::dic_file::Entry;
use super::super::flags::unknown_alias;
use super::affixes::Affixes;
use super::casing::{Casing, Shape};
use super::flags::{Flags, role};
use crate::encoding::LineError;
use automata_engine::{Interner, Symbol};

#[derive(Default)]
pub struct Stems {
    pub letters: Interner,
    /// For each stem, the positions in `flags` of its entries, which are *homonyms*.
    pub homonyms: Vec<Vec<u32>>,
    /// The first entry of each.
    pub rows: Vec<usize>,
    pub flags: Vec<Flags>,
    /// How each of those is written, and whether it is hidden.
    spellings: Interner,
}

impl Stems {
    pub fn new(
        entries: &[Entry],
        file: &AffixFile,
        affixes: &Affixes,
        casing: Casing,
    ) -> Result<Self, LineError> {
        let (mut stems, mut letters, mut key) = (Self::default(), Vec::new(), Vec::new());
        for (row, entry) in entries.iter().enumerate() {
            let written =
                file.unaliased(&entry.flags).ok_or_else(|| unknown_alias(&entry.record))?;
            spell(written, &mut key);
            let own = stems.flags_for(&key, || affixes.flags(file.numbers(written)));
            match file.conversions.has_ignored(&entry.stem) {
                true => spell(&file.conversions.without_ignored(&entry.stem), &mut letters),
                false => spell(&entry.stem, &mut letters),
            }
            stems.add(&letters, own, row);
            let (flags, shape) = (&stems.flags[own as usize], casing.shape(&letters));
            if (shape == Shape::Mixed || (shape == Shape::Upper && !flags.all().is_empty()))
                && !flags.is(role::FORBIDDEN)
            {
                let (mut hidden, twin) = (flags.clone(), casing.capitalised(&letters));
                hidden.roles |= role::HIDDEN;
                key.push(Symbol::MAX);
                let hidden = stems.flags_for(&key, || hidden);
                if stems.letters.find(&twin).is_none() {
                    stems.add(&twin, hidden, row);
                }
            }
        }
        Ok(stems)
    }

    fn flags_for(&mut self, spelling: &[u32], make: impl FnOnce() -> Flags) -> u32 {
        let index = self.spellings.intern(spelling);
        if index as usize == self.flags.len() {
            self.flags.push(make());
        }
        index
    }

    /// A true entry takes the place of a hidden one.
    fn add(&mut self, letters: &[Symbol], flags: u32, row: usize) {
        if letters.is_empty() {
            return;
        }
        let stem = self.letters.intern(letters) as usize;
        if stem == self.rows.len() {
            self.homonyms.push(vec![flags]);
            self.rows.push(row);
        } else if self.flags[self.homonyms[stem][0] as usize].is(role::HIDDEN) {
            (self.homonyms[stem][0], self.rows[stem]) = (flags, row);
        } else {
            self.homonyms[stem].push(flags);
        }
    }

    /// The flags of each entry for some letters.
    pub fn find(&self, letters: &[Symbol]) -> Vec<&Flags> {
        self.letters.find(letters).map_or(Vec::new(), |stem| self.entries(stem))
    }

    pub fn entries(&self, stem: u32) -> Vec<&Flags> {
        self.homonyms.as_slice()[stem as usize]
            .iter()
            .map(|&flags| &self.flags[flags as usize])
            .collect()
    }
}

fn spell(text: &str, letters: &mut Vec<Symbol>) {
    letters.clear();
    for letter in text.chars() {
        letters.push(letter as Symbol);
    }
}
