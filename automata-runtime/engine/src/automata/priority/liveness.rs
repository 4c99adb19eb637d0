//! Which tags a path has to remember in each state of an NFA.
//!
//! Inside the group of `(a+)b`, the place where it closes does not matter: every way on closes it again. Nor does
//! the place where it opens matter to a path that cannot have passed that, since only a closed group counts.

use crate::automata::grouping::Grouping;
use crate::automata::{Nfa, StateId};
use crate::symbol::{PART_TAGS, Symbol};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};

/// For each of so many tags, whether it matters in each state.
pub(super) fn live_tags(
    nfa: &Nfa,
    tag_count: usize,
    budget: &mut Budget,
) -> Result<Vec<Vec<bool>>> {
    let [sources, targets] =
        [(&nfa.arc_sources, &nfa.epsilon_sources), (&nfa.arc_targets, &nfa.epsilon_targets)]
            .map(|(arcs, epsilons)| [&arcs[..], epsilons].concat());
    let count = nfa.labels.len();
    budget.spend(4 * tag_count * sources.len())?;
    let (forwards, backwards) =
        (Grouping::of(&targets, &sources, count), Grouping::of(&sources, &targets, count));
    // A state with a tag has no other arc.
    let mut setters = vec![Vec::new(); tag_count];
    for (&set, &source) in nfa.arc_sets.iter().zip(&nfa.arc_sources) {
        let tag = nfa.sets.get(set).first().and_then(|it: &Symbol| it.checked_sub(PART_TAGS.start));
        tag.and_then(|tag| setters.get_mut(tag as usize))
            .into_iter()
            .for_each(|it| it.push(source));
    }
    let finals = Vec::from_iter((0..count as StateId).filter(|&it| nfa.labels[it as usize] != 0));
    let live = |(tag, setters): (usize, &Vec<StateId>)| {
        let mut is_live = reached(&backwards, &finals, setters, count);
        if tag % 2 == 0 {
            let is_after = reached(&forwards, setters, &[], count);
            is_live.iter_mut().zip(is_after).for_each(|(is_live, is_after)| *is_live &= is_after);
        }
        is_live
    };
    Ok(setters.iter().enumerate().map(live).collect())
}

/// The states that some lead to, without entering any of `closed`.
fn reached(links: &Grouping, from: &[StateId], closed: &[StateId], count: usize) -> Vec<bool> {
    let (mut is_seen, mut pending) = (vec![false; count], from.to_vec());
    from.iter().chain(closed).for_each(|&state| is_seen[state as usize] = true);
    while let Some(state) = pending.pop() {
        let (next, mut i) = (links.get(state), 0);
        while i < next.len() {
            if !core::mem::replace(&mut is_seen[next[i] as usize], true) {
                pending.push(next[i]);
            }
            i += 1;
        }
    }
    closed.iter().for_each(|&state| is_seen[state as usize] = false);
    is_seen
}
