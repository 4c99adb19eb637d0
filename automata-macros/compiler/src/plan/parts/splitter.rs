//! Chooses the quickest way to split that a rule allows.

use super::bimachine::Bimachine;
use crate::plan::table::Table;
use crate::plan::table::classifier::Unit;
use automata_language::evaluate::parts::choices::Cuts;
use automata_language::evaluate::parts::splits::Splits;

pub enum Splitter {
    Dense(Box<Bimachine>),
    /// The tables of the two automata of the [`Guide`](automata_language::evaluate::parts::guide::Guide), for word lists.
    Guided {
        forward: Box<Table>,
        backward: Box<Table>,
    },
}

impl Splitter {
    pub fn new(splits: &Splits) -> Self {
        let guided = || Self::Guided {
            forward: Table::new(&splits.guide.forward, Unit::Symbol).into(),
            backward: Table::new(&splits.guide.backward, Unit::Symbol).into(),
        };
        Bimachine::new(splits.general()).map_or_else(guided, |dense| Self::Dense(dense.into()))
    }

    /// The runs of brackets that its tables name by number.
    pub fn cuts<'a>(&'a self, splits: &'a Splits) -> &'a Cuts {
        match self {
            Self::Dense(bimachine) => &bimachine.cuts,
            Self::Guided { .. } => &splits.guide.cuts,
        }
    }
}
