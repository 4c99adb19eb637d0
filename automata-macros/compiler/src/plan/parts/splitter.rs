//! Chooses the quickest way to split that a rule allows.

use super::backtracker::Backtracker;
use super::bimachine::Bimachine;
use super::offsets::{Offset, offsets};
use crate::plan::whole::matcher::Matcher;
use automata_engine::Dfa;
use automata_engine::regex::Mode;
use automata_language::diagnostic::Result;
use automata_language::evaluate::parts::{ambiguity::Overrun, splits::Splits};

pub enum Splitter {
    /// Once a word matches, each tag lies at a known offset.
    Offsets(Box<Matcher>, Vec<Offset>),
    Bimachine(Box<Bimachine>),
    /// For word lists, whose bimachine would be too large.
    Backtracking(Box<Backtracker>),
}

impl Splitter {
    /// `words` is the rule without its tags.
    pub fn new(splits: &Splits, words: &Dfa) -> Result<Self> {
        if let Some(offsets) = offsets(splits) {
            return Ok(Self::Offsets(Matcher::new(words, Mode::Text).into(), offsets));
        }
        if let Some(bimachine) = Bimachine::new(splits.general()) {
            return Ok(Self::Bimachine(bimachine.into()));
        }
        let backtracker = Backtracker::new(splits);
        let too_large = |overrun: Overrun| overrun.error(&splits.parts, "to find where", "lies");
        Ok(Self::Backtracking(backtracker.map_err(too_large)?.into()))
    }
}
