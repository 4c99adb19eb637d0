//! `forms`: lists the words that have a reading with some values.
//!
//! The [table](automata_layout::forms) has a path for each reading: its letters, and at each typed part an opening
//! and the digits of the value's key. A depth-first walk takes any letter, but only the digits that it was given.

use alloc::{string::String, vec, vec::Vec};
use automata_layout::Symbol;
use automata_layout::forms::{DIGITS, END, Edge, Key, OPENINGS};
use automata_layout::interner::{Keyed, halves};
use core::{iter::Chain, option};

/// After so many forks, the walk remembers its dead ends. It could otherwise try all of `(tag: Tag letter)+` before
/// a part that never has its value.
const PATIENCE: usize = 256;

/// The automaton.
pub struct FormTable<'a> {
    /// The first leads to the start.
    pub edges: &'a [[u8; 8]],
    /// For each typed part, a bit for each of the first 64 that can come after it.
    pub later_parts: &'a [[u8; 8]],
}

/// The iterator of `forms`. Most calls have one word, which so needs no list.
pub type Forms = Chain<vec::IntoIter<String>, option::IntoIter<String>>;

/// Where the walk stands.
#[derive(Clone, Copy)]
struct Place<'a, const PARTS: usize> {
    /// The edge that it has just taken.
    edge: Edge,
    /// What is left of the last key.
    key: Key<'a>,
    /// How many values of each part are left.
    left: [usize; PARTS],
}

enum Task<'a, const PARTS: usize> {
    /// With the bytes that the word had before the edge.
    Visit(Place<'a, PARTS>, usize),
    /// The place is a dead end if there are still so many words.
    Judge(Place<'a, PARTS>, usize),
}

struct Walk<'w, 'a, K, const PARTS: usize> {
    table: &'w FormTable<'w>,
    counts: [usize; PARTS],
    keys: K,
    pending: Vec<Task<'a, PARTS>>,
    word: String,
    words: Vec<String>,
    /// The word that it has found with no task left.
    last: Option<String>,
}

/// The words in the order of code points. `counts` says how many values each typed part is given.
///
/// `keys` takes a part, one of its values and a number, which is first 0. It gives a key of that value, and the
/// number for the next, or `usize::MAX`. Values that are written in two ways may be equal, and then have two keys.
#[inline]
pub fn forms<'a, const PARTS: usize>(
    table: &FormTable,
    counts: [usize; PARTS],
    keys: impl Fn(usize, usize, usize) -> Option<(Key<'a>, usize)>,
) -> Forms {
    let word = String::with_capacity(32);
    let mut walk =
        Walk { table, counts, keys, pending: Vec::new(), word, words: Vec::new(), last: None };
    let (mut next, mut dead_ends) =
        (Some(Place { edge: edge(table.edges[0]), key: Key::EMPTY, left: counts }), (0, None));
    while let Some(place) = next {
        walk.follow(place);
        next = if walk.pending.is_empty() { None } else { walk.retreat(&mut dead_ends) };
    }
    let Walk { mut words, mut last, .. } = walk;
    if !words.is_empty() {
        words.extend(last.take());
        words.sort_unstable();
        words.dedup();
    }
    words.into_iter().chain(last)
}

#[inline(always)]
fn edge(bytes: [u8; 8]) -> Edge {
    Edge(u64::from_le_bytes(bytes))
}

#[inline(always)]
fn find(row: &[[u8; 8]], symbol: Symbol) -> Option<Edge> {
    row.binary_search_by_key(&symbol, |&it| edge(it).symbol()).ok().map(|index| edge(row[index]))
}

impl<'a, K: Fn(usize, usize, usize) -> Option<(Key<'a>, usize)>, const PARTS: usize>
    Walk<'_, 'a, K, PARTS>
{
    /// Goes on for as long as there is one way, and leaves the ways of a fork as tasks.
    #[inline(always)]
    fn follow(&mut self, mut place: Place<'a, PARTS>) {
        loop {
            let symbol =
                place.edge.symbol().wrapping_sub(DIGITS * Symbol::from(place.edge.echoes()));
            if let Some(letter) = char::from_u32(symbol) {
                self.word.push(letter);
            }
            let row = &self.table.edges[place.edge.row()];
            let Some(first) = row.first().copied().map(edge) else { return };
            match (first.symbol(), place.key.split()) {
                (..DIGITS, _) if row.len() == 1 => place.edge = first,
                (DIGITS.., Some((digit, key))) => {
                    let Some(edge) = find(row, DIGITS + digit) else { return };
                    (place.edge, place.key) = (edge, key);
                }
                _ => {
                    let Some(next) = self.fork(place, row) else { return };
                    place = next;
                }
            }
        }
    }

    /// The only way on from a row of any kind.
    #[inline(always)]
    fn fork(&mut self, place: Place<'a, PARTS>, row: &[[u8; 8]]) -> Option<Place<'a, PARTS>> {
        let (mut way, digit, length) = (None, place.key.split(), self.word.len());
        let mut add = |pending: &mut Vec<_>, next| {
            pending.extend(way.replace(next).map(|it| Task::Visit(it, length)))
        };
        let (mut is_word, tasks) = (false, self.pending.len());
        for edge in row.iter().copied().map(edge) {
            match (edge.symbol(), digit) {
                (..DIGITS, _) => add(&mut self.pending, Place { edge, ..place }),
                (_, Some((digit, key))) => {
                    find(row, DIGITS + digit)
                        .into_iter()
                        .for_each(|edge| add(&mut self.pending, Place { edge, key, ..place }));
                    break;
                }
                (..OPENINGS, None) => {}
                (END, None) => is_word = place.left == [0; PARTS],
                (opening, None) => {
                    let (part, mut from) = ((opening - OPENINGS) as usize, 0);
                    let Some(left) = self.left_after(part, place.left) else { continue };
                    while from != usize::MAX {
                        let Some((key, next)) =
                            (self.keys)(part, self.counts[part] - place.left[part], from)
                        else {
                            break;
                        };
                        add(&mut self.pending, Place { edge, key, left });
                        from = next;
                    }
                }
            }
        }
        if is_word && way.is_none() && self.pending.is_empty() {
            self.last = Some(core::mem::take(&mut self.word));
        } else if is_word {
            self.words.push(self.word.clone());
        }
        if self.pending.len() > tasks {
            self.pending.extend(way.take().map(|it| Task::Visit(it, length)));
        }
        way
    }

    /// What is left once a part has taken a value, if it has one and the others can still come.
    #[inline(always)]
    fn left_after(&self, part: usize, mut left: [usize; PARTS]) -> Option<[usize; PARTS]> {
        left[part] = left[part].checked_sub(1)?;
        let wanted = left
            .iter()
            .take(64)
            .enumerate()
            .fold(0, |all, (part, &count)| all | u64::from(count > 0) << part);
        (wanted & !u64::from_le_bytes(self.table.later_parts[part]) == 0).then_some(left)
    }

    /// Goes back to the next task that may lead to a word. It counts the forks, and keeps the dead ends.
    #[inline(never)]
    fn retreat(
        &mut self,
        (forks, dead_ends): &mut (usize, Option<Keyed<bool>>),
    ) -> Option<Place<'a, PARTS>> {
        *forks += 1;
        loop {
            let (task, count) = (self.pending.pop()?, self.words.len());
            let (Task::Visit(place, _) | Task::Judge(place, _)) = task;
            let is_dead = (*forks > PATIENCE)
                .then(|| dead_ends.get_or_insert_default().entry(&place.numbers(), || false));
            match (task, is_dead) {
                (Task::Judge(_, before), is_dead) => {
                    is_dead.into_iter().for_each(|it| *it = before == count)
                }
                (_, Some(true)) => {}
                (Task::Visit(_, length), is_dead) => {
                    self.pending.extend(is_dead.map(|_| Task::Judge(place, count)));
                    self.word.truncate(length);
                    return Some(place);
                }
            }
        }
    }
}

impl<const PARTS: usize> Place<'_, PARTS> {
    fn numbers(&self) -> Vec<u32> {
        let key = match self.key {
            Key::Text(rest) => 2 * rest.len(),
            Key::Position(rest) => 2 * rest + 1,
        };
        [self.edge.row().start, key]
            .iter()
            .chain(&self.left)
            .flat_map(|&number| halves(number as u64))
            .collect()
    }
}
