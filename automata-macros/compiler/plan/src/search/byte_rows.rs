//! The tokens of a small lexer as [rows by byte](automata_layout::byte_rows).

use crate::table::exits;
use automata_engine::{Dfa, Label, StateId, SymbolSet, regex::Haystack};
use automata_layout::byte_rows::{ROW, START};

/// A state is a byte, and three numbers are taken.
const MAX_STATES: usize = 253;

pub struct ByteRows {
    pub cells: Vec<u8>,
    pub labels: Vec<Label>,
    pub exits: Vec<u8>,
}

impl ByteRows {
    /// `tokens` has no empty word.
    pub fn new(tokens: &Dfa) -> Option<Self> {
        (tokens.state_count() <= MAX_STATES && !tokens.is_empty()).then_some(())?;
        let (inner, last): (Vec<_>, Vec<_>) =
            tokens.states().partition(|&it| !tokens.edges(it).is_empty());
        let (mut numbers, mut labels) = (vec![0; tokens.state_count()], vec![0; START]);
        for &state in inner.iter().chain(&last) {
            numbers[state as usize] = labels.len();
            labels.push(tokens.labels()[state as usize]);
        }
        let (given_up, mut cells) = (labels.len(), vec![0; START * ROW]);
        labels.push(0);
        let (targets, alphabet) = (above_ascii(tokens), tokens.alphabet());
        let classes = Vec::from_iter((0..0x80).map(|byte| alphabet.class_of(byte)));
        for &state in &inner {
            cells.extend(classes.iter().map(|&class| {
                tokens.next(state, class).map_or(0, |it| numbers[it as usize] as u8)
            }));
            let other = match targets[state as usize] {
                Some(None) => 0,
                // The rest of the character's bytes are read there.
                Some(Some(target)) if targets[target as usize] == Some(Some(target)) => {
                    numbers[target as usize]
                }
                _ => given_up,
            };
            cells.resize(cells.len() + 0x80, other as u8);
        }
        let exits = exits::encode(
            &exits::runs(tokens, Haystack::Text, &|states| states.len() == 1),
            &numbers,
        );
        Some(Self { cells, labels, exits })
    }
}

/// Where each state goes on the characters above ASCII, if it treats them all alike.
fn above_ascii(dfa: &Dfa) -> Vec<Option<Option<StateId>>> {
    let others = SymbolSet::any_char().difference(&SymbolSet::from_ranges([(0, 0x7F)]));
    let sets = dfa.alphabet().class_sets().into_iter().chain([others.difference(&dfa.symbols())]);
    let samples =
        Vec::from_iter(sets.filter_map(|set| set.intersection(&others).characters().next()));
    let target = |state| {
        let first = dfa.step(state, 0x80);
        samples.iter().all(|&letter| dfa.step(state, letter.into()) == first).then_some(first)
    };
    dfa.states().map(target).collect()
}
