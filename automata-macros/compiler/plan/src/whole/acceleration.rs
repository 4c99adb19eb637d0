//! Finds the states that a long input may stay in, so that it can be tested by whole blocks.
//!
//! `[a-zé ]*` has one such state. A block leaves it there if each byte is a space, a small letter
//! or a continuation byte, or is 0xC3 with 0xA9 after it. The compiler vectorises that test.
//! Letting any continuation byte pass is right only because, in valid UTF-8, its lead byte has been
//! tested too. So [raw bytes](Granularity::Byte) get only the bytes that keep the state one by one.
//!
//! Any part of what keeps a state is correct to test for, and each range costs a comparison. So
//! only the widest ranges are kept.

use crate::heaviest::heaviest;
use crate::table::Table;
use crate::table::classifier::Granularity;
use automata_engine::{Dfa, Edge, StateId, Symbol, SymbolSet};

const MAX_ACCELERATED: usize = 3;
const MAX_ASCII_RANGES: usize = 5;
const MAX_HIGH_RANGES: usize = 3;
const MAX_PAIR_RANGES: usize = 8;

pub type ByteRanges = Vec<(u8, u8)>;

/// A lead byte of two, and the bytes that may follow it.
type Pair = (u8, ByteRanges);

pub struct AcceleratedState {
    pub state: usize,
    /// Bytes that leave the state where it is.
    pub bytes: ByteRanges,
    /// Lead bytes that do so if one of these follows, which is then among `bytes` too.
    pub pairs: Vec<Pair>,
}

/// The states that keep at least half of what they read, widest loop first.
pub fn accelerated_states(dfa: &Dfa, table: &Table, is_backward: bool) -> Vec<AcceleratedState> {
    let edges = Edges { dfa, sets: dfa.alphabet().class_sets(), granularity: table.granularity };
    let describe = |state: StateId| {
        let ascii = edges.between(state, state).intersection(&range(0, 0x7F));
        // A pair is tested from its lead byte, which a backward walk comes to last.
        let letters = (!is_backward).then(|| edges.staying_letters(state)).flatten();
        let (high, pairs) = letters.unwrap_or_else(|| (edges.staying_high_bytes(state), vec![]));
        let bytes = [widest(&ascii, MAX_ASCII_RANGES), widest(&high, MAX_HIGH_RANGES)].concat();
        AcceleratedState { state: table.codes[state as usize], bytes, pairs }
    };
    edges.wide_loops(table).into_iter().map(describe).collect()
}

fn range(first: Symbol, last: Symbol) -> SymbolSet {
    SymbolSet::from_ranges([(first, last)])
}

fn continuation_bytes() -> SymbolSet {
    range(0x80, 0xBF)
}

fn widest(set: &SymbolSet, count: usize) -> ByteRanges {
    let ranges = set.ranges().map(|(first, last)| (first as u8, last as u8)).collect();
    heaviest(ranges, count, |&(first, last)| f64::from(last - first))
}

struct Edges<'a> {
    dfa: &'a Dfa,
    sets: Vec<SymbolSet>,
    granularity: Granularity,
}

impl Edges<'_> {
    /// The states that keep the most of ASCII, unless they have accepted for good.
    fn wide_loops(&self, table: &Table) -> Vec<StateId> {
        let in_ascii = |set: &SymbolSet| set.intersection(&range(0, 0x7F)).len();
        let sizes: Vec<_> = self.sets.iter().map(in_ascii).collect();
        let width = |state: StateId| {
            let (edges, size) = (self.dfa.edges(state), |edge: &Edge| sizes[edge.class as usize]);
            let staying: usize = edges.iter().filter(|edge| edge.target == state).map(size).sum();
            let is_wide = staying > 0 && 2 * staying >= edges.iter().map(size).sum();
            (is_wide && table.codes[state as usize] <= table.last_open())
                .then_some((staying, state))
        };
        let all = self.dfa.states().filter_map(width).collect();
        let widest = heaviest(all, MAX_ACCELERATED, |&(staying, _)| staying as f64);
        // Each loop is more code to compile, and a much narrower one seldom holds the input long.
        widest.iter().filter(|(width, _)| 2 * width >= widest[0].0).map(|entry| entry.1).collect()
    }

    fn between(&self, source: StateId, target: StateId) -> SymbolSet {
        let edges = self.dfa.edges(source).iter().filter(|edge| edge.target == target);
        edges.fold(SymbolSet::default(), |all, edge| all.union(&self.sets[edge.class as usize]))
    }

    /// The bytes above ASCII that keep a state whatever stands around them.
    fn staying_high_bytes(&self, state: StateId) -> SymbolSet {
        match self.granularity {
            Granularity::Byte | Granularity::Utf8 => {
                self.between(state, state).intersection(&range(0x80, 0xFF))
            }
            Granularity::Symbol => SymbolSet::default(),
        }
    }

    /// The bytes above ASCII and the pairs that keep a state in valid UTF-8, if that adds any.
    fn staying_letters(&self, state: StateId) -> Option<(SymbolSet, Vec<Pair>)> {
        let (mut high, mut pairs) = (self.staying_high_bytes(state), Vec::new());
        let staying = self.between(state, state);
        for lead in 0xC2..=0xDF {
            let followers = self.followers(state, &staying, lead)?;
            if followers == continuation_bytes() {
                high = high.union(&SymbolSet::single(lead));
            } else if !followers.is_empty() {
                pairs.push((lead as u8, widest(&followers, usize::MAX)));
            }
        }
        // A scattered set would seldom hold for a whole block.
        let is_compact = pairs.iter().map(|pair| pair.1.len()).sum::<usize>() <= MAX_PAIR_RANGES;
        (is_compact && !(high.is_empty() && pairs.is_empty()))
            .then(|| (high.union(&continuation_bytes()), pairs))
    }

    /// The second bytes of the letters that begin with `lead` and lead back to a state, which keeps
    /// the symbols `staying`. `None` where a continuation byte cannot be passed over.
    fn followers(&self, state: StateId, staying: &SymbolSet, lead: Symbol) -> Option<SymbolSet> {
        match self.granularity {
            Granularity::Byte => None,
            Granularity::Utf8 => continuation_bytes().difference(staying).is_empty().then(|| {
                let middle = self.dfa.step(state, lead).filter(|&middle| middle != state);
                let back = middle.map(|middle| self.between(middle, state)).unwrap_or_default();
                back.intersection(&continuation_bytes())
            }),
            Granularity::Symbol => {
                let first = (lead - 0xC0) << 6;
                let letters = staying.intersection(&range(first, first | 0x3F));
                let second = |letter: Symbol| 0x80 | letter & 0x3F;
                Some(SymbolSet::from_ranges(letters.ranges().map(|(a, b)| (second(a), second(b)))))
            }
        }
    }
}
