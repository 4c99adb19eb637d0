//! Runs an [`Nfa`] on sets of states, which ends on ε-cycles and takes time linear in the word.

use super::automaton::Nfa;
use alloc::{collections::BTreeSet, format, string::String, vec::Vec};
use automata_engine::formats::diagram::Reads;
use core::fmt;

pub(super) type States = BTreeSet<usize>;

/// The forward and the backward value at each split of a word. It prints as a table.
///
/// The word is accepted exactly when the two values of a split meet, whichever split it is.
///
/// ```
/// # use automata_runtime::Nfa;
/// let values = Nfa::new().start("p").edge("p", "a", "q").accept("q").values("a");
/// assert_eq!(values.forward, [["p"], ["q"]]);
/// assert_eq!(values.backward, [["p"], ["q"]]);
/// assert_eq!(values.to_string(), "\
/// at  forward  backward  next
/// 0   {p}      {p}       a
/// 1   {q}      {q}
/// ");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Values {
    /// At index `i`, the states that the first `i` characters reach from a start state.
    pub forward: Vec<Vec<String>>,
    /// At index `i`, the states from which the characters after those reach a final state.
    pub backward: Vec<Vec<String>>,
    word: String,
}

impl Nfa {
    pub(super) fn names_of(&self, states: &States) -> Vec<String> {
        states.iter().map(|&state| self.states[state].name.clone()).collect()
    }

    pub(super) fn close(&self, mut states: States) -> States {
        let mut pending: Vec<_> = states.iter().copied().collect();
        while let Some(state) = pending.pop() {
            for (reads, target) in &self.states[state].edges {
                if *reads == Reads::Epsilon && states.insert(*target) {
                    pending.push(*target);
                }
            }
        }
        states
    }

    /// The forward value before and after each letter. No label may be longer than a letter.
    fn sweep<'a>(
        &'a self,
        mut letters: impl Iterator<Item = char> + 'a,
    ) -> impl Iterator<Item = States> + 'a {
        core::iter::successors(Some(self.close(self.starts().collect())), move |states| {
            let letter = letters.next()?.into();
            let follow = |&(reads, target): &(Reads, usize)| match reads {
                Reads::OneOf(set) if self.sets[set].contains(letter) => Some(target),
                _ => None,
            };
            let edges = states.iter().flat_map(|&state| &self.states[state].edges);
            Some(self.close(edges.filter_map(follow).collect()))
        })
    }

    /// The backward value at each split, from the left. No label may be longer than a letter.
    pub(super) fn sweep_back(&self, word: &str) -> Vec<States> {
        let mut mirror = self.clone();
        for state in &mut mirror.states {
            core::mem::swap(&mut state.is_start, &mut state.is_final);
            state.edges.clear();
        }
        for (source, state) in self.states.iter().enumerate() {
            for (reads, target) in &state.edges {
                mirror.states[*target].edges.push((*reads, source));
            }
        }
        let mut values: Vec<_> = mirror.sweep(word.chars().rev()).collect();
        values.reverse();
        values
    }

    /// These states and all that they reach by ε-edges. A name that is no state adds nothing.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let closure = Nfa::new().edge("p", "", "q").edge("q", "", "p").epsilon_closure(["q"]);
    /// assert_eq!(closure, ["p", "q"]);
    /// ```
    pub fn epsilon_closure(
        &self,
        states: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Vec<String> {
        let known = states.into_iter().filter_map(|name| self.by_name.get(name.as_ref()).copied());
        self.names_of(&self.close(known.collect()))
    }

    /// Whether some path from a start state to a final one spells the whole word.
    pub fn matches(&self, word: &str) -> bool {
        let spelled = self.letter_by_letter();
        let reached = spelled.sweep(word.chars()).last().unwrap_or_default();
        reached.iter().any(|&state| spelled.states[state].is_final)
    }

    /// The forward and backward values of a word. A split inside a longer label shows the states
    /// that [`determinize`](Self::determinize) names there.
    pub fn values(&self, word: &str) -> Values {
        let spelled = self.letter_by_letter();
        let names = |states: States| spelled.names_of(&states);
        let forward = spelled.sweep(word.chars()).map(names).collect();
        let backward = spelled.sweep_back(word).into_iter().map(names).collect();
        Values { forward, backward, word: word.into() }
    }
}

impl fmt::Display for Values {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut letters = self.word.chars();
        let mut rows = Vec::from([["at", "forward", "backward", "next"].map(String::from)]);
        for (at, (forward, backward)) in self.forward.iter().zip(&self.backward).enumerate() {
            let [forward, backward] =
                [forward, backward].map(|names| format!("{{{}}}", names.join(",")));
            let next = letters.next().into_iter().flat_map(char::escape_debug).collect();
            rows.push([format!("{at}"), forward, backward, next]);
        }
        let width =
            |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths = [0, 1, 2, 3].map(width);
        for row in &rows {
            let mut line = String::new();
            for (cell, width) in row.iter().zip(widths) {
                line.push_str(cell);
                line.extend(core::iter::repeat_n(' ', width + 2 - cell.chars().count()));
            }
            writeln!(f, "{}", line.trim_end())?;
        }
        Ok(())
    }
}
