//! Finds the rules that split with no walk, as each tag lies a fixed number of bytes from an end.

use crate::whole::lengths::class_widths;
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{StateId, regex::Mode};

/// A larger rule holds a word list, and seldom has a part of fixed length.
const MAX_EDGES: usize = 20_000;

#[derive(Clone, Copy)]
pub enum Offset {
    FromStart(usize),
    FromEnd(usize),
}

/// How many bytes lie between two places.
#[derive(Clone, Copy, PartialEq)]
enum Distance {
    Fixed(usize),
    Varying,
}

/// For each state, its neighbours in one direction.
type Links = Vec<Vec<(StateId, Distance)>>;

/// The offset of each tag, if all have one. Each part must stand once in every split.
pub fn offsets(splits: &TaggedDfa) -> Option<Vec<Offset>> {
    let dfa = &splits.dfa;
    if dfa.edge_count() > MAX_EDGES {
        return None;
    }
    let width = |(min, max)| if min == max { Distance::Fixed(min) } else { Distance::Varying };
    let widths: Vec<_> = class_widths(dfa, Mode::Text).into_iter().map(width).collect();
    let mut forward: Links = vec![Vec::new(); dfa.state_count()];
    let mut backward = forward.clone();
    for state in dfa.states() {
        for edge in dfa.edges(state) {
            forward[state as usize].push((edge.target, widths[edge.class as usize]));
            backward[edge.target as usize].push((state, widths[edge.class as usize]));
        }
    }
    let from_start = distances(&forward, vec![0]);
    let from_end = distances(&backward, dfa.states().filter(|&end| dfa.accepts(end)).collect());

    let mut offsets = Vec::new();
    for edges in splits.tag_edges() {
        let shared = |distances: &[Option<Distance>]| {
            let first = distances[edges.first()?.0 as usize];
            let Some(Distance::Fixed(bytes)) = first else { return None };
            edges.iter().all(|edge| distances[edge.0 as usize] == first).then_some(bytes)
        };
        let offset = shared(&from_start).map(Offset::FromStart);
        offsets.push(offset.or(shared(&from_end).map(Offset::FromEnd))?);
    }
    Some(offsets)
}

/// How far each state is from the `pending` ones. A distance changes at most twice.
fn distances(links: &Links, mut pending: Vec<StateId>) -> Vec<Option<Distance>> {
    let mut distances = vec![None; links.len()];
    pending.iter().for_each(|&state| distances[state as usize] = Some(Distance::Fixed(0)));
    while let Some(state) = pending.pop() {
        for &(next, step) in &links[state as usize] {
            let known = distances[next as usize];
            let distance = match (distances[state as usize], step) {
                (Some(Distance::Fixed(so_far)), Distance::Fixed(more))
                    if known.is_none_or(|known| known == Distance::Fixed(so_far + more)) =>
                {
                    Distance::Fixed(so_far + more)
                }
                _ => Distance::Varying,
            };
            if distances[next as usize].replace(distance) != Some(distance) {
                pending.push(next);
            }
        }
    }
    distances
}
