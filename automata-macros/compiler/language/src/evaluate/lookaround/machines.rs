//! From framed matches to the automata with which search checks contexts.

use super::frames::Frames;
use automata_engine::{Budget, ContextMachines, Dfa, Interner, Label, REJECT, Result, Symbol};

/// `framed` labels each framed match with its variant.
pub fn machines(frames: &Frames, framed: &Dfa, budget: &mut Budget) -> Result<ContextMachines> {
    let outwards = frames.behind.classes.outwards(budget)?;
    let reads_back = outwards.topological_order().is_some();
    let behind = if reads_back { outwards } else { frames.behind.classes.inwards(budget)? };
    let variant_count = framed.labels().iter().copied().max().unwrap_or(REJECT);
    let class_count = frames.ahead.classes.count();
    let classes: Vec<_> =
        (0..class_count as Symbol).map(|number| framed.alphabet().class_of(number)).collect();
    budget.spend(framed.state_count().saturating_mul(class_count))?;
    let mut rows = Interner::default();
    let label = |state| -> Label {
        let outcome =
            |&class| framed.next(state, class).map_or(REJECT, |end| framed.labels()[end as usize]);
        let row: Vec<_> = classes.iter().map(outcome).collect();
        let is_certain = row.iter().all(|&variant| variant == row[0]);
        if is_certain { row[0] } else { variant_count + 1 + rows.intern(&row) }
    };
    let anchored = framed.with_labels(framed.states().map(label).collect()).relabel(|label| label);
    Ok(ContextMachines {
        behind,
        reads_back,
        anchored,
        ahead: frames.ahead.classes.outwards(budget)?,
        variant_count: variant_count as usize,
        outcomes: (0..rows.count() as u32).flat_map(|row| rows.get(row)).copied().collect(),
        class_count,
    })
}
