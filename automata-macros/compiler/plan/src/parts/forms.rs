//! The table of `automata_layout::forms`, as the runtime's `FormTable` has it.

use automata_engine::{Dfa, StateId, Symbol};
use automata_layout::forms::{DIGITS, END, Edge, OPENINGS};

/// The symbols of each state, with their targets.
type Rows = Vec<Vec<(Symbol, StateId)>>;

/// The edges, of which the first leads to the start, and what can follow each typed part. `classes` has the symbols
/// of each class.
pub fn table(dfa: &Dfa, classes: &[Vec<Symbol>], part_count: usize) -> [Vec<u64>; 2] {
    let row = |state| {
        let mut row = Vec::from_iter(dfa.accepts(state).then_some((END, state)));
        for edge in dfa.edges(state) {
            row.extend(classes[edge.class as usize].iter().map(|&symbol| (symbol, edge.target)));
        }
        row.sort_unstable();
        row
    };
    let rows = Vec::from_iter(dfa.states().map(row));
    [
        edges(&rows),
        (0..part_count).map(|part| later_parts(&rows, OPENINGS + part as Symbol)).collect(),
    ]
}

/// Each row comes where it is first reached, so one that an echo passes over is left out.
fn edges(rows: &Rows) -> Vec<u64> {
    let (mut starts, mut edges) = (vec![0; rows.len()], vec![0]);
    let mut pending = vec![(0, END, 0)];
    while let Some((index, symbol, mut state)) = pending.pop() {
        let echo = match rows[state as usize][..] {
            [(letter @ ..DIGITS, next)] if symbol == DIGITS + letter => Some(next),
            _ => None,
        };
        state = echo.unwrap_or(state);
        let (row, start) = (&rows[state as usize], &mut starts[state as usize]);
        if *start == 0 {
            *start = edges.len();
            pending.extend(row.iter().zip(*start..).map(|(edge, index)| (index, edge.0, edge.1)));
            edges.resize(*start + row.len(), 0);
        }
        edges[index] = Edge::new(symbol, echo.is_some(), *start..*start + row.len()).0;
    }
    edges
}

/// A bit for each of the first 64 parts that can open after one has.
fn later_parts(rows: &Rows, opening: Symbol) -> u64 {
    let mut pending =
        Vec::from_iter(rows.iter().flatten().filter(|edge| edge.0 == opening).map(|edge| edge.1));
    let (mut is_seen, mut parts) = (vec![false; rows.len()], 0);
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_seen[state as usize], true) {
            for &(symbol, target) in &rows[state as usize] {
                parts |= 1u64.checked_shl(symbol.wrapping_sub(OPENINGS)).unwrap_or(0);
                pending.push(target);
            }
        }
    }
    parts
}
