//! From framed matches to the automata with which search checks contexts.

use super::sides::Sides;
use automata_engine::{Budget, ContextDfas, Dfa, Interner, Label, REJECT, Result, Symbol};

/// `in_text` labels each framed match with its variant.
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
