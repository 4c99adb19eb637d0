//! Varied words of a language, by random walks through its automaton.

use automata_engine::regex::{Mode, compile};
use automata_engine::{Budget, Dfa, HIGHEST_MAX_STATES, Limits, StateId, SymbolSet};
use std::collections::{HashSet, VecDeque};

/// What shows on a terminal, on its own or on the letter before it.
const VISIBLE: &str = r"[\pL\pM\pN\pP\pS--\p{Default_Ignorable_Code_Point}]";

/// A class larger than this is no alphabet of the user's, but one such as `.` or `\w`. Its samples
/// come from the first of these ranges that it has a share in.
const LARGE_CLASS: usize = 128;
const EVERYDAY: [(char, char); 14] = [
    ('a', 'z'),
    ('A', 'Z'),
    ('0', '9'),
    ('!', '~'),
    ('а', 'я'),
    ('α', 'ω'),
    ('א', 'ת'),
    ('ا', 'غ'),
    ('क', 'ह'),
    ('ก', 'ฮ'),
    ('一', '龥'),
    ('ぁ', 'ヺ'),
    ('가', '힣'),
    ('¡', '\u{FFFF}'),
];

/// A class is taken in proportion to its size, up to this. So vowels are not drowned by consonants.
const MAX_WEIGHT: usize = 8;

/// A walk wanders for up to this many letters more than the shortest word has.
const SLACK: usize = 8;

/// After this many walks in a row that find nothing new, the remaining words are listed in order.
const MAX_REPEATS: usize = 200;

/// The words that a word list can hold: first those in which every character shows, and then those
/// with joiners or unusual spaces. If there are none, the words with spaces at their ends.
pub fn printable(language: &Dfa, seed: u64) -> Box<dyn Iterator<Item = String>> {
    let inner = format!(r"[{VISIBLE}\p{{Zs}}\t\u{{200C}}\u{{200D}}\u{{FE0F}}]");
    let within =
        |pattern: String| restricted(language, compile(&pattern, Mode::Text, &mut roomy()));
    let plain = within(format!("{VISIBLE}([{VISIBLE} ]*{VISIBLE})?"));
    let mut all = within(format!(r"{VISIBLE}({inner}*[{inner}--\s])?"));
    if all.is_empty() {
        all = within(format!("{inner}+"));
    }
    let others = all.difference(&plain, &mut roomy()).unwrap_or_else(|_| Dfa::nothing());
    Box::new(Samples::new(plain, seed).chain(Samples::new(others, seed)))
}

/// The words of one or more symbols from a set.
pub fn over(language: &Dfa, symbols: &SymbolSet, seed: u64) -> Box<dyn Iterator<Item = String>> {
    let allowed = Dfa::one_of(symbols).repeat(1, None, &mut roomy());
    Box::new(Samples::new(restricted(language, allowed), seed))
}

pub fn restricted(language: &Dfa, allowed: automata_engine::Result<Dfa>) -> Dfa {
    let words = allowed.and_then(|allowed| language.intersection(&allowed, &mut roomy()));
    words.unwrap_or_else(|_| Dfa::nothing())
}

struct Samples {
    dfa: Dfa,
    /// The characters to choose from in each class.
    letters: Vec<Vec<char>>,
    distances: Vec<usize>,
    random: fastrand::Rng,
    seen: HashSet<String>,
    /// Words that walks did not find, once they have given up.
    listed: Option<VecDeque<String>>,
}

impl Samples {
    fn new(dfa: Dfa, seed: u64) -> Self {
        Self {
            letters: dfa.alphabet().class_sets().iter().map(everyday_letters).collect(),
            distances: dfa.distances_to_acceptance().into_iter().map(|it| it as usize).collect(),
            random: fastrand::Rng::with_seed(seed),
            seen: HashSet::new(),
            listed: dfa.is_empty().then(VecDeque::new),
            dfa,
        }
    }

    /// Wanders for a random number of letters, and then takes a shortest way to a final state.
    fn walk(&mut self, slack: usize) -> String {
        let free = self.random.usize(1..=self.distances[0] + slack);
        let (mut word, mut length, mut state) = (String::new(), 0, 0);
        while length < free || !self.dfa.accepts(state) {
            let Some((letter, target)) = self.step(state, length < free) else { break };
            word.push(letter);
            (length, state) = (length + 1, target);
        }
        word
    }

    fn step(&mut self, state: StateId, is_free: bool) -> Option<(char, StateId)> {
        let is_nearer = |target| self.distances[target as usize] < self.distances[state as usize];
        let (mut chosen, mut total) = (None, 0);
        for edge in self.dfa.edges(state).iter().filter(|edge| is_free || is_nearer(edge.target)) {
            let weight = self.letters[edge.class as usize].len().min(MAX_WEIGHT);
            total += weight;
            if self.random.usize(..total) < weight {
                chosen = Some(*edge);
            }
        }
        let edge = chosen?;
        Some((*self.random.choice(&self.letters[edge.class as usize])?, edge.target))
    }

    /// The next words in order that have not been given. Batches double, so listing stays linear.
    fn unseen(&self) -> VecDeque<String> {
        let words = self.dfa.words();
        words.filter(|word| !self.seen.contains(word)).take(self.seen.len() + 1).collect()
    }
}

impl Iterator for Samples {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        if self.listed.is_none() {
            for repeats in 0..MAX_REPEATS {
                let word = self.walk(SLACK + repeats);
                if self.seen.insert(word.clone()) {
                    return Some(word);
                }
            }
        }
        if self.listed.as_ref().is_none_or(VecDeque::is_empty) {
            self.listed = Some(self.unseen());
        }
        let word = self.listed.as_mut()?.pop_front()?;
        self.seen.insert(word.clone());
        Some(word)
    }
}

/// The products here have at most three times the states of a language that is already built.
pub fn roomy() -> Budget {
    Budget::new(Limits::new().max_states(HIGHEST_MAX_STATES))
}

fn everyday_letters(class: &SymbolSet) -> Vec<char> {
    let share = |&(first, last): &(char, char)| {
        Some(class.intersection(&SymbolSet::chars(first, last))).filter(|share| !share.is_empty())
    };
    let everyday = if class.len() > LARGE_CLASS { EVERYDAY.iter().find_map(share) } else { None };
    everyday.as_ref().unwrap_or(class).characters().collect()
}
