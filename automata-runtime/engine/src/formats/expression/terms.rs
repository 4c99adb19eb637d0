//! Regular expressions that simplify as they are built. Equal terms share one id.

use crate::automata::SymbolSet;
use alloc::{collections::BTreeMap, vec, vec::Vec};

pub(super) type TermId = usize;

pub(super) const EMPTY_WORD: TermId = 0;

/// Factoring recurses into what it has factored, at most this deep.
const MAX_FACTORING_DEPTH: usize = 16;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Term {
    Set(SymbolSet),
    Sequence(Vec<TermId>),
    Either(Vec<TermId>),
    Repeat(TermId, u32, Option<u32>),
}

pub(super) struct Terms {
    /// Each term, about how long its text is, and how deeply the `regex` crate finds it nested.
    terms: Vec<(Term, usize, usize)>,
    ids: BTreeMap<Term, TermId>,
    steps: usize,
    factoring_depth: usize,
}

impl Terms {
    pub fn new() -> Self {
        let mut terms =
            Self { terms: Vec::new(), ids: BTreeMap::new(), steps: 0, factoring_depth: 0 };
        terms.intern(Term::Sequence(Vec::new()));
        terms
    }

    pub fn get(&self, id: TermId) -> &Term {
        &self.terms[id].0
    }

    pub fn size(&self, id: TermId) -> usize {
        self.terms[id].1
    }

    pub fn depth(&self, id: TermId) -> usize {
        self.terms[id].2
    }

    /// The work done since the last call.
    pub fn take_steps(&mut self) -> usize {
        core::mem::take(&mut self.steps)
    }

    fn intern(&mut self, term: Term) -> TermId {
        let (parts, own_size, own_depth) = match &term {
            Term::Set(set) => (&[][..], set.bounds.len() / 2, 2),
            Term::Sequence(parts) => (&parts[..], 0, 1),
            Term::Either(parts) => (&parts[..], parts.len(), 2),
            Term::Repeat(part, ..) => (core::slice::from_ref(part), 1, 2),
        };
        self.steps += 2 + parts.len();
        let size = parts.iter().map(|&part| self.size(part)).fold(own_size, usize::saturating_add);
        let depth = own_depth + parts.iter().map(|&part| self.depth(part)).max().unwrap_or(0);
        *self.ids.entry(term).or_insert_with_key(|term| {
            self.terms.push((term.clone(), size, depth));
            self.terms.len() - 1
        })
    }

    pub fn set(&mut self, set: SymbolSet) -> TermId {
        self.intern(Term::Set(set))
    }

    fn as_repeat(&self, id: TermId) -> (TermId, u32, Option<u32>) {
        match *self.get(id) {
            Term::Repeat(base, min, max) => (base, min, max),
            _ => (id, 1, Some(1)),
        }
    }

    fn factors<'a>(&'a self, id: &'a TermId) -> &'a [TermId] {
        match self.get(*id) {
            Term::Sequence(parts) => parts,
            _ => core::slice::from_ref(id),
        }
    }

    pub fn repeat(&mut self, id: TermId, min: u32, max: Option<u32>) -> TermId {
        if id == EMPTY_WORD || max == Some(0) {
            return EMPTY_WORD;
        }
        match (self.as_repeat(id), min, max) {
            (_, 1, Some(1)) => id,
            ((base, 0 | 1, inner_max), 0, Some(1)) => self.intern(Term::Repeat(base, 0, inner_max)),
            ((base, 0 | 1, _), 0, None) => self.intern(Term::Repeat(base, 0, None)),
            _ => self.intern(Term::Repeat(id, min, max)),
        }
    }

    /// Joins repeats of one base: `aa*` is `a+`, and so are `ab(ab)*` and `(ab)*ab` with `ab`.
    pub fn sequence(&mut self, parts: &[TermId]) -> TermId {
        let factors: Vec<_> = parts.iter().flat_map(|part| self.factors(part)).copied().collect();
        let mut joined: Vec<TermId> = Vec::new();
        let mut at = 0;
        while at < factors.len() {
            let (base, mut min, mut max) = self.as_repeat(factors[at]);
            at += 1;
            let mut add = |more_min: u32, more_max: Option<u32>| {
                min += more_min;
                max = max.zip(more_max).map(|(max, more)| max + more);
            };
            let period = self.factors(&base);
            while period.len() > 1 && factors[at..].starts_with(period) {
                at += period.len();
                add(1, Some(1));
            }
            loop {
                match joined.last().map(|&last| self.as_repeat(last)) {
                    Some((last, min, max)) if last == base => {
                        joined.pop();
                        add(min, max);
                    }
                    _ if joined.ends_with(period) => {
                        joined.truncate(joined.len() - period.len());
                        add(1, Some(1));
                    }
                    _ => break,
                }
            }
            joined.push(self.repeat(base, min, max));
        }
        if let [only] = joined[..] { only } else { self.intern(Term::Sequence(joined)) }
    }

    /// Merges sets, turns the empty word into `?`, and factors out common starts and ends.
    pub fn either(&mut self, left: TermId, right: TermId) -> TermId {
        let mut is_optional = false;
        let [mut choices, added] = [left, right].map(|id| {
            let required = match self.as_repeat(id) {
                (base, 0, max) => self.repeat(base, 1, max),
                _ => id,
            };
            is_optional |= required != id || id == EMPTY_WORD;
            match self.get(required) {
                Term::Either(choices) => choices.clone(),
                _ if id == EMPTY_WORD => Vec::new(),
                _ => vec![required],
            }
        });
        for mut choice in added {
            let mut index = 0;
            while index < choices.len() {
                match self.merge(choices[index], choice) {
                    Some(merged) => (choice, _, index) = (merged, choices.remove(index), 0),
                    None => index += 1,
                }
            }
            choices.push(choice);
        }
        choices.sort_by_key(|&choice| (self.size(choice), choice));
        let required = match choices[..] {
            [] => EMPTY_WORD,
            [only] => only,
            _ => self.intern(Term::Either(choices)),
        };
        if is_optional { self.repeat(required, 0, Some(1)) } else { required }
    }

    /// One term for two choices, if there is one that is no longer.
    fn merge(&mut self, left: TermId, right: TermId) -> Option<TermId> {
        self.steps += 1;
        if left == right {
            return Some(left);
        }
        if let (Term::Set(left), Term::Set(right)) = (self.get(left), self.get(right)) {
            return Some(self.set(left.union(right)));
        }
        let [(base, min, max), (other_base, other_min, other_max)] =
            [left, right].map(|id| self.as_repeat(id));
        let reaches = |max: Option<u32>, min: u32| max.is_none_or(|max| max + 1 >= min);
        if base == other_base && reaches(max, other_min) && reaches(other_max, min) {
            let max = max.zip(other_max).map(|(a, b)| a.max(b));
            return Some(self.repeat(base, min.min(other_min), max));
        }
        if self.factoring_depth == MAX_FACTORING_DEPTH {
            return None;
        }
        self.factoring_depth += 1;
        let factored = self.factor(left, right, false).or_else(|| self.factor(left, right, true));
        self.factoring_depth -= 1;
        factored.filter(|&term| self.size(term) <= self.size(left) + self.size(right) + 1)
    }

    /// Takes out what two terms share at their starts, or at their ends.
    fn factor(&mut self, left: TermId, right: TermId, at_end: bool) -> Option<TermId> {
        let outermost = |id| {
            let factors = self.factors(&id);
            if at_end { factors.last() } else { factors.first() }
                .map(|&factor| self.as_repeat(factor).0)
        };
        if outermost(left) != outermost(right) {
            return None;
        }
        // As stacks, with the end in question on top.
        let [mut left, mut right] = [left, right].map(|id| self.factors(&id).to_vec());
        let turn = |factors: &mut Vec<TermId>| {
            if !at_end {
                factors.reverse()
            }
        };
        turn(&mut left);
        turn(&mut right);
        let mut shared = Vec::new();
        while let (Some(&a), Some(&b)) = (left.last(), right.last()) {
            let [(base, a_min, a_max), (b_base, b_min, b_max)] =
                [a, b].map(|id| self.as_repeat(id));
            let count = a_min.min(b_min);
            if a != b && (base != b_base || count == 0) {
                break;
            }
            left.pop();
            right.pop();
            shared.push(if a == b { a } else { self.repeat(base, count, Some(count)) });
            if a != b {
                left.push(self.repeat(base, a_min - count, a_max.map(|max| max - count)));
                right.push(self.repeat(base, b_min - count, b_max.map(|max| max - count)));
                break;
            }
        }
        if shared.is_empty() {
            return None;
        }
        turn(&mut left);
        turn(&mut right);
        let (left, right) = (self.sequence(&left), self.sequence(&right));
        shared.push(self.either(left, right));
        if at_end {
            shared.reverse();
        }
        Some(self.sequence(&shared))
    }
}
