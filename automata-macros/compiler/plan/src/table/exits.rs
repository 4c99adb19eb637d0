//! Finds the states of a stored table that can skip text, and their [exits](automata_layout::exits).
//!
//! In `.*? <`, the state of `.*?` stays on all letters but the space, which would end each skip within a word.
//! So the state after the space joins it in a *run*. The two agree on every letter but `<`, and that and the
//! line feed are their only exits.

use automata_engine::regex::Haystack;
use automata_engine::{ClassId, Dfa, EDGE, STRAYS, StateId, Symbol};
use automata_layout::exits::TEST;

/// Where more of a text than this may be exits, to step is as quick.
const MAX_EXIT_RATE: f64 = 0.2;

/// Each takes a scan of the alphabet to plan, and the bytes of a test.
const MAX_RUNS: usize = 32;
const MAX_STATES: usize = 2048;

/// States that each of some classes leads from any of them to the same one of them.
pub struct Run {
    pub states: Vec<StateId>,
    pub exits: [u8; TEST],
}

/// `may_skip` says whether nothing is lost if a DFA passes through some states unseen.
pub fn runs(dfa: &Dfa, haystack: Haystack, may_skip: &dyn Fn(&[StateId]) -> bool) -> Vec<Run> {
    if dfa.state_count() > MAX_STATES {
        return Vec::new();
    }
    let (rates, mut runs) = (class_rates(dfa), Vec::<Run>::new());
    let space = dfa.alphabet().class_of(b' '.into());
    for state in dfa.states().filter(|&state| dfa.edges(state).iter().any(|it| it.target == state))
    {
        let with_space = dfa.next(state, space).filter(|&it| it != state).map(|it| vec![state, it]);
        let is_free =
            |states: &Vec<_>| !runs.iter().flat_map(|it| &it.states).any(|it| states.contains(it));
        let rated =
            [Some(vec![state]), with_space].into_iter().flatten().filter(is_free).map(|states| {
                let kept = kept_classes(dfa, &states);
                (1.0 - kept.iter().map(|&class| rates[class as usize]).sum::<f64>(), states, kept)
            });
        let best = rated
            .filter(|it| it.0 < MAX_EXIT_RATE && may_skip(&it.1))
            .min_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, states, kept)) = best.filter(|_| runs.len() < MAX_RUNS) {
            runs.push(Run { states, exits: test(exit_rows(dfa, &kept, haystack)) });
        }
    }
    runs
}

/// As the table has them, given the index of each state there.
pub fn encode(runs: &[Run], indices: &[usize]) -> Vec<u8> {
    let (mut bytes, mut tests) =
        (vec![0; if runs.is_empty() { 0 } else { indices.len() + 1 }], Vec::new());
    for run in runs {
        let number = tests.iter().position(|test| *test == run.exits).unwrap_or(tests.len());
        tests.extend((number == tests.len()).then_some(run.exits));
        run.states.iter().for_each(|&state| bytes[indices[state as usize]] = number as u8 + 1);
    }
    bytes.extend(tests.iter().rev().flatten());
    bytes
}

/// Rough shares of any text. They leave out other scripts, where a run that has no ASCII letter is a word.
fn class_rates(dfa: &Dfa) -> Vec<f64> {
    let mut rates = vec![0.0; dfa.alphabet().class_count()];
    for byte in b' '..=b'~' {
        if let Some(rate) = rates.get_mut(dfa.alphabet().class_of(byte.into()) as usize) {
            *rate += match byte {
                b' ' => 0.15,
                b'a'..=b'z' => 0.57 / 26.0,
                _ => 0.28 / 68.0,
            };
        }
    }
    rates
}

/// The classes that keep a run.
fn kept_classes(dfa: &Dfa, states: &[StateId]) -> Vec<ClassId> {
    let edges = dfa.edges(states[0]);
    let kept = edges.iter().filter(|edge| {
        states.contains(&edge.target)
            && states[1..].iter().all(|&it| dfa.next(it, edge.class) == Some(edge.target))
    });
    kept.map(|edge| edge.class).collect()
}

/// The first bytes of the symbols of all other classes: for each high half of a byte, a bit for each low one.
fn exit_rows(dfa: &Dfa, kept: &[ClassId], haystack: Haystack) -> [u16; 16] {
    let (starts, mut rows) = (dfa.alphabet().span_starts(), [0; 16]);
    let mut add = |first: Symbol, last: Symbol| {
        (first..=last).for_each(|byte| rows[byte as usize >> 4] |= 1 << (byte & 15))
    };
    for (at, class) in dfa.alphabet().span_classes().iter().enumerate() {
        let (first, end) = (starts[at], starts.get(at + 1).map_or(EDGE, |&end| end.min(EDGE)));
        if first >= end || kept.binary_search(class).is_ok() {
            continue;
        }
        if first < 0xD800 || end > 0xE000 {
            let [first, last] = [first, end - 1].map(first_byte);
            add(first, last.min(0x7F));
            add(first.max(0xC2), last);
        }
        if haystack == Haystack::Bytes && first < STRAYS.end && end > STRAYS.start {
            add(first.max(STRAYS.start) & 0xFF, (end.min(STRAYS.end) - 1) & 0xFF);
        }
    }
    rows
}

fn first_byte(symbol: Symbol) -> Symbol {
    match symbol {
        ..0x80 => symbol,
        0x80..0x800 => 0xC0 | symbol >> 6,
        0x800..0x10000 => 0xE0 | symbol >> 12,
        _ => 0xF0 | symbol >> 18,
    }
}

/// Equal rows share a bucket. Past eight, the last one passes more bytes, but only in rows that have an exit.
fn test(rows: [u16; 16]) -> [u8; TEST] {
    let (mut test, mut distinct) = ([0; TEST], Vec::new());
    for (high, row) in rows.into_iter().enumerate().filter(|it| it.1 != 0) {
        let index = distinct.iter().position(|&known| known == row).unwrap_or(distinct.len());
        distinct.extend((index == distinct.len()).then_some(row));
        let bucket = 1 << index.min(7);
        test[TEST / 2 + high] = bucket;
        (0..16).filter(|low| row >> low & 1 == 1).for_each(|low| test[low] |= bucket);
    }
    test
}
