//! Chooses the quickest way to split that a rule allows.

use super::backtracker::Backtracker;
use super::bimachine::Bimachine;
use super::offsets::{Offset, offsets};
use automata_engine::Limits;
use automata_engine::tags::tag::Overrun;
use automata_engine::tags::tagged::{Occurrence, TaggedDfa};

pub enum Splitter {
    /// Once a word matches, each tag lies at a known offset.
    Offsets(Vec<Offset>),
    Bimachine(Box<Bimachine>),
    /// For word lists, whose bimachine would be too large.
    Backtracking(Box<Backtracker>),
}

impl Splitter {
    /// `looks` is whether the text around a match may change its split.
    pub fn new(
        splits: &TaggedDfa,
        occurrences: &[Occurrence],
        looks: bool,
        limits: Limits,
    ) -> Result<Self, Overrun> {
        let is_plain = !looks && occurrences.iter().all(|&often| often == Occurrence::Once);
        if let Some(offsets) = is_plain.then(|| offsets(splits)).flatten() {
            return Ok(Self::Offsets(offsets));
        }
        if let Some(bimachine) = Bimachine::new(splits) {
            return Ok(Self::Bimachine(bimachine.into()));
        }
        let repeats = occurrences.contains(&Occurrence::Repeated);
        Ok(Self::Backtracking(Backtracker::new(splits, repeats, limits)?.into()))
    }
}
