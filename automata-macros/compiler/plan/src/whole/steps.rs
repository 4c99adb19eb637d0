//! Plans the fast path that walks through a word in pieces of 8, 4, 2 and 1 letters.
//!
//! A loop over a word's letters ends in a mispredicted branch, which costs more than the steps. So
//! every short word takes the same steps, and padding, which leaves each state as it is, stands in
//! for the pieces that it lacks. As 4 + 2 + 1 letters, "кошка" is "кошк", two of padding, and "а".

use super::cost::{Estimate, MAX_EXIT};
use super::script::Script;
use super::utf8::{self, MAX_BYTE_STATES};
use crate::table::{Layout, Table};
use automata_engine::{Dfa, Symbol};

pub struct Steps {
    /// The script whose letters it reads. With none, it reads bytes.
    pub script: Option<Script>,
    /// Its own table, unless it reads the matcher's.
    pub table: Option<Table>,
    pub unknown: Unknown,
    pub exit: Option<EarlyExit>,
}

/// What becomes of a word with a letter that the fast path does not know.
#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    /// The fast path knows every byte.
    Impossible,
    /// The letter leads to this state, and the word is left to the slow path.
    GivesUpIn(usize),
    /// The letter is outside the script, and the word is left to the slow path.
    Strays,
    /// The letter is outside the script, and the rule reads none such: the word does not match.
    Rejects,
}

/// An early exit, for a rule that decides most words at the end where reading starts.
pub struct EarlyExit {
    pub letters: usize,
    /// Bytes that the rule rejects, to be read in place of an input of fewer than `letters`. `None`
    /// if so short an input might match, or if no repeated letter is rejected.
    pub failing: Option<Vec<u8>>,
}

impl Steps {
    /// Over the matcher's own automaton, which reads bytes.
    pub fn over_bytes(dfa: &Dfa, estimate: Estimate, letter_bytes: usize) -> Self {
        let exit = estimate.exit.map(|letters| (letters * letter_bytes).min(MAX_EXIT));
        let exit = EarlyExit::new(dfa, None, Estimate { exit, ..estimate });
        Self { script: None, table: None, unknown: Unknown::Impossible, exit }
    }

    /// Over the bytes of the Latin script, where the matcher has to decode characters.
    pub fn over_latin(dfa: &Dfa, estimate: Estimate, is_backward: bool) -> Option<Self> {
        let (lowered, given_up) = utf8::lower_latin(dfa, is_backward)?;
        let table = unless_sparse(Table::with_padding(&lowered, None))?;
        let unknown = Unknown::GivesUpIn(table.codes[given_up as usize]);
        let exit = EarlyExit::new(&lowered, None, estimate);
        Some(Self { script: None, table: Some(table), unknown, exit })
    }

    pub fn over_script(dfa: &Dfa, estimate: Estimate, script: Script) -> Option<Self> {
        let is_small = dfa.state_count() <= MAX_BYTE_STATES;
        let table = unless_sparse(is_small.then(|| Table::with_padding(dfa, Some(script)))?)?;
        let exit = EarlyExit::new(dfa, Some(script), estimate);
        let is_closed = dfa.symbols().difference(&script.letters()).is_empty();
        let unknown = if is_closed { Unknown::Rejects } else { Unknown::Strays };
        Some(Self { script: Some(script), table: Some(table), unknown, exit })
    }
}

fn unless_sparse(table: Table) -> Option<Table> {
    (!matches!(table.layout, Layout::Sparse(_))).then_some(table)
}

impl EarlyExit {
    fn new(dfa: &Dfa, script: Option<Script>, estimate: Estimate) -> Option<Self> {
        let letters = estimate.exit?;
        let fails = |&letter: &Symbol| {
            (0..letters).try_fold(0, |state, _| dfa.step(state, letter)).is_none()
        };
        let spell =
            |letter: Symbol| script.map_or(vec![letter as u8], |script| script.spell(letter));
        let is_covered = estimate.shortest >= letters * script.map_or(1, Script::width);
        let failing =
            script.map_or(0..0x80, Script::range).find(|letter| is_covered && fails(letter));
        Some(Self { letters, failing: failing.map(|letter| spell(letter).repeat(letters)) })
    }
}
