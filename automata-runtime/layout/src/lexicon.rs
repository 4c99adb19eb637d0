//! A finite language as a minimal DFA that also numbers its words (Lucchesi and Kowaltowski, 1993).
//!
//! Each edge says how many words it passes over. In {tap, taps, top, tops}, the edge `o` passes over
//! the two words with `a`, and `s` over the one that ends before it. So "tops" is word 0 + 2 + 0 + 1.
//! Values are kept by that number, apart from the states, which can then be shared between endings.
//!
//! The edges lie in a double array (Aoe, 1989). Each letter has a *code*, and each state a *base*. An
//! edge is the cell at their sum, and holds the code too, to show that it is not another state's.

use crate::packed::Packed;

/// The code of a letter, from 1. Letters that no word has get 0.
pub type Code = usize;

/// How many low bits of a character index its leaf in [`Lexicon::codes`]: those of its last byte.
pub const LEAF_BITS: u32 = 6;

/// The leaf of [`Lexicon::codes`] that has only zeros. ASCII has the two before it.
pub const EMPTY_LEAF: u32 = 2;

/// How a cell is cut up. From its lowest bits, it holds the code of the edge's letter, whether its
/// target is final, how many words it passes over, and the base of its target. A step so takes one
/// shift and two masks.
#[derive(Clone, Copy)]
pub struct Fields {
    code_bits: u32,
    base_shift: u32,
    code_mask: u64,
    count_mask: u64,
}

impl Fields {
    /// For codes and counts of words that take so many bits.
    pub const fn new(code_bits: u32, count_bits: u32) -> Self {
        let (code_mask, count_mask) =
            ((1 << code_bits) - 1, ((1 << count_bits) - 1) << (code_bits + 1));
        Self { code_bits, base_shift: code_bits + 1 + count_bits, code_mask, count_mask }
    }

    /// The code that no letter has, which marks a cell that is no edge.
    #[inline(always)]
    pub const fn no_code(self) -> Code {
        self.code_mask as Code
    }

    /// Puts a cell together.
    #[inline(always)]
    pub const fn cell(self, base: usize, code: Code, is_final: bool, passed: u64) -> u64 {
        (base as u64) << self.base_shift
            | (passed << 1 | is_final as u64) << self.code_bits
            | code as u64
    }
}

/// The tables of a dictionary's words.
#[derive(Clone, Copy)]
pub struct Lexicon<'a> {
    /// How many words there are.
    pub len: usize,
    /// How many letters the longest has.
    pub longest: usize,
    /// For each 64 characters, their leaf in `codes`.
    pub leaves: &'a [u32],
    /// The code of each character, in leaves of 64. Where case is ignored, all the cases of a letter
    /// have one code.
    pub codes: &'a [u32],
    /// The letter of each code.
    pub letters: Packed<'a>,
    /// Eight bytes for each cell.
    pub cells: &'a [u8],
    /// A cell that leads to the start. Its link is the first.
    pub start: u64,
    /// How to read them.
    pub fields: Fields,
    /// For each cell, two codes, or zeros: that of its target's first letter, in the order of code
    /// points, and above it that of the letter after its own. Only walks over many words read them.
    pub links: Packed<'a>,
    /// Only if words begin with many different letters.
    pub initials: Option<Initials<'a>>,
}

/// The first letters of the words, by their second. In {at, it, on}, `t` has `a` and `i`.
#[derive(Clone, Copy)]
pub struct Initials<'a> {
    /// For each code, where its list starts. One more marks the end of the last.
    pub starts: Packed<'a>,
    /// The lists, of codes.
    pub codes: Packed<'a>,
}

impl Initials<'_> {
    /// The letters that some word has before this second one.
    #[inline]
    pub fn before(&self, second: Code) -> impl Iterator<Item = Code> {
        (self.starts.index(second)..self.starts.index(second + 1)).map(|at| self.codes.index(at))
    }
}

/// Where some letters have led: a node of the trie that the DFA stands for.
#[derive(Clone, Copy)]
pub struct Node {
    /// The last edge, and its place among the cells.
    cell: u64,
    at: usize,
    /// The sum of the counts on the way, which is still shifted as they are in their cells.
    passed: u64,
}

impl Lexicon<'_> {
    /// The node of the empty word.
    #[inline(always)]
    pub const fn root(&self) -> Node {
        Node { cell: self.start, at: 0, passed: 0 }
    }

    /// Whether a node's letters are a word.
    #[inline(always)]
    pub const fn is_final(&self, node: Node) -> bool {
        node.cell & (self.fields.code_mask + 1) != 0
    }

    /// How many words sort before those that begin with a node's letters.
    #[inline(always)]
    pub const fn rank(&self, node: Node) -> usize {
        (node.passed >> (self.fields.code_bits + 1)) as usize
    }

    /// The node after one more letter, if some word goes on so.
    #[inline(always)]
    pub const fn step(&self, node: Node, code: Code) -> Option<Node> {
        // In 32 bits, the compiler sees that nothing below overflows, and checks the bounds once.
        let at = ((node.cell >> self.fields.base_shift) as u32).wrapping_add(code as u32) as usize;
        if 8 * at + 8 > self.cells.len() {
            return None;
        }
        let Some(&bytes) = self.cells.split_at(8 * at).1.first_chunk() else { return None };
        let cell = u64::from_le_bytes(bytes);
        if cell & self.fields.code_mask != code as u64 {
            return None;
        }
        Some(Node { cell, at, passed: node.passed + (cell & self.fields.count_mask) })
    }

    #[inline(always)]
    const fn code_at(&self, index: usize) -> Code {
        if index < self.codes.len() { self.codes[index] as Code } else { 0 }
    }

    #[inline(always)]
    const fn code_in(&self, block: u32, last_byte: u8) -> Code {
        let block = block as usize;
        let leaf = if block < self.leaves.len() { self.leaves[block] } else { EMPTY_LEAF };
        self.code_at((leaf as usize) << LEAF_BITS | last_byte as usize & 0x3F)
    }

    /// The code of a character.
    #[inline(always)]
    pub const fn code(&self, letter: char) -> Code {
        self.code_in(letter as u32 >> LEAF_BITS, letter as u8)
    }

    /// The code of the first character of some valid UTF-8, and the bytes after it.
    #[inline(always)]
    pub const fn read<'t>(&self, text: &'t [u8]) -> Option<(Code, &'t [u8])> {
        Some(match *text {
            [ascii @ ..0x80, ref rest @ ..] => (self.code_at(ascii as usize), rest),
            [lead @ ..0xE0, last, ref rest @ ..] => (self.code_in(lead as u32 & 0x1F, last), rest),
            [lead @ ..0xF0, b, last, ref rest @ ..] => {
                (self.code_in((lead as u32 & 0xF) << 6 | b as u32 & 0x3F, last), rest)
            }
            [lead, b, c, last, ref rest @ ..] => {
                let high = (lead as u32 & 7) << 6 | b as u32 & 0x3F;
                (self.code_in(high << 6 | c as u32 & 0x3F, last), rest)
            }
            _ => return None,
        })
    }

    /// The node of a text, if some word begins with it.
    #[inline(always)]
    pub const fn walk(&self, text: &str) -> Option<Node> {
        let (mut node, mut text) = (self.root(), text.as_bytes());
        while let Some((code, rest)) = self.read(text) {
            let Some(next) = self.step(node, code) else { return None };
            (node, text) = (next, rest);
        }
        Some(node)
    }

    /// The number of a word.
    #[inline(always)]
    pub const fn index(&self, word: &str) -> Option<usize> {
        match self.walk(word) {
            Some(node) if self.is_final(node) => Some(self.rank(node)),
            _ => None,
        }
    }

    /// The letters that may follow a node, in the order of code points, each with its node.
    #[inline(always)]
    pub fn children(&self, parent: Node) -> Children {
        Children { parent, code: self.links.index(parent.at) & self.fields.no_code() }
    }

    /// The letters of the word with a number, which is less than `len`.
    pub fn spell(&self, index: usize) -> impl Iterator<Item = char> {
        let mut node = self.root();
        core::iter::from_fn(move || {
            if self.is_final(node) && self.rank(node) == index {
                return None;
            }
            let mut children = self.children(node);
            let children = core::iter::from_fn(|| children.next(self));
            let code;
            (code, node) = children.take_while(|(_, child)| self.rank(*child) <= index).last()?;
            Some(self.letters.letter(code))
        })
    }
}

/// What is left of the children of a node. It is small, since a walk keeps one for each letter.
#[derive(Clone, Copy)]
pub struct Children {
    parent: Node,
    code: Code,
}

impl Children {
    /// The next letter, and its node.
    #[inline(always)]
    pub fn next(&mut self, lexicon: &Lexicon) -> Option<(Code, Node)> {
        let (code, child) = (self.code, lexicon.step(self.parent, self.code)?);
        self.code = (lexicon.links.get(child.at) >> lexicon.fields.code_bits) as Code;
        Some((code, child))
    }
}
