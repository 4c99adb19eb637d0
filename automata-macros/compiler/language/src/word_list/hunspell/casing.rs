//! Capitals as Hunspell has them: a letter for a letter, so that `ß` has none.

use automata_engine::Symbol;
use std::ops::Range;

pub const DOTTED_I: Symbol = 'İ' as Symbol;
const DOTLESS_I: Symbol = 'ı' as Symbol;

/// Hunspell's table is older than the cases of these, among them Georgian and Cherokee.
const CASELESS: [Range<Symbol>; 9] = [
    0x510..0x530,
    0x1C80..0x1CC0,
    0x1E9E..0x1E9F,
    0x1EFA..0x1F00,
    0x2160..0x2185,
    0x24B6..0x24EA,
    0x2C60..0x2C80,
    0xA640..0xAC00,
    0x1_0000..0x11_0000,
];

#[derive(Clone, Copy)]
pub struct Casing {
    pub is_turkic: bool,
    /// In ISO 8859-1, `ÿ` and `µ` have no capital.
    pub is_latin1: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Lower,
    /// Its first letter is its only capital.
    Capitalised,
    /// It has no letter that could be a capital and is not.
    Upper,
    Mixed,
}

impl Casing {
    pub fn lower(self, letter: Symbol) -> Symbol {
        match letter {
            0x49 if self.is_turkic => DOTLESS_I,
            0x41..=0x5A => letter + 0x20,
            ..0x80 => letter,
            DOTTED_I => 'i' as Symbol,
            _ => self.only(letter, char::to_lowercase),
        }
    }

    pub fn upper(self, letter: Symbol) -> Symbol {
        if self.is_turkic && letter == 'i' as Symbol {
            DOTTED_I
        } else {
            self.only(letter, char::to_uppercase)
        }
    }

    fn only<I: ExactSizeIterator<Item = char>>(
        self,
        letter: Symbol,
        change: fn(char) -> I,
    ) -> Symbol {
        let others = char::from_u32(letter).map(change).filter(|others| others.len() == 1);
        let other = others.and_then(|mut others| others.next()).map(Symbol::from);
        let is_known = |it: Symbol| {
            if self.is_latin1 {
                it <= 0xFF
            } else {
                !CASELESS.iter().any(|range| range.contains(&it))
            }
        };
        other.filter(|&other| is_known(letter) && is_known(other)).unwrap_or(letter)
    }

    pub fn is_capital(self, letter: Symbol) -> bool {
        self.lower(letter) != letter
    }

    /// Whether it may stand in a word of capitals.
    pub fn suits_upper(self, letter: Symbol) -> bool {
        self.is_capital(letter) || self.upper(letter) == letter
    }

    pub fn shape(self, word: &[Symbol]) -> Shape {
        let mut capitals = 0;
        for &letter in word {
            capitals += self.is_capital(letter) as usize;
        }
        match capitals {
            0 => Shape::Lower,
            1 if self.is_capital(word[0]) => Shape::Capitalised,
            _ if word.iter().all(|&letter| self.suits_upper(letter)) => Shape::Upper,
            _ => Shape::Mixed,
        }
    }

    pub fn lowered(self, word: &[Symbol]) -> Vec<Symbol> {
        word.iter().map(|&letter| self.lower(letter)).collect()
    }

    pub fn capitalised(self, word: &[Symbol]) -> Vec<Symbol> {
        let mut word = self.lowered(word);
        word.iter_mut().take(1).for_each(|first| *first = self.upper(*first));
        word
    }
}
