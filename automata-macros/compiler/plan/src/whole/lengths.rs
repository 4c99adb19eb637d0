//! What an automaton implies about the length of its words in bytes.

use automata_engine::regex::Mode;
use automata_engine::{Dfa, Symbol, SymbolSet};

/// A larger automaton is a word list, whose lookup a length would not speed up.
const MAX_EDGES: usize = 1 << 16;

fn width(symbol: Symbol, mode: Mode) -> usize {
    if mode == Mode::Text { char::from_u32(symbol).map_or(0, char::len_utf8) } else { 1 }
}

/// The bytes of the narrowest and of the widest symbol of each class. A tag has none.
pub fn class_widths(dfa: &Dfa, mode: Mode) -> Vec<(usize, usize)> {
    let widths = |set: &SymbolSet| {
        let (first, last) = (set.ranges().next()?.0, set.ranges().last()?.1);
        Some((width(first, mode), width(last, mode)))
    };
    dfa.alphabet().class_sets().iter().map(|set| widths(set).unwrap_or_default()).collect()
}

/// The lengths of a shortest and of a longest word, if there is a longest.
pub fn length_bounds(dfa: &Dfa, mode: Mode) -> Option<(usize, usize)> {
    if dfa.edge_count() > MAX_EDGES || dfa.is_empty() {
        return None;
    }
    let (widths, mut bounds) = (class_widths(dfa, mode), vec![(0, 0); dfa.state_count()]);
    for &state in dfa.topological_order()?.iter().rev() {
        let mut here = (if dfa.accepts(state) { 0 } else { usize::MAX }, 0);
        for edge in dfa.edges(state) {
            let (width, rest) = (widths[edge.class as usize], bounds[edge.target as usize]);
            here = (here.0.min(width.0 + rest.0), here.1.max(width.1 + rest.1));
        }
        bounds[state as usize] = here;
    }
    Some(bounds[0])
}

/// The length of every word, if they all have the same.
pub fn fixed_length(dfa: &Dfa, mode: Mode) -> Option<usize> {
    length_bounds(dfa, mode).and_then(|(least, most)| (least == most).then_some(least))
}

/// The length of a shortest word, or `limit` if that is less.
pub fn shortest_length(dfa: &Dfa, mode: Mode, limit: usize) -> usize {
    if dfa.edge_count() > MAX_EDGES {
        return 0;
    }
    let (widths, mut is_seen) = (class_widths(dfa, mode), vec![false; dfa.state_count()]);
    let mut reached = vec![Vec::new(); limit + char::MAX.len_utf8()];
    reached[0].push(0);
    for length in 0..limit {
        while let Some(state) = reached[length].pop() {
            if dfa.accepts(state) {
                return length;
            }
            if !std::mem::replace(&mut is_seen[state as usize], true) {
                for edge in dfa.edges(state) {
                    reached[length + widths[edge.class as usize].0].push(edge.target);
                }
            }
        }
    }
    limit
}
