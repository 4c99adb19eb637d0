//! Writes a finite language as the tables of a [`Lexicon`], which says what they mean.

use super::letters::Letters;
use crate::packed::{PackedVec, little_endian};
use crate::table::double_array::{bits_for, place_rows};
use automata_engine::{CaseFolding, Dfa, Edge, StateId};
use automata_layout::lexicon::{Fields, Initials, Lexicon};

/// Indices fit in a `usize` of 32 bits.
const MAX_WORDS: u64 = u32::MAX as u64;

/// Up to this many first letters take less time to try than a search for suggestions does anyway.
const FEW_INITIALS: usize = 128;

/// Why a language has no such tables.
pub enum TooLarge {
    Infinite,
    Words,
    Edges,
    /// The fields of a cell would take more than 64 bits.
    Cell,
}

/// The owner of a [`Lexicon`].
pub struct LexiconTables {
    pub len: usize,
    pub longest: usize,
    pub leaves: Vec<u32>,
    pub codes: Vec<u32>,
    pub letters: PackedVec,
    pub cells: Vec<u8>,
    pub start: u64,
    pub code_bits: u32,
    pub count_bits: u32,
    pub links: PackedVec,
    /// The starts and the codes of its [`Initials`].
    pub initials: Option<[PackedVec; 2]>,
}

/// What lies beyond each state.
struct Census {
    /// How many words it accepts. The count stops at the highest `u64`.
    words: Vec<u64>,
    /// The letters of the longest.
    longest: Vec<usize>,
    /// How many edges all states have, with one for each letter.
    edges: usize,
}

/// Each state's edges in the order of code points. The `class` of one is its letter's code less 1.
struct Rows {
    edges: Vec<Edge>,
    offsets: Vec<usize>,
}

impl LexiconTables {
    pub fn new(
        dfa: &Dfa,
        folding: Option<CaseFolding>,
        max_edges: usize,
    ) -> Result<Self, TooLarge> {
        let order = dfa.topological_order().ok_or(TooLarge::Infinite)?;
        (dfa.edge_count() <= max_edges).then_some(()).ok_or(TooLarge::Edges)?;
        let letters = Letters::new(dfa, folding);
        let census = Census::new(dfa, &order, &letters);
        (census.words[0] <= MAX_WORDS).then_some(()).ok_or(TooLarge::Words)?;
        (census.edges <= max_edges).then_some(()).ok_or(TooLarge::Edges)?;

        let (rows, code_count) = (Rows::new(dfa, &letters), letters.by_code.len());
        let bases = rows.place(code_count);
        let cell_count = bases.iter().max().map_or(0, |&last| last + code_count);
        let (code_bits, count_bits) = (bits_for(code_count), bits_for(census.words[0] as usize));
        if code_bits + 1 + count_bits + bits_for(cell_count) > u64::BITS {
            return Err(TooLarge::Cell);
        }
        let (cells, links) =
            rows.fill(dfa, &bases, &census.words, Fields::new(code_bits, count_bits), cell_count);
        Ok(Self {
            len: census.words[0] as usize,
            longest: census.longest[0],
            leaves: letters.leaves,
            codes: letters.codes,
            letters: PackedVec::new(&letters.by_code),
            cells: little_endian(&cells, size_of::<u64>()),
            start: cells[0],
            code_bits,
            count_bits,
            links: PackedVec::new(&links),
            initials: rows.initials(code_count),
        })
    }

    pub fn view(&self) -> Lexicon<'_> {
        Lexicon {
            len: self.len,
            longest: self.longest,
            leaves: &self.leaves,
            codes: &self.codes,
            letters: self.letters.view(),
            cells: &self.cells,
            start: self.start,
            fields: Fields::new(self.code_bits, self.count_bits),
            links: self.links.view(),
            initials: (self.initials.as_ref())
                .map(|[starts, codes]| Initials { starts: starts.view(), codes: codes.view() }),
        }
    }
}

impl Census {
    /// In `order`, each state comes before its targets.
    fn new(dfa: &Dfa, order: &[StateId], letters: &Letters) -> Self {
        let mut census =
            Self { words: vec![0; order.len()], longest: vec![0; order.len()], edges: 0 };
        let (words, longest) = (&mut census.words[..], &mut census.longest[..]);
        for &state in order.iter().rev() {
            let at = state as usize;
            words[at] = dfa.accepts(state).into();
            for edge in dfa.edges(state) {
                let (target, width) =
                    (edge.target as usize, letters.by_class[edge.class as usize].len());
                words[at] = words[at].saturating_add(words[target].saturating_mul(width as u64));
                longest[at] = longest[at].max(longest[target] + 1);
                census.edges = census.edges.saturating_add(width);
            }
        }
        census
    }
}

impl Rows {
    fn new(dfa: &Dfa, letters: &Letters) -> Self {
        let mut rows = Self { edges: Vec::new(), offsets: vec![0] };
        // Each is a letter, above the position of its edge.
        let (mut keys, mut edges) = (Vec::<u64>::new(), Vec::new());
        for state in dfa.states() {
            keys.clear();
            edges.clear();
            for &Edge { class, target } in dfa.edges(state) {
                for &code in letters.by_class[class as usize].as_slice() {
                    keys.push(letters.by_code[code] << 32 | edges.len() as u64);
                    edges.push(Edge { class: code as u32 - 1, target });
                }
            }
            keys.sort_unstable();
            for &key in keys.as_slice() {
                rows.edges.push(edges[key as u32 as usize]);
            }
            rows.offsets.push(rows.edges.len());
        }
        rows
    }

    fn of(&self, state: StateId) -> &[Edge] {
        let (offsets, state) = (self.offsets.as_slice(), state as usize);
        &self.edges.as_slice()[offsets[state]..offsets[state + 1]]
    }

    /// The tables of [`Initials`], if they are worth having. First letters may share a state, as in
    /// `\p{Han}{2}`, and then the pairs could far outnumber the edges.
    fn initials(&self, code_count: usize) -> Option<[PackedVec; 2]> {
        let firsts = self.of(0);
        let pairs: u64 = firsts.iter().map(|first| self.of(first.target).len() as u64).sum();
        (firsts.len() > FEW_INITIALS && pairs <= self.edges.len() as u64).then_some(())?;
        let mut by_second = vec![Vec::new(); code_count];
        let lists = &mut by_second[..];
        for first in firsts {
            for second in self.of(first.target) {
                lists[second.class as usize + 1].push(first.class as u64 + 1);
            }
        }
        let (mut starts, mut codes) = (vec![0], Vec::new());
        for list in lists {
            codes.append(list);
            starts.push(codes.len() as u64);
        }
        Some([PackedVec::new(&starts), PackedVec::new(&codes)])
    }

    /// The base of each state. Rows are placed depth first, so that the last letters of a word, which
    /// few others share, lie in few cache lines.
    fn place(&self, code_count: usize) -> Vec<usize> {
        let mut bases = vec![usize::MAX; self.offsets.len() - 1];
        let (mut order, mut pending) = (Vec::new(), vec![0]);
        while let Some(state) = pending.pop() {
            if std::mem::take(&mut bases[state as usize]) == usize::MAX {
                order.push(state);
                pending.extend(self.of(state).iter().rev().map(|edge| edge.target));
            }
        }
        let placed = place_rows(order.len(), code_count, &|at| self.of(order[at as usize]));
        order.iter().zip(placed).for_each(|(&state, base)| bases[state as usize] = base);
        bases
    }

    /// The cells and their links. Cell 0 is no edge, but leads to the start.
    fn fill(
        &self,
        dfa: &Dfa,
        bases: &[usize],
        words: &[u64],
        fields: Fields,
        count: usize,
    ) -> (Vec<u64>, Vec<u64>) {
        let code_at =
            |row: &[Edge], at: usize| if at < row.len() { row[at].class as u64 + 1 } else { 0 };
        let leading_to = |target: StateId, code, passed| {
            fields.cell(bases[target as usize], code, dfa.accepts(target), passed)
        };
        let (mut cells, mut links) =
            (vec![fields.cell(0, fields.no_code(), false, 0); count], vec![0; count]);
        (cells[0], links[0]) = (leading_to(0, fields.no_code(), 0), code_at(self.of(0), 0));
        for state in dfa.states() {
            let (row, mut passed) = (self.of(state), dfa.accepts(state).into());
            for (position, &Edge { class, target }) in row.iter().enumerate() {
                let (code, next) = (class as usize + 1, code_at(row, position + 1));
                let at = bases[state as usize] + code;
                cells[at] = leading_to(target, code, passed);
                links[at] = next * (fields.no_code() as u64 + 1) + code_at(self.of(target), 0);
                passed += words[target as usize];
            }
        }
        (cells, links)
    }
}
