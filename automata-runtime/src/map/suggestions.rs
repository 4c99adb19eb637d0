//! The words within k edits of a query, by a walk that shares the table of edit distances between
//! all the words with one beginning (Oflazer, 1996).
//!
//! Each letter of the walk adds a row: its distance to each prefix of the query. For the query "teh",
//! the row of "th" is 2, 1, 1, 1. No later row has a lower minimum. So with k = 1 the edits are
//! spent, and only three endings are left to look up: "eh", "h" and "", from the cells that hold 1.
//! A fourth, "e", would complete a swap. Most of the walk is such lookups, which need no rows.
//!
//! Chinese words begin with thousands of letters, and one edit allows any of them. But after a first
//! letter that spends the edit, the second is the query's first or its second. So such a dictionary
//! lists its first letters by the second, and the walk tries just two of those lists.

use super::sigma;
use alloc::{string::String, vec, vec::Vec};
use automata_layout::lexicon::{Children, Code, Lexicon, Node};

/// A higher `k` counts as this, which bounds the work for each letter of the dictionary.
const MAX_EDITS: usize = 255;

/// More than any distance that counts.
const FAR: usize = MAX_EDITS + 1;

/// Stands for any letter that the query does not have near the diagonal. Such letters have one row.
const FOREIGN: Code = Code::MAX;

/// The edits, the index and the letters of each word within `k` edits, in order.
pub fn suggestions(lexicon: &Lexicon, word: &str, k: usize) -> Vec<(usize, usize, String)> {
    let k = k.min(MAX_EDITS);
    let too_long = lexicon.longest + k + 1;
    let query: Vec<_> = word.chars().take(too_long).map(|letter| lexicon.code(letter)).collect();
    if query.len() == too_long {
        return Vec::new();
    }
    let table = Table::new(&query, k.min(query.len().max(lexicon.longest)));
    let mut search = Search { lexicon, table, path: Vec::new(), found: Vec::new() };
    search.run();
    search.found.sort_unstable_by_key(|&(edits, index, _)| (edits, index));
    // A word can be reached both with a swap and without one, or from both lists of initials.
    search.found.dedup_by_key(|found| found.1);
    search.found
}

/// The rows of the letters that the walk stands on. Only the 2k + 1 cells around the diagonal can be
/// within k edits, so a row holds those, between two that stay [`FAR`].
struct Table<'q> {
    query: &'q [Code],
    k: usize,
    /// Each row in turn, after a far one that stands for the row before the first.
    cells: Vec<usize>,
}

impl<'q> Table<'q> {
    fn new(query: &'q [Code], k: usize) -> Self {
        let mut table = Self { query, k, cells: vec![FAR; 2 * (2 * k + 3)] };
        for length in table.lengths(0) {
            let cell = table.cell(0, length);
            table.cells[cell] = length;
        }
        table
    }

    /// The distance between two cells on a diagonal.
    fn width(&self) -> usize {
        2 * self.k + 3
    }

    /// The lengths of the query's prefixes that a row has cells for.
    fn lengths(&self, depth: usize) -> core::ops::Range<usize> {
        depth.saturating_sub(self.k)..self.query.len().min(depth + self.k) + 1
    }

    fn cell(&self, depth: usize, length: usize) -> usize {
        (depth + 1) * self.width() + (length + self.k + 1 - depth)
    }

    /// Whether two letters are the end of a prefix of the query, swapped.
    fn ends_swapped(&self, length: usize, [previous, letter]: [Code; 2]) -> bool {
        length >= 2 && self.query[length - 2] == letter && self.query[length - 1] == previous
    }

    /// A letter, or [`FOREIGN`] if no cell of its row compares it with an equal one.
    #[inline]
    fn as_seen(&self, depth: usize, letter: Code) -> Code {
        let lengths = self.lengths(depth);
        let near =
            self.query.get(lengths.start.saturating_sub(2)..lengths.end - 1).unwrap_or_default();
        if near.iter().fold(false, |is_near, &own| is_near | (own == letter)) {
            letter
        } else {
            FOREIGN
        }
    }

    /// Works out the row of the last of two letters, and returns its minimum.
    #[inline]
    fn fill(&mut self, depth: usize, letters: [Code; 2]) -> usize {
        let width = self.width();
        if self.cells.len() < (depth + 2) * width {
            self.cells.resize((depth + 2) * width, FAR);
        }
        let (mut left, mut least) = (FAR, FAR);
        for length in self.lengths(depth) {
            let at = self.cell(depth, length);
            let is_same = length > 0 && self.query[length - 1] == letters[1];
            let replaced = self.cells[at - width] + usize::from(!is_same);
            left = replaced.min(self.cells[at - width + 1].min(left) + 1);
            if self.ends_swapped(length, letters) {
                left = left.min(self.cells[at - 2 * width] + 1);
            }
            (self.cells[at], least) = (left, least.min(left));
        }
        least
    }
}

/// A node that has edits to spare.
struct Branch {
    children: Children,
    /// The letter of the child that the walk is in, and how the table saw it.
    letter: Code,
    seen: Code,
    /// The minimum of that child's row.
    least: usize,
}

struct Search<'a> {
    lexicon: &'a Lexicon<'a>,
    table: Table<'a>,
    path: Vec<Branch>,
    found: Vec<(usize, usize, String)>,
}

impl Search<'_> {
    fn run(&mut self) {
        let (lexicon, root) = (self.lexicon, self.lexicon.root());
        self.visit(root, 0, 0);
        let (Some(initials), 1, &[a, b, ..]) = (&lexicon.initials, self.table.k, self.table.query)
        else {
            return self.walk(0);
        };
        let own = if a == b { &[a][..] } else { &[a, b] };
        let others = own.iter().flat_map(|&second| initials.before(second));
        for letter in own.iter().copied().chain(others.filter(|it| !own.contains(it))) {
            if let Some(node) = lexicon.step(root, letter) {
                self.enter(letter, node);
                self.walk(1);
            }
        }
    }

    /// Goes through what is left of the branches, until only so many are on the path.
    fn walk(&mut self, kept: usize) {
        while let Some(branch) = self.path.get_mut(kept..).and_then(<[_]>::last_mut) {
            match branch.children.next(self.lexicon) {
                Some((letter, node)) => self.enter(letter, node),
                None => drop(self.path.pop()),
            }
        }
    }

    /// Goes to a child of the last branch.
    #[inline(always)]
    fn enter(&mut self, letter: Code, node: Node) {
        let depth = self.path.len();
        let Some((branch, above)) = self.path.split_last_mut() else { return };
        let seen = self.table.as_seen(depth, letter);
        if seen != branch.seen {
            branch.least = self.table.fill(depth, [above.last().map_or(0, |it| it.letter), seen]);
        }
        (branch.letter, branch.seen) = (letter, seen);
        let least = branch.least;
        self.visit(node, letter, least);
    }

    /// Notes what a node's row shows, and goes on to its children if there are edits to spare.
    #[inline(always)]
    fn visit(&mut self, node: Node, letter: Code, least: usize) {
        let (Table { query, k, .. }, depth) = (&self.table, self.path.len());
        if least == *k {
            return self.finish(node, letter);
        }
        if self.lexicon.is_final(node) && self.table.lengths(depth).contains(&query.len()) {
            let edits = self.table.cells[self.table.cell(depth, query.len())];
            if edits <= *k {
                self.note(edits, node, [&[], &[]]);
            }
        }
        self.path.push(Branch { children: self.lexicon.children(node), letter: 0, seen: 0, least });
    }

    /// Looks up the endings that take no further edit.
    #[inline(always)]
    fn finish(&mut self, node: Node, letter: Code) {
        let (Table { query, k, .. }, depth) = (&self.table, self.path.len());
        let (query, k) = (*query, *k);
        for length in self.table.lengths(depth) {
            let at = self.table.cell(depth, length);
            if self.table.cells[at] != k {
                continue;
            }
            self.look_up(node, [&[], &query[length..]]);
            // The last edit may have been half of a swap.
            let may_swap = length > 0 && query.get(length) == Some(&letter);
            if may_swap && self.table.cells[at - self.table.width()] < k {
                self.look_up(node, [&query[length - 1..length], &query[length + 1..]]);
            }
        }
    }

    /// The ending comes in two pieces.
    #[inline(always)]
    fn look_up(&mut self, from: Node, ending: [&[Code]; 2]) {
        let walk = |node, piece: &[Code]| {
            piece.iter().try_fold(node, |at, &code| self.lexicon.step(at, code))
        };
        let end = walk(from, ending[0]).and_then(|node| walk(node, ending[1]));
        if let Some(end) = end.filter(|&end| self.lexicon.is_final(end)) {
            self.note(self.table.k, end, ending);
        }
    }

    #[inline(never)]
    fn note(&mut self, edits: usize, end: Node, ending: [&[Code]; 2]) {
        let codes =
            self.path.iter().map(|branch| &branch.letter).chain(ending.into_iter().flatten());
        let mut word = String::with_capacity(4 * (self.path.len() + ending[1].len() + 1));
        word.extend(codes.map(|&code| self.lexicon.letters.letter(code)));
        self.found.push((edits, self.lexicon.rank(end), sigma::listed(self.lexicon, word)));
    }
}
