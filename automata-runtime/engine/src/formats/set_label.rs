//! Describes a set of characters in few terms, by the names that the user has given to sets.

use crate::automata::SymbolSet;
use alloc::{string::String, vec::Vec};

/// The name of the set of every character.
pub const ANY: &str = "any";

/// A set is described as a union of these.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term<'n> {
    /// One character.
    Char(char),
    /// Three or more characters in a row.
    Range(char, char),
    /// A named set or [`ANY`], without the members of some other terms.
    Named(&'n str, Vec<Term<'n>>),
}

/// The names that the user has given to sets.
#[derive(Clone, Debug, Default)]
pub struct SetNames {
    /// Largest set first, and of equal ones the first named.
    named: Vec<(String, SymbolSet)>,
}

impl SetNames {
    /// Gives a name its set, in place of any that it had.
    pub fn insert(&mut self, name: &str, set: SymbolSet) {
        self.named.retain(|(old, _)| old != name);
        if !set.is_empty() {
            let place = self.named.partition_point(|(_, other)| other.len() >= set.len());
            self.named.insert(place, (name.into(), set));
        }
    }

    /// Takes over the names that are new.
    pub fn extend(&mut self, other: &Self) {
        for (name, set) in &other.named {
            if self.named.iter().all(|(known, _)| known != name) {
                self.insert(name, set.clone());
            }
        }
    }

    /// Each name with its set, the largest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&str, &SymbolSet)> + Clone {
        self.named.iter().map(|(name, set)| (name.as_str(), set))
    }

    /// A short description of a set.
    pub fn describe(&self, set: &SymbolSet) -> Vec<Term<'_>> {
        describe(set, &self.iter().collect::<Vec<_>>())
    }
}

type Name<'n> = (&'n str, &'n SymbolSet);

/// Takes names with exceptions for as long as one shortens the list of what is left.
pub(super) fn describe<'n>(set: &SymbolSet, names: &[Name<'n>]) -> Vec<Term<'n>> {
    let (mut terms, mut rest) = (Vec::new(), set.clone());
    loop {
        let listed = list(&rest, set, names);
        let nearly_within = |&(name, named): &Name<'n>| {
            let (except, left) = (named.difference(set), rest.difference(named));
            (!except.is_empty() && 2 * except.len() < named.len() && left != rest).then(|| {
                let except = list(&except, &except, names);
                // `C, back` reads better than `letter except front`.
                let weight = |term: &Term| if matches!(term, Term::Named(..)) { 3 } else { 1 };
                let cost =
                    1 + except.iter().map(weight).sum::<usize>() + list(&left, set, names).len();
                (cost, Term::Named(name, except), left)
            })
        };
        let best = names.iter().rev().filter_map(nearly_within).min_by_key(|best| best.0);
        // A name wins a tie, unless the list is so short that it reads at a glance.
        let to_beat = listed.len() + usize::from(listed.len() > 3);
        let Some((_, term, left)) = best.filter(|best| best.0 < to_beat) else {
            terms.extend(listed);
            return or_any_except(terms, set, names);
        };
        terms.push(term);
        rest = left;
    }
}

/// Listing most of Unicode is never the clearer way, unless a name does it.
fn or_any_except<'n>(terms: Vec<Term<'n>>, set: &SymbolSet, names: &[Name<'n>]) -> Vec<Term<'n>> {
    let except = SymbolSet::any_char().difference(set);
    if except.len() > set.len() {
        return terms;
    }
    let except = list(&except, &except, names);
    let cost = |term: &Term| if let Term::Named(_, except) = term { 1 + except.len() } else { 1 };
    let is_named = matches!(terms.first(), Some(Term::Named(..)));
    if is_named && terms.iter().map(cost).sum::<usize>() <= 1 + except.len() {
        terms
    } else {
        Vec::from([Term::Named(ANY, except)])
    }
}

/// The named sets that cover some of `part` and stay inside `whole`, and then the rest of `part`.
fn list<'n>(part: &SymbolSet, whole: &SymbolSet, names: &[Name<'n>]) -> Vec<Term<'n>> {
    let (mut terms, mut rest) = (Vec::new(), part.clone());
    for (name, named) in names {
        if named.difference(whole).is_empty() && !named.intersection(&rest).is_empty() {
            terms.push(Term::Named(name, Vec::new()));
            rest = rest.difference(named);
        }
    }
    for (first, last) in rest.char_ranges() {
        if u32::from(last) - u32::from(first) < 2 {
            terms.extend((first..=last).map(Term::Char));
        } else {
            terms.push(Term::Range(first, last));
        }
    }
    terms
}
