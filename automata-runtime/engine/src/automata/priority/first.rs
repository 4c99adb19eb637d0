//! The first matches and the first splits of an ordered NFA that starts at state 0.

use super::construction::{Construction, View, Views};
use crate::automata::arcs::Seeds;
use crate::automata::{ClassId, Dfa, Nfa, StateId};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};

/// The matches that no better path has ended within, each with the label of its own. Unless
/// `may_be_empty`, a path that reads nothing is passed over.
///
/// A state is a list of NFA states, best first, and those after one that accepts are dropped.
pub fn first_matches(
    nfa: &mut Nfa,
    views: &Views,
    may_be_empty: bool,
    budget: &mut Budget,
) -> Result<Dfa> {
    Construction::new(nfa, views, budget)?.run(&[may_be_empty.into(), 0], &|it, state, key| {
        let (behind, may_end, list) = (key[0], key[1] != 0, &key[2..]);
        let mut seeds = Seeds::new(it.classes.len());
        for ahead in 0..views.letters.len() as View {
            let closure = it.close(list, [behind, ahead])?;
            let live = it.winner(&closure).filter(|_| may_end).unwrap_or(closure.states.len());
            it.arcs.follow(&closure.states[..live], &mut seeds, it.budget)?;
            while let Some(class) = seeds.live.pop() {
                let mut targets = core::mem::take(&mut seeds.by_class[class as usize]);
                it.counts.prune(&mut targets, true);
                it.read(state, class, ahead, 1, &targets);
            }
        }
        for (ahead, symbols) in views.sides[1].iter().filter(|_| may_end) {
            let closure = it.close(list, [behind, *ahead])?;
            let Some(winner) = it.winner(&closure) else { continue };
            let end = it.built.add_state();
            it.built.label(end, it.labels[closure.states[winner] as usize]);
            it.side(state, symbols, end);
        }
        Ok(())
    })
}

/// For each word, the tags of the first path that reads all of it.
///
/// A state follows one path, together with the set of its *rivals*: where the better paths are. The
/// path is dropped once one of them covers it, and accepts only if none of them does.
pub fn first_splits(nfa: &mut Nfa, views: &Views, budget: &mut Budget) -> Result<Dfa> {
    Construction::new(nfa, views, budget)?.run(&[0], &|it, state, key| {
        let (behind, list) = (key[0], [&key[2..], &key[1..2]].concat());
        for ahead in 0..views.letters.len() as View {
            let closure = it.close(&list, [behind, ahead])?;
            let mut rivals = vec![Vec::new(); it.classes.len()];
            for (rank, (&member, tags)) in closure.states.iter().zip(&closure.tags).enumerate() {
                let source = (rank >= closure.earlier).then(|| it.after_tags(state, tags));
                for (class, target) in it.moves(member)? {
                    let rivals: &mut Vec<_> = &mut rivals[class as usize];
                    let firsts = &it.counts.firsts;
                    let place = rivals
                        .binary_search_by_key(&firsts[target as usize], |&it| firsts[it as usize]);
                    if place.is_ok_and(|place| rivals[place] <= target) {
                        continue;
                    }
                    source.inspect(|&source| it.read(source, class, ahead, target, rivals));
                    match place {
                        Ok(place) => rivals[place] = target,
                        Err(place) => rivals.insert(place, target),
                    }
                }
            }
        }
        for (ahead, symbols) in &views.sides[1] {
            let closure = it.close(&list, [behind, *ahead])?;
            let Some(own) = it.winner(&closure).filter(|&at| at >= closure.earlier) else {
                continue;
            };
            let (source, end) = (it.after_tags(state, &closure.tags[own]), it.built.add_state());
            it.built.accept(end);
            it.side(source, symbols, end);
        }
        Ok(())
    })
}

impl Construction<'_> {
    /// Adds an arc to the state whose key goes on with `head` and `rest`, if the class is in view.
    fn read(&mut self, source: StateId, class: ClassId, view: View, head: u32, rest: &[StateId]) {
        let (set, own_view) = self.classes[class as usize];
        if own_view == Some(view) {
            let target = self.state(&[&[view, head], rest].concat());
            self.built.arc(source, set, target);
        }
    }

    fn after_tags(&mut self, source: StateId, tags: &[u32]) -> StateId {
        if tags.is_empty() {
            return source;
        }
        let target = self.built.add_state();
        self.built.path(source, tags.iter().copied(), target);
        target
    }

    fn moves(&mut self, state: StateId) -> Result<Vec<(ClassId, StateId)>> {
        let mut moves = Vec::new();
        self.arcs
            .of(state, |classes, to| classes.iter().for_each(|&class| moves.push((class, to))));
        self.budget.spend(4 * moves.len()).map(|()| moves)
    }
}
