//! A walk through a word in pieces of 8, 4, 2 and 1 letters.
//!
//! A loop over a word's letters ends in a mispredicted branch, which costs more than the steps. So
//! where a word lacks one of the short pieces, blanks stand in, which leave every state as it is.

use super::cost::MAX_PROBE;
use super::page::Page;
use super::utf8::{self, MAX_BYTE_STATES};
use crate::plan::table::{Layout, Table};
use automata_engine::{Dfa, Symbol};

pub struct Steps {
    /// The letters that it knows, or else it reads bytes.
    pub page: Option<Page>,
    /// Its own table, unless it reads the matcher's.
    pub table: Option<Table>,
    pub unknown: Unknown,
    pub probe: Option<Probe>,
}

/// What becomes of a word with a letter that the lane does not know.
#[derive(Clone, Copy, PartialEq)]
pub enum Unknown {
    /// The lane knows every byte.
    Impossible,
    /// It leads to this state, and the word goes the long way.
    GivesUpIn(usize),
    /// It is outside the page, and the word goes the long way.
    Strays,
    /// It is outside the page, which holds all that the rule reads.
    Rejects,
}

/// An early exit, for a rule that decides most words at the end where reading starts.
pub struct Probe {
    pub letters: usize,
    /// If no word is as short as the probe, bytes that fail it, to be read in place of such input.
    pub doomed: Option<Vec<u8>>,
}

/// What is known before a table is built.
#[derive(Clone, Copy)]
pub struct Outlook {
    /// After how many letters to probe.
    pub probe: Option<usize>,
    /// No word has fewer bytes.
    pub shortest: usize,
}

impl Steps {
    /// Over the matcher's own automaton, which reads bytes.
    pub fn over_bytes(dfa: &Dfa, outlook: Outlook, letter_bytes: usize) -> Self {
        let probe = outlook.probe.map(|letters| (letters * letter_bytes).min(MAX_PROBE));
        let probe = Probe::new(dfa, None, Outlook { probe, ..outlook });
        Self { page: None, table: None, unknown: Unknown::Impossible, probe }
    }

    /// Over the bytes of the Latin script, where the matcher has to decode characters.
    pub fn over_latin(dfa: &Dfa, outlook: Outlook, is_backward: bool) -> Option<Self> {
        let (lowered, unknown) = utf8::lower_latin(dfa, is_backward)?;
        let table = unless_sparse(Table::with_blank(&lowered, None))?;
        let (given_up, probe) =
            (table.codes[unknown as usize], Probe::new(&lowered, None, outlook));
        Some(Self { page: None, table: Some(table), unknown: Unknown::GivesUpIn(given_up), probe })
    }

    pub fn over_page(dfa: &Dfa, outlook: Outlook, page: Page) -> Option<Self> {
        let is_small = dfa.state_count() <= MAX_BYTE_STATES;
        let table = unless_sparse(is_small.then(|| Table::with_blank(dfa, Some(page)))?)?;
        let probe = Probe::new(dfa, Some(page), outlook);
        let is_closed = dfa.symbols().difference(&page.letters()).is_empty();
        let unknown = if is_closed { Unknown::Rejects } else { Unknown::Strays };
        Some(Self { page: Some(page), table: Some(table), unknown, probe })
    }
}

fn unless_sparse(table: Table) -> Option<Table> {
    (!matches!(table.layout, Layout::Sparse(_))).then_some(table)
}

impl Probe {
    fn new(dfa: &Dfa, page: Option<Page>, outlook: Outlook) -> Option<Self> {
        let letters = outlook.probe?;
        let is_doomed = |&letter: &Symbol| {
            (0..letters).try_fold(0, |state, _| dfa.step(state, letter)).is_none()
        };
        let spell = |letter: Symbol| page.map_or(vec![letter as u8], |page| page.spell(letter));
        let doomed = (outlook.shortest >= letters * page.map_or(1, Page::width))
            .then(|| page.map_or(0..0x80, Page::range).find(is_doomed))
            .flatten();
        let doomed = doomed.map(|letter| spell(letter).repeat(letters));
        Some(Self { letters, doomed })
    }
}
