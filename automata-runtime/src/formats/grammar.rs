//! Linear grammars: the public type, and its export from an automaton.

use crate::engine::linear::{self, Part, Production, Side};
use crate::engine::{Graph, SymbolSet};
use crate::limits::{Budget, Limits};
use crate::{Dfa, error::Result};
use alloc::{format, string::String, string::ToString, vec::Vec};
use core::fmt;

/// A right- or left-linear grammar. Its text is valid inside `grammar { }` in `dfa!`.
///
/// A rule is `Name -> production | production;`, and the first names the start symbol. Besides
/// one nonterminal, a production may hold `"text"`, `'c'`, `'a'..='z'`, `.` for any character,
/// `nothing`, groups with `|`, and `*`, `+` and `?`.
///
/// ```
/// use automata_runtime::Grammar;
///
/// let grammar: Grammar = r#"S -> "ab" S | "c";"#.parse()?;
/// assert!(grammar.to_dfa()?.matches("ababc"));
/// assert_eq!(grammar.to_string(), "S -> \"ab\" S | \"c\";\n");
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct Grammar {
    pub(super) side: Side,
    pub(super) nonterminals: Vec<String>,
    /// Each terminal's text and language.
    pub(super) terminals: Vec<(String, Graph)>,
    pub(super) productions: Vec<Production>,
    pub(super) limits: Limits,
}

impl Grammar {
    /// The minimal automaton of the language.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Grammar};
    /// let grammar: Grammar = r#"S -> S "a" | "";"#.parse()?;
    /// assert_eq!(grammar.to_dfa()?, Dfa::from_words(["a"]).star()?);
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn to_dfa(&self) -> Result<Dfa> {
        let terminals: Vec<_> = self.terminals.iter().map(|(_, graph)| graph).collect();
        let budget = &mut Budget::new(self.limits);
        let graph = linear::language(
            self.side,
            self.nonterminals.len(),
            &self.productions,
            &terminals,
            budget,
        )?;
        Ok(Dfa::new(graph).with_limits(self.limits))
    }

    /// Sets the limits for [`to_dfa`](Self::to_dfa) and for operations on its result.
    ///
    /// ```
    /// # use automata_runtime::{Grammar, Limits};
    /// let grammar: Grammar = r#"S -> "long";"#.parse()?;
    /// assert!(grammar.with_limits(Limits::new().max_states(2)).to_dfa().is_err());
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    pub(crate) fn of_graph(graph: &Graph, side: Side, limits: Limits) -> Self {
        let (mut sets, edges) = graph.merged_edges();
        sets.push(SymbolSet::default());
        let mut terminals: Vec<_> =
            sets.iter().map(|set| (set_text(set), Graph::one_of(set))).collect();
        terminals.push(("\"\"".into(), Graph::epsilon()));
        let [nothing, empty_word] = [sets.len() - 1, sets.len()].map(Part::Terminal);
        let mut productions = Vec::new();
        let mut produce =
            |head, parts: &[Part]| productions.push(Production { head, parts: parts.to_vec() });

        // A left-linear grammar needs a new start symbol, which moves the states up by one.
        let shift = u32::from(side == Side::Left);
        if graph.is_empty() {
            produce(0, &[nothing]);
        } else if side == Side::Left || graph.accepts(0) {
            produce(shift, &[empty_word]);
        }
        for (state, edges) in graph.states().zip(edges) {
            if side == Side::Left && graph.accepts(state) {
                produce(0, &[Part::Nonterminal(state + 1)]);
            }
            for (set, target) in edges {
                let letter = Part::Terminal(set);
                if side == Side::Left {
                    produce(target + 1, &[Part::Nonterminal(state + 1), letter]);
                    continue;
                }
                // A state without edges would be a nonterminal without a rule.
                if !graph.edges(target).is_empty() {
                    produce(state, &[letter, Part::Nonterminal(target)]);
                }
                if graph.accepts(target) {
                    produce(state, &[letter]);
                }
            }
        }
        productions.sort_by_key(|production| production.head);
        let states = graph.states().skip(1 - shift as usize).map(|state| format!("Q{state}"));
        let nonterminals = ["S".to_string()].into_iter().chain(states).collect();
        Self { side, nonterminals, terminals, productions, limits }
    }
}

/// A set in the notation of `dfa!`. It avoids `.`, whose meaning there depends on the alphabet.
fn set_text(set: &SymbolSet) -> String {
    let range_text = |&(first, last): &(char, char)| {
        if first == last {
            format!("{:?}", String::from(first))
        } else {
            format!("{first:?}..={last:?}")
        }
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
                    match *part {
                        Part::Terminal(index) => write!(f, " {}", self.terminals[index].0)?,
                        Part::Nonterminal(index) => {
                            write!(f, " {}", self.nonterminals[index as usize])?
                        }
                    }
                }
            }
            f.write_str(";\n")?;
        }
        Ok(())
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "grammar {{\n{self}}}")
    }
}

/// Grammars are equal if their texts are. Compare [`Grammar::to_dfa`] for their languages.
impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        self.to_string() == other.to_string()
    }
}

impl Eq for Grammar {}
