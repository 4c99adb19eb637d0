//! Searches that also find the groups of a match.

use super::compiled::{Compiled, Groups, Position};
use super::haystack::Haystack;
use super::pike;
use super::registers::{RegisterDfa, Task, Verdict};
use super::slots::{Slots, range};
use crate::search::around::Around;
use crate::search::input::Input;
use crate::search::prefilter::{Anchors, Start};
use automata_layout::registers::MAX_REGISTERS;
use core::ops::Range;

/// An eager DFA is tried until it has read so much more in vain than the search has passed. That keeps it linear.
const FREE_WASTE: usize = 64;

/// Nearly all patterns need no more registers.
const FEW_REGISTERS: usize = 64;

impl<H: Haystack + ?Sized> Compiled<H> {
    /// The first match from a boundary on, once the gate has let the haystack in.
    #[inline]
    pub(super) fn first_with_groups(
        &self,
        haystack: &H,
        from: usize,
        slots: &mut Slots,
    ) -> Option<Range<usize>> {
        match self.attempt(haystack, from, slots) {
            Some(Verdict::Match(end)) => return Some(from..end),
            Some(Verdict::Failure(_)) if self.is_at_start() => return None,
            _ => {}
        }
        self.search(haystack, from).inspect(|found| self.fill(haystack, found.clone(), slots))
    }

    /// The next match that counts.
    #[inline(never)]
    pub(super) fn next_with_groups(
        &self,
        haystack: &H,
        position: &mut Position,
        slots: &mut Slots,
    ) -> Option<Range<usize>> {
        let (input, from) = (haystack.input(self.decodes), position.progress.from);
        let is_worth_it = position.wasted <= from.saturating_add(FREE_WASTE)
            && !position.progress.swept.is_under_way();
        if from <= input.end() && is_worth_it {
            match self.attempt(haystack, from, slots) {
                Some(Verdict::Match(end)) if position.progress.pass(input, from..end) => {
                    return Some(from..end);
                }
                Some(Verdict::Failure(_)) if self.is_at_start() => return None,
                Some(Verdict::Failure(reached) | Verdict::Overrun(reached)) => {
                    position.wasted += reached - from
                }
                _ => {}
            }
        }
        self.next(haystack, position).inspect(|found| self.fill(haystack, found.clone(), slots))
    }

    fn is_at_start(&self) -> bool {
        matches!(self.prefilter.start, Start::Anchored(Anchors { at_start: true, .. }))
    }

    /// Reads a match and its groups at once, if the pattern is one for that.
    #[inline(always)]
    fn attempt(&self, haystack: &H, start: usize, slots: &mut Slots) -> Option<Verdict> {
        let Groups::Registers(dfa @ RegisterDfa { is_eager: true, .. }) = self.groups else {
            return None;
        };
        let room = slots.cleared(2 * self.names.len(), dfa.register_count);
        let verdict = self.by_registers(dfa, haystack, (start, None), 0, room);
        if let Verdict::Match(end) = verdict {
            (room[0], room[1]) = (start + 1, end + 1);
        }
        Some(verdict)
    }

    /// Finds the groups of a match.
    #[inline]
    pub(super) fn fill(&self, haystack: &H, found: Range<usize>, slots: &mut Slots) {
        let count = 2 * self.names.len();
        let room = slots.cleared(
            count,
            if let Groups::Registers(it) = self.groups { it.register_count } else { count },
        );
        self.split(haystack, found.clone(), 0, room);
        (room[0], room[1]) = (found.start + 1, found.end + 1);
    }

    /// Any group of a match. Without an allocator, that is split again for each that is not stored.
    #[inline]
    pub(super) fn group(&self, haystack: &H, slots: &Slots, group: usize) -> Option<Range<usize>> {
        if !slots.lacks(group) {
            return slots.get(group);
        }
        let mut own = [0; 2];
        self.split(haystack, slots.get(0)?, 2 * group, &mut own);
        range(own)
    }

    /// Notes the ends of the groups of a match in some slots, which start as zeros: as positions from 1. What it
    /// leaves in those of the whole match means nothing.
    #[inline(never)]
    fn split(&self, haystack: &H, found: Range<usize>, first_slot: usize, slots: &mut [usize]) {
        match self.groups {
            Groups::Registers(dfa) => {
                self.by_registers(dfa, haystack, (found.start, Some(found.end)), first_slot, slots);
            }
            Groups::Program(program) | Groups::Loosened { program, .. } if self.names.len() > 1 => {
                let wanted =
                    first_slot.max(2)..(first_slot + slots.len()).min(2 * self.names.len());
                let starts = found.start..found.start + 1;
                let task = pike::Task {
                    starts,
                    limit: found.end,
                    takes_any: false,
                    first_slot: wanted.start,
                };
                self.run(
                    program,
                    haystack,
                    &task,
                    &mut slots[wanted.start - first_slot..][..wanted.len()],
                );
            }
            _ => {}
        }
    }

    /// The slots serve as its registers if they can.
    #[inline(always)]
    fn by_registers(
        &self,
        dfa: &RegisterDfa,
        haystack: &H,
        (start, end): (usize, Option<usize>),
        first_slot: usize,
        slots: &mut [usize],
    ) -> Verdict {
        let task =
            Task { start, end, looks_around: !matches!(self.pattern.around, Around::Nothing) };
        let run = |registers: &mut [usize]| dfa.run(haystack.input(self.decodes), task, registers);
        match dfa.register_count {
            count if first_slot == 0 && count <= slots.len() => run(slots),
            ..=FEW_REGISTERS => on_stack::<FEW_REGISTERS>(&run, first_slot, slots),
            _ => on_stack::<MAX_REGISTERS>(&run, first_slot, slots),
        }
    }
}

#[inline(never)]
fn on_stack<const REGISTERS: usize>(
    run: &dyn Fn(&mut [usize]) -> Verdict,
    first_slot: usize,
    slots: &mut [usize],
) -> Verdict {
    let mut registers = [0; REGISTERS];
    let verdict = run(&mut registers);
    slots.copy_from_slice(&registers[first_slot..][..slots.len()]);
    verdict
}
