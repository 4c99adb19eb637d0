//! The three DFAs with which search checks contexts: for the class behind, the match, and the class
//! ahead. The first reads back from the match if that takes a bounded number of steps, and
//! otherwise forwards from the start of the text.
//!
//! In `enum { A = "x" before("y"), B = "x" }`, the variant of "x" depends on the class ahead. So
//! its state is labelled with a row of outcomes, `[B, A]`, which that class indexes. A state whose
//! row has only one variant is labelled with that, and search need not look ahead there.

use super::sides::Sides;
use automata_engine::{Budget, ContextDfas, Dfa, Interner, Label, REJECT, Result, Symbol};

/// `in_text` labels each match with its variant. The labels of rows come after those of variants.
pub fn context_dfas(sides: &Sides, in_text: &Dfa, budget: &mut Budget) -> Result<ContextDfas> {
    let outwards = sides.behind.classes.outwards(budget)?;
    let reads_back = outwards.topological_order().is_some();
    let behind = if reads_back { outwards } else { sides.behind.classes.inwards(budget)? };
    let variant_count = in_text.labels().iter().copied().max().unwrap_or(REJECT);
    let class_count = sides.ahead.classes.count();
    let classes: Vec<_> =
        (0..class_count as Symbol).map(|number| in_text.alphabet().class_of(number)).collect();
    budget.spend(in_text.state_count().saturating_mul(class_count))?;
    let mut rows = Interner::default();
    let label = |state| -> Label {
        let outcome = |&class| {
            in_text.next(state, class).map_or(REJECT, |end| in_text.labels()[end as usize])
        };
        let row: Vec<_> = classes.iter().map(outcome).collect();
        let is_certain = row.iter().all(|&variant| variant == row[0]);
        if is_certain { row[0] } else { variant_count + 1 + rows.intern(&row) }
    };
    let anchored =
        in_text.with_labels(in_text.states().map(label).collect()).relabel(|label| label);
    Ok(ContextDfas {
        behind,
        reads_back,
        anchored,
        ahead: sides.ahead.classes.outwards(budget)?,
        variant_count: variant_count as usize,
        outcomes: (0..rows.count() as u32).flat_map(|row| rows.get(row)).copied().collect(),
        class_count,
    })
}
