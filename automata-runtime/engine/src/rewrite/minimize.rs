//! Makes a bimachine small: it joins the states, the columns and the classes that nothing tells apart.

use super::bimachine::{Bimachine, Step};
use crate::{Budget, Interner, Result};
use alloc::{vec, vec::Vec};

/// A table of steps, read as *lines* of some length, which are its rows or its columns.
#[derive(Clone, Copy)]
struct Lines<'a> {
    steps: &'a [Step],
    count: usize,
    are_rows: bool,
}

impl Lines<'_> {
    /// A number for each line, the same for those that agree once `blocks` has renamed the targets. They are
    /// numbered in the order of their first lines.
    fn group(self, blocks: Option<&[u32]>, budget: &mut Budget) -> Result<Vec<u32>> {
        budget.spend(2 * self.steps.len())?;
        let (length, mut known, mut groups) =
            (self.steps.len() / self.count, Interner::default(), Vec::new());
        let (key, [first, stride]) = (
            &mut vec![0; 2 * length][..],
            if self.are_rows { [length, 1] } else { [1, self.count] },
        );
        for line in 0..self.count {
            let mut i = 0;
            while i < length {
                let Step { target, gives } = self.steps[line * first + i * stride];
                key[2 * i] = match blocks {
                    Some(blocks) if target != Step::NEVER.target => blocks[target as usize],
                    _ => target,
                };
                key[2 * i + 1] = gives;
                i += 1;
            }
            groups.push(known.intern(key));
        }
        Ok(groups)
    }

    /// The same for lines that are states, by Moore's algorithm.
    fn blocks(self, budget: &mut Budget) -> Result<Vec<u32>> {
        let mut blocks = vec![0; self.count];
        loop {
            let finer = self.group(Some(&blocks), budget)?;
            if finer == blocks {
                return Ok(blocks);
            }
            blocks = finer;
        }
    }
}

/// The first line of each group.
fn firsts(groups: &[u32]) -> Vec<usize> {
    let mut firsts = Vec::new();
    for (line, &group) in groups.iter().enumerate() {
        firsts.extend((group as usize == firsts.len()).then_some(line));
    }
    firsts
}

/// Some rows and columns of a table with rows of some width, where the targets have new numbers.
fn select(
    steps: &[Step],
    width: usize,
    [rows, columns]: [&[usize]; 2],
    targets: &dyn Fn(u32) -> u32,
) -> Vec<Step> {
    let mut selected = Vec::with_capacity(rows.len() * columns.len());
    for row in rows {
        for column in columns {
            let step = steps[row * width + column];
            selected.push(if step == Step::NEVER {
                step
            } else {
                Step { target: targets(step.target), ..step }
            });
        }
    }
    selected
}

impl Bimachine {
    pub(super) fn minimized(mut self, budget: &mut Budget) -> Result<Self> {
        let columns = Vec::from_iter(0..self.forward.len() / self.height);
        let (reached, numbers) = self.reached();
        self.forward =
            select(&self.forward, self.height, [&columns, &reached], &|it| numbers[it as usize]);

        let blocks =
            Lines { steps: &self.forward, count: reached.len(), are_rows: false }.blocks(budget)?;
        let groups = Lines { steps: &self.forward, count: columns.len(), are_rows: true }
            .group(Some(&blocks), budget)?;
        let states = firsts(&blocks);
        self.forward = select(&self.forward, reached.len(), [&firsts(&groups), &states], &|it| {
            blocks[it as usize]
        });
        self.height = states.len();
        self.backward.iter_mut().for_each(|step| step.gives = groups[step.gives as usize]);

        let width = self.alphabet.class_count();
        let blocks =
            Lines { steps: &self.backward, count: self.backward.len() / width, are_rows: true }
                .blocks(budget)?;
        let classes = Lines { steps: &self.backward, count: width, are_rows: false }
            .group(Some(&blocks), budget)?;
        self.backward =
            select(&self.backward, width, [&firsts(&blocks), &firsts(&classes)], &|it| {
                blocks[it as usize]
            });
        self.alphabet = self.alphabet.renumber(&classes);
        Ok(self)
    }

    /// The forward states that the start leads to, and the place of each among those.
    fn reached(&self) -> (Vec<usize>, Vec<u32>) {
        let (mut reached, mut places, mut done) = (vec![0], vec![u32::MAX; self.height], 0);
        places[0] = 0;
        while let Some(&state) = reached.get(done) {
            for step in self.forward[state..].iter().step_by(self.height) {
                if *step != Step::NEVER && places[step.target as usize] == u32::MAX {
                    places[step.target as usize] = reached.len() as u32;
                    reached.push(step.target as usize);
                }
            }
            done += 1;
        }
        (reached, places)
    }
}
