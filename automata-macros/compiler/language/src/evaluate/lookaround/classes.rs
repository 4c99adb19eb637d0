//! Sorts the neighbourhoods on one side of a match by the conditions that they meet.

use super::context::all_neighbourhoods;
use automata_engine::{Budget, EDGE, Graph, Label, Net, REJECT, Result, StateId, Symbol};

/// The conditions that all members of a class meet, in order.
type Met = Vec<usize>;

/// Class 0 is the one that an automaton says by dying. That keeps it as sparse as the conditions.
pub struct Classes {
    conditions: Vec<Graph>,
    met: Vec<Met>,
    /// Labels each neighbourhood with its class.
    graph: Graph,
}

impl Classes {
    /// A condition is a set of neighbourhoods.
    pub(super) fn new(conditions: Vec<Graph>, budget: &mut Budget) -> Result<Self> {
        let (graph, mut met) = sort(&conditions, budget)?;
        let is_rest_empty = graph.relabel(|label| label.min(1)) == all_neighbourhoods(budget)?;
        met.drain(..usize::from(is_rest_empty));
        let graph =
            if is_rest_empty { graph.relabel(|label| label.saturating_sub(1)) } else { graph };
        Ok(Self { conditions, met, graph })
    }

    pub fn count(&self) -> usize {
        self.met.len()
    }

    pub(super) fn meets(&self, class: Symbol, condition: usize) -> bool {
        self.met[class as usize].contains(&condition)
    }

    /// A shortest member of a class, without its edge.
    pub fn example(&self, class: Symbol, budget: &mut Budget) -> Result<Vec<Symbol>> {
        let members = match class {
            0 => all_neighbourhoods(budget)?.difference(&self.graph, budget)?,
            _ => self.graph.relabel(|label| (label == class).into()),
        };
        let mut word = members.shortest_word().unwrap_or_default();
        word.pop();
        Ok(word)
    }

    /// Reads outwards, and accepts with the class as its label as soon as that is certain.
    pub(super) fn outwards(&self, budget: &mut Budget) -> Result<Graph> {
        let graph = &self.graph;
        let edge = graph.alphabet().class_of(EDGE);
        let mut net = Net::with_states(graph.state_count());
        let sets = net.class_sets(graph);
        let reads_all = graph.symbols() == Graph::neighbour().symbols();
        net.start(0);
        for state in graph.states() {
            let edges = graph.edges(state);
            budget.spend(edges.len())?;
            let stays = || edges.iter().all(|step| step.class == edge || step.target == state);
            if reads_all && edges.len() == sets.len() && stays() {
                net.label(state, class_at_edge(graph, state));
            } else {
                net.label(state, graph.labels()[state as usize]);
                edges
                    .iter()
                    .for_each(|step| net.arc(state, sets[step.class as usize], step.target));
            }
        }
        net.to_graph(budget)
    }

    /// Reads from the start of the text. A state's label is the class of what lies behind it.
    pub(super) fn inwards(&self, budget: &mut Budget) -> Result<Graph> {
        let mirror = |condition: &Graph| condition.reverse(budget);
        let mirrored = self.conditions.iter().map(mirror).collect::<Result<Vec<_>>>()?;
        let (graph, met) = sort(&mirrored, budget)?;
        let class =
            |met: &Met| self.met.iter().position(|known| known == met).unwrap_or(0) as Label;
        let classes: Vec<_> = met.iter().map(class).collect();
        let graph = graph.relabel(|label| classes[label as usize]);
        let mut net = Net::from_graph(&graph, budget)?;
        net.starts.extend(graph.step(0, EDGE));
        net.to_graph(budget)
    }
}

fn class_at_edge(graph: &Graph, state: StateId) -> Label {
    let end = graph.step(state, EDGE);
    end.map_or(REJECT, |end| graph.labels()[end as usize])
}

/// The words of any condition, labelled with the index of the conditions that they meet.
fn sort(conditions: &[Graph], budget: &mut Budget) -> Result<(Graph, Vec<Met>)> {
    let (mut graph, mut met) = (Graph::nothing(), vec![Met::new()]);
    for (index, condition) in conditions.iter().enumerate() {
        // A word that meets this condition moves its label up by the number of classes so far.
        let count = met.len() as Label;
        let moved = graph
            .intersection(condition, budget)?
            .relabel(|label| if label == REJECT { REJECT } else { label + count });
        let alone = condition.clone().numbered(count);
        let split = moved.union(&alone, budget)?.union(&graph, budget)?;
        met.extend(met.clone().into_iter().map(|met| [met, vec![index]].concat()));
        (graph, met) = without_empty_classes(&split, met);
    }
    Ok((graph, met))
}

fn without_empty_classes(graph: &Graph, met: Vec<Met>) -> (Graph, Vec<Met>) {
    let mut is_used = vec![false; met.len()];
    graph.labels().iter().chain([&REJECT]).for_each(|&label| is_used[label as usize] = true);
    let (mut numbers, mut kept) = (Vec::new(), Vec::new());
    for (met, is_used) in met.into_iter().zip(is_used) {
        numbers.push(kept.len() as Label);
        kept.extend(is_used.then_some(met));
    }
    (graph.with_labels(graph.labels().iter().map(|&label| numbers[label as usize]).collect()), kept)
}
