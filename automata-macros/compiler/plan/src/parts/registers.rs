//! A register DFA as a dense table, with the labels of `automata_layout::registers`.

use crate::table::exits::{Run, runs};
use crate::table::stored::Stored;
use automata_engine::priority::{Action, RegisterDfa, Transfer};
use automata_engine::regex::Haystack;
use automata_engine::{Dfa, Label, StateId};
use automata_layout::registers::{
    ACCEPTS, COPIES, IDLE, LISTS_BITS, LISTS_SHIFT, LIVES, MAX_REGISTERS, NOW, PLAIN,
};

/// A larger table would cost a program more than it saves.
const MAX_CELLS: usize = 1 << 16;

pub struct Registers {
    pub table: Stored,
    pub lists: Vec<u64>,
    pub count: usize,
}

impl Registers {
    /// `None` if the tables would be too large.
    pub fn new(built: &RegisterDfa, haystack: Haystack) -> Option<Self> {
        let RegisterDfa { dfa, actions, register_count } = built;
        let is_small = dfa.state_count() * dfa.alphabet().class_count() <= MAX_CELLS;
        (is_small && *register_count <= MAX_REGISTERS).then_some(())?;
        let runs = runs(dfa, haystack, &|states| may_skip(built, states));
        let mut table = Stored::dense(dfa).with_runs(&runs);
        // Those of the states that have no action come first.
        let mut lists = vec![0, 0];
        let labels: Vec<_> = actions.iter().map(|action| label(action, &mut lists)).collect();
        table.labels.iter_mut().filter(|it| **it > 0).for_each(|it| *it = labels[*it as usize - 1]);
        for Run { states, .. } in &runs {
            for &state in states {
                let label = &mut table.labels[table.codes[state as usize]];
                let is_idle = states.len() == 1 && action(built, state)?.step.as_ref()?.is_empty();
                *label = *label & !PLAIN | if is_idle { IDLE } else { 0 };
            }
        }
        (lists.len() <= 1 << LISTS_BITS).then_some(Self { table, lists, count: *register_count })
    }
}

fn label(Action { accept, step }: &Action, lists: &mut Vec<u64>) -> Label {
    let copies = step.as_deref().unwrap_or_default();
    let is_plain = copies.len() <= 2
        && copies.iter().all(|&[target, source]| target < 256 && source == NOW as u32);
    let (inline, listed) = if is_plain { (copies, &[][..]) } else { (&[][..], copies) };
    let flags = [
        (accept.is_some(), ACCEPTS),
        (step.is_some(), LIVES),
        (!is_plain, COPIES),
        (step.is_some() && is_plain, PLAIN),
    ];
    let mut label = flags.iter().filter(|it| it.0).map(|it| it.1).sum();
    inline.iter().zip([0, 8]).for_each(|(copy, shift)| label |= copy[0] << shift);
    let accept = accept.as_deref().unwrap_or_default();
    if !(listed.is_empty() && accept.is_empty()) {
        label |= (lists.len() as Label) << LISTS_SHIFT;
        for list in [listed, accept] {
            lists.push(list.len() as u64);
            lists.extend(list.as_flattened().iter().map(|&register| u64::from(register)));
        }
    }
    label
}

fn action(built: &RegisterDfa, state: StateId) -> Option<&Action> {
    built.actions.get((built.dfa.labels()[state as usize] as usize).checked_sub(1)?)
}

/// Whether the steps into some states only note places, which the next step makes needless.
fn may_skip(built: &RegisterDfa, states: &[StateId]) -> bool {
    let Some(actions) = states.iter().map(|&it| action(built, it)).collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    let is_needless =
        |&[target, source]: &Transfer| source == NOW as u32 && !is_read(built, states, target);
    actions.iter().all(|it| it.accept.is_some() == actions[0].accept.is_some())
        && actions.iter().flat_map(|it| it.step.iter().flatten()).all(is_needless)
}

/// Whether what a register holds before entering one of some states can be read. A match reads all that it
/// does not set.
fn is_read(built: &RegisterDfa, states: &[StateId], register: u32) -> bool {
    let dfa: &Dfa = &built.dfa;
    let (mut is_seen, mut pending) = (vec![false; dfa.state_count()], states.to_vec());
    // By the first copy that has to do with it.
    let reads = |list: &[Transfer]| {
        list.iter().find(|it| it.contains(&register)).map(|it| it[1] == register)
    };
    while let Some(state) = pending.pop() {
        let Some(Action { accept, step }) = action(built, state) else { continue };
        let by_step = step.as_deref().and_then(reads);
        if by_step == Some(true) || accept.as_deref().is_some_and(|it| reads(it) != Some(false)) {
            return true;
        }
        for edge in dfa.edges(state).iter().filter(|_| by_step.is_none()) {
            pending.extend(
                (!std::mem::replace(&mut is_seen[edge.target as usize], true))
                    .then_some(edge.target),
            );
        }
    }
    false
}
