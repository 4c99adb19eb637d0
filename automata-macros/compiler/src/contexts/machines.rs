//! The automata with which search checks contexts.

use super::frames::Frames;
use automata_engine::{Budget, Graph, Interner, Label, REJECT, Result, Symbol};

/// How search learns the class of the text before a position.
pub enum Behind {
    /// It reads back from there, which takes a bounded number of steps.
    Outwards(Graph),
    /// Reading back could take it to the start each time, so it reads along from the start, once.
    Inwards(Graph),
}

pub struct ContextMachines {
    pub behind: Behind,
    pub ahead: Graph,
    /// Reads the class behind a match, and then the match. A label up to `variant_count` is the
    /// variant that matches. A higher one names a row of `outcomes`.
    pub anchored: Graph,
    pub variant_count: usize,
    /// In each row, the variant that matches before each class, or [`REJECT`].
    pub outcomes: Vec<Vec<Label>>,
}

impl ContextMachines {
    /// `framed` labels each framed match with its variant.
    pub fn new(frames: &Frames, framed: &Graph, budget: &mut Budget) -> Result<Self> {
        let outwards = frames.behind.classes.outwards(budget)?;
        let behind = match outwards.topological_order() {
            Some(_) => Behind::Outwards(outwards),
            None => Behind::Inwards(frames.behind.classes.inwards(budget)?),
        };
        let variant_count = framed.labels().iter().copied().max().unwrap_or(REJECT);
        let numbers = 0..frames.ahead.classes.count() as Symbol;
        let classes: Vec<_> = numbers.map(|number| framed.alphabet().class_of(number)).collect();
        budget.spend(framed.state_count().saturating_mul(classes.len()))?;
        let mut rows = Interner::default();
        let label = |state| {
            let outcome = |&class| {
                framed.next(state, class).map_or(REJECT, |end| framed.labels()[end as usize])
            };
            let row: Vec<_> = classes.iter().map(outcome).collect();
            let is_certain = row.iter().all(|&variant| variant == row[0]);
            if is_certain { row[0] } else { variant_count + 1 + rows.intern(&row) }
        };
        let anchored =
            framed.with_labels(framed.states().map(label).collect()).relabel(|label| label);
        Ok(Self {
            behind,
            ahead: frames.ahead.classes.outwards(budget)?,
            anchored,
            variant_count: variant_count as usize,
            outcomes: (0..rows.count() as u32).map(|row| rows.get(row).to_vec()).collect(),
        })
    }
}
