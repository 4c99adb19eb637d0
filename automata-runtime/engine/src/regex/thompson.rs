//! From regex-syntax's tree to an ε-NFA, top down and without recursion: each node fills the gap
//! between two states.

use super::parse::{class_symbols, letters, symbols};
use super::{assertions::assertion_symbol, mode::Mode, utf8::add_utf8, word_list};
use crate::automata::{Keyed, Nfa, Order, StateId, halves};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use crate::symbol::Symbol;
use alloc::vec;
use regex_syntax::hir::{Capture, Class, Hir, HirKind, Repetition};

/// The symbols that open and close the group of a name.
pub type Tags<'a> = &'a dyn Fn(&str) -> Option<[Symbol; 2]>;

/// How a tree is laid out.
pub(super) struct Layout<'a> {
    pub mode: Mode,
    /// Whether each choice is a state whose ε-moves come best first.
    pub in_order: bool,
    /// The symbols that open and close a group.
    pub tags: &'a dyn Fn(&Capture) -> Option<[Symbol; 2]>,
    /// The fewest and the most copies of a repetition.
    pub counts: &'a dyn Fn(&Repetition) -> (u32, Option<u32>),
}

pub(super) fn build(tree: &Hir, mode: Mode, tags: Tags, budget: &mut Budget) -> Result<Nfa> {
    let mut nfa = Nfa::with_ends();
    add_named(&mut nfa, (tree, 0, 1), (mode, false), tags, budget).map(|()| nfa)
}

/// Fills one gap as it is written, with tags for named groups.
pub(super) fn add_named(
    nfa: &mut Nfa,
    gap: (&Hir, StateId, StateId),
    (mode, in_order): (Mode, bool),
    tags: Tags,
    budget: &mut Budget,
) -> Result<()> {
    let tags = &|group: &Capture| tags(group.name.as_deref()?);
    add(nfa, gap, &Layout { mode, in_order, tags, counts: &|it| (it.min, it.max) }, budget)
}

/// Fills one gap.
pub(super) fn add(
    nfa: &mut Nfa,
    gap: (&Hir, StateId, StateId),
    &Layout { mode, in_order, tags, counts }: &Layout,
    budget: &mut Budget,
) -> Result<()> {
    // By address, so that `\w{256}` converts its class once.
    let mut class_sets = Keyed::default();
    let mut gaps = vec![gap];
    while let Some((tree, source, target)) = gaps.pop() {
        let arcs_before = nfa.arc_targets.len();
        match tree.kind() {
            HirKind::Empty => nfa.epsilon(source, target),
            HirKind::Look(look) => nfa.path(source, [assertion_symbol(*look)].into_iter(), target),
            HirKind::Literal(word) => nfa.path(source, letters(word, mode).into_iter(), target),
            HirKind::Class(Class::Unicode(class)) if mode == Mode::Bytes => {
                add_utf8(nfa, source, &class_symbols(class), target);
            }
            HirKind::Class(class) => {
                let address = halves(core::ptr::from_ref(class).addr() as u64);
                let set = *class_sets.entry(&address, || nfa.set(&symbols(class)));
                nfa.arc(source, set, target);
            }
            HirKind::Capture(group) => match tags(group) {
                Some([open, close]) => {
                    let (entry, exit) = (nfa.add_state(), nfa.add_state());
                    nfa.path(source, [open].into_iter(), entry);
                    nfa.path(exit, [close].into_iter(), target);
                    gaps.push((&group.sub, entry, exit));
                }
                None => gaps.push((&group.sub, source, target)),
            },
            HirKind::Alternation(choices) if in_order => match word_list::words(nfa, choices, mode)
            {
                Some(words) => word_list::add(nfa, source, &words, target),
                None => gaps.extend(choices.iter().map(|it| (it, nfa.alternative(source), target))),
            },
            HirKind::Alternation(choices) => {
                gaps.extend(choices.iter().rev().map(|choice| (choice, source, target)));
            }
            HirKind::Concat(parts) => {
                let mut at = source;
                for (index, part) in parts.iter().enumerate() {
                    let next = if index + 1 == parts.len() { target } else { nfa.add_state() };
                    gaps.push((part, at, next));
                    at = next;
                }
            }
            HirKind::Repetition(repetition) => {
                let (min, max) = counts(repetition);
                let copies = max.unwrap_or(min) as usize;
                budget.allow_nfa_states(nfa.labels.len().saturating_add(copies))?;
                let may_be_empty = repetition.sub.properties().minimum_len().unwrap_or(0) == 0;
                let order = match (in_order, repetition.greedy) {
                    (false, _) => Order::Any,
                    (true, true) => Order::Greedy,
                    (true, false) => Order::Lazy { may_be_empty },
                };
                let inner = nfa.repetition(source, min, max, order, target);
                gaps.extend(inner.into_iter().map(|(from, to)| (&*repetition.sub, from, to)));
            }
        }
        budget.allow_nfa_states(nfa.labels.len())?;
        budget.spend((1 + nfa.arc_targets.len() - arcs_before) * STEPS_PER_EDGE)?;
    }
    Ok(())
}
