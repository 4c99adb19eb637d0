//! Lowers an automaton over characters to one over their UTF-8 bytes, read in either direction.
//!
//! A `&str` is valid already, so no state is spent on checking it. `[^é]*` treats all letters above
//! ASCII alike but for one *exception*, 0xC3 0xA9. Forwards, any other lead byte makes the usual
//! move at once, and its continuation bytes are ignored. Only 0xC3 needs a new state, in which 0xA9
//! fails. Backwards, continuation bytes come first, and the move waits for the lead byte.

use automata_engine::{Budget, Dfa, Keyed, Nfa, SetId, StateId, SymbolSet};

/// The most states that are lowered to bytes. Each then fits in a `u8`.
pub const MAX_BYTE_STATES: usize = 255;

/// With more letters above ASCII than this to tell apart, decoding characters is better.
const MAX_EXCEPTIONS: usize = 256;

/// Each state has its own way through the accented letters, which takes time to build.
const MAX_STATES_WITH_ACCENTS: usize = 24;

const CONTINUATIONS: (u32, u32) = (0x80, 0xBF);
const LEADS: (u32, u32) = (0xC0, 0xFF);

/// The characters above ASCII that are not in the class of `char::MAX`, if they are few.
fn exceptions(dfa: &Dfa) -> Option<Vec<char>> {
    let alphabet = dfa.alphabet();
    let usual = alphabet.class_of(char::MAX.into());
    let spans = alphabet.span_starts().windows(2).zip(alphabet.span_classes());
    let unusual =
        spans.filter(|(bounds, class)| **class != usual && bounds[..] != [0xD800, 0xE000]);
    let symbols = unusual.flat_map(|(bounds, _)| bounds[0].max(0x80)..bounds[1]);
    let found: Vec<_> = symbols.filter_map(char::from_u32).take(MAX_EXCEPTIONS + 1).collect();
    (found.len() <= MAX_EXCEPTIONS).then_some(found)
}

/// Adds to `nfa` the part of each class that lies within `known`.
fn classes_within(dfa: &Dfa, known: &SymbolSet, nfa: &mut Nfa) -> Vec<SetId> {
    dfa.alphabet().class_sets().iter().map(|set| nfa.set(&set.intersection(known))).collect()
}

/// The automaton over bytes, if it has at most `max_states` states.
pub fn lower(dfa: &Dfa, is_backward: bool, max_states: usize) -> Option<Dfa> {
    if dfa.state_count() > max_states {
        return None;
    }
    let exceptions = exceptions(dfa)?;
    let mut lowering = Lowering { nfa: Nfa::with_states(dfa.state_count()), is_backward };
    lowering.nfa.start(0);
    let ascii = SymbolSet::chars('\0', '\x7F');
    let is_ascii = dfa.symbols().difference(&ascii).is_empty();
    let ascii_sets = classes_within(dfa, &ascii, &mut lowering.nfa);
    for state in dfa.states() {
        lowering.nfa.label(state, dfa.labels()[state as usize]);
        for edge in dfa.edges(state) {
            lowering.nfa.arc(state, ascii_sets[edge.class as usize], edge.target);
        }
        if is_ascii {
            continue;
        }
        let target = |c: char| dfa.step(state, c.into());
        let usual = target(char::MAX);
        let spelled = |&c: &char| {
            let mut bytes = c.to_string().into_bytes();
            if is_backward {
                bytes.reverse();
            }
            (bytes, target(c))
        };
        let unusual = exceptions.iter().filter(|&&c| target(c) != usual);
        lowering.add_state(state, unusual.map(spelled).collect(), usual);
    }
    let lowered = lowering.nfa.to_dfa(&mut Budget::trial(16 * max_states, 1 << 21)).ok()?;
    (lowered.state_count() <= max_states).then_some(lowered)
}

/// Like `lower`, for ASCII and as much of the Latin script as keeps it small. Any other character
/// leads to the state that is returned, which is never left.
pub fn lower_latin(dfa: &Dfa, is_backward: bool) -> Option<(Dfa, StateId)> {
    let max_states = MAX_BYTE_STATES;
    if dfa.state_count() > max_states {
        return None;
    }
    let unknown = dfa.labels().iter().max()? + 1;
    let confined = |known: SymbolSet| {
        let mut nfa = Nfa::with_states(dfa.state_count() + 1);
        let given_up = dfa.state_count() as StateId;
        let sets = classes_within(dfa, &known, &mut nfa);
        let [others, any] = [SymbolSet::any_char().difference(&known), SymbolSet::any_char()]
            .map(|set| nfa.set(&set));
        nfa.start(0);
        nfa.label(given_up, unknown);
        nfa.arc(given_up, any, given_up);
        for state in dfa.states() {
            nfa.label(state, dfa.labels()[state as usize]);
            nfa.arc(state, others, given_up);
            for edge in dfa.edges(state) {
                nfa.arc(state, sets[edge.class as usize], edge.target);
            }
        }
        nfa.to_dfa(&mut Budget::trial(max_states, 1 << 20)).ok()
    };
    let ascii = SymbolSet::chars('\0', '\x7F');
    let latin = SymbolSet::chars('À', 'ſ');
    // If the pattern reads no accented letter, its input has too few to spend states on.
    let has_accents = dfa.state_count() <= MAX_STATES_WITH_ACCENTS
        && !dfa.symbols().intersection(&latin).is_empty();
    let lower_within = |known| lower(&confined(known)?, is_backward, max_states);
    let with_accents = if has_accents { lower_within(ascii.union(&latin)) } else { None };
    let lowered = with_accents.or_else(|| lower_within(ascii))?;
    let given_up = lowered.labels().iter().position(|&label| label == unknown)?;
    Some((lowered, given_up as StateId))
}

/// The bytes of a character in reading order, and its target unless that is the dead state.
type Exception = (Vec<u8>, Option<StateId>);

struct Lowering {
    nfa: Nfa,
    is_backward: bool,
}

impl Lowering {
    fn arc(&mut self, source: StateId, bytes: &SymbolSet, target: Option<StateId>) {
        if let Some(target) = target {
            let set = self.nfa.set(bytes);
            self.nfa.arc(source, set, target);
        }
    }

    fn add_state(&mut self, state: StateId, exceptions: Vec<Exception>, usual: Option<StateId>) {
        let [continuations, leads] =
            [CONTINUATIONS, LEADS].map(|range| SymbolSet::from_ranges([range]));
        // Where a byte leads that belongs to no exception.
        let mut after_continuation = usual;
        if !self.is_backward || exceptions.is_empty() {
            let stays = !self.is_backward || usual.is_some();
            self.arc(state, &continuations, stays.then_some(state));
        } else if usual.is_some() {
            let waiting = self.nfa.add_state();
            self.arc(waiting, &continuations, Some(waiting));
            self.arc(waiting, &leads, usual);
            after_continuation = Some(waiting);
        }

        let mut pending = vec![(state, 0, exceptions)];
        while let Some((node, depth, exceptions)) = pending.pop() {
            let mut by_byte = Keyed::default();
            for exception in exceptions {
                by_byte.entry(&[exception.0[depth].into()], Vec::new).push(exception);
            }
            let taken = SymbolSet::from_ranges(by_byte.iter().map(|(byte, _)| (byte[0], byte[0])));
            if self.is_backward || depth == 0 {
                self.arc(node, &leads.difference(&taken), usual);
            }
            if depth > 0 || (self.is_backward && !taken.is_empty()) {
                self.arc(node, &continuations.difference(&taken), after_continuation);
            }
            for (byte, group) in by_byte.iter() {
                let mut target = group[0].1;
                if group[0].0.len() > depth + 1 {
                    let child = self.nfa.add_state();
                    target = Some(child);
                    pending.push((child, depth + 1, group.clone()));
                }
                self.arc(node, &SymbolSet::single(byte[0]), target);
            }
        }
    }
}
