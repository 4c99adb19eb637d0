//! Linear grammars, and their export from an automaton.

use crate::automata::linear::{self, Part, Production, Side};
use crate::automata::{Dfa, SymbolSet};
use crate::{error::Result, limits::Budget};
use alloc::{format, string::String, string::ToString, vec::Vec};
use core::fmt;

/// A right- or left-linear grammar. It prints as text that is valid inside `grammar { }`.
#[derive(Clone)]
pub struct Grammar {
    pub(super) side: Side,
    pub(super) nonterminals: Vec<String>,
    /// Each terminal's text and language.
    pub(super) terminals: Vec<(String, Dfa)>,
    pub(super) productions: Vec<Production>,
}

impl Grammar {
    /// The minimal automaton of the language.
    pub fn to_dfa(&self, budget: &mut Budget) -> Result<Dfa> {
        let terminals: Vec<_> = self.terminals.iter().map(|(_, dfa)| dfa).collect();
        linear::language(self.side, self.nonterminals.len(), &self.productions, &terminals, budget)
    }

    /// A grammar with one nonterminal for each state.
    pub fn of_dfa(dfa: &Dfa, side: Side) -> Self {
        let (mut sets, edges) = dfa.merged_edges();
        sets.push(SymbolSet::default());
        let mut terminals: Vec<_> =
            sets.iter().map(|set| (set_text(set), Dfa::one_of(set))).collect();
        terminals.push(("\"\"".into(), Dfa::epsilon()));
        let [nothing, empty_word] = [sets.len() - 1, sets.len()].map(Part::Terminal);
        let mut productions = Vec::new();
        let mut produce =
            |head, parts: &[Part]| productions.push(Production { head, parts: parts.to_vec() });

        // A left-linear grammar needs a new start symbol, which moves the states up by one.
        let shift = u32::from(side == Side::Left);
        if dfa.is_empty() {
            produce(0, &[nothing]);
        } else if side == Side::Left || dfa.accepts(0) {
            produce(shift, &[empty_word]);
        }
        for (state, edges) in dfa.states().zip(edges) {
            if side == Side::Left && dfa.accepts(state) {
                produce(0, &[Part::Nonterminal(state + 1)]);
            }
            for (set, target) in edges {
                let letter = Part::Terminal(set);
                if side == Side::Left {
                    produce(target + 1, &[Part::Nonterminal(state + 1), letter]);
                    continue;
                }
                // A state without edges would be a nonterminal without a rule.
                if !dfa.edges(target).is_empty() {
                    produce(state, &[letter, Part::Nonterminal(target)]);
                }
                if dfa.accepts(target) {
                    produce(state, &[letter]);
                }
            }
        }
        productions.sort_by_key(|production| production.head);
        let states = dfa.states().skip(1 - shift as usize).map(|state| format!("Q{state}"));
        let nonterminals = ["S".to_string()].into_iter().chain(states).collect();
        Self { side, nonterminals, terminals, productions }
    }
}

/// A set in the notation of `dfa!`. It avoids `.`, whose meaning there depends on the alphabet.
fn set_text(set: &SymbolSet) -> String {
    let range_text = |&(first, last): &(char, char)| match first == last {
        true => format!("{:?}", String::from(first)),
        false => format!("{first:?}..={last:?}"),
    };
    let ranges: Vec<_> = set.char_ranges().iter().map(range_text).collect();
    match &ranges[..] {
        [] => "nothing".into(),
        [only] => only.clone(),
        _ => format!("({})", ranges.join(" | ")),
    }
}

impl fmt::Display for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for rule in self.productions.chunk_by(|a, b| a.head == b.head) {
            f.write_str(&self.nonterminals[rule[0].head as usize])?;
            for (index, production) in rule.iter().enumerate() {
                f.write_str(if index == 0 { " ->" } else { " |" })?;
                for part in &production.parts {
                    let text = match *part {
                        Part::Terminal(index) => &self.terminals[index].0,
                        Part::Nonterminal(index) => &self.nonterminals[index as usize],
                    };
                    write!(f, " {text}")?;
                }
            }
            f.write_str(";\n")?;
        }
        Ok(())
    }
}
