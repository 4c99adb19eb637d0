//! The DFA that searches back from a factor, or from the end of a text, to where a match may start.

use automata_engine::{Budget, Dfa, Nfa, StateId};

const MAX_STATES: usize = 256;

/// Reads some words backwards, or else whatever begins one and has not passed a landmark. If that takes too
/// many states, it settles for counting.
pub fn backwards(words: &Dfa, landmark: &[StateId]) -> Dfa {
    let budget = &mut Budget::trial(MAX_STATES, 1 << 20);
    let exact = words.on_sample(|words| {
        if landmark.is_empty() {
            return words.reverse(budget);
        }
        let mut nfa = Nfa::with_states(words.state_count());
        let sets = nfa.class_sets(words);
        for state in words.states().filter(|state| landmark.binary_search(state).is_err()) {
            words
                .edges(state)
                .iter()
                .for_each(|edge| nfa.arc(edge.target, sets[edge.class as usize], state));
        }
        nfa.starts = words.states().collect();
        nfa.accept(0);
        nfa.to_dfa(budget)
    });
    exact.unwrap_or_else(|_| counting(words, landmark))
}

/// Accepts any letters of the words, up to the most that one of them has before the landmark.
///
/// Those that some state loops on are free. Before the `!` of `\w{8}\s+.{0,80}!`, at most 88 letters are not
/// white space.
fn counting(words: &Dfa, landmark: &[StateId]) -> Dfa {
    let mut is_free = vec![false; words.alphabet().class_count()];
    for state in words.states().filter(|state| landmark.binary_search(state).is_err()) {
        let loops = words.edges(state).iter().filter(|edge| edge.target == state);
        loops.for_each(|edge| is_free[edge.class as usize] = true);
    }
    let most = most_letters(words, landmark, &is_free);
    let mut nfa = Nfa::with_states(most.unwrap_or(0) + 1);
    let sets = nfa.class_sets(words);
    nfa.start(0);
    for count in 0..nfa.labels.len() as StateId {
        nfa.accept(count);
        for (&set, &is_free) in sets.iter().zip(&is_free) {
            let target = count + StateId::from(!is_free && most.is_some());
            if (target as usize) < nfa.labels.len() {
                nfa.arc(count, set, target);
            }
        }
    }
    let budget = &mut Budget::trial(usize::MAX, usize::MAX);
    nfa.to_dfa(budget).expect("an unbounded budget does not run out")
}

/// The most letters that are not free on a path to the landmark, unless those are too many to count.
fn most_letters(words: &Dfa, landmark: &[StateId], is_free: &[bool]) -> Option<usize> {
    let (mut most, mut pending) = (vec![None; words.state_count()], vec![(0, 0)]);
    while let Some((state, count)) = pending.pop() {
        (count < MAX_STATES).then_some(())?;
        if most[state as usize] < Some(count) {
            most[state as usize] = Some(count);
            let edges =
                words.edges(state).iter().filter(|_| landmark.binary_search(&state).is_err());
            pending.extend(
                edges.map(|it| (it.target, count + usize::from(!is_free[it.class as usize]))),
            );
        }
    }
    most.into_iter().max()?
}
