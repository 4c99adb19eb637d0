//! The first matches and the first splits of an ordered NFA that starts at state 0.
//!
//! Both are subset constructions, whose states are named by *keys*. An assertion is settled by the
//! letters on its two sides. So a key starts with the view behind, and a state's moves are worked
//! out once for each view ahead, on the letters of that view.

use super::construction::{Construction, View, Views};
use crate::automata::{ClassId, Dfa, Nfa, StateId};
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};

/// Which path from a start is the match.
#[derive(Clone, Copy, PartialEq)]
pub enum Winner {
    /// The first.
    First,
    /// The first that reads anything.
    FirstNonEmpty,
    /// Whichever ends soonest. That forgets the order, and so has far fewer states.
    Shortest,
}

/// The words that a search can report, each with the label of its path.
///
/// After "a", the NFA of `ab|a` is on two paths: the better waits for `b`, and the other has ended.
/// So "a" is a match, and "ab" may yet replace it. For `a|ab` the better path has ended, and nothing
/// can replace its match. So the other is dropped, and "ab" is no word.
///
/// A key is the view behind, whether a match may end here, and the state of each path, best first.
pub fn first_matches(
    nfa: &mut Nfa,
    views: &Views,
    winner: Winner,
    budget: &mut Budget,
) -> Result<Dfa> {
    let (may_be_empty, keeps_order) = (winner != Winner::FirstNonEmpty, winner != Winner::Shortest);
    Construction::new(nfa, views, budget)?.run(&[may_be_empty.into(), 0], &|it, state, key| {
        let (behind, may_end, list) = (key[0], key[1] != 0, &key[2..]);
        for ahead in 0..views.letters.len() as View {
            let closure = it.close(list, [behind, ahead])?;
            let ended = it.winner(&closure).filter(|_| may_end);
            let live = ended.map_or(closure.states.len(), |at| if keeps_order { at } else { 0 });
            it.arcs.follow(&closure.states[..live], &mut it.seeds, it.budget)?;
            while let Some(class) = it.seeds.live.pop() {
                let mut targets = core::mem::take(&mut it.seeds.by_class[class as usize]);
                it.counts.prune(&mut targets, keeps_order);
                if !keeps_order {
                    targets.sort_unstable();
                }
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

/// Each word, with the tags of the first path that reads all of it.
///
/// `(?<x>a*)(?<y>a*b?)` can read an "a" in `x` or in `y`. The tags before the letter tell which, so a
/// state of the result follows just one path. But whether that path wins depends on the better ones
/// over the same letters, its *rivals*. The path that reads "a" in `y` has the rival that is still
/// in `x`. If the word ends there, both could accept, so only the rival does. If a `b` follows, both
/// come to the same NFA state. From there the rival can do all that the path can, which is dropped.
///
/// A key is the view behind, the state of the path, and the set of the states of its rivals.
pub fn first_splits(nfa: &mut Nfa, views: &Views, budget: &mut Budget) -> Result<Dfa> {
    Construction::new(nfa, views, budget)?.run(&[0], &|it, state, key| {
        // The path comes last, so the closure gives it only the states that no rival reaches.
        let (behind, list) = (key[0], [&key[2..], &key[1..2]].concat());
        for ahead in 0..views.letters.len() as View {
            let closure = it.close(&list, [behind, ahead])?;
            // For each class, where the moves so far lead. They are the rivals of the next move.
            let mut rivals = vec![Vec::new(); it.classes.len()];
            for (rank, (&member, tags)) in closure.states.iter().zip(&closure.tags).enumerate() {
                let source =
                    (closure.seeds[rank] == list.len() - 1).then(|| it.after_tags(state, tags));
                for (class, target) in it.moves(member)? {
                    let rivals: &mut Vec<_> = &mut rivals[class as usize];
                    // Of the states of one bounded count, the lowest can do all that the others can.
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
            let Some(own) = it.winner(&closure).filter(|&at| closure.seeds[at] == list.len() - 1)
            else {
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

    /// The state that some tags lead to.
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
