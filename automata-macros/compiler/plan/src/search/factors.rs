//! Finds required factors: short byte patterns, one of which every match must hold.
//!
//! Every match of `[0-9]+(kg|lb)` ends in `[0-9]kg` or `[0-9]lb`. That factor has two *spellings*,
//! read off the paths into a *landmark*: states that no match avoids, here the final ones. Other
//! landmarks give inner factors, and the paths out of the start give the prefix.

use super::byte_set::ByteSet;
use automata_engine::{ClassId, Dfa, Interner, Keyed, StateId, SymbolSet};

/// Consecutive bytes, each from a set.
pub type Spelling = Vec<ByteSet>;

const MAX_SPELLINGS: usize = 96;
const MAX_LENGTH: usize = 24;

/// A path through a wide count is in hundreds of states at once. After this many, a factor is long enough.
const MAX_VISITED: usize = 2000;

/// Inner factors take a search of the automaton each.
const MAX_INNER_FACTORS: usize = 24;
const MAX_EDGES_FOR_INNER_FACTORS: usize = 4000;

pub struct Factor {
    /// Each match holds one of these. They have one length.
    pub spellings: Vec<Spelling>,
    /// The states that they lead to, or none if they are at the start.
    pub landmark: Vec<StateId>,
}

impl Factor {
    pub fn is_at_start(&self) -> bool {
        self.landmark.is_empty()
    }
}

/// The edges out of each state, forwards or backwards.
type Links = Vec<Vec<(ClassId, StateId)>>;

/// The prefix comes first. Each of the others is worked out only when it is asked for.
pub fn factors(dfa: &Dfa) -> impl Iterator<Item = Factor> {
    let spelled: Vec<_> = dfa.alphabet().class_sets().iter().map(spellings_of).collect();
    let forward = |state| dfa.edges(state).iter().map(|edge| (edge.class, edge.target)).collect();
    let links: Links = dfa.states().map(forward).collect();
    let prefixes = read(&links, vec![0], |state| dfa.accepts(state), &spelled, false);
    let others = std::iter::once_with(|| landmarks(dfa)).flatten().filter_map(move |landmark| {
        let links = approaches(dfa, &landmark)?;
        let spellings = read(&links, landmark.clone(), |state| state == 0, &spelled, true);
        Some(Factor { spellings, landmark })
    });
    let all = std::iter::once(Factor { spellings: prefixes, landmark: Vec::new() }).chain(others);
    all.filter(|factor| factor.spellings.first().is_some_and(|spelling| !spelling.is_empty()))
}

/// The final states, and some others that may be landmarks too.
fn landmarks(dfa: &Dfa) -> Vec<Vec<StateId>> {
    let mut landmarks = vec![Vec::from_iter(dfa.states().filter(|&state| dfa.accepts(state)))];
    if dfa.edge_count() <= MAX_EDGES_FOR_INNER_FACTORS {
        // A state that no match avoids lies on the path of a shortest one.
        let word = dfa.shortest_word().unwrap_or_default();
        let path = word.iter().scan(0, |state, &symbol| {
            *state = dfa.step(*state, symbol)?;
            Some(*state)
        });
        let inner = path.filter(|&state| !dfa.accepts(state)).take(MAX_INNER_FACTORS);
        landmarks.extend(inner.map(|state| vec![state]));
    }
    landmarks
}

/// The edges that lead up to a sorted `landmark`, reversed. `None` if a match can avoid it.
fn approaches(dfa: &Dfa, landmark: &[StateId]) -> Option<Links> {
    let mut links: Links = vec![Vec::new(); dfa.state_count()];
    let mut pending = vec![0];
    while let Some(state) = pending.pop() {
        if landmark.binary_search(&state).is_ok() {
            continue;
        }
        if dfa.accepts(state) {
            return None;
        }
        for edge in dfa.edges(state) {
            let into = &mut links[edge.target as usize];
            pending.extend((into.is_empty() && edge.target != 0).then_some(edge.target));
            into.push((edge.class, state));
        }
    }
    Some(links)
}

/// The spellings of all paths from some states, as long as they stay few and none has to end.
fn read(
    links: &Links,
    from: Vec<StateId>,
    may_end: impl Fn(StateId) -> bool,
    spelled: &[Vec<Spelling>],
    is_backward: bool,
) -> Vec<Spelling> {
    // Paths that spell differently often lead to the same states, which are followed only once.
    let (mut sets, mut known) = (Interner::default(), Keyed::default());
    let mut paths = vec![(Spelling::new(), sets.intern(&from))];
    let mut visited = 0;
    loop {
        let length = paths.iter().map(|(spelling, _)| spelling.len()).min().unwrap_or(MAX_LENGTH);
        let mut grown = Vec::new();
        let mut count = paths.iter().filter(|path| path.0.len() > length).count();
        for (spelling, set) in paths.iter().filter(|path| path.0.len() == length) {
            let endings: &mut Option<Vec<_>> = known.entry(&[*set], || {
                let states = sets.get(*set).to_vec();
                visited += states.len();
                let endings = (!states.iter().any(|&state| may_end(state)))
                    .then(|| extensions(links, &states, spelled, is_backward))?;
                Some(
                    endings
                        .into_iter()
                        .map(|(ending, states)| (ending, sets.intern(&states)))
                        .collect(),
                )
            });
            count += endings.as_ref().map_or(MAX_SPELLINGS + 1, Vec::len);
            let Some(endings) = endings.as_ref().filter(|_| count <= MAX_SPELLINGS) else { break };
            endings
                .iter()
                .for_each(|(ending, set)| grown.push(([&spelling[..], ending].concat(), *set)));
        }
        if count > MAX_SPELLINGS || length >= MAX_LENGTH || visited > MAX_VISITED {
            return distinct(paths, length, is_backward);
        }
        paths.retain(|path| path.0.len() > length);
        paths.append(&mut grown);
    }
}

/// The first `length` bytes of each path, in the order of the text and without repeats.
fn distinct(paths: Vec<(Spelling, u32)>, length: usize, is_backward: bool) -> Vec<Spelling> {
    let mut distinct = Vec::new();
    for (mut spelling, _) in paths {
        spelling.truncate(length);
        if is_backward {
            spelling.reverse();
        }
        if !distinct.contains(&spelling) {
            distinct.push(spelling);
        }
    }
    distinct
}

/// The bytes of one more character in reading order, and the states after it.
fn extensions(
    links: &Links,
    states: &[StateId],
    spelled: &[Vec<Spelling>],
    is_backward: bool,
) -> Vec<(Spelling, Vec<StateId>)> {
    let mut by_class = Keyed::default();
    for &(class, target) in states.iter().flat_map(|&state| &links[state as usize]) {
        by_class.entry(&[class], Vec::new).push(target);
    }
    // Characters of one length that lead to the same states share a spelling.
    let mut merged = Keyed::default();
    for (class, targets) in by_class.iter() {
        let mut targets = targets.clone();
        targets.sort_unstable();
        targets.dedup();
        for spelling in &spelled[class[0] as usize] {
            let key = [&[spelling.len() as u32], &targets[..]].concat();
            let sets: &mut Spelling = merged.entry(&key, || spelling.clone());
            sets.iter_mut().zip(spelling).for_each(|(set, more)| *set = set.union(*more));
        }
    }
    let oriented = |(key, spelling): (&[u32], &Spelling)| {
        let spelling =
            if is_backward { spelling.iter().rev().copied().collect() } else { spelling.clone() };
        (spelling, key[1..].to_vec())
    };
    merged.iter().map(oriented).collect()
}

/// The length of a shortest word, up to a limit, and the characters that a word can have that far.
pub fn opening(dfa: &Dfa, limit: usize) -> (usize, SymbolSet) {
    let length = dfa.shortest_word().map_or(0, |word| word.len()).min(limit);
    let (mut is_read, mut is_seen) =
        (vec![false; dfa.alphabet().class_count()], vec![false; dfa.state_count()]);
    let mut states = vec![0];
    for _ in 0..length {
        for state in std::mem::take(&mut states) {
            for edge in dfa.edges(state) {
                is_read[edge.class as usize] = true;
                let is_new = !std::mem::replace(&mut is_seen[edge.target as usize], true);
                states.extend(is_new.then_some(edge.target));
            }
        }
    }
    let sets = dfa.alphabet().class_sets();
    let read = sets.iter().zip(is_read).filter(|(_, is_read)| *is_read);
    (length, SymbolSet::from_ranges(read.flat_map(|(set, _)| set.ranges())))
}

/// A factor at the start, after the last byte of a neighbour that `anchored` allows before a match.
pub fn with_neighbour(factor: &Factor, anchored: &Dfa) -> Factor {
    let (sets, mut last_bytes) = (anchored.alphabet().class_sets(), ByteSet::default());
    for edge in anchored.edges(0) {
        for spelling in spellings_of(&sets[edge.class as usize]) {
            last_bytes = last_bytes.union(spelling[spelling.len() - 1]);
        }
    }
    let longer = |spelling: &Spelling| [&[last_bytes], &spelling[..]].concat();
    Factor { spellings: factor.spellings.iter().map(longer).collect(), landmark: Vec::new() }
}

/// Every byte of a set's characters.
pub fn bytes_of(set: &SymbolSet) -> ByteSet {
    spellings_of(set).iter().flatten().fold(ByteSet::default(), |all, &more| all.union(more))
}

/// For each length in UTF-8, the bytes that the set's characters have at each position. Its stray bytes
/// are one more spelling.
fn spellings_of(set: &SymbolSet) -> Vec<Spelling> {
    let strays = set.own_strays();
    if !strays.is_empty() {
        let mut bytes = ByteSet::default();
        strays
            .ranges()
            .flat_map(|(first, last)| first..=last)
            .for_each(|it| bytes.insert(it as u8));
        return [spellings_of(&set.difference(&strays)), vec![vec![bytes]]].concat();
    }
    const LENGTHS: [(char, char, u32); 4] = [
        ('\0', '\x7F', 0),
        ('\u{80}', '\u{7FF}', 0xC0),
        ('\u{800}', '\u{FFFF}', 0xE0),
        ('\u{10000}', char::MAX, 0xF0),
    ];
    let of_length = |(tail, &(first, last, lead)): (usize, &(char, char, u32))| {
        let members = set.within(first.into(), u32::from(last) + 1);
        let position = |index: usize| {
            let shift = 6 * (tail - index);
            let mut bytes = ByteSet::default();
            let (bounds, mut range) = (&members.bounds[..], 0);
            while range < bounds.len() {
                let mut bits = bounds[range] >> shift;
                let end = (bounds[range + 1] - 1) >> shift;
                while bits <= end && bytes != ByteSet::CONTINUATIONS {
                    bytes.insert(if index == 0 { lead | bits } else { 0x80 | bits & 0x3F } as u8);
                    bits += 1;
                }
                range += 2;
                if bytes == ByteSet::CONTINUATIONS {
                    break;
                }
            }
            bytes
        };
        (!members.is_empty()).then(|| (0..=tail).map(position).collect())
    };
    LENGTHS.iter().enumerate().filter_map(of_length).collect()
}
