//! Chooses the quickest way to split that a rule allows.

use super::bimachine::Bimachine;
use crate::plan::table::Table;
use crate::plan::table::classifier::Unit;
use automata_language::evaluate::parts::choices::TagSeqs;
use automata_language::evaluate::parts::splits::Splits;

pub enum Splitter {
    Dense(Box<Bimachine>),
    /// The tables of the two automata of the [`Backtracker`](automata_language::evaluate::parts::backtracker::Backtracker), for word lists.
    Backtracking {
        forward: Box<Table>,
        backward: Box<Table>,
    },
}

impl Splitter {
    pub fn new(splits: &Splits) -> Self {
        let backtracking = || Self::Backtracking {
            forward: Table::new(&splits.backtracker.forward, Unit::Symbol).into(),
            backward: Table::new(&splits.backtracker.backward, Unit::Symbol).into(),
        };
        Bimachine::new(splits.general())
            .map_or_else(backtracking, |dense| Self::Dense(dense.into()))
    }

    /// The tag sequences that its tables name by number.
    pub fn tag_seqs<'a>(&'a self, splits: &'a Splits) -> &'a TagSeqs {
        match self {
            Self::Dense(bimachine) => &bimachine.tag_seqs,
            Self::Backtracking { .. } => &splits.backtracker.tag_seqs,
        }
    }
}
