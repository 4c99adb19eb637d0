//! From a pattern's tree to its minimal automaton: at once if that is quick, else by parts.
//!
//! In `.*ing.*|.*tion.*`, each alternative has a state that says "found", and the subset
//! construction tells every combination of them apart. Minimising a part before it is used makes
//! them one state.

use super::thompson::{self, Tags};
use super::{mode::Mode, tree::nodes};
use crate::automata::Dfa;
use crate::{error::Result, limits::Budget};
use alloc::{vec, vec::Vec};
use regex_syntax::hir::{Capture, Hir, HirKind};

/// Most patterns need no more states than their NFA has. One that needs twice as many and then
/// these is taken to be blowing up.
const SPARE_STATES: usize = 256;

pub(super) struct Compiler<'a> {
    pub mode: Mode,
    pub tags: Tags<'a>,
}

impl Compiler<'_> {
    pub fn compile(&self, tree: &Hir, budget: &mut Budget) -> Result<Dfa> {
        let nfa = thompson::build(tree, self.mode, self.tags, budget)?;
        if !has_parts(tree) {
            return nfa.to_dfa(budget);
        }
        nfa.to_dfa(&mut budget.for_trial(2 * nfa.labels.len() + SPARE_STATES))
            .or_else(|_| self.by_parts(tree, &mut budget.clone()))
            // A part can be far larger than the whole, which may never let it run freely.
            .or_else(|_| nfa.to_dfa(budget))
    }

    /// The limit on nesting bounds the recursion.
    fn by_parts(&self, tree: &Hir, budget: &mut Budget) -> Result<Dfa> {
        match tree.kind() {
            _ if !has_parts(tree) => self.at_once(tree, budget),
            HirKind::Alternation(choices) => self.union(choices, budget),
            HirKind::Concat(parts) => self.sequence(parts, budget),
            HirKind::Capture(group) => self.group(group, budget),
            HirKind::Repetition(copies) => {
                self.by_parts(&copies.sub, budget)?.repeat(copies.min, copies.max, budget)
            }
            _ => self.at_once(tree, budget),
        }
    }

    fn at_once(&self, tree: &Hir, budget: &mut Budget) -> Result<Dfa> {
        thompson::build(tree, self.mode, self.tags, budget)?.to_dfa(budget)
    }

    fn union(&self, choices: &[Hir], budget: &mut Budget) -> Result<Dfa> {
        let (mut parts, mut loopless) = (Vec::new(), Vec::new());
        for choice in choices {
            if has_loop(choice) {
                parts.push(self.by_parts(choice, budget)?);
            } else {
                loopless.push(choice.clone());
            }
        }
        if !loopless.is_empty() {
            parts.push(self.at_once(&Hir::alternation(loopless), budget)?);
        }
        Dfa::union_all(parts, budget)
    }

    /// From the left, as the automaton reads: an ending alone can be far larger than the whole.
    fn sequence(&self, parts: &[Hir], budget: &mut Budget) -> Result<Dfa> {
        let mut so_far = Dfa::epsilon();
        for run in parts.chunk_by(|left, right| !has_parts(left) && !has_parts(right)) {
            let next = match run {
                [part] => self.by_parts(part, budget)?,
                _ => self.at_once(&Hir::concat(run.to_vec()), budget)?,
            };
            so_far = Dfa::concat(&[&so_far, &next], budget)?;
        }
        Ok(so_far)
    }

    fn group(&self, group: &Capture, budget: &mut Budget) -> Result<Dfa> {
        let inner = self.by_parts(&group.sub, budget)?;
        let Some(tags) = group.name.as_deref().and_then(self.tags) else {
            return Ok(inner);
        };
        let [open, close] = tags.map(Dfa::symbol);
        Dfa::concat(&[&open, &inner, &close], budget)
    }
}

/// Whether something repeats a varying number of times, and so can run beside what follows it.
fn has_loop(tree: &Hir) -> bool {
    nodes(tree).any(|node| match node {
        HirKind::Repetition(copies) => copies.max.is_none_or(|max| max > copies.min.max(1)),
        _ => false,
    })
}

/// Whether a loop stands in an alternative or in what repeats. Nothing else gains from being
/// minimised first.
fn has_parts(tree: &Hir) -> bool {
    let mut pending = vec![tree];
    while let Some(tree) = pending.pop() {
        match tree.kind() {
            HirKind::Concat(_) | HirKind::Capture(_) => pending.extend(tree.kind().subs()),
            kind if kind.subs().iter().any(has_loop) => return true,
            _ => {}
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limits::Limits;
    use crate::regex::parse::parse;
    use crate::symbol::PART_TAGS;
    use alloc::{format, string::String};
    use fastrand::Rng;

    fn random_pattern(rng: &mut Rng, depth: usize) -> String {
        if depth == 0 {
            return rng.choice(["a", "b", "é", ".", ".*", "a+", r"\b", "$", ""]).unwrap().into();
        }
        let [a, b] = [(); 2].map(|()| random_pattern(rng, depth - 1));
        match rng.usize(..7) {
            0 | 1 => format!("(?:{a}|{b})"),
            2 | 3 => format!("{a}{b}"),
            4 => format!("(?<n{}>{a})", rng.u32(..)),
            _ => format!("({a}){}", rng.choice(["*", "+", "?", "{2}", "{0,2}", "{2,}"]).unwrap()),
        }
    }

    #[test]
    fn the_parts_make_the_automaton_of_the_whole() {
        let (rng, budget) = (&mut Rng::with_seed(1), Budget::new(Limits::new()));
        let tags = &|_: &str| Some([PART_TAGS.start, PART_TAGS.start + 1]);
        for mode in [Mode::Text, Mode::Bytes].repeat(150) {
            let (pattern, compiler) = (random_pattern(rng, 4), Compiler { mode, tags });
            let tree = parse(&pattern, mode).unwrap();
            let whole = compiler.at_once(&tree, &mut budget.clone()).unwrap();
            assert!(compiler.by_parts(&tree, &mut budget.clone()) == Ok(whole), "{pattern}");
        }
    }
}
