//! Finds the stretch of a word that a few edits would make a rule accept.
//!
//! The DFA of `.* "ing"` reads all of "walkimg" without dying, so it cannot say where the fault is.
//! But `"ing"` may start anywhere and has to reach the end, and of those stretches "img" is nearest
//! to it, with one wrong letter. So that is the stretch to blame.

use super::runs::{Positions, Span};
use automata_engine::{Dfa, Keyed, StateId, Symbol};

/// A wrong letter is likelier than a missing or an extra one.
const WRONG: usize = 6;
const MISSING_OR_EXTRA: usize = 9;

/// A stretch that needs more edits than this has little to do with the rule.
const MAX_COST: usize = 4 * MISSING_OR_EXTRA;

/// How many edges one search may follow.
const MAX_WORK: usize = 300_000;

pub struct Miss {
    pub cost: usize,
    pub span: Span,
}

/// The cheapest stretch from one of `starts` to one of `goals`, by Dijkstra's search over pairs of
/// a position and a state. If none is near, it is the widest, at the highest cost.
///
/// A stretch that its neighbours could shrink costs a little more. So `.* back C*` on `gel` blames
/// the `e`, and not the `l` that `C*` can take.
pub fn nearest(dfa: &Dfa, word: &[Symbol], starts: &Positions, goals: &Positions) -> Option<Miss> {
    let widest = starts.iter().position(|&is| is)?..goals.iter().rposition(|&is| is)?;
    // For each cost: where the stretch starts, where it has got to, and the state there.
    let mut queue: Vec<Vec<(usize, usize, StateId)>> = vec![Vec::new(); MAX_COST + 1];
    for start in (widest.start..=widest.end).filter(|&start| starts[start]) {
        queue[usize::from(goals[start])].push((start, start, 0));
    }
    let (mut seen, mut work, mut cost) = (Keyed::default(), 0, 0);
    let mut best = Miss { cost: usize::MAX, span: widest };
    while cost <= MAX_COST.min(best.cost) && work < MAX_WORK {
        let Some((start, at, state)) = queue[cost].pop() else {
            cost += 1;
            continue;
        };
        if std::mem::replace(seen.entry(&[at as u32, state], || false), true) {
            continue;
        }
        let total = cost + usize::from(starts[at]);
        if goals[at] && dfa.accepts(state) && total < best.cost {
            best = Miss { cost: total, span: start..at };
        }
        let mut go = |edit: usize, at: usize, state: StateId| {
            if cost + edit <= MAX_COST && at <= word.len() {
                queue[cost + edit].push((start, at, state));
            }
        };
        for edge in dfa.edges(state) {
            go(WRONG, at + 1, edge.target);
            go(MISSING_OR_EXTRA, at, edge.target);
            work += 1;
        }
        go(MISSING_OR_EXTRA, at + 1, state);
        if let Some(next) = word.get(at).and_then(|&symbol| dfa.step(state, symbol)) {
            go(0, at + 1, next);
        }
    }
    (best.span.start <= best.span.end).then_some(best)
}
