//! An ordered NFA as the instructions of `automata_layout::program`.

use super::ordered_nfa::{OrderedNfa, tag};
use crate::automata::grouping::{Grouping, positions};
use crate::automata::{Alphabet, Nfa, REJECT, SetId, StateId};
use crate::regex::assertions::{assertion, holds};
use crate::symbol::EDGE;
use alloc::{vec, vec::Vec};
use automata_layout::program::{Instruction, MAX_KINDS, Op};

/// As the fields of the runtime's `Program`. Classes are numbered from 1.
pub struct Program {
    /// The classes.
    pub alphabet: Alphabet,
    /// Encoded.
    pub instructions: Vec<u64>,
    /// The bits that instructions test.
    pub bits: Vec<u8>,
    /// The kind of each class.
    pub kinds: Vec<u8>,
    /// How many states have several ways in.
    pub join_count: usize,
}

/// What an instruction does, its operand, and the state that it leads to.
#[derive(Clone, Copy)]
struct Way(Op, u32, StateId);

/// The ways on from each state, best first.
struct Ways {
    ways: Vec<Way>,
    offsets: Vec<u32>,
}

impl OrderedNfa {
    /// Its instructions.
    pub fn program(&self) -> Program {
        let (alphabet, mut bits) = (self.sample.widened(), Vec::new());
        let sets = 0..self.nfa.sets.count() as SetId;
        let tests = Vec::from_iter(sets.map(|set| self.test(set, &alphabet, &mut bits)));
        let (instructions, join_count) = Ways::new(&self.nfa, &tests).encode();
        let mut kinds = vec![0; alphabet.class_count() + 1];
        for (kind, (_, set)) in (0..).zip(&self.kinds) {
            classes(&set.bounds, &alphabet).into_iter().for_each(|class| kinds[class] = kind);
        }
        Program { alphabet, instructions, bits, kinds, join_count }
    }

    /// What an arc with this set does. It adds any bits that this tests.
    fn test(&self, set: SetId, alphabet: &Alphabet, bits: &mut Vec<u8>) -> (Op, u32) {
        let bounds = self.nfa.sets.get(set);
        let marker = bounds.first().copied().filter(|&first| first > EDGE);
        let (op, members, length) = match (marker.and_then(tag), marker.and_then(assertion)) {
            (Some(tag), _) => return (Op::Save, tag + 2),
            (_, Some(look)) => {
                let kind = |index: usize| self.kinds.get(index).map(|it| it.0);
                let is_met = |pair: &usize| {
                    kind(pair / MAX_KINDS)
                        .zip(kind(pair % MAX_KINDS))
                        .is_some_and(|it| holds(look, it.0, it.1))
                };
                (
                    Op::Assert,
                    (0..MAX_KINDS * MAX_KINDS).filter(is_met).collect(),
                    MAX_KINDS * MAX_KINDS,
                )
            }
            _ => match classes(bounds, alphabet) {
                members if members.len() == 1 => return (Op::ReadClass, members[0] as u32),
                members => (Op::ReadSet, members, alphabet.class_count() + 1),
            },
        };
        let first = bits.len();
        bits.resize(first + length.div_ceil(8), 0);
        members.into_iter().for_each(|member: usize| bits[first + member / 8] |= 1 << (member % 8));
        (op, first as u32)
    }
}

/// Those of a set of sample symbols.
fn classes(bounds: &[u32], alphabet: &Alphabet) -> Vec<usize> {
    let symbols = bounds.chunks(2).flat_map(|range| range[0]..range[1]);
    symbols.map(|symbol| alphabet.class_of(symbol) as usize + 1).collect()
}

impl Ways {
    fn new(nfa: &Nfa, tests: &[(Op, u32)]) -> Self {
        let finals = positions(nfa.labels.len(), |it| nfa.labels[it] != REJECT);
        let sources = [&nfa.arc_sources[..], &nfa.epsilon_sources, &finals].concat();
        let Grouping { offsets, members } = Grouping::new(&sources, nfa.labels.len());
        let (sets, targets, epsilons) =
            (&nfa.arc_sets[..], &nfa.arc_targets[..], &nfa.epsilon_targets[..]);
        let mut ways = vec![Way(Op::Accept, 0, 0); members.len()];
        let (out, members, mut at) = (&mut ways[..], &members[..], 0);
        while at < out.len() {
            let index = members[at] as usize;
            if index < sets.len() {
                let (op, operand) = tests[sets[index] as usize];
                out[at] = Way(op, operand, targets[index]);
            } else if index - sets.len() < epsilons.len() {
                out[at] = Way(Op::Skip, 0, epsilons[index - sets.len()]);
            }
            at += 1;
        }
        let mut ways = Self { ways, offsets };
        ways.shorten();
        ways
    }

    /// Passes over the states that have only one way on, as most do.
    fn shorten(&mut self) {
        let (ways, offsets, mut at) = (&mut self.ways[..], &self.offsets[..], 0);
        while at < ways.len() {
            let Way(op, operand, target) = ways[at];
            let first = offsets[target as usize] as usize;
            let is_only = offsets[target as usize + 1] as usize == first + 1;
            match (op, ways[first]) {
                (Op::Accept, _) => at += 1,
                (Op::Skip, next) if is_only => ways[at] = next,
                (_, Way(Op::Skip, _, next)) if is_only => ways[at] = Way(op, operand, next),
                _ => at += 1,
            }
        }
    }

    /// The instructions of the states that the start reaches, and how many of those are joins.
    fn encode(&self) -> (Vec<u64>, usize) {
        let (ways, offsets) = (&self.ways[..], &self.offsets[..]);
        let (order, entries) = self.reachable();
        let (places, mut length) = (&mut vec![0; entries.len()][..], 0);
        for &state in &order {
            places[state] = length;
            length += u32::from(entries[state] > 1) + offsets[state + 1] - offsets[state];
        }
        let (mut instructions, mut joins) = (Vec::with_capacity(length as usize), 0);
        for &state in &order {
            if entries[state] > 1 {
                instructions.push(
                    Instruction { op: Op::Join, operand: joins, target: 0, is_last: false }
                        .encode(),
                );
                joins += 1;
            }
            let (mut at, end) = (offsets[state] as usize, offsets[state + 1] as usize);
            while at < end {
                let Way(op, operand, target) = ways[at];
                at += 1;
                instructions.push(
                    Instruction {
                        op,
                        operand,
                        target: places[target as usize],
                        is_last: at == end,
                    }
                    .encode(),
                );
            }
        }
        (instructions, joins as usize)
    }

    /// Those states, from the start on, and how many ways lead into each state.
    fn reachable(&self) -> (Vec<usize>, Vec<u32>) {
        let (ways, offsets) = (&self.ways[..], &self.offsets[..]);
        let (mut order, mut entries, mut done) = (vec![0], vec![0; offsets.len() - 1], 0);
        let counts = &mut entries[..];
        while let Some(&state) = order.get(done) {
            let mut at = offsets[state] as usize;
            while at < offsets[state + 1] as usize {
                // Nothing leads back to the start, so 0 is the target only of `Accept`.
                let target = ways[at].2 as usize;
                counts[target] += (target != 0) as u32;
                if counts[target] == 1 {
                    order.push(target);
                }
                at += 1;
            }
            done += 1;
        }
        (order, entries)
    }
}
