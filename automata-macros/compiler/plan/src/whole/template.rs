//! Finds the rules that are a length, a class for each of the first letters, and one for the rest.
//!
//! `[A-Z][a-z]{2,9}` is 3 to 10 letters, with the *head* `[A-Z]` and a *body* of `[a-z]`. Its
//! states only count, so the letters can be tested in any order, and more than once.

use super::cost::{MAX_EXIT, Undecided, is_head_decisive};
use super::script::Script;
use automata_engine::{ACCEPT, Dfa, Symbol, SymbolSet};

const MAX_HEAD: usize = 16;

/// A longer chain is left to the table.
const MAX_STATES: usize = 256;

/// With more ranges in the body, steps are as quick.
const MAX_RANGES: usize = 2;

/// Stands for the capitals of any script.
const CAPITAL: char = 'Ж';

/// Inclusive.
pub type LetterRange = (Symbol, Symbol);

pub struct Template {
    /// The script of two-byte letters that it reads. With none, it reads ASCII.
    pub script: Option<Script>,
    /// Bounds on the count of letters.
    pub min: usize,
    pub max: Option<usize>,
    pub head: Head,
    /// Whether to return at once if the head fails.
    pub exits_early: bool,
    /// `None` if the head is the whole word.
    pub body: Option<Body>,
}

/// The letters at the end where reading starts, which are looked up one by one.
pub struct Head {
    /// For each position, the bit that stands for its class.
    pub bits: Vec<u8>,
    /// By byte or by [`Script::index`], the bits of the classes that lack that letter.
    pub misses: Vec<u8>,
}

/// The other letters, which are compared with ranges several at a time.
pub enum Body {
    /// Every range of the class.
    Exact(Vec<LetterRange>),
    /// For a class of many scripts, such as `\p{Ll}`: by lead byte, the range with most of the
    /// letters that begin so. Most words need no other, and the rest are left to the slow path.
    ByScript(Vec<Option<LetterRange>>),
}

/// An automaton whose states follow one another in a line.
struct Chain {
    /// What each position reads. With no `max`, the last one repeats.
    sets: Vec<SymbolSet>,
    min: usize,
    max: Option<usize>,
}

impl Chain {
    /// `None` unless the edges that read letters of `domain` form a line, with no gap in the
    /// lengths that it accepts.
    fn follow(dfa: &Dfa, domain: &SymbolSet) -> Option<Self> {
        let classes: Vec<_> =
            dfa.alphabet().class_sets().iter().map(|set| set.intersection(domain)).collect();
        let (mut sets, mut state, mut min) = (Vec::new(), 0, None);
        while sets.len() < dfa.state_count() {
            if dfa.accepts(state) {
                min.get_or_insert(sets.len());
            } else if min.is_some() {
                return None;
            }
            let (mut set, mut next) = (SymbolSet::default(), None);
            for edge in dfa.edges(state) {
                let class = &classes[edge.class as usize];
                if !class.is_empty() && *next.get_or_insert(edge.target) != edge.target {
                    return None;
                }
                set = set.union(class);
            }
            let Some(next) = next else {
                return Some(Self { max: Some(sets.len()), sets, min: min? });
            };
            sets.push(set);
            if next == state {
                return Some(Self { sets, min: min?, max: None });
            }
            state = next;
        }
        None
    }

    /// How many of the first positions have to be tested one by one.
    fn head_length(&self) -> usize {
        if self.max == Some(self.min) && self.min <= MAX_HEAD {
            return self.min;
        }
        self.sets.iter().rposition(|set| Some(set) != self.sets.last()).map_or(0, |last| last + 1)
    }

    fn set_at(&self, position: usize) -> &SymbolSet {
        &self.sets[position.min(self.sets.len() - 1)]
    }
}

impl Template {
    pub fn new(dfa: &Dfa, script: Option<Script>, undecided: &Undecided) -> Option<Self> {
        let is_one_language = dfa.labels().iter().all(|&label| label <= ACCEPT);
        let width = script.map_or(1, Script::width);
        if dfa.state_count() > MAX_STATES || !is_one_language || width > 2 {
            return None;
        }
        let domain = script.map_or(SymbolSet::chars('\0', '\x7F'), Script::letters);
        let is_by_script = script == Some(Script::TWO_BYTES);
        let is_closed = dfa.symbols().difference(&domain).is_empty();
        let chain = (is_closed || is_by_script).then(|| Chain::follow(dfa, &domain))??;
        let class = chain.sets.last()?;

        let longer = chain.head_length().max(1);
        let exits_early = is_head_decisive(undecided[longer.min(MAX_EXIT) - 1], width);
        // A capital should not send a word to the slow path.
        let wants_head = exits_early || (is_by_script && !class.contains(CAPITAL.into()));
        let head_length = if wants_head && chain.min > 0 { longer } else { chain.head_length() };
        if head_length > chain.min.min(MAX_HEAD) {
            return None;
        }
        let head = Head::new(&chain, head_length, script)?;
        let body = match chain.max {
            Some(max) if max == head_length && !is_by_script => None,
            _ => Some(Body::new(class, is_by_script)?),
        };
        let exits_early = exits_early && head_length > 0 && body.is_some();
        Some(Self { script, min: chain.min, max: chain.max, head, exits_early, body })
    }

    /// Whether it can reject a word for any letter that it does not know.
    pub fn is_exact(&self) -> bool {
        !matches!(self.body, Some(Body::ByScript(_)))
    }
}

impl Head {
    /// Fails if there are more classes than a byte has bits.
    fn new(chain: &Chain, length: usize, script: Option<Script>) -> Option<Self> {
        let (mut classes, mut bits) = (Vec::new(), Vec::new());
        for class in (0..length).map(|position| chain.set_at(position)) {
            if !classes.contains(&class) {
                classes.push(class);
            }
            bits.push(1u8.checked_shl(classes.iter().position(|known| *known == class)? as u32)?);
        }
        let every_bit = bits.iter().fold(0, |all, bit| all | bit);
        let mut misses = vec![every_bit; 1 << script.map_or(8, Script::index_bits)];
        for (number, class) in classes.iter().enumerate() {
            for letter in class.ranges().flat_map(|(first, last)| first..=last) {
                let index = script.map_or(letter as usize, |script| script.index(letter));
                misses[index] &= !(1 << number);
            }
        }
        Some(Self { bits, misses })
    }
}

impl Body {
    fn new(class: &SymbolSet, is_by_script: bool) -> Option<Self> {
        let ranges: Vec<_> = class.ranges().collect();
        if !is_by_script {
            return (ranges.len() <= MAX_RANGES).then_some(Self::Exact(ranges));
        }
        let widest = |block: Symbol| {
            let inside = |&(first, last): &LetterRange| {
                (last + 1).min(64 * (block + 1)).saturating_sub(first.max(64 * block))
            };
            ranges.iter().copied().filter(|range| inside(range) > 0).max_by_key(inside)
        };
        Some(Self::ByScript((0..32).map(widest).collect()))
    }
}
