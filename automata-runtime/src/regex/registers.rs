//! Reads a match and notes its groups in one pass, by a DFA whose states [write registers](automata_layout::registers).
//!
//! For `(\w+)=(\w+)` in "a=b", the `a` writes register 2, the `=` register 3, and the `b` register 4. Each step
//! makes two writes, most of them to a register that does not count, so that none has to be tested for.

use crate::search::input::Text;
use crate::search::prefilter::next_exit;
use automata_layout::Symbol;
use automata_layout::packed::short;
use automata_layout::registers::{
    ACCEPTS, COPIES, IDLE, LISTS_BITS, LISTS_SHIFT, LIVES, NOW, PLAIN,
};
use automata_layout::table::{Dense, Table};

/// The tables of one pattern.
pub struct RegisterDfa<'a> {
    /// It is dense.
    pub table: Table<'a>,
    /// The lists that its labels name.
    pub lists: &'a [[u8; 2]],
    /// How many registers it needs.
    pub register_count: usize,
    /// Whether a search for groups first tries it where that stands.
    pub is_eager: bool,
}

/// What came of an attempt.
#[derive(Clone, Copy)]
pub enum Verdict {
    /// A match, which ends here.
    Match(usize),
    /// There is none, as it knew here.
    Failure(usize),
    /// It has read on past a match as far as here, and may have overwritten its groups.
    Overrun(usize),
}

/// One run.
#[derive(Clone, Copy)]
pub struct Task {
    /// Where the match starts.
    pub start: usize,
    /// Where it ends, if that is known. It is then sure to be found.
    pub end: Option<usize>,
    /// Whether the pattern reads the symbol before it.
    pub looks_around: bool,
}

impl RegisterDfa<'_> {
    /// The registers start as zeros, and get positions from 1.
    #[inline(always)]
    pub fn run(&self, text: impl Text, task: Task, registers: &mut [usize]) -> Verdict {
        match &self.table {
            Table::Narrow(dfa) => self.run_by(dfa, text, task, registers),
            Table::Wide(dfa) => self.run_by(dfa, text, task, registers),
            _ => unreachable!("the table is dense"),
        }
    }

    #[inline(never)]
    fn run_by<const WIDTH: usize>(
        &self,
        dfa: &Dense<WIDTH>,
        text: impl Text,
        task: Task,
        registers: &mut [usize],
    ) -> Verdict {
        let mut run = Run { state: dfa.states.start, at: task.start, seen: 0 };
        if task.looks_around {
            run.read(dfa, text.before_or_edge(run.at).0);
        }
        let bytes = &text.bytes()[..task.end.unwrap_or(text.end())];
        let last = loop {
            let (mut label, mut after) = (run.plain_steps(dfa, bytes, registers), run.at + 1);
            if label >= PLAIN {
                let symbol;
                (symbol, after) = text.read_or_edge(run.at);
                label = run.read(dfa, symbol);
                if run.at >= bytes.len() {
                    break label;
                }
            }
            if label & LIVES == 0 {
                break label;
            }
            if let Some(test) = dfa.states.exits.of(run.state) {
                // The steps that it passes over note nothing that lasts.
                let exit = next_exit(test, text.bytes(), after).min(bytes.len());
                if label & IDLE != 0 {
                    (run.seen, run.at) = (run.seen | label, exit);
                    continue;
                }
                if exit > after {
                    let last;
                    ((last, run.at), after) = (text.read_before(exit), exit);
                    label = run.read(dfa, last);
                }
            }
            if label & COPIES != 0 {
                copy(self.lists(label).0, run.at, registers);
            }
            run.note(label, registers);
            run.at = after;
        };
        if last & ACCEPTS == 0 {
            return if run.seen & ACCEPTS == 0 {
                Verdict::Failure(run.at)
            } else {
                Verdict::Overrun(run.at)
            };
        }
        copy(list(self.lists(last).1).0, run.at, registers);
        Verdict::Match(run.at)
    }

    /// The copies of a label's step, and what follows those.
    #[inline(always)]
    fn lists(&self, label: u32) -> (&[[u8; 2]], &[[u8; 2]]) {
        list(&self.lists[(label >> LISTS_SHIFT) as usize % (1 << LISTS_BITS)..])
    }
}

/// Where an attempt stands.
#[derive(Clone, Copy)]
struct Run {
    state: usize,
    at: usize,
    /// The union of the labels so far.
    seen: u32,
}

impl Run {
    /// Reads on until a label is not plain, and gives that, or until the next byte is not ASCII.
    #[inline(never)]
    fn plain_steps<const WIDTH: usize>(
        &mut self,
        dfa: &Dense<WIDTH>,
        bytes: &[u8],
        registers: &mut [usize],
    ) -> u32 {
        let (mut run, mut last) = (*self, PLAIN);
        while let Some(&byte @ ..0x80) = bytes.get(run.at) {
            let label = run.read(dfa, byte.into());
            if label < PLAIN {
                last = label;
                break;
            }
            run.note(label, registers);
            run.at += 1;
        }
        *self = run;
        last
    }

    /// Changes state, and gives the label there.
    #[inline(always)]
    fn read<const WIDTH: usize>(&mut self, dfa: &Dense<WIDTH>, symbol: Symbol) -> u32 {
        self.state = dfa.step(self.state, dfa.classes.get(symbol));
        u32::from_le_bytes(dfa.states.labels[self.state])
    }

    #[inline(always)]
    fn note(&mut self, label: u32, registers: &mut [usize]) {
        registers[label as usize & 0xFF] = self.at + 1;
        registers[label as usize >> 8 & 0xFF] = self.at + 1;
        self.seen |= label;
    }
}

#[inline(always)]
fn list(numbers: &[[u8; 2]]) -> (&[[u8; 2]], &[[u8; 2]]) {
    numbers[1..].split_at(2 * short(numbers[0]))
}

#[inline(always)]
fn copy(list: &[[u8; 2]], at: usize, registers: &mut [usize]) {
    registers[NOW] = at + 1;
    for pair in list.chunks_exact(2) {
        registers[short(pair[0])] = registers[short(pair[1])];
    }
}
