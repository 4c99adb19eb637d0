//! The bimachine of one rule.
//!
//! Going backwards, it starts a *thread* wherever a right context holds, which reads the target in reverse.
//! Threads are kept in the order of their age, so the first that accepts has the longest match from there.
//!
//! Going forwards, it takes that match if the left context holds too, and writes its text at once. It then
//! follows the thread by its rank, back to where that was started, and writes nothing on the way. For
//! `"a"+ -> "x"` on "aab", the thread from before the `b` has rank 0 at both letters.

use super::bimachine::{Bimachine, COPY, Step, new_outputs, samples};
use crate::{
    Alphabet, Budget, ClassId, Dfa, EDGE, Interner, Result, STEPS_PER_EDGE, StateId, Symbol,
    SymbolSet,
};
use alloc::{string::String, vec, vec::Vec};

/// No state, or no rank.
const NONE: u32 = u32::MAX;

pub struct Rule {
    pub target: Target,
    /// A left and a right side, which may hold [`EDGE`]. There is at least one pair.
    pub contexts: Vec<[Dfa; 2]>,
}

pub enum Target {
    /// The empty word, and what is inserted for it.
    Empty(String),
    /// The other words in reverse, each labelled with the number of its text, from 1.
    Reversed(Dfa, Vec<String>),
}

/// A DFA that reads the classes of a finer alphabet.
struct Reader {
    dfa: Dfa,
    classes: Vec<ClassId>,
}

impl Reader {
    fn next(&self, state: StateId, class: usize) -> StateId {
        let next = (state != NONE).then(|| self.dfa.next(state, self.classes.as_slice()[class]));
        next.flatten().unwrap_or(NONE)
    }

    fn holds(&self, state: StateId) -> bool {
        state != NONE && self.dfa.accepts(state)
    }
}

/// The DFAs of a rule over one alphabet.
struct Readers {
    alphabet: Alphabet,
    /// For each context: one that accepts after its left side, and one that accepts before its right side.
    lefts: Vec<Reader>,
    rights: Vec<Reader>,
    target: Reader,
    /// The state of each of `rights` at the end of a text.
    at_end: Vec<StateId>,
}

/// What the backward DFA tells the forward one at a letter.
#[derive(Default)]
struct Note {
    class: usize,
    is_last: bool,
    /// Whether each right side holds before the letter. Only an insertion asks.
    holds: Vec<bool>,
    /// For each thread before the letter, its rank after it, or `NONE` if it was started there.
    ranks: Vec<u32>,
    /// The matches that start here, longest first: the context, the label, and that rank.
    matches: Vec<[u32; 3]>,
}

impl Rule {
    pub fn bimachine(&self, budget: &mut Budget) -> Result<Bimachine> {
        let readers = Readers::new(self, budget)?;
        let (backward, notes) =
            readers.backward(matches!(self.target, Target::Empty(_)), budget)?;
        let (lefts, moves) = readers.left_states(budget)?;
        let most_threads = notes.iter().map(|it| it.ranks.len()).max().unwrap_or(0);
        let (height, class_count) =
            (lefts.count() * (1 + most_threads), readers.alphabet.class_count());
        budget.spend(height.saturating_mul(notes.len()).saturating_mul(STEPS_PER_EDGE))?;
        let (mut forward, mut outputs) = (Vec::new(), new_outputs());
        for note in &notes {
            // A state is one of the left sides', and above that the rank of the thread that it follows, from 1.
            for state in 0..height {
                let (left, rank) = (state % lefts.count(), (state / lefts.count()).checked_sub(1));
                let next = moves[left * class_count + note.class];
                let sides = [lefts.get(left as u32), lefts.get(next)];
                forward.push(self.write(&readers, note, rank, sides).map_or(
                    Step::NEVER,
                    |(output, rank)| Step {
                        target: next + rank.wrapping_add(1) * lefts.count() as u32,
                        gives: outputs.intern(&output),
                    },
                ));
            }
        }
        Bimachine { alphabet: readers.alphabet, backward, forward, height, outputs }
            .minimized(budget)
    }

    /// The output for a letter and the rank after it, given the states of the left sides before and after it.
    fn write(
        &self,
        readers: &Readers,
        note: &Note,
        rank: Option<usize>,
        [before, after]: [&[StateId]; 2],
    ) -> Option<(Vec<Symbol>, u32)> {
        let fits =
            |states: &[StateId], context: usize| readers.lefts[context].holds(states[context]);
        let letters = |text: &str| Vec::from_iter(text.chars().map(Symbol::from));
        match (&self.target, rank) {
            (_, Some(rank)) => Some((Vec::new(), *note.ranks.get(rank)?)),
            (Target::Reversed(_, texts), None) => {
                let longest = note.matches.iter().find(|it| fits(before, it[0] as usize));
                Some(
                    longest.map_or((vec![COPY], NONE), |it| {
                        (letters(&texts[it[1] as usize - 1]), it[2])
                    }),
                )
            }
            (Target::Empty(text), None) => {
                let (contexts, is_edge) = (0..before.len(), note.class == readers.edge());
                let ends =
                    |it: usize| fits(after, it) && readers.rights[it].holds(readers.at_end[it]);
                let [before, after] = [
                    !is_edge && contexts.clone().any(|it| fits(before, it) && note.holds[it]),
                    note.is_last && contexts.clone().any(ends),
                ]
                .map(|is_inserted| letters(if is_inserted { text } else { "" }));
                Some(([before, vec![COPY], after].concat(), NONE))
            }
        }
    }
}

impl Readers {
    fn new(Rule { target, contexts }: &Rule, budget: &mut Budget) -> Result<Self> {
        let (letters, edge) = (SymbolSet::any_char(), SymbolSet::single(EDGE));
        let anything = Dfa::one_of(&letters.union(&edge)).star(budget)?;
        let (mut lefts, mut rights) = (Vec::new(), Vec::new());
        for [left, right] in contexts {
            lefts.push(Dfa::concat(&[&anything, left], budget)?);
            rights.push(Dfa::concat(&[&anything, &right.reverse(budget)?], budget)?);
        }
        let target =
            if let Target::Reversed(words, _) = target { words.clone() } else { Dfa::nothing() };
        let mut sets = vec![letters, edge];
        lefts
            .iter()
            .chain(&rights)
            .chain([&target])
            .for_each(|it| sets.extend(it.alphabet().class_sets()));
        let (alphabet, _) =
            Alphabet::refine(&Vec::from_iter(sets.iter().map(|it| &it.bounds[..])), budget)?;
        let samples = samples(&alphabet);
        let reader = |dfa: Dfa| Reader {
            classes: samples.iter().map(|&it| dfa.alphabet().class_of(it)).collect(),
            dfa,
        };
        let [lefts, rights] =
            [lefts, rights].map(|dfas| Vec::from_iter(dfas.into_iter().map(reader)));
        let at_end = rights.iter().map(|it| it.dfa.step(0, EDGE).unwrap_or(NONE)).collect();
        Ok(Self { lefts, rights, target: reader(target), alphabet, at_end })
    }

    fn edge(&self) -> usize {
        self.alphabet.class_of(EDGE) as usize
    }

    /// The states of all the left sides together, and where each goes on each class.
    fn left_states(&self, budget: &mut Budget) -> Result<(Interner, Vec<StateId>)> {
        let (mut states, mut moves, width) =
            (Interner::default(), Vec::new(), self.alphabet.class_count());
        states.intern(&vec![0; self.lefts.len()]);
        while moves.len() < states.count() * width {
            let (own, class) = (states.get((moves.len() / width) as u32), moves.len() % width);
            let next = Vec::from_iter(self.lefts.iter().zip(own).map(|it| it.0.next(*it.1, class)));
            moves.push(states.intern(&next));
            budget.spend(next.len() * STEPS_PER_EDGE)?;
            budget.allow_states(states.count())?;
        }
        Ok((states, moves))
    }

    /// The steps of the backward DFA, and the note of each column. A state is whether it is at the end of the
    /// text, the states of the right sides, and the context and the state of each thread.
    fn backward(&self, inserts: bool, budget: &mut Budget) -> Result<(Vec<Step>, Vec<Note>)> {
        let (mut states, mut steps, width) =
            (Interner::default(), Vec::new(), self.alphabet.class_count());
        let (mut known, mut notes, mut key) = (Interner::default(), Vec::new(), Vec::new());
        states.intern(&[&[inserts.into()], &self.at_end[..]].concat());
        while steps.len() < states.count() * width {
            let mut note = self.step_back(
                states.get((steps.len() / width) as u32),
                steps.len() % width,
                &mut key,
            );
            budget.spend((key.len() + 2) * STEPS_PER_EDGE)?;
            let target = states.intern(&key);
            if inserts {
                note.holds.extend(self.rights.iter().zip(&key[1..]).map(|it| it.0.holds(*it.1)));
            }
            let gives = known.intern(&note.numbers());
            notes.extend((gives as usize == notes.len()).then_some(note));
            steps.push(Step { target, gives });
            budget.allow_states(states.count())?;
        }
        Ok((steps, notes))
    }

    /// Leaves the next state in `next`.
    fn step_back(&self, state: &[u32], class: usize, next: &mut Vec<u32>) -> Note {
        let (sides, threads) = state[1..].split_at(self.rights.len());
        let mut note = Note { class, is_last: state[0] != 0, ..Note::default() };
        next.clear();
        next.push(0);
        next.extend(self.rights.iter().zip(sides).map(|it| it.0.next(*it.1, class)));
        let mut follow = |context: u32, state: StateId, rank: u32| {
            let (state, dfa) = (self.target.next(state, class), &self.target.dfa);
            // Of two threads in one state, the younger could never have the longer match.
            if state == NONE || next[1 + sides.len()..].chunks(2).any(|it| it == [context, state]) {
                return;
            }
            note.matches
                .extend(dfa.accepts(state).then(|| [context, dfa.labels()[state as usize], rank]));
            if !dfa.edges(state).is_empty() {
                next.extend([context, state]);
                note.ranks.push(rank);
            }
        };
        threads.chunks(2).zip(0..).for_each(|(it, rank)| follow(it[0], it[1], rank));
        (0..sides.len())
            .filter(|&it| self.rights[it].holds(sides[it]))
            .for_each(|it| follow(it as u32, 0, NONE));
        note
    }
}

impl Note {
    fn numbers(&self) -> Vec<u32> {
        let mut numbers = vec![self.class as u32, self.is_last.into(), self.ranks.len() as u32];
        numbers.extend(self.holds.iter().map(|&it| u32::from(it)));
        numbers.extend_from_slice(&self.ranks);
        numbers.extend_from_slice(self.matches.as_flattened());
        numbers
    }
}
