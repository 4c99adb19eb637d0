//! Right- and left-linear grammars: the check that a grammar is one, and its automaton.

use super::dfa::Dfa;
use super::nfa::Nfa;
use super::row::StateId;
use crate::{error::Result, limits::Budget};
use alloc::vec::Vec;

/// A member of the right side of a production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A language, by its place in the grammar's list of them.
    Terminal(usize),
    /// A nonterminal. Number 0 is the start symbol.
    Nonterminal(StateId),
}

/// One alternative of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Production {
    /// The nonterminal left of the arrow.
    pub head: StateId,
    /// What it derives.
    pub parts: Vec<Part>,
}

/// Where the productions have their nonterminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// First.
    Left,
    /// Last.
    Right,
}

/// What is said of a production whose nonterminals are misplaced.
pub const NOT_LINEAR: &str = "this production is not linear, so the grammar may not be regular: \
    it can have one nonterminal, either first or last";
const LEFT_AFTER_RIGHT: &str = "this production is left-linear but an earlier one is right-linear; \
    a grammar that mixes the two may not be regular";
const RIGHT_AFTER_LEFT: &str = "this production is right-linear but an earlier one is left-linear; \
    a grammar that mixes the two may not be regular";

/// The side of a grammar, or the number of its first faulty production and the fault.
pub fn side(productions: &[Production]) -> core::result::Result<Side, (usize, &'static str)> {
    let mut decided = None;
    for (index, Production { parts, .. }) in productions.iter().enumerate() {
        let is_nonterminal = |part: &&Part| matches!(part, Part::Nonterminal(_));
        let side = match (parts.iter().filter(is_nonterminal).count(), &parts[..]) {
            (0, _) | (1, [_]) => continue,
            (1, [Part::Nonterminal(_), ..]) => Side::Left,
            (1, [.., Part::Nonterminal(_)]) => Side::Right,
            _ => return Err((index, NOT_LINEAR)),
        };
        if *decided.get_or_insert(side) != side {
            let fault = if side == Side::Left { LEFT_AFTER_RIGHT } else { RIGHT_AFTER_LEFT };
            return Err((index, fault));
        }
    }
    Ok(decided.unwrap_or(Side::Right))
}

/// The language of a linear grammar over the nonterminals `0..nonterminals`.
pub fn language(
    side: Side,
    nonterminals: usize,
    productions: &[Production],
    terminals: &[&Dfa],
    budget: &mut Budget,
) -> Result<Dfa> {
    let mut nfa = Nfa::with_states(nonterminals);
    // Where derivations end: after the word if right-linear, before it if left-linear.
    let rim = nfa.add_state();
    let (first, last) = if side == Side::Right { (0, rim) } else { (rim, 0) };
    nfa.start(first);
    nfa.accept(last);
    let sets: Vec<_> = terminals.iter().map(|dfa| nfa.class_sets(dfa)).collect();
    for Production { head, parts } in productions {
        let (mut other, mut spelled) = (rim, Vec::new());
        for &part in parts {
            match part {
                Part::Nonterminal(state) => other = state,
                Part::Terminal(index) => spelled.push(index),
            }
        }
        let (mut at, end) = if side == Side::Right { (*head, other) } else { (other, *head) };
        if spelled.is_empty() {
            nfa.epsilon(at, end);
        }
        for (position, &index) in spelled.iter().enumerate() {
            let next = if position + 1 == spelled.len() { end } else { nfa.add_state() };
            nfa.link_as(at, terminals[index], &sets[index], next, budget)?;
            at = next;
        }
    }
    nfa.to_dfa(budget)
}
