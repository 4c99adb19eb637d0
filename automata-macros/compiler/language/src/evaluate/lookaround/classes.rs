//! Sorts the neighbourhoods on one side of a match by the conditions that they meet.
//!
//! Each condition splits every class so far in two, and empty classes are dropped. So `before("a")`
//! and `before("ab")` leave three: 0 meets neither, 1 the first, and 2 both. A DFA that has read
//! "ac" knows that the class is 1, however the text goes on.

use super::context::all_neighbourhoods;
use automata_engine::{Budget, Dfa, EDGE, Label, Nfa, REJECT, Result, Symbol};

/// The conditions that all members of a class meet, in order.
type Met = Vec<usize>;

/// Class 0 is what `dfa` rejects. So it needs no edges, and `dfa` is as sparse as the conditions.
pub struct Classes {
    conditions: Vec<Dfa>,
    met: Vec<Met>,
    /// Labels each neighbourhood with its class.
    dfa: Dfa,
}

impl Classes {
    /// A condition is a set of neighbourhoods.
    pub(super) fn new(conditions: Vec<Dfa>, budget: &mut Budget) -> Result<Self> {
        let (dfa, mut met) = sort(&conditions, budget)?;
        let is_rest_empty = dfa.relabel(|label| label.min(1)) == all_neighbourhoods(budget)?;
        met.drain(..usize::from(is_rest_empty));
        let dfa = if is_rest_empty { dfa.relabel(|label| label.saturating_sub(1)) } else { dfa };
        Ok(Self { conditions, met, dfa })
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
            0 => all_neighbourhoods(budget)?.difference(&self.dfa, budget)?,
            _ => self.dfa.relabel(|label| (label == class).into()),
        };
        let mut word = members.shortest_word().unwrap_or_default();
        word.pop();
        Ok(word)
    }

    /// Reads outwards, and accepts with the class as its label as soon as that is certain.
    pub(super) fn outwards(&self, budget: &mut Budget) -> Result<Dfa> {
        let dfa = &self.dfa;
        let edge = dfa.alphabet().class_of(EDGE);
        let mut nfa = Nfa::with_states(dfa.state_count());
        let sets = nfa.class_sets(dfa);
        let reads_all = dfa.symbols() == Dfa::neighbour().symbols();
        nfa.start(0);
        for state in dfa.states() {
            let edges = dfa.edges(state);
            budget.spend(edges.len())?;
            let stays = || edges.iter().all(|step| step.class == edge || step.target == state);
            if reads_all && edges.len() == sets.len() && stays() {
                let end = dfa.step(state, EDGE);
                nfa.label(state, end.map_or(REJECT, |end| dfa.labels()[end as usize]));
            } else {
                nfa.label(state, dfa.labels()[state as usize]);
                edges.iter().for_each(|it| nfa.arc(state, sets[it.class as usize], it.target));
            }
        }
        nfa.to_dfa(budget)
    }

    /// Reads from the start of the text. A state's label is the class of what lies behind it.
    pub(super) fn inwards(&self, budget: &mut Budget) -> Result<Dfa> {
        let mirror = |condition: &Dfa| condition.reverse(budget);
        let mirrored = self.conditions.iter().map(mirror).collect::<Result<Vec<_>>>()?;
        let (dfa, met) = sort(&mirrored, budget)?;
        let class =
            |met: &Met| self.met.iter().position(|known| known == met).unwrap_or(0) as Label;
        let classes: Vec<_> = met.iter().map(class).collect();
        let dfa = dfa.relabel(|label| classes[label as usize]);
        let mut nfa = Nfa::from_dfa(&dfa, budget)?;
        nfa.starts.extend(dfa.step(0, EDGE));
        nfa.to_dfa(budget)
    }
}

/// The words of any condition, labelled with their class, and what each class meets.
fn sort(conditions: &[Dfa], budget: &mut Budget) -> Result<(Dfa, Vec<Met>)> {
    let (mut dfa, mut met) = (Dfa::nothing(), vec![Met::new()]);
    for (index, condition) in conditions.iter().enumerate() {
        // A word that meets this condition moves its label up by the number of classes so far.
        let count = met.len() as Label;
        let moved = dfa
            .intersection(condition, budget)?
            .relabel(|label| if label == REJECT { REJECT } else { label + count });
        let alone = condition.clone().numbered(count);
        let split = moved.union(&alone, budget)?.union(&dfa, budget)?;
        met.extend(met.clone().into_iter().map(|met| [met, vec![index]].concat()));
        (dfa, met) = without_empty_classes(&split, met);
    }
    Ok((dfa, met))
}

fn without_empty_classes(dfa: &Dfa, met: Vec<Met>) -> (Dfa, Vec<Met>) {
    let mut is_used = vec![false; met.len()];
    dfa.labels().iter().chain([&REJECT]).for_each(|&label| is_used[label as usize] = true);
    let (mut numbers, mut kept) = (Vec::new(), Vec::new());
    for (met, is_used) in met.into_iter().zip(is_used) {
        numbers.push(kept.len() as Label);
        kept.extend(is_used.then_some(met));
    }
    (dfa.with_labels(dfa.labels().iter().map(|&label| numbers[label as usize]).collect()), kept)
}
