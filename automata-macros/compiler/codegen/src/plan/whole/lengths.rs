//! What an automaton implies about the length of its words in bytes.

use automata_engine::regex::Mode;
use automata_engine::{Graph, Symbol, SymbolSet};

/// A larger automaton is a word list, whose lookup a length would not speed up.
const MAX_EDGES: usize = 1 << 16;

fn width(symbol: Symbol, mode: Mode) -> usize {
    if mode == Mode::Text { char::from_u32(symbol).map_or(0, char::len_utf8) } else { 1 }
}

/// The bytes of the narrowest and of the widest symbol of each class.
fn class_widths(graph: &Graph, mode: Mode) -> Vec<(usize, usize)> {
    let widths = |set: &SymbolSet| {
        let (first, last) = (set.ranges().next()?.0, set.ranges().last()?.1);
        Some((width(first, mode), width(last, mode)))
    };
    graph.alphabet().class_sets().iter().map(|set| widths(set).unwrap_or_default()).collect()
}

/// The length of every word, if they all have the same.
pub fn fixed_length(graph: &Graph, mode: Mode) -> Option<usize> {
    let widths = class_widths(graph, mode);
    if graph.edge_count() > MAX_EDGES || widths.iter().any(|(least, most)| least != most) {
        return None;
    }
    // Breadth-first numbering gives each state a depth before it is visited.
    let (mut depths, mut length) = (vec![None; graph.state_count()], None);
    for state in graph.states() {
        let depth = *depths[state as usize].get_or_insert(0);
        if graph.accepts(state) && *length.get_or_insert(depth) != depth {
            return None;
        }
        for edge in graph.edges(state) {
            let after = depth + widths[edge.class as usize].0;
            if *depths[edge.target as usize].get_or_insert(after) != after {
                return None;
            }
        }
    }
    length
}

/// The length of a shortest word, or `limit` if that is less.
pub fn shortest_length(graph: &Graph, mode: Mode, limit: usize) -> usize {
    if graph.edge_count() > MAX_EDGES {
        return 0;
    }
    let (widths, mut is_seen) = (class_widths(graph, mode), vec![false; graph.state_count()]);
    let mut reached = vec![Vec::new(); limit + char::MAX.len_utf8()];
    reached[0].push(0);
    for length in 0..limit {
        while let Some(state) = reached[length].pop() {
            if graph.accepts(state) {
                return length;
            }
            if !std::mem::replace(&mut is_seen[state as usize], true) {
                for edge in graph.edges(state) {
                    reached[length + widths[edge.class as usize].0].push(edge.target);
                }
            }
        }
    }
    limit
}
