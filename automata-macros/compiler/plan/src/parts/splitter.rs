//! Chooses the quickest way to split that a rule allows.

use super::backtracker::Backtracker;
use super::bimachine::Bimachine;
use super::offsets::{Offset, offsets};
use crate::whole::matcher::Matcher;
use automata_engine::regex::Mode;
use automata_engine::tags::tag::Overrun;
use automata_engine::tags::tagged::{Occurrence, TaggedDfa};
use automata_engine::{Dfa, Limits};

pub enum Splitter {
    /// Once a word matches, each tag lies at a known offset.
    Offsets(Box<Matcher>, Vec<Offset>),
    Bimachine(Box<Bimachine>),
    /// For word lists, whose bimachine would be too large.
    Backtracking(Box<Backtracker>),
}

impl Splitter {
    /// `words` is the rule without its tags, unless the text around a match may change its split.
    pub fn new(
        splits: &TaggedDfa,
        occurrences: &[Occurrence],
        words: Option<&Dfa>,
        limits: Limits,
    ) -> Result<Self, Overrun> {
        let words = words.filter(|_| occurrences.iter().all(|&often| often == Occurrence::Once));
        if let Some((words, offsets)) = words.and_then(|words| Some((words, offsets(splits)?))) {
            return Ok(Self::Offsets(Matcher::new(words, Mode::Text).into(), offsets));
        }
        if let Some(bimachine) = Bimachine::new(splits) {
            return Ok(Self::Bimachine(bimachine.into()));
        }
        let repeats = occurrences.contains(&Occurrence::Repeated);
        Ok(Self::Backtracking(Backtracker::new(splits, repeats, limits)?.into()))
    }
}
