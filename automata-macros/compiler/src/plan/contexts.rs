//! The tables of an item with contexts, and the words that its search may skip to.

use super::classifier::Unit;
use super::table::Table;
use crate::contexts::machines::{Behind, ContextMachines};
use automata_engine::{Budget, EDGE, Graph, Label, Net, REJECT, Result, SymbolSet};

/// Larger automata are not planned for, so their beginnings are not worth working out.
const MAX_STATES_TO_SKIP: usize = 8192;

pub struct ContextPlan {
    pub behind: Table,
    pub anchored: Table,
    pub ahead: Table,
}

impl ContextPlan {
    pub fn new(machines: &ContextMachines) -> Self {
        let (Behind::Outwards(behind) | Behind::Inwards(behind)) = &machines.behind;
        let [behind, anchored, ahead] = [behind, &machines.anchored, &machines.ahead]
            .map(|graph| Table::new(graph, Unit::Symbol));
        Self { behind, anchored, ahead }
    }
}

/// Words of which one starts wherever a match does: a match, and then what has to follow it. The
/// rare letters of a rule are often those of its context, as in `letter+ before("'t")`.
pub fn beginnings(machines: &ContextMachines) -> Result<Graph> {
    let (anchored, budget) =
        (&machines.anchored, &mut Budget::trial(MAX_STATES_TO_SKIP, 12_000_000));
    budget.allow_states(anchored.state_count())?;
    let mut net = Net::from_graph(anchored, budget)?;
    net.labels.fill(REJECT);
    net.starts.extend(anchored.edges(0).iter().map(|edge| edge.target));
    let end = net.add_state();
    net.accept(end);
    let mut entries = vec![end; machines.variant_count + 1];
    for outcomes in &machines.outcomes {
        let entry = net.add_state();
        net.link(entry, &followers(&machines.ahead, outcomes, budget)?, end, budget)?;
        entries.push(entry);
    }
    for state in anchored.states().filter(|&state| anchored.accepts(state)) {
        net.epsilon(state, entries[anchored.labels()[state as usize] as usize]);
    }
    net.to_graph(budget)
}

/// What the text after a match begins with, if the match has these outcomes and holds.
fn followers(ahead: &Graph, outcomes: &[Label], budget: &mut Budget) -> Result<Graph> {
    if outcomes[0] != REJECT {
        return Ok(Graph::epsilon());
    }
    let allowed = ahead.relabel(|class| (outcomes[class as usize] != REJECT).into());
    let edge = SymbolSet::single(EDGE);
    let before_edge = allowed.strip_suffix(&Graph::one_of(&edge), budget)?;
    allowed.union(&before_edge, budget)?.intersection(&Graph::any_char().star(budget)?, budget)
}
