//! The minimal automaton of a word list, built without ever holding its trie.
//!
//! With the words sorted, a state is complete once a word no longer passes through it, and can be
//! merged with its equal at once (Daciuk, Mihov, Watson and Watson). The cost is the sort plus the
//! length of the list. Still, words that share nothing take a state for each letter.

use super::alphabet::{Alphabet, NO_CLASS};
use super::dfa::{ACCEPT, Dfa, REJECT};
use super::draft::Draft;
use super::grouping::{Grouping, gather};
use super::interner::{Interner, halves};
use super::row::StateId;
use crate::error::{Error, Result};
use crate::limits::{DEFAULT_MAX_STATES, Limits};
use crate::symbol::Symbol;
use alloc::{vec, vec::Vec};

/// The states along the last word, and the register of finished ones. A state is written as its
/// label and then a symbol and a target for each edge.
struct Builder {
    finished: Interner,
    /// The open states end to end. Each but the last lacks the target of its last edge.
    open: Vec<u32>,
    /// Where each open state starts, and the length in bytes of the prefix that leads to it.
    path: Vec<(usize, usize)>,
}

impl Builder {
    /// Finishes the states beyond the first `shared` bytes, and returns the length of what stays.
    fn close_after(&mut self, shared: usize) -> usize {
        while let &[.., (start, depth)] = self.path.as_slice() {
            if depth <= shared {
                return depth;
            }
            let state = self.finished.intern(&self.open.as_slice()[start..]);
            self.open.truncate(start);
            self.open.push(state);
            self.path.pop();
        }
        0
    }
}

impl Dfa {
    /// How many states a list may have for each of `max_states`. They cost far less than others.
    pub const LIST_STATES_FACTOR: usize = 100;

    /// The language of these words, in any order and with any repeats.
    pub fn from_words(words: Vec<&str>) -> Self {
        build(&sorted(words), usize::MAX).expect("there is no limit to pass")
    }

    /// The same, unless it has more than [`Self::LIST_STATES_FACTOR`] times the states of the
    /// limit, or of the default if that is higher.
    pub fn from_words_within(words: Vec<&str>, limits: Limits) -> Result<Self> {
        let max_states = limits.max_states.max(DEFAULT_MAX_STATES);
        let (words, most) = (sorted(words), max_states * Self::LIST_STATES_FACTOR);
        let dfa = if surely_exceeds(&words, most) { None } else { build(&words, most) };
        dfa.ok_or(Error::TooManyStates { max_states })
    }
}

/// The automaton of sorted words, if it has no more than `max_states`.
fn build(words: &[&str], max_states: usize) -> Option<Dfa> {
    let mut builder =
        Builder { finished: Interner::default(), open: vec![REJECT], path: vec![(0, 0)] };
    let mut previous = "";
    for &word in words {
        let mut depth = builder.close_after(shared_bytes(previous, word));
        if builder.finished.count() > max_states {
            return None;
        }
        for c in word[depth..].chars() {
            depth += c.len_utf8();
            builder.open.push(c as Symbol);
            builder.path.push((builder.open.len(), depth));
            builder.open.push(REJECT);
        }
        // The last state has no edge yet, so it is only its label.
        builder.open.pop();
        builder.open.push(ACCEPT);
        previous = word;
    }
    builder.close_after(0);
    let start = builder.finished.intern(&builder.open);
    if builder.finished.count() > max_states {
        return None;
    }
    let draft = draft_of(&builder.finished);
    drop(builder);
    Some(draft.indexed().canonical(start))
}

fn shared_bytes(a: &str, b: &str) -> usize {
    let (a, b, mut shared) = (a.as_bytes(), b.as_bytes(), 0);
    while shared < a.len() && shared < b.len() && a[shared] == b[shared] {
        shared += 1;
    }
    shared
}

/// Whether sorted words are sure to need more than `max_states`, told without making any.
///
/// Once a word has parted from its neighbours, each of its states accepts just the rest of it.
/// Rests that end differently are different states, so each new ending of eight bytes brings a
/// state for each letter between the parting and that ending.
fn surely_exceeds(words: &[&str], max_states: usize) -> bool {
    if words.iter().map(|word| word.len()).sum::<usize>() < max_states {
        return false;
    }
    let (mut endings, mut states, mut with_previous) = (Interner::default(), 0, 0);
    for (index, word) in words.iter().enumerate() {
        let with_next = words.get(index + 1).map_or(0, |next| shared_bytes(word, next));
        let rest = word.as_bytes().get(with_previous.max(with_next) + 1..).unwrap_or_default();
        if let Some((own, &ending)) = rest.split_last_chunk() {
            let known = endings.count();
            if endings.intern(&halves(u64::from_le_bytes(ending))) as usize == known {
                states += own.iter().filter(|&&byte| !matches!(byte, 0x80..=0xBF)).count();
            }
        }
        with_previous = with_next;
    }
    states > max_states
}

/// Comparisons are slow when unoptimised, so a long list is first sorted by its words' first eight
/// bytes, two at a time. The stable sort then gains from that order, as from any that a list has.
fn sorted(mut words: Vec<&str>) -> Vec<&str> {
    const DIGITS: usize = 1 << 16;
    if words.len() >= DIGITS / 2 {
        let mut order: Vec<_> = (0..words.len() as u32).collect();
        for digits in leading_pairs(&words).iter().rev() {
            order = Grouping::of(&order, &gather(digits, &order), DIGITS).members;
        }
        let shares_start =
            |a: &&str, b: &&str| a.len() >= 8 && b.as_bytes().starts_with(&a.as_bytes()[..8]);
        words = order.iter().map(|&index| words[index as usize]).collect();
        words.chunk_by_mut(shares_start).for_each(<[_]>::sort);
    }
    words.sort();
    words
}

/// The first four pairs of bytes of each word, as numbers, padded with zeros.
fn leading_pairs(words: &[&str]) -> [Vec<u32>; 4] {
    [0, 2, 4, 6].map(|at| {
        let mut pairs = vec![0; words.len()];
        let (out, mut i) = (&mut pairs[..], 0);
        while i < words.len() {
            let bytes = words[i].as_bytes();
            if at < bytes.len() {
                let second = if at + 1 < bytes.len() { bytes[at + 1] } else { 0 };
                out[i] = (bytes[at] as u32) << 8 | second as u32;
            }
            i += 1;
        }
        pairs
    })
}

/// The registered states, with one class for each character.
fn draft_of(states: &Interner) -> Draft {
    let mut draft = Draft::new(Dfa::nothing().alphabet, Vec::new());
    let mut seen = Interner::default();
    for id in 0..states.count() as StateId {
        let (state, mut i) = (states.get(id), 1);
        draft.labels.push(state[0]);
        while i < state.len() {
            draft.add_edge(id, seen.intern(&[state[i]]), state[i + 1]);
            i += 2;
        }
    }
    let mut symbols: Vec<_> = (0..seen.count() as u32).map(|id| (seen.get(id)[0], id)).collect();
    symbols.sort_unstable();
    let mut rank = vec![0; symbols.len()];
    let (mut starts, mut classes) = (vec![0], vec![NO_CLASS]);
    for (class, (symbol, id)) in (0..).zip(symbols) {
        rank[id as usize] = class;
        if starts.last() == Some(&symbol) {
            starts.pop();
            classes.pop();
        }
        starts.extend([symbol, symbol + 1]);
        classes.extend([class, NO_CLASS]);
    }
    draft.classes = gather(&rank, &draft.classes);
    draft.alphabet = Alphabet::from_spans(&starts, &classes);
    draft
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::{format, string::String};

    #[test]
    fn a_list_is_refused_just_past_its_limit() {
        // A start, an end, and nine states within each of the two words.
        let words = ["aaaaaaaaaa", "bbbbbbbbbb"];
        assert!(build(&words, 20).is_some() && build(&words, 19).is_none());
        assert!(surely_exceeds(&words, 1));
    }

    #[test]
    fn the_quick_refusal_never_meets_a_list_that_fits() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let mut fragment = |most| -> String {
                (0..rng.usize(..most)).map(|_| ['a', 'é', 'è', '語'][rng.usize(..4)]).collect()
            };
            let ending = fragment(12);
            let words: Vec<_> = (0..6).map(|_| format!("{}{ending}", fragment(14))).collect();
            let words = sorted(words.iter().map(String::as_str).collect());
            let states = Dfa::from_words(words.clone()).state_count();
            assert!(!surely_exceeds(&words, states), "{words:?}");
        }
    }
}
