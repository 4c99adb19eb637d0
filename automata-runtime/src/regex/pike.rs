//! Runs an ordered NFA on all its paths at once: a Pike VM.
//!
//! A *thread* is a path so far: its state, and its *slots*, the positions that it has noted. The threads
//! are kept best first. In "abc", `a|ab|abc` has three after the `a`. The first accepts there, which drops
//! the other two. Where two paths meet in a state, only the better goes on. So there are never more threads
//! than instructions, and the time is linear in the text.
//!
//! All that it stores lies in a *room* on the stack. A run that outgrows one starts again in a larger.

use crate::search::input::Input;
use automata_layout::EDGE;
use automata_layout::kinds::BySymbol;
use automata_layout::program::{Instruction, MAX_KINDS, Op};
use core::ops::Range;

/// The words of the rooms that are tried first.
const SMALL: usize = 256;
const LARGE: usize = 4096;

/// The instructions of an NFA, and what they test.
pub struct Program<'a> {
    /// The class of each symbol.
    pub classes: BySymbol<'a, 4>,
    /// The start state comes first.
    pub instructions: &'a [[u8; 8]],
    /// Sets of classes, and of pairs of kinds.
    pub bits: &'a [u8],
    /// The kind of each class.
    pub kinds: &'a [u8],
    /// How many states are joins.
    pub join_count: usize,
    /// [`room`] for its instructions.
    pub largest_room: fn(Run),
}

/// What borrows a room.
type Run<'r> = &'r mut dyn FnMut(&mut [usize]);

/// Lends a room of `automata_layout::program::room_words`, which is enough for one slot of any run.
pub fn room<const WORDS: usize>(run: Run) {
    #[cfg(feature = "lean-alloc")]
    run(&mut alloc::vec![0; WORDS]);
    #[cfg(not(feature = "lean-alloc"))]
    on_stack::<WORDS>(run);
}

#[inline(never)]
fn on_stack<const WORDS: usize>(run: Run) {
    run(&mut [0; WORDS]);
}

/// What a run is to find.
#[derive(Clone)]
pub struct Task {
    /// Where the match may start.
    pub starts: Range<usize>,
    /// It ends here at the latest.
    pub limit: usize,
    /// Whether any match will do.
    pub takes_any: bool,
    /// The first of the slots that are wanted. Slot 0 is the start of the match.
    pub first_slot: usize,
}

/// Where the match ends, if there is one, and how far the run has read.
pub type Outcome = (Option<usize>, usize);

/// A room was too small.
struct Full;

impl Program<'_> {
    /// Fills the slots of the match with their positions from 1, or 0. Assertions read `neighbours`.
    pub fn run<I: Input>(
        &self,
        text: I,
        neighbours: I,
        task: &Task,
        slots: &mut [usize],
    ) -> Outcome {
        let (mut outcome, width) = (Err(Full), slots.len());
        let largest = (width == 1).then_some(self.largest_room);
        for lend in [on_stack::<SMALL>, on_stack::<LARGE>].into_iter().chain(largest) {
            lend(&mut |room| outcome = self.run_in(room, (text, neighbours), task, slots));
            if let Ok(outcome) = outcome {
                return outcome;
            }
        }
        // Every run takes the same path, so it can note some slots at a time.
        assert!(width > 1, "the largest room is enough");
        let (early, late) = slots.split_at_mut(width / 2);
        self.run(
            text,
            neighbours,
            &Task { first_slot: task.first_slot + width / 2, ..task.clone() },
            late,
        );
        self.run(text, neighbours, task, early)
    }

    fn run_in<I: Input>(
        &self,
        room: &mut [usize],
        (text, neighbours): (I, I),
        task: &Task,
        slots: &mut [usize],
    ) -> Result<Outcome, Full> {
        let (marks, room) =
            room.split_at_mut_checked(self.join_count.div_ceil(BITS)).ok_or(Full)?;
        let (pending, room) = room.split_at_mut(room.len() / 3);
        let (threads, next) = room.split_at_mut(room.len() / 2);
        let (mut threads, next) =
            (List { words: threads, length: 0 }, List { words: next, length: 0 });
        let mut step = Step {
            program: self,
            first_slot: task.first_slot,
            marks,
            pending,
            next,
            at: task.starts.start,
            class: 0,
            kinds: 0,
        };
        let (mut end, mut before) = (None, self.kind(neighbours.before_or_edge(step.at).0));
        loop {
            let (symbol, after) =
                if step.at < task.limit { text.read(step.at) } else { (EDGE, step.at) };
            step.begin(
                self.class(symbol),
                before * MAX_KINDS + self.kind(neighbours.read_or_edge(step.at).0),
            );
            if end.is_none() && step.at < task.starts.end {
                threads.push(0, slots)?.fill(0);
                if task.first_slot == 0 {
                    threads.words[threads.length - slots.len()] = step.at + 1;
                }
            }
            if let Some(found) = step.follow_all(&mut threads, slots.len())? {
                slots.copy_from_slice(found);
                end = Some(step.at);
            }
            let may_start = end.is_none() && after < task.starts.end;
            if step.at >= task.limit
                || (task.takes_any && end.is_some())
                || !(step.next.length > 0 || may_start)
            {
                return Ok((end, step.at));
            }
            core::mem::swap(&mut threads, &mut step.next);
            let neighbour = if symbol < 0x80 { symbol } else { neighbours.before_or_edge(after).0 };
            (step.at, before) = (after, self.kind(neighbour));
        }
    }

    #[inline(always)]
    fn class(&self, symbol: u32) -> usize {
        u32::from_le_bytes(self.classes.get(symbol)) as usize
    }

    #[inline(always)]
    fn kind(&self, symbol: u32) -> usize {
        self.kinds[self.class(symbol)].into()
    }

    #[inline(always)]
    fn has_bit(&self, first_byte: usize, bit: usize) -> bool {
        self.bits[first_byte + bit / 8] >> (bit % 8) & 1 == 1
    }
}

const BITS: usize = usize::BITS as usize;

/// Threads, each as its state and then its slots.
struct List<'r> {
    words: &'r mut [usize],
    length: usize,
}

impl List<'_> {
    /// Adds a thread, and gives its slots.
    #[inline(always)]
    fn push(&mut self, state: usize, slots: &[usize]) -> Result<&mut [usize], Full> {
        let start = self.length;
        self.length += 1 + slots.len();
        let [first, rest @ ..] = self.words.get_mut(start..self.length).ok_or(Full)? else {
            return Err(Full);
        };
        *first = state;
        match (&mut *rest, slots) {
            ([only], &[slot]) => *only = slot,
            _ => rest.copy_from_slice(slots),
        }
        Ok(rest)
    }
}

/// Takes the threads over one symbol.
struct Step<'a, 'r> {
    program: &'a Program<'a>,
    first_slot: usize,
    /// A bit for each join that a path has reached here.
    marks: &'r mut [usize],
    /// What a thread has yet to do, in pairs: an instruction and `FOLLOW`, or a value and the slot to put it back in.
    pending: &'r mut [usize],
    /// The threads after the symbol.
    next: List<'r>,
    at: usize,
    class: usize,
    /// The pair of kinds around the position.
    kinds: usize,
}

const FOLLOW: usize = usize::MAX;

impl Step<'_, '_> {
    #[inline(always)]
    fn begin(&mut self, class: usize, kinds: usize) {
        (self.class, self.kinds, self.next.length) = (class, kinds, 0);
        match self.marks {
            [only] => *only = 0,
            _ => self.marks.fill(0),
        }
    }

    /// Stops at the first thread that accepts, and gives its slots.
    #[inline(always)]
    fn follow_all<'t>(
        &mut self,
        threads: &'t mut List,
        width: usize,
    ) -> Result<Option<&'t [usize]>, Full> {
        let mut rest = &mut threads.words[..threads.length];
        while let Some(([state, slots @ ..], later)) = rest.split_at_mut_checked(1 + width) {
            if self.follow(*state, slots)? {
                return Ok(Some(slots));
            }
            rest = later;
        }
        Ok(None)
    }

    /// Tries the ways of a state depth first, and says whether one accepts.
    #[inline(always)]
    fn follow(&mut self, mut at: usize, slots: &mut [usize]) -> Result<bool, Full> {
        let mut depth = 0;
        loop {
            let Instruction { op, operand, target, mut is_last } =
                Instruction::decode(self.program.instructions[at]);
            let (operand, target) = (operand as usize, target as usize);
            let (reads, moves) = match op {
                Op::ReadClass => (operand == self.class, false),
                Op::ReadSet => (self.program.has_bit(operand, self.class), false),
                Op::Skip | Op::Save => (false, true),
                Op::Assert => (false, self.program.has_bit(operand, self.kinds)),
                Op::Join => {
                    let (marks, bit) = (&mut self.marks[operand / BITS], 1 << (operand % BITS));
                    is_last = core::mem::replace(marks, *marks | bit) & bit != 0;
                    (false, false)
                }
                Op::Accept => return Ok(true),
            };
            if reads {
                self.next.push(target, slots)?;
            }
            if moves {
                if !is_last {
                    self.postpone(&mut depth, [at + 1, FOLLOW])?;
                }
                let slot = operand.wrapping_sub(self.first_slot);
                if let (Op::Save, Some(value)) = (op, slots.get_mut(slot)) {
                    self.postpone(&mut depth, [core::mem::replace(value, self.at + 1), slot])?;
                }
                at = target;
            } else if !is_last {
                at += 1;
            } else if let Some(resumed) = self.resume(&mut depth, slots) {
                at = resumed;
            } else {
                return Ok(false);
            }
        }
    }

    #[inline(always)]
    fn postpone(&mut self, depth: &mut usize, pair: [usize; 2]) -> Result<(), Full> {
        self.pending.get_mut(*depth..*depth + 2).ok_or(Full)?.copy_from_slice(&pair);
        *depth += 2;
        Ok(())
    }

    /// The next instruction that was postponed, with the slots as they were then.
    #[inline(always)]
    fn resume(&self, depth: &mut usize, slots: &mut [usize]) -> Option<usize> {
        loop {
            *depth = depth.checked_sub(2)?;
            match [self.pending[*depth], self.pending[*depth + 1]] {
                [instruction, FOLLOW] => return Some(instruction),
                [value, slot] => slots[slot] = value,
            }
        }
    }
}
