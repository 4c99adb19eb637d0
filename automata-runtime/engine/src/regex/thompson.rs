//! From regex-syntax's tree to an ε-NFA, top down and without recursion: each node fills the gap
//! between two states.

use super::{assertions::assertion_symbol, mode::Mode, parse::class_symbols, utf8::add_utf8};
use crate::automata::{Keyed, Nfa, Order, StateId, SymbolSet, halves};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use crate::symbol::Symbol;
use alloc::{string::String, vec};
use regex_syntax::hir::{Class, Hir, HirKind};

/// The symbols that open and close the group of a name.
pub type Tags<'a> = &'a dyn Fn(&str) -> Option<[Symbol; 2]>;

pub(super) fn build(tree: &Hir, mode: Mode, tags: Tags, budget: &mut Budget) -> Result<Nfa> {
    let mut nfa = Nfa::with_ends();
    add(&mut nfa, (tree, 0, 1), (mode, false), tags, budget).map(|()| nfa)
}

/// Fills one gap. If `in_order`, each choice is a state whose ε-moves come best first.
pub(super) fn add(
    nfa: &mut Nfa,
    gap: (&Hir, StateId, StateId),
    (mode, in_order): (Mode, bool),
    tags: Tags,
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
            HirKind::Literal(bytes) if mode == Mode::Bytes => {
                nfa.path(source, bytes.0.iter().map(|&byte| byte.into()), target);
            }
            HirKind::Literal(text) => {
                nfa.path(source, String::from_utf8_lossy(&text.0).chars().map(u32::from), target);
            }
            HirKind::Class(Class::Unicode(class)) if mode == Mode::Bytes => {
                add_utf8(nfa, source, &class_symbols(class), target);
            }
            HirKind::Class(class) => {
                let address = halves(core::ptr::from_ref(class).addr() as u64);
                let set = *class_sets.entry(&address, || nfa.set(&symbols(class)));
                nfa.arc(source, set, target);
            }
            HirKind::Capture(group) => match group.name.as_deref().and_then(tags) {
                Some([open, close]) => {
                    let (entry, exit) = (nfa.add_state(), nfa.add_state());
                    nfa.path(source, [open].into_iter(), entry);
                    nfa.path(exit, [close].into_iter(), target);
                    gaps.push((&group.sub, entry, exit));
                }
                None => gaps.push((&group.sub, source, target)),
            },
            HirKind::Alternation(choices) if in_order => {
                choices.iter().for_each(|it| gaps.push((it, nfa.alternative(source), target)));
            }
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
                let copies = repetition.max.unwrap_or(repetition.min) as usize;
                budget.allow_nfa_states(nfa.labels.len().saturating_add(copies))?;
                let may_be_empty = repetition.sub.properties().minimum_len().unwrap_or(0) == 0;
                let order = match (in_order, repetition.greedy) {
                    (false, _) => Order::Any,
                    (true, true) => Order::Greedy,
                    (true, false) => Order::Lazy { may_be_empty },
                };
                let inner = nfa.repetition(source, repetition.min, repetition.max, order, target);
                gaps.extend(inner.into_iter().map(|(from, to)| (&*repetition.sub, from, to)));
            }
        }
        budget.allow_nfa_states(nfa.labels.len())?;
        budget.spend((1 + nfa.arc_targets.len() - arcs_before) * STEPS_PER_EDGE)?;
    }
    Ok(())
}

fn symbols(class: &Class) -> SymbolSet {
    match class {
        Class::Unicode(class) => class_symbols(class),
        // In a text pattern such a class is ASCII, or empty.
        Class::Bytes(class) => SymbolSet::from_ranges(
            class.iter().map(|range| (range.start().into(), range.end().into())),
        ),
    }
}
