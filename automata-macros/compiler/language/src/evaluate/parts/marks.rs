//! Turns the [keys](super::keys) of a rule's splits into something that a parser can read.
//!
//! Under a `rewrite`, the text of a typed part is no longer a word of its `Map`. So each such part gets a
//! dictionary of its *surfaces*, such as "tri" for "try". Where that is not enough, as "leave" stands for
//! "leaf" and for "leave", a *mark* follows the part: an empty part without a name, whose number says which value
//! is meant. The text of a variant is not looked up, so its mark alone tells. The keys can then go, and with them all
//! that made one reading come twice.

use super::keys::{Domain, Folder, Keys};
use automata_engine::tags::tag::{PartId, Tag};
use automata_engine::{
    Budget, Dfa, Interner, Keyed, Nfa, Result, STEPS_PER_EDGE, StateId, Symbol, SymbolSet,
};
use std::ops::Range;

/// The node of the trie for all that needs no telling apart.
const OUTSIDE: u32 = 0;

/// How a typed part under a `rewrite` finds its value.
#[derive(Default)]
pub struct Surfaces {
    /// Each text that the part can have, with the position of each of its values, in order. To an `enum`, all texts are "".
    pub entries: Vec<(Box<str>, usize)>,
    /// The marks for the first value of a text, for the second, and so on. No mark also means the first.
    pub marks: Range<PartId>,
}

/// What a move of the walk reads.
enum Read {
    Nothing,
    /// All of a class but its digits.
    Class(usize),
    Letter(char),
    /// The closing tag of a typed part, at the node for all that the part has read.
    End(Tag, u32),
}

/// Walks the splits, together with a trie of the digits and letters that the current part has read.
struct Walk<'a> {
    splits: &'a Dfa,
    keys: &'a Keys,
    /// The digits of each class, and its other symbols.
    classes: Vec<(Vec<Symbol>, SymbolSet)>,
    /// Each node is its part, its parent and a symbol.
    trie: Interner,
    /// Whether each node leads to a mark, once that is known.
    is_needed: Vec<bool>,
    folder: Folder,
}

/// The splits with marks in place of keys, and the surfaces of each part.
pub(super) fn with_marks(
    splits: &Dfa,
    keys: &Keys,
    budget: &Budget,
) -> Result<(Dfa, Vec<Surfaces>)> {
    let (mut walk, mut ends) = (Walk::new(splits, keys), Vec::new());
    walk.run(&mut budget.clone(), &mut |_, read, _| {
        if let Read::End(_, node) = read {
            ends.push(node);
        }
    })?;
    let (surfaces, marks) = walk.choose_marks(ends);
    let (mut nfa, mut closings) = (Nfa::with_states(1), Vec::new());
    let sets = Vec::from_iter(walk.classes.iter().map(|class| nfa.set(&class.1)));
    let pairs = walk.run(&mut budget.clone(), &mut |source, read, target| {
        if target as usize == nfa.labels.len() {
            nfa.add_state();
        }
        match read {
            Read::Nothing => nfa.epsilon(source, target),
            Read::Class(class) => nfa.arc(source, sets[class], target),
            Read::Letter(letter) => nfa.path(source, [letter.into()].into_iter(), target),
            // Its path has states of its own, which come after those of the pairs.
            Read::End(tag, node) => closings.push((source, tag, marks[node as usize], target)),
        }
    })?;
    for (source, tag, mark, target) in closings {
        nfa.path(
            source,
            [tag].into_iter().chain(mark.into_iter().flat_map(Tag::around)).map(Tag::symbol),
            target,
        );
    }
    (0..pairs.count() as u32)
        .filter(|&pair| splits.accepts(pairs.get(pair)[0]))
        .for_each(|pair| nfa.accept(pair));
    nfa.start(0);
    Ok((nfa.to_dfa(&mut budget.clone())?, surfaces))
}

impl<'a> Walk<'a> {
    fn new(splits: &'a Dfa, keys: &'a Keys) -> Self {
        let (digits, mut trie) = (keys.symbols(), Interner::default());
        let class = |set: &SymbolSet| {
            (
                set.intersection(&digits).ranges().flat_map(|it| it.0..=it.1).collect(),
                set.difference(&digits),
            )
        };
        let classes = splits.alphabet().class_sets().iter().map(class).collect();
        trie.intern(&[]);
        Self { splits, keys, classes, trie, is_needed: Vec::new(), folder: Folder::default() }
    }

    fn domain(&self, part: PartId) -> Option<&'a Domain> {
        self.keys.domains.get(part)?.as_ref()
    }

    fn child(&mut self, part: u32, node: u32, symbol: Symbol) -> u32 {
        let child = self.trie.intern(&[part, node, symbol]);
        if self.is_needed.as_slice().get(child as usize) == Some(&false) { OUTSIDE } else { child }
    }

    /// Visits each move between pairs of a state and a node, which it numbers as it meets them.
    fn run(
        &mut self,
        budget: &mut Budget,
        visit: &mut dyn FnMut(u32, Read, u32),
    ) -> Result<Interner> {
        let (mut pairs, mut source, mut moves) = (Interner::default(), 0, Vec::new());
        pairs.intern(&[0, OUTSIDE]);
        while (source as usize) < pairs.count() {
            let (state, node) = (pairs.get(source)[0], pairs.get(source)[1]);
            for edge in self.splits.edges(state as StateId) {
                self.moves(node, edge.class as usize, &mut moves);
                budget.spend(moves.len() * STEPS_PER_EDGE)?;
                while let Some((read, node)) = moves.pop() {
                    visit(source, read, pairs.intern(&[edge.target, node]));
                }
            }
            source += 1;
        }
        Ok(pairs)
    }

    /// Adds the moves from a node on a class.
    fn moves(&mut self, node: u32, class: usize, moves: &mut Vec<(Read, u32)>) {
        let part = self.trie.get(node).first().copied();
        for index in 0..self.classes[class].0.len() {
            let digit = self.classes[class].0[index];
            moves.push((Read::Nothing, part.map_or(OUTSIDE, |part| self.child(part, node, digit))));
        }
        let Some((first, _)) = self.classes[class].1.ranges().next() else { return };
        let map = part.and_then(|part| self.domain(part as PartId)).filter(|it| it.map.is_some());
        match (Tag::of_symbol(first).filter(|tag| self.domain(tag.part()).is_some()), map.zip(part))
        {
            (Some(tag), _) if tag.opens() => {
                moves.push((Read::Class(class), self.child(tag.part() as u32, OUTSIDE, first)))
            }
            (Some(tag), _) => moves.push((Read::End(tag, node), OUTSIDE)),
            (None, None) => moves.push((Read::Class(class), node)),
            (None, Some((map, part))) => {
                for letter in Vec::from_iter(self.classes[class].1.characters()) {
                    let folded = self.folder.fold(map.folding(), letter);
                    moves.push((Read::Letter(letter), self.child(part, node, folded.into())));
                }
            }
        }
    }

    /// A node and its ancestors.
    fn path(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| self.trie.get(node).get(1).copied())
            .take_while(|&it| it != OUTSIDE)
    }

    /// The part of a node, its text, and the position of its value.
    fn reading(&self, node: u32, positions: &mut Keyed<usize>) -> (PartId, Box<str>, usize) {
        let mut symbols = Vec::from_iter(self.path(node).map(|node| self.trie.get(node)[2]));
        symbols.reverse();
        let part = self.trie.get(node)[0] as PartId;
        let mut key = Vec::from_iter(symbols.iter().filter_map(|&symbol| self.keys.digit(symbol)));
        key.push(part as u32);
        let value = *positions.entry(&key, || unreachable!("it has read a key"));
        (part, symbols.into_iter().filter_map(char::from_u32).collect(), value)
    }

    /// The position of each value, by its key and then its part.
    fn positions(&self) -> Keyed<usize> {
        let mut positions = Keyed::default();
        for (part, domain) in
            (0..).zip(&self.keys.domains).filter_map(|it| Some((it.0, it.1.as_ref()?)))
        {
            for position in 0..domain.values.len() {
                positions.entry(&[domain.key(position), vec![part]].concat(), || position);
            }
        }
        positions
    }

    /// The surfaces of each part, and the mark of each node at which one ends.
    fn choose_marks(&mut self, mut ends: Vec<u32>) -> (Vec<Surfaces>, Vec<Option<PartId>>) {
        ends.sort_unstable();
        ends.dedup();
        let positions = &mut self.positions();
        let mut readings =
            Vec::from_iter(ends.into_iter().map(|node| (self.reading(node, positions), node)));
        readings.sort_unstable();
        let mut all = Vec::from_iter(self.keys.domains.iter().map(|_| Surfaces::default()));
        let (mut marks, mut next_mark) = (vec![None; self.trie.count()], all.len());
        for of_part in readings.chunk_by(|a, b| a.0.0 == b.0.0) {
            let (part, first_mark) = (of_part[0].0.0, next_mark);
            for of_text in of_part.chunk_by(|a, b| a.0.1 == b.0.1) {
                let of_values = Vec::from_iter(of_text.chunk_by(|a, b| a.0.2 == b.0.2));
                all[part].entries.extend(of_values.iter().map(|it| (it[0].0.1.clone(), it[0].0.2)));
                for (mark, of_value) in
                    (first_mark..).zip(&of_values).filter(|_| of_values.len() > 1)
                {
                    of_value.iter().for_each(|it| marks[it.1 as usize] = Some(mark));
                    next_mark = next_mark.max(mark + 1);
                }
            }
            all[part].marks = first_mark..next_mark;
        }
        let mut is_needed = vec![false; marks.len()];
        for node in (0..marks.len()).filter(|&node| marks[node].is_some()) {
            self.path(node as u32).for_each(|node| is_needed[node as usize] = true);
        }
        self.is_needed = is_needed;
        (all, marks)
    }
}

impl Surfaces {
    /// The position of the value that a text has, given its mark.
    pub fn value(&self, domain: &Domain, text: &str, mark: Option<PartId>) -> usize {
        let fold = |letter| domain.folding().map_or(letter, |it| it.lower(letter));
        let text = String::from_iter(text.chars().map(fold).filter(|_| domain.map.is_some()));
        let first = self.entries.partition_point(|entry| *entry.0 < *text);
        self.entries[first + mark.map_or(0, |mark| mark - self.marks.start)].1
    }
}
