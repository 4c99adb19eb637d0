//! The ordered NFA of a pattern, and the DFAs that come from it.

use super::Regex;
use super::loosening::{Loosening, beginning};
use crate::automata::priority::{RegisterDfa, View, Views, Winner, first_matches};
use crate::automata::{Dfa, Interner, Nfa, Sample, SymbolSet};
use crate::regex::assertions::{Assertions, Kind, assertion, holds, needs_unicode};
use crate::regex::mode::{Haystack, Mode};
use crate::regex::thompson::{Layout, add};
use crate::symbol::{EDGE, FIRST_ASSERTION, PART_TAGS, Symbol};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};
use automata_layout::byte_symbol;
use regex_syntax::hir::Capture;

/// The tags of groups for which [`PART_TAGS`] has no room come after the assertions.
const LATE_TAGS: Symbol = FIRST_ASSERTION + u32::BITS;

/// Group 1 has the tags 0 and 1, as the first part of an item has.
fn tag_symbol(tag: u32) -> Symbol {
    tag + if PART_TAGS.contains(&(PART_TAGS.start + tag)) { PART_TAGS.start } else { LATE_TAGS }
}

/// The tag that a symbol stands for, if it is one.
pub(super) fn tag(symbol: Symbol) -> Option<u32> {
    if PART_TAGS.contains(&symbol) {
        Some(symbol - PART_TAGS.start)
    } else {
        symbol.checked_sub(LATE_TAGS)
    }
}

/// It starts in state 0, and reads a sample of the symbols.
pub struct OrderedNfa {
    pub(super) nfa: Nfa,
    pub(super) sample: Sample,
    /// The kinds of neighbours that its assertions tell apart, with their symbols.
    pub(super) kinds: Vec<(Kind, SymbolSet)>,
    mode: Mode,
    /// Whether it has assertions. Its DFAs then read one symbol on each side of a match.
    pub looks_around: bool,
}

impl Regex {
    /// Lays it out. Only the exact pattern has tags.
    pub fn ordered_nfa(&self, loosening: Loosening, budget: &mut Budget) -> Result<OrderedNfa> {
        let (mut nfa, mode, looks) =
            (Nfa::with_ends(), self.mode, self.tree.properties().look_set());
        let tags = &|group: &Capture| {
            (loosening == Loosening::None)
                .then(|| [2, 1].map(|less| tag_symbol(2 * group.index - less)))
        };
        let head = (loosening == Loosening::Tail).then(|| self.head()).flatten();
        let tree = head.as_ref().unwrap_or(&self.tree);
        let layout = Layout { mode, in_order: true, tags, counts: &loosening.counts(tree) };
        add(&mut nfa, (tree, 0, 1), &layout, budget)?;
        if mode == Mode::Bytes {
            nfa.sets = with_strays(&nfa.sets);
        }
        let strays = if self.haystack == Haystack::Bytes {
            SymbolSet::strays()
        } else {
            SymbolSet::default()
        };
        let (kinds, mut sets): (Vec<_>, Vec<_>) =
            Assertions(looks).neighbours(strays)?.into_iter().unzip();
        let sample = Sample::narrow(&mut nfa, &mut sets, budget)?;
        let kinds = kinds.into_iter().zip(sets).collect();
        Ok(OrderedNfa { nfa, sample, kinds, mode, looks_around: !looks.is_empty() })
    }
}

/// The same sets of bytes, as the symbols that a search reads for them.
fn with_strays(sets: &Interner) -> Interner {
    let mut moved = Interner::default();
    for set in (0..sets.count() as u32).map(|id| SymbolSet { bounds: sets.get(id).into() }) {
        let high = set.within(0x80, 0x100);
        let strays =
            high.ranges().map(|(first, last)| (byte_symbol(first as u8), byte_symbol(last as u8)));
        moved.intern(&set.difference(&high).union(&SymbolSet::from_ranges(strays)).bounds);
    }
    moved
}

impl OrderedNfa {
    /// The DFA whose longest matches are the winners.
    pub fn matches(&mut self, winner: Winner, budget: &mut Budget) -> Result<Dfa> {
        let dfa = self.derive(|nfa, views| first_matches(nfa, views, winner, budget))?;
        Ok(self.sample.widen(dfa))
    }

    /// Finds a match with its groups, of which there may be as many as an item has parts.
    pub fn groups(&mut self, count: usize, budget: &mut Budget) -> Result<RegisterDfa> {
        let built = self.derive(|nfa, views| RegisterDfa::new(nfa, 2 * count, views, budget))?;
        Ok(RegisterDfa { dfa: self.sample.widen(built.dfa), ..built })
    }

    /// Reads a match backwards, as if every assertion held.
    pub fn backwards(&self, budget: &mut Budget) -> Result<Dfa> {
        let (forwards, mut nfa) = (&self.nfa, Nfa::with_states(self.state_count()));
        nfa.start(1);
        nfa.accept(0);
        for (arc, &set) in forwards.arc_sets.iter().enumerate() {
            let (source, bounds, target) =
                (forwards.arc_targets[arc], forwards.sets.get(set), forwards.arc_sources[arc]);
            if bounds.first().is_some_and(|&first| first > EDGE) {
                nfa.epsilon(source, target);
            } else {
                let set = nfa.sets.intern(bounds);
                nfa.arc(source, set, target);
            }
        }
        nfa.epsilon_sources.extend_from_slice(&forwards.epsilon_targets);
        nfa.epsilon_targets.extend_from_slice(&forwards.epsilon_sources);
        Ok(self.sample.widen(nfa.to_dfa(budget)?))
    }

    /// Keeps only so many states nearest to the start, and accepts whatever gets past those.
    pub fn truncate(&mut self, limit: usize) {
        self.nfa = beginning(&self.nfa, limit);
    }

    /// How many states it has.
    pub fn state_count(&self) -> usize {
        self.nfa.labels.len()
    }

    /// An assertion that a DFA cannot check is taken to hold.
    fn derive<T>(&mut self, construct: impl FnOnce(&mut Nfa, &Views) -> T) -> T {
        let letters = Vec::from_iter(self.kinds.iter().map(|kind| kind.1.clone()));
        let side = match self.looks_around {
            true => (0..).zip(letters.iter().cloned().map(Some)).collect(),
            false => vec![(0, None)],
        };
        let holds = &|marker, around: [View; 2]| {
            let [before, after] = around.map(|view| self.kinds[view as usize].0);
            let look =
                assertion(marker).filter(|&look| self.mode == Mode::Text || !needs_unicode(look));
            look.is_none_or(|look| holds(look, before, after))
        };
        construct(&mut self.nfa, &Views { letters, sides: [side.clone(), side], holds })
    }
}
