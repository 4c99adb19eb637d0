//! `apply` of a `rewrite`: two passes over the text for each stage. The engine's `bimachine.rs` has an example.
//!
//! Whether a rule matches at a letter cannot be predicted. So the forward pass does the same at every byte: it
//! stores the text of its [cell](automata_layout::rewrite) and then the byte itself, and moves on by as many as count.

use crate::search::input::{Input, Text};
use alloc::{borrow::Cow, string::String, vec};
use automata_layout::kinds::BySymbol;
use automata_layout::rewrite::{CONTINUES, COPIES, IS_LONG, MATCHES, MAX_TEXT};
use automata_layout::{EDGE, Symbol};

/// A text of up to so many bytes keeps its columns on the stack. A word has less of that to clear.
const WORD: usize = 24;
const LINE: usize = 128;

/// The most that the forward pass writes for one byte.
const GROWTH: usize = MAX_TEXT + 1;

/// One bimachine.
pub struct Stage<'a> {
    /// Where the cells of each symbol start in `backward`.
    pub classes: BySymbol<'a, 4>,
    /// For each class, the cell of each state: two bytes for the next state, and two for a column.
    pub backward: &'a [[u8; 4]],
    /// For each column, the cell of each state. The first column is for the bytes inside a letter.
    pub forward: &'a [[u8; 8]],
    /// How many forward states there are.
    pub height: usize,
    /// For each long output: where its text starts, where the letter goes if it is copied, and where it ends.
    pub bounds: &'a [[u8; 4]],
    /// Those texts.
    pub texts: &'a str,
}

/// What some stages make of a text.
pub fn apply<'t>(stages: &[Stage], text: &'t str) -> Cow<'t, str> {
    stages.iter().fold(text.into(), |text, stage| stage.apply(&text).map_or(text, Cow::Owned))
}

/// A cell of the forward table.
struct Step<'a> {
    target: usize,
    text: &'a [u8; MAX_TEXT],
    length: u8,
    flags: u8,
}

/// What the forward pass has made of some bytes.
struct Chunk {
    read: usize,
    written: usize,
    /// Those of all their steps.
    flags: u8,
}

impl Stage<'_> {
    /// `None` if no rule matches.
    fn apply(&self, text: &str) -> Option<String> {
        match text.len() {
            length @ ..=WORD => self.run(text, &mut [0; WORD][..length], &mut [0; WORD * GROWTH]),
            length @ ..=LINE => self.run(text, &mut [0; LINE][..length], &mut [0; LINE * GROWTH]),
            length => self.run(text, &mut vec![0; length], &mut [0; 8 * LINE * GROWTH]),
        }
    }

    /// The forward pass fills the buffer again and again.
    #[inline(never)]
    fn run(&self, text: &str, columns: &mut [u16], buffer: &mut [u8]) -> Option<String> {
        let first = self.step(0, self.read_back(text, columns));
        let (mut state, mut at, mut result) = (first.target, 0, None);
        let begin = || String::with_capacity(text.len() + text.len() / 4 + 8);
        if first.flags != COPIES {
            self.write(&first, "", result.insert(begin()));
        }
        while at < text.len() {
            let end = text.boundary_up_to(text.len().min(at + buffer.len() / GROWTH));
            let chunk = self.fill(&mut state, &text.as_bytes()[at..end], &columns[at..end], buffer);
            if chunk.flags & (MATCHES | IS_LONG) != 0 || result.is_some() {
                let result = result
                    .get_or_insert_with(|| if at == 0 { begin() } else { begin() + &text[..at] });
                result.push_str(letters(&buffer[..chunk.written]));
                if chunk.flags & IS_LONG != 0 {
                    let (start, step) =
                        (at + chunk.read, self.step(state, columns[at + chunk.read]));
                    (state, at) = (step.target, text.after(start));
                    self.write(&step, &text[start..at], result);
                    continue;
                }
            }
            at = end;
        }
        result
    }

    /// Notes the column of each letter at its first byte, and gives that of the edge before them.
    #[inline(always)]
    fn read_back(&self, text: &str, columns: &mut [u16]) -> u16 {
        let read = |state: usize, symbol: Symbol| {
            let [a, b, c, d] =
                &self.backward[u32::from_le_bytes(self.classes.get(symbol)) as usize..][state];
            (u16::from_le_bytes([*a, *b]).into(), u16::from_le_bytes([*c, *d]))
        };
        let mut state = 0;
        for (at, letter) in text.char_indices().rev() {
            (state, columns[at]) = read(state, letter.into());
        }
        read(state, EDGE).1
    }

    #[inline(always)]
    fn step(&self, state: usize, column: u16) -> Step<'_> {
        let [low, high, text @ .., length, flags] =
            &self.forward[usize::from(column) * self.height + state];
        Step {
            target: u16::from_le_bytes([*low, *high]).into(),
            text,
            length: *length,
            flags: *flags,
        }
    }

    /// Writes the outputs of some bytes, up to the first that is long.
    #[inline(always)]
    fn fill(&self, state: &mut usize, bytes: &[u8], columns: &[u16], buffer: &mut [u8]) -> Chunk {
        let (mut chunk, mut copies) = (Chunk { read: 0, written: 0, flags: 0 }, 0);
        for (&byte, &column) in bytes.iter().zip(columns) {
            let Step { target, text, length, flags } = self.step(*state, column);
            chunk.flags |= flags;
            if flags & IS_LONG != 0 {
                break;
            }
            buffer[chunk.written..chunk.written + MAX_TEXT].copy_from_slice(text);
            chunk.written += usize::from(length);
            buffer[chunk.written] = byte;
            copies = (flags | ((flags / CONTINUES) & copies)) & COPIES;
            (*state, chunk.read, chunk.written) =
                (target, chunk.read + 1, chunk.written + usize::from(copies));
        }
        chunk
    }

    /// Writes a long output, or that of the edge.
    fn write(&self, step: &Step, letter: &str, result: &mut String) {
        if step.flags & IS_LONG == 0 {
            return result.push_str(letters(&step.text[..step.length.into()]));
        }
        let bounds = &self.bounds[3 * u32::from_le_bytes(*step.text) as usize..];
        let [start, copy, end] = [0, 1, 2].map(|at| u32::from_le_bytes(bounds[at]) as usize);
        if copy <= end {
            result.extend([&self.texts[start..copy], letter, &self.texts[copy..end]]);
        } else {
            result.push_str(&self.texts[start..end]);
        }
    }
}

#[inline(always)]
fn letters(bytes: &[u8]) -> &str {
    simdutf8::basic::from_utf8(bytes).expect("outputs are whole letters")
}
