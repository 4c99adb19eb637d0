//! The language of what a bimachine makes of some words.
//!
//! The backward DFA runs first, from the final states of the words. That gives *nodes*: a state of the
//! words, with a backward state that some rest of a word leads to. The forward DFA then runs over those, and its
//! outputs are the arcs of an NFA. It guesses the rest, but never one that no word has.
//!
//! A symbol that is no letter, such as a tag, stays where it is: between the outputs of its two neighbours.

use super::bimachine::{Bimachine, COPY, Step};
use crate::{
    Budget, ClassId, Dfa, EDGE, Interner, Nfa, Result, STEPS_PER_EDGE, SetId, StateId, SymbolSet,
};
use alloc::{vec, vec::Vec};

/// Symbols that are of one class in the words, and of one or none in the machine.
#[derive(Clone, Copy)]
struct Piece {
    set: SetId,
    class: Option<ClassId>,
}

/// From one node to the next.
struct Link {
    set: SetId,
    /// `None` if it reads no letter.
    column: Option<u32>,
    target: u32,
}

impl Bimachine {
    /// The image, and whether a rule matches in some word.
    pub fn image(&self, words: &Dfa, budget: &mut Budget) -> Result<(Dfa, bool)> {
        let mut nfa = Nfa::with_states(1);
        nfa.start(0);
        let pieces = self.pieces(words, &mut nfa, budget)?;
        let (nodes, links) = self.nodes(words, &pieces, budget)?;
        let (mut known, mut states) = (Interner::default(), Vec::new());
        let mut reach = |nfa: &mut Nfa, pending: &mut Vec<_>, node: u32, state: StateId| {
            let number = known.intern(&[node, state]) as usize;
            if number == states.len() {
                states.push(nfa.add_state());
                pending.push((states[number], node, state));
            }
            states[number]
        };
        let (mut pending, mut matches) = (Vec::new(), false);
        for node in (0..nodes.count() as u32).filter(|&node| nodes.get(node)[0] == 0) {
            let step = self
                .step_on(0, self.step_back(nodes.get(node)[1], self.alphabet.class_of(EDGE)).gives);
            let target = reach(&mut nfa, &mut pending, node, step.target);
            matches |= step.gives != 0;
            nfa.path(
                0,
                self.outputs.get(step.gives).iter().copied().filter(|&it| it != COPY),
                target,
            );
        }
        while let Some((source, node, state)) = pending.pop() {
            if matches!(*nodes.get(node), [own, 0] if words.accepts(own)) {
                nfa.accept(source);
            }
            for link in &links[node as usize] {
                let step = link
                    .column
                    .map_or(Step { target: state, gives: 0 }, |it| self.step_on(state, it));
                let (target, output) = (
                    reach(&mut nfa, &mut pending, link.target, step.target),
                    self.outputs.get(step.gives),
                );
                matches |= step.gives != 0;
                write(&mut nfa, source, output, link.set, target);
                budget.spend((1 + output.len()) * STEPS_PER_EDGE)?;
            }
            budget.allow_nfa_states(nfa.labels.len())?;
        }
        Ok((nfa.to_dfa(budget)?, matches))
    }

    /// Those of each class of the words.
    fn pieces(&self, words: &Dfa, nfa: &mut Nfa, budget: &mut Budget) -> Result<Vec<Vec<Piece>>> {
        let (letters, own_sets) = (SymbolSet::any_char(), self.alphabet.class_sets());
        let mut pieces = Vec::new();
        for set in words.alphabet().class_sets() {
            let (mut rest, others) = (set.intersection(&letters), set.difference(&letters));
            let mut own = Vec::from_iter(
                (!others.is_empty()).then(|| Piece { set: nfa.set(&others), class: None }),
            );
            while let Some(&first) = rest.bounds.first() {
                let class = self.alphabet.class_of(first);
                budget.spend(rest.bounds.len() + own_sets[class as usize].bounds.len())?;
                own.push(Piece {
                    set: nfa.set(&rest.intersection(&own_sets[class as usize])),
                    class: Some(class),
                });
                rest = rest.difference(&own_sets[class as usize]);
            }
            pieces.push(own);
        }
        Ok(pieces)
    }

    /// The nodes, and the links that leave each.
    fn nodes(
        &self,
        words: &Dfa,
        pieces: &[Vec<Piece>],
        budget: &mut Budget,
    ) -> Result<(Interner, Vec<Vec<Link>>)> {
        budget.spend(words.edge_count().saturating_mul(STEPS_PER_EDGE))?;
        let (mut entries, mut nodes) = (vec![Vec::new(); words.state_count()], Interner::default());
        for state in words.states() {
            for edge in words.edges(state) {
                entries[edge.target as usize].push((state, edge.class));
            }
            if words.accepts(state) {
                nodes.intern(&[state, 0]);
            }
        }
        let (mut links, mut target) = (Vec::<Vec<Link>>::new(), 0);
        while (target as usize) < nodes.count() {
            let (state, back) = (nodes.get(target)[0], nodes.get(target)[1]);
            for &(source, class) in &entries[state as usize] {
                budget.spend(pieces[class as usize].len() * STEPS_PER_EDGE)?;
                for &Piece { set, class } in &pieces[class as usize] {
                    let step = class.map(|class| self.step_back(back, class));
                    let node = nodes.intern(&[source, step.map_or(back, |it| it.target)]) as usize;
                    links.resize_with(nodes.count(), Vec::new);
                    links[node].push(Link { set, column: step.map(|it| it.gives), target });
                }
            }
            target += 1;
        }
        links.resize_with(nodes.count(), Vec::new);
        Ok((nodes, links))
    }
}

/// Connects two states by an output, in which a copy is any of a set.
fn write(nfa: &mut Nfa, mut source: StateId, output: &[u32], copied: SetId, target: StateId) {
    if output.is_empty() {
        nfa.epsilon(source, target);
    }
    for (index, &symbol) in output.iter().enumerate() {
        let next = if index + 1 == output.len() { target } else { nfa.add_state() };
        let set = if symbol == COPY { copied } else { nfa.sets.intern(&[symbol, symbol + 1]) };
        nfa.arc(source, set, next);
        source = next;
    }
}
