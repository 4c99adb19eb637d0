//! Runs an [`Nfa`] on configurations: the trace of a word, and its accepting paths.

use super::automaton::Nfa;
use super::run::States;
use alloc::{collections::BTreeSet, vec, vec::Vec};
use automata_engine::formats::diagram::Reads;
use core::fmt;

/// A state, and the input that is still to be read in it.
///
/// ```
/// # use automata_runtime::Nfa;
/// let mut nfa = Nfa::new();
/// let first = nfa.start("p").trace("ab")[0];
/// assert_eq!((first.state, first.unread), ("p", "ab"));
/// assert_eq!(first.to_string(), r#"(p, "ab")"#);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Configuration<'a> {
    /// The name of the state.
    pub state: &'a str,
    /// The rest of the word.
    pub unread: &'a str,
}

impl fmt::Display for Configuration<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {:?})", self.state, self.unread)
    }
}

/// A configuration by number: the bytes read, and the state.
type Place = (usize, usize);

impl Nfa {
    fn configuration<'a>(&'a self, word: &'a str, (at, state): Place) -> Configuration<'a> {
        Configuration { state: &self.states[state].name, unread: &word[at..] }
    }

    /// The distinct configurations one edge on.
    fn successors(&self, word: &str, (at, state): Place) -> BTreeSet<Place> {
        let unread = &word[at..];
        let follow = |(reads, target): &(Reads, usize)| {
            let length = match *reads {
                Reads::Epsilon => 0,
                Reads::Word(word) => unread.len() - unread.strip_prefix(&self.words[word])?.len(),
                Reads::OneOf(set) => {
                    unread.chars().next().filter(|&c| self.sets[set].contains(c.into()))?.len_utf8()
                }
            };
            Some((at + length, *target))
        };
        self.states[state].edges.iter().filter_map(follow).collect()
    }

    /// Every configuration that a word can lead to, once each, in breadth-first order.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let mut nfa = Nfa::new();
    /// nfa.start("p").edge("p", "", "p").edge("p", "ab", "q");
    /// let trace = nfa.trace("abc");
    /// assert!(trace.iter().map(|c| (c.state, c.unread)).eq([("p", "abc"), ("q", "c")]));
    /// ```
    pub fn trace<'a>(&'a self, word: &'a str) -> Vec<Configuration<'a>> {
        let mut order: Vec<Place> = self.starts().map(|state| (0, state)).collect();
        let mut seen: BTreeSet<_> = order.iter().copied().collect();
        let mut done = 0;
        while let Some(&place) = order.get(done) {
            order
                .extend(self.successors(word, place).into_iter().filter(|&next| seen.insert(next)));
            done += 1;
        }
        order.into_iter().map(|place| self.configuration(word, place)).collect()
    }

    /// The paths that accept a word, lazily, as there may be exponentially many. None repeats a
    /// configuration, so ε-cycles add no path.
    ///
    /// ```
    /// # use automata_runtime::Nfa;
    /// let mut nfa = Nfa::new();
    /// nfa.start("p").edge("p", "a", "p").edge("p", "aa", "p").accept("p");
    /// assert_eq!(nfa.accepting_paths("aaa").count(), 3);
    /// ```
    pub fn accepting_paths<'a>(&'a self, word: &'a str) -> AcceptingPaths<'a> {
        let mut hopeful = vec![States::new(); word.len() + 1];
        let splits = word.char_indices().map(|(at, _)| at).chain([word.len()]);
        for (at, states) in splits.zip(self.letter_by_letter().sweep_back(word)) {
            hopeful[at] = states;
        }
        let choices = vec![self.starts().map(|state| (0, state)).collect()];
        let (path, on_path) = (Vec::new(), BTreeSet::new());
        AcceptingPaths { nfa: self, word, hopeful, path, on_path, choices }
    }
}

/// The iterator of [`Nfa::accepting_paths`].
#[derive(Clone, Debug)]
pub struct AcceptingPaths<'a> {
    nfa: &'a Nfa,
    word: &'a str,
    /// The backward value at each byte offset.
    hopeful: Vec<States>,
    path: Vec<Place>,
    on_path: BTreeSet<Place>,
    /// What is left to try at the start and after each step of the path.
    choices: Vec<BTreeSet<Place>>,
}

impl AcceptingPaths<'_> {
    fn accepts(&self, (at, state): Place) -> bool {
        at == self.word.len() && self.nfa.states[state].is_final
    }

    /// Whether the path can go on through `first` to acceptance without crossing itself. Asking
    /// first is what keeps the time between two paths polynomial.
    fn leads_on(&self, first: Place) -> bool {
        let (mut pending, mut seen) = (vec![first], BTreeSet::new());
        while let Some(place) = pending.pop() {
            let is_open =
                self.hopeful[place.0].contains(&place.1) && !self.on_path.contains(&place);
            if is_open && seen.insert(place) {
                if place.0 > first.0 || self.accepts(place) {
                    return true;
                }
                pending.extend(self.nfa.successors(self.word, place));
            }
        }
        false
    }
}

impl<'a> Iterator for AcceptingPaths<'a> {
    type Item = Vec<Configuration<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let Some(place) = self.choices.last_mut()?.pop_first() else {
                self.choices.pop();
                self.on_path.remove(&self.path.pop()?);
                continue;
            };
            if self.leads_on(place) {
                self.path.push(place);
                self.on_path.insert(place);
                self.choices.push(self.nfa.successors(self.word, place));
                if self.accepts(place) {
                    let configuration = |&step| self.nfa.configuration(self.word, step);
                    return Some(self.path.iter().map(configuration).collect());
                }
            }
        }
    }
}

impl core::iter::FusedIterator for AcceptingPaths<'_> {}
