//! Lays out an alternation of words in order, so that they share their beginnings and their ends.
//!
//! `walk|walked|talk|talked` is first a trie, in which a search need not try each word in turn. Then equal
//! subtrees become one, here those after the `w` and the `t`. A dictionary shrinks to a quarter by that.
//!
//! A state tries its arcs before its ε-moves. So in `abc|ab|abd`, the state after "ab" has the arc for `c`,
//! then the way out, and then a move to a state for the later words.

use super::mode::Mode;
use super::parse::{letters, symbols};
use crate::automata::{Keyed, Nfa, SetId, StateId};
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Class, Hir, HirKind};

/// No letter has more forms under `(?i)`.
pub(super) const MAX_FORMS: usize = 4;

/// Among the edges of a node, marks that a word ends there.
const END: SetId = SetId::MAX;

/// The sets that spell each choice, if all are words and no two sets overlap. Only then can a word be moved
/// past others that do not start as it does.
pub(super) fn words(nfa: &mut Nfa, choices: &[Hir], mode: Mode) -> Option<Vec<Vec<SetId>>> {
    let (mut words, mut owners) = (Vec::new(), Keyed::default());
    for choice in choices {
        let is_sequence = matches!(choice.kind(), HirKind::Concat(_));
        let mut word = Vec::new();
        for part in if is_sequence { choice.kind().subs() } else { core::slice::from_ref(choice) } {
            match part.kind() {
                HirKind::Literal(it) => {
                    word.extend(letters(it, mode).iter().map(|&it| nfa.sets.intern(&[it, it + 1])))
                }
                HirKind::Class(it @ Class::Unicode(_)) if mode == Mode::Bytes && !is_ascii(it) => {
                    return None;
                }
                HirKind::Class(it) => {
                    let set = symbols(it);
                    (set.len() <= MAX_FORMS).then(|| word.push(nfa.set(&set)))?
                }
                _ => return None,
            }
        }
        for &set in &word {
            let mut forms = nfa.sets.get(set).chunks(2).flat_map(|it| it[0]..it[1]);
            forms.all(|form| *owners.entry(&[form], || set) == set).then_some(())?;
        }
        words.push(word);
    }
    Some(words)
}

fn is_ascii(class: &Class) -> bool {
    class.maximum_len() == Some(1)
}

/// Connects two states by some words, the first preferred.
pub(super) fn add(nfa: &mut Nfa, source: StateId, words: &[Vec<SetId>], target: StateId) {
    let (nodes, mut known) = (trie(words), Keyed::default());
    let mut states = vec![0; nodes.len()];
    // A child comes after its parent.
    for (node, edges) in nodes.iter().enumerate().rev() {
        let key = Vec::from_iter(edges.iter().flat_map(|&(set, child)| [set, states[child]]));
        states[node] = *known.entry(&key, || add_node(nfa, &key, target));
    }
    nfa.epsilon(source, states[0]);
}

/// The edges of each node, best first. That of an [`END`] leads to the root, and means nothing.
fn trie(words: &[Vec<SetId>]) -> Vec<Vec<(SetId, usize)>> {
    let (mut nodes, mut has_ended) = (vec![Vec::new()], vec![false]);
    let mut children = Keyed::default();
    for word in words {
        let mut node = 0;
        for &set in word {
            // A word that comes after a shorter one must not share an edge that is tried before that.
            node = *children.entry(&[node as u32, has_ended[node].into(), set], || {
                let child = nodes.len();
                nodes[node].push((set, child));
                nodes.push(Vec::new());
                has_ended.push(false);
                child
            });
        }
        // Of a word that stands twice, the second can never win.
        if !core::mem::replace(&mut has_ended[node], true) {
            nodes[node].push((END, 0));
        }
    }
    nodes
}

/// `edges` has a set and a state for each.
fn add_node(nfa: &mut Nfa, edges: &[u32], target: StateId) -> StateId {
    let first = nfa.add_state();
    let (mut state, mut has_ended) = (first, false);
    for edge in edges.chunks(2) {
        if core::mem::replace(&mut has_ended, edge[0] == END) {
            state = nfa.alternative(state);
        }
        if has_ended { nfa.epsilon(state, target) } else { nfa.arc(state, edge[0], edge[1]) }
    }
    first
}
