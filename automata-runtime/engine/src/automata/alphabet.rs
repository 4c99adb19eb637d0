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
        let mut alphabet = Self { starts: Vec::new(), classes: Vec::new(), class_count: 0 };
        let mut span = 0;
        while span < starts.len() {
            let class = classes[span];
            if span == 0 || class != classes[span - 1] {
                alphabet.starts.push(starts[span]);
                alphabet.classes.push(class);
            }
            if class != NO_CLASS && class as usize >= alphabet.class_count {
                alphabet.class_count = class as usize + 1;
            }
            span += 1;
        }
        alphabet
    }

    /// The coarsest alphabet in which each set is a union of classes, and those classes for each
    /// set. A set is given by its bounds. The cost is the number of spans that the sets cover.
    pub(crate) fn refine(
        sets: &[&[Symbol]],
        budget: &mut Budget,
    ) -> Result<(Self, Vec<Vec<ClassId>>)> {
        let mut starts = sets.concat();
        budget.spend(8 * starts.len())?;
        starts.push(0);
        // The stable sort merges the sorted runs that it finds.
        starts.sort();
        starts.dedup();

        let mut covered = Vec::with_capacity(sets.len());
        for set in sets {
            let spans = spans_of(set, &starts);
            budget.spend(2 * spans.len())?;
            covered.push(spans);
        }

        // Each set moves the spans that it covers from their group to a new one. Group 0 keeps
        // the spans that no set covers.
        let groups = &mut vec![0; starts.len()][..];
        let mut moved_to = vec![0];
        for spans in &covered {
            let first_new = moved_to.len();
            for &span in spans {
                let old = groups[span];
                if moved_to[old] < first_new {
                    moved_to[old] = moved_to.len();
                    moved_to.push(0);
                }
                groups[span] = moved_to[old];
            }
        }

        let class_of_group = &mut vec![NO_CLASS; moved_to.len()][..];
        let mut first_spans = Vec::new();
        let mut classes = Vec::with_capacity(starts.len());
        for (span, &group) in groups.iter().enumerate() {
            if group != 0 && class_of_group[group] == NO_CLASS {
                class_of_group[group] = first_spans.len() as ClassId;
                first_spans.push(span);
            }
            classes.push(class_of_group[group]);
        }
        let (classes, first_spans) = (&classes[..], &first_spans[..]);
        let members = |spans: &Vec<usize>| {
            let firsts = spans.iter().filter(|&&span| first_spans[classes[span] as usize] == span);
            firsts.map(|&span| classes[span]).collect()
        };
        Ok((Self::from_spans(&starts, classes), covered.iter().map(members).collect()))
    }

    /// The same spans with each class replaced.
    pub(crate) fn renumber(&self, new_class: &[ClassId]) -> Self {
        let renumbered =
            |&old: &ClassId| if old == NO_CLASS { old } else { new_class[old as usize] };
        Self::from_spans(&self.starts, &self.classes.iter().map(renumbered).collect::<Vec<_>>())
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
