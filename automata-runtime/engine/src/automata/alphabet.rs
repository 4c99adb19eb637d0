//! The symbols, divided into classes that an automaton cannot tell apart.
//!
//! The sets `a-z` and `e` make two classes in three spans: 0 for `a-d` and `f-z`, and 1 for `e`.

use super::symbol_set::SymbolSet;
use crate::{error::Result, limits::Budget, symbol::Symbol};
use alloc::{vec, vec::Vec};

/// The number of a class. Classes are numbered in the order of their first symbols.
pub type ClassId = u32;

/// The class of the symbols that no edge reads.
pub const NO_CLASS: ClassId = ClassId::MAX;

/// A map from symbol to class, as spans of consecutive symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alphabet {
    /// Where each span starts. The first starts at 0, and the last has no end and no class.
    starts: Vec<Symbol>,
    classes: Vec<ClassId>,
    class_count: usize,
}

impl Alphabet {
    /// From the start and the class of each span, in order. Neighbours of one class are joined.
    pub(crate) fn from_spans(starts: &[Symbol], classes: &[ClassId]) -> Self {
        let mut alphabet =
            Self { starts: starts.to_vec(), classes: classes.to_vec(), class_count: 0 };
        let (kept_starts, kept_classes) = (&mut alphabet.starts[..], &mut alphabet.classes[..]);
        let (mut span, mut kept, mut last) = (0, 0, NO_CLASS);
        while span < starts.len() {
            let class = classes[span];
            if class != last || span == 0 {
                (kept_starts[kept], kept_classes[kept], last) = (starts[span], class, class);
                kept += 1;
            }
            if class != NO_CLASS && class as usize >= alphabet.class_count {
                alphabet.class_count = class as usize + 1;
            }
            span += 1;
        }
        alphabet.starts.truncate(kept);
        alphabet.classes.truncate(kept);
        alphabet
    }

    /// The coarsest alphabet in which each set is a union of classes, and those classes for each
    /// set. A set is given by its bounds. The cost is the number of spans that the sets cover.
    pub(crate) fn refine(
        sets: &[&[Symbol]],
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Vec<ClassId>>)> {
        budget.spend(8 * sets.iter().map(|set| set.len()).sum::<usize>())?;
        let starts = &all_bounds(sets)[..];
        let (mut covered, mut total) = (Vec::with_capacity(sets.len()), 0);
        for set in sets {
            let spans = spans_of(set, starts);
            budget.spend(2 * spans.len())?;
            total += spans.len();
            covered.push(spans);
        }

        // Each set moves the spans that it covers from their group to a new one. Group 0 keeps
        // the spans that no set covers.
        let groups = &mut vec![0; starts.len()][..];
        let (moved_to, mut group_count) = (&mut vec![0; total + 1][..], 1);
        for spans in &covered {
            let (spans, first_new, mut i) = (&spans[..], group_count, 0);
            while i < spans.len() {
                let group = &mut groups[spans[i]];
                if moved_to[*group as usize] < first_new {
                    moved_to[*group as usize] = group_count;
                    group_count += 1;
                }
                *group = moved_to[*group as usize];
                i += 1;
            }
        }

        let class_of_group = &mut vec![NO_CLASS; group_count as usize][..];
        let is_first = &mut vec![false; starts.len()][..];
        let (classes, mut class_count, mut span) = (groups, 0, 0);
        while span < starts.len() {
            let group = classes[span] as usize;
            if class_of_group[group] == NO_CLASS && group != 0 {
                (class_of_group[group], is_first[span]) = (class_count, true);
                class_count += 1;
            }
            classes[span] = class_of_group[group];
            span += 1;
        }
        let members = |spans: &Vec<usize>| {
            let (spans, mut members, mut i) = (&spans[..], Vec::new(), 0);
            while i < spans.len() {
                if is_first[spans[i]] {
                    members.push(classes[spans[i]]);
                }
                i += 1;
            }
            members
        };
        Ok((Self::from_spans(starts, classes), covered.iter().map(members).collect()))
    }

    /// The same spans with each class replaced.
    pub(crate) fn renumber(&self, new_class: &[ClassId]) -> Self {
        let (classes, mut span) = (&mut self.classes.clone()[..], 0);
        while span < classes.len() {
            if classes[span] != NO_CLASS {
                classes[span] = new_class[classes[span] as usize];
            }
            span += 1;
        }
        Self::from_spans(&self.starts, classes)
    }

    /// How many classes there are, [`NO_CLASS`] aside.
    pub fn class_count(&self) -> usize {
        self.class_count
    }

    /// The class of a symbol, or [`NO_CLASS`].
    #[inline]
    pub fn class_of(&self, symbol: Symbol) -> ClassId {
        self.classes[self.starts.partition_point(|&start| start <= symbol) - 1]
    }

    /// The first symbol of each span.
    pub fn span_starts(&self) -> &[Symbol] {
        &self.starts
    }

    /// The class of each span.
    pub fn span_classes(&self) -> &[ClassId] {
        &self.classes
    }

    /// The symbols of each class.
    pub fn class_sets(&self) -> Vec<SymbolSet> {
        let mut sets = vec![SymbolSet::default(); self.class_count];
        let (out, starts, classes) = (&mut sets[..], &self.starts[..], &self.classes[..]);
        let mut span = 0;
        while span < classes.len() {
            if classes[span] != NO_CLASS {
                let bounds = &mut out[classes[span] as usize].bounds;
                bounds.push(starts[span]);
                bounds.push(starts[span + 1]);
            }
            span += 1;
        }
        sets
    }
}

/// 0 and the bounds of all the sets, in order and each once. A sort is slow when
/// unoptimised, and `\w` alone has 1,600 bounds.
fn all_bounds(sets: &[&[Symbol]]) -> Vec<Symbol> {
    // Each run is over twice as long as the next, so a long one is merged only a few times.
    let mut runs = vec![vec![0]];
    for set in sets {
        let mut run = set.to_vec();
        while let Some(last) = runs.last().filter(|last| last.len() <= 2 * run.len()) {
            run = merged(last, &run);
            runs.pop();
        }
        runs.push(run);
    }
    runs.into_iter().rev().reduce(|all, run| merged(&all, &run)).unwrap_or_default()
}

/// The union of two lists that rise strictly.
fn merged(left: &[Symbol], right: &[Symbol]) -> Vec<Symbol> {
    let mut all = vec![0; left.len() + right.len()];
    let (out, mut i, mut j, mut count) = (&mut all[..], 0, 0, 0);
    while i < left.len() && j < right.len() {
        let (a, b) = (left[i], right[j]);
        out[count] = if a < b { a } else { b };
        i += (a <= b) as usize;
        j += (b <= a) as usize;
        count += 1;
    }
    all.truncate(count);
    all.extend_from_slice(if i < left.len() { &left[i..] } else { &right[j..] });
    all
}

/// The spans that a set covers. Each of its bounds is among `starts`.
fn spans_of(bounds: &[Symbol], starts: &[Symbol]) -> Vec<usize> {
    let mut spans = Vec::new();
    let (mut span, mut range) = (0, 0);
    while range < bounds.len() {
        // Gallop: a big set moves on by a few spans, a small one by many.
        let mut stride = 1;
        while starts[span] < bounds[range] {
            if span + stride < starts.len() && starts[span + stride] <= bounds[range] {
                span += stride;
                stride *= 2;
            } else {
                stride /= 2;
            }
        }
        while starts[span] < bounds[range + 1] {
            spans.push(span);
            span += 1;
        }
        range += 2;
    }
    spans
}
