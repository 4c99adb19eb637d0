//! The DFA of a sweep, which makes all the attempts of a search at once.
//!
//! The attempt from the last cut is the *lead*. Those from later places are its *shadows*, and count only if
//! it fails. In "ABc", the lead of `[A-Z][a-z]+` fails at `B` and leaves no shadow, so there is a cut. In "aab",
//! that of `a.b|ab` has a shadow from the second `a`, which the match of the lead makes void. In "aabb",
//! that of `aaa|ab` fails, and its shadow matches. The DFA does not know where that began, so it dies.

use super::prefilter::{Finder, Prefilter};
use crate::table::stored::{Moves, Stored};
use automata_engine::{
    Budget, ClassId, Dfa, EDGE, Interner, Label, Nfa, REJECT, StateId, SymbolSet,
};

/// A pattern with more states than this has long matches, and so few of them.
const MAX_PATTERN_STATES: usize = 64;

/// The most states before minimisation, and cells, that are worth the time and the room.
const MAX_DRAFT_STATES: usize = 400;
const MAX_CELLS: usize = 2048;

/// By the model, Teddy stops at this share of bytes. In some texts it will stop all the time.
const AT_RISK: f64 = 0.005;
/// And here it does in most.
const DENSE: f64 = 0.25;

/// Head starts, with which a sweep begins after many attempts, after the first match, or after any attempt. With
/// the last it hardly ever ends.
const PATIENT: [usize; 2] = [0; 2];
const DENSE_MATCHES: [usize; 2] = [0, 192];
const FOR_GOOD: [usize; 2] = [1 << 14; 2];

const CUT: Label = 1;
const END: Label = 2;

/// As the runtime's.
pub struct Sweep {
    pub table: Stored,
    pub first_end: usize,
    pub accepting: u64,
    pub head_starts: [usize; 2],
}

/// A DFA that reads one match, by what it sees around that.
#[derive(Clone, Copy)]
pub enum Attempts<'a> {
    Plain(&'a Dfa),
    Neighbours(&'a Dfa),
    /// It needs nothing behind a match. A label above this depends on what is ahead.
    Ahead(&'a Dfa, Label),
}

/// Whether a match ends at some place.
#[derive(Clone, Copy, PartialEq)]
enum Ending {
    No,
    Perhaps,
    Yes,
}

impl Sweep {
    /// One if the prefilter may stop often. It removes a prefilter that it makes needless.
    pub fn new(attempts: Attempts, prefilter: &mut Prefilter) -> Option<Self> {
        let head_starts = match prefilter {
            Prefilter::Nothing => FOR_GOOD,
            Prefilter::Factor(Finder::ReverseFilter(_), _) => DENSE_MATCHES,
            Prefilter::Factor(Finder::Teddy(teddy), _) if teddy.run.is_some() => return None,
            Prefilter::Factor(Finder::Teddy(teddy), _) if teddy.stops > DENSE => DENSE_MATCHES,
            Prefilter::Factor(Finder::Teddy(teddy), _) if teddy.stops > AT_RISK => PATIENT,
            Prefilter::Factor(Finder::Literal(literal), _) if literal.bytes.len() == 1 => PATIENT,
            _ => return None,
        };
        let dfa = attempts.sweep()?;
        let ends = Vec::from_iter(dfa.labels().iter().map(|&label| label == END));
        let table = Stored::ranked(&dfa, &ends);
        let first_end = table.codes.iter().zip(&ends).filter(|it| *it.1).map(|it| *it.0).min()?;
        // Where nothing looks ahead, a match that would end with the text does so anywhere.
        let is_known = matches!((attempts, &table.moves), (Attempts::Plain(_), Moves::Shift));
        let accepts = |&state: &StateId| {
            is_known && dfa.step(state, EDGE).is_some_and(|it| ends[it as usize])
        };
        let accepting = dfa.states().filter(accepts).map(|it| 1 << table.codes[it as usize]).sum();
        let mut sweep = Self { table, first_end, accepting, head_starts };
        if let (Prefilter::Factor(Finder::ReverseFilter(_), _), Moves::Shift) =
            (&prefilter, &sweep.table.moves)
        {
            (*prefilter, sweep.head_starts) = (Prefilter::Nothing, FOR_GOOD);
        }
        Some(sweep)
    }
}

/// What a sweep knows between two symbols.
#[derive(Default)]
struct Key {
    /// Whether there was a cut before the last one.
    label: Label,
    /// The state in which an attempt would start here.
    entry: Option<StateId>,
    lead: Option<StateId>,
    /// Whether some attempt since the cut may have matched. The lead then has to, and shadows do not matter.
    has_matched: bool,
    shadows: Vec<StateId>,
}

impl Key {
    fn numbers(&self) -> Vec<u32> {
        let [entry, lead] = [self.entry, self.lead].map(|it| it.unwrap_or(StateId::MAX));
        [&[self.label, entry, lead, self.has_matched.into()], &self.shadows[..]].concat()
    }
}

impl<'a> Attempts<'a> {
    fn dfa(self) -> &'a Dfa {
        let (Self::Plain(dfa) | Self::Neighbours(dfa) | Self::Ahead(dfa, _)) = self;
        dfa
    }

    /// The state in which an attempt starts after a symbol.
    fn entry(self, class: ClassId) -> Option<StateId> {
        match self {
            Self::Plain(_) => Some(0),
            Self::Neighbours(dfa) => dfa.next(0, class),
            Self::Ahead(dfa, _) => dfa.step(0, 0),
        }
    }

    /// Whether a match ends before a symbol, and the state after that if the attempt can go on.
    fn step(self, state: StateId, class: ClassId) -> (Ending, Option<StateId>) {
        let (dfa, label) = (self.dfa(), |state: StateId| self.dfa().labels()[state as usize]);
        let next = dfa.next(state, class);
        let (label, next) = match self {
            Self::Neighbours(_) => {
                (next.map_or(REJECT, label), next.filter(|&it| !dfa.own_edges(it).is_empty()))
            }
            _ => (label(state), next),
        };
        match self {
            _ if label == REJECT => (Ending::No, next),
            Self::Ahead(_, highest) if label > highest => (Ending::Perhaps, next),
            _ => (Ending::Yes, next),
        }
    }

    /// `None` where the sweep dies.
    fn after(self, key: &Key, class: ClassId) -> Option<Key> {
        let (ending, lead) = key.lead.map_or((Ending::No, None), |it| self.step(it, class));
        let (entry, newest) = (self.entry(class), key.entry.and_then(|it| self.step(it, class).1));
        let cut = |label| Key { label, entry, lead: newest, ..Key::default() };
        let steps = Vec::from_iter(key.shadows.iter().map(|&it| self.step(it, class)));
        let has_matched =
            key.has_matched || ending != Ending::No || steps.iter().any(|it| it.0 != Ending::No);
        let mut shadows = Vec::from_iter(steps.iter().filter_map(|it| it.1));
        match lead {
            None if ending == Ending::Yes => Some(cut(END)),
            _ if has_matched => lead.map(|_| Key { entry, lead, has_matched, ..Key::default() }),
            None if shadows.is_empty() => Some(cut(CUT)),
            _ => {
                shadows.extend(newest);
                shadows.sort_unstable();
                shadows.dedup();
                // One in the state of the lead fails if that does.
                shadows.retain(|&it| Some(it) != lead);
                Some(Key { entry, lead, shadows, ..Key::default() })
            }
        }
    }

    /// The DFA of the sweep, if it is small and no match is empty.
    fn sweep(self) -> Option<Dfa> {
        let dfa = self.dfa();
        let classes = 0..=dfa.alphabet().class_count() as ClassId;
        (dfa.state_count() <= MAX_PATTERN_STATES && !dfa.has_defaults() && !dfa.is_empty())
            .then_some(())?;
        let mut entries = classes.clone().filter_map(|class| self.entry(class));
        entries
            .all(|it| classes.clone().all(|class| self.step(it, class).0 == Ending::No))
            .then_some(())?;

        let (mut nfa, mut known, mut keys) = (Nfa::with_states(1), Interner::default(), Vec::new());
        let mut sets = nfa.class_sets(dfa);
        sets.push(nfa.set(
            &SymbolSet::any_char().union(&SymbolSet::single(EDGE)).difference(&dfa.symbols()),
        ));
        nfa.start(0);
        // State 0 reads the symbol before, and each key has the state after its index.
        let mut source = 0;
        while source <= keys.len() {
            (source <= MAX_DRAFT_STATES).then_some(())?;
            for (class, &set) in classes.clone().zip(&sets) {
                let next = match source {
                    0 => Some(Key { label: CUT, entry: self.entry(class), ..Key::default() }),
                    _ => self.after(&keys[source - 1], class),
                };
                let Some(next) = next else { continue };
                let target = known.intern(&next.numbers()) + 1;
                if target as usize > keys.len() {
                    nfa.labels.push(next.label);
                    keys.push(next);
                }
                nfa.arc(source as StateId, set, target);
            }
            source += 1;
        }
        let dfa = nfa.to_dfa(&mut Budget::trial(usize::MAX, usize::MAX)).ok()?;
        let [height, width] = [dfa.state_count(), dfa.alphabet().class_count()].map(|it| it + 1);
        (height.max(width) <= u8::MAX.into() && height * width <= MAX_CELLS).then_some(dfa)
    }
}
