//! Finds the states that a long input may stay in, so that it can be tested by whole blocks.
//!
//! Any part of what keeps a state is correct to test for, and each range costs a comparison. So
//! only the widest ranges are kept.

use crate::plan::classifier::Unit;
use crate::plan::heaviest::heaviest;
use crate::plan::table::Table;
use automata_engine::{Edge, Graph, StateId, SymbolSet};

const MAX_LOOPS: usize = 3;
const MAX_ASCII_RANGES: usize = 5;
const MAX_HIGH_RANGES: usize = 3;
const MAX_PAIR_RANGES: usize = 8;

pub type ByteRanges = Vec<(u8, u8)>;

pub struct Loop {
    pub state: usize,
    /// Bytes that leave the state where it is.
    pub bytes: ByteRanges,
    /// Lead bytes that do so if one of these follows, which is then among `bytes` too.
    pub pairs: Vec<(u8, ByteRanges)>,
}

fn range(first: u32, last: u32) -> SymbolSet {
    SymbolSet::from_ranges([(first, last)])
}

fn widest(set: &SymbolSet, count: usize) -> ByteRanges {
    let ranges = set.ranges().map(|(first, last)| (first as u8, last as u8)).collect();
    heaviest(ranges, count, |&(first, last)| f64::from(last - first))
}

/// The states that keep at least half of what they read, widest loop first.
pub fn loops(graph: &Graph, table: &Table, is_backward: bool) -> Vec<Loop> {
    let sets = graph.alphabet().class_sets();
    let sizes: Vec<_> = sets.iter().map(|set| set.intersection(&range(0, 0x7F)).len()).collect();
    let width = |state: StateId| {
        let (edges, size) = (graph.edges(state), |edge: &Edge| sizes[edge.class as usize]);
        let staying: usize = edges.iter().filter(|edge| edge.target == state).map(size).sum();
        let is_wide = staying > 0 && 2 * staying >= edges.iter().map(size).sum();
        (is_wide && table.codes[state as usize] <= table.last_open()).then_some((staying, state))
    };
    let candidates =
        heaviest(graph.states().filter_map(width).collect(), MAX_LOOPS, |&(staying, _)| {
            staying as f64
        });

    let between = |source: StateId, target: StateId| {
        let edges = graph.edges(source).iter().filter(|edge| edge.target == target);
        edges.fold(SymbolSet::default(), |all, edge| all.union(&sets[edge.class as usize]))
    };
    let describe = |&(_, state): &(_, StateId)| {
        let (staying, tails) = (between(state, state), range(0x80, 0xBF));
        let own = if table.unit == Unit::Byte {
            staying.intersection(&range(0x80, 0xFF))
        } else {
            SymbolSet::default()
        };
        let (mut high, mut pairs) = (own.clone(), Vec::new());
        let can_pair =
            !is_backward && (table.unit == Unit::Symbol || tails.difference(&high).is_empty());
        let letters = staying.intersection(&range(0x80, 0x7FF));
        for lead in (0xC2..=0xDF).filter(|_| can_pair) {
            let followers = if table.unit == Unit::Byte {
                let middle = graph.step(state, lead).filter(|&middle| middle != state);
                middle.map(|middle| between(middle, state).intersection(&tails)).unwrap_or_default()
            } else {
                let block =
                    letters.intersection(&range((lead - 0xC0) << 6, (lead - 0xC0) << 6 | 0x3F));
                SymbolSet::from_ranges(
                    block.ranges().map(|(first, last)| (0x80 | first & 0x3F, 0x80 | last & 0x3F)),
                )
            };
            if followers == tails {
                high = high.union(&SymbolSet::single(lead));
            } else if !followers.is_empty() {
                pairs.push((lead as u8, widest(&followers, usize::MAX)));
            }
        }
        if pairs.iter().map(|(_, ranges)| ranges.len()).sum::<usize>() > MAX_PAIR_RANGES {
            // The rest of such a scattered set would seldom hold for a whole block.
            (high, pairs) = (own, Vec::new());
        }
        if can_pair && !(high.is_empty() && pairs.is_empty()) {
            high = high.union(&tails);
        }
        let bytes = [
            widest(&staying.intersection(&range(0, 0x7F)), MAX_ASCII_RANGES),
            widest(&high, MAX_HIGH_RANGES),
        ];
        Loop { state: table.codes[state as usize], bytes: bytes.concat(), pairs }
    };
    // Each loop is more code to compile, and a much narrower one seldom holds the input for long.
    candidates.iter().filter(|(width, _)| 2 * width >= candidates[0].0).map(describe).collect()
}
