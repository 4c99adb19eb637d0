//! Takes one word apart as Hunspell does. It serves only for the few words on whose outcome derivations may differ.

use super::affixes::{Affixes, Group, Side};
use super::derivation::{Derivation, Outcome, Place};
use super::rule::Rule;
use super::stems::Stems;
use automata_engine::{Interner, Symbol};

/// The rules of one side, by what they add.
struct Index<'a> {
    added: Interner,
    /// For each of those, the last in the file first.
    rules: Vec<Vec<(&'a Group, &'a Rule)>>,
}

pub struct Analyser<'a> {
    pub affixes: &'a Affixes,
    stems: &'a Stems,
    prefixes: Index<'a>,
    suffixes: Index<'a>,
    /// The suffixes that can follow another.
    outers: Index<'a>,
}

/// An affix or none, and the word without it.
type Peeled<'a> = (Option<&'a Group>, Vec<Symbol>);

impl<'a> Index<'a> {
    fn new(side: &'a Side, is_wanted: &dyn Fn(&Group) -> bool) -> Self {
        let (mut added, mut rules) = (Interner::default(), Vec::<Vec<_>>::new());
        for group in side.groups.iter().filter(|group| is_wanted(group)) {
            for rule in &group.rules {
                let index = added.intern(&rule.added) as usize;
                rules.resize_with(added.count(), Vec::new);
                rules[index].push((group, rule));
            }
        }
        rules
            .iter_mut()
            .for_each(|same| same.sort_by_key(|it: &(_, &Rule)| usize::MAX - it.1.line));
        Self { added, rules }
    }

    /// In Hunspell's order, which is the shortest first.
    fn peel(&self, word: &[Symbol], may_strip_all: bool, steps: &mut usize) -> Vec<Peeled<'a>> {
        let mut all = vec![(None, word.to_vec())];
        for start in (usize::from(!may_strip_all)..=word.len()).rev() {
            let rules = self
                .added
                .find(&word[start..])
                .map_or(&[][..], |index| &self.rules[index as usize]);
            *steps += 8 + 24 * rules.len();
            all.extend(
                rules.iter().filter_map(|(group, rule)| {
                    Some((Some(*group), rule.undo(word, may_strip_all)?))
                }),
            );
        }
        all
    }
}

impl<'a> Analyser<'a> {
    pub fn new(affixes: &'a Affixes, stems: &'a Stems) -> Self {
        let Affixes { prefixes, suffixes, .. } = affixes;
        let mut allowed = Interner::default();
        suffixes
            .groups
            .iter()
            .flat_map(|it| it.flags.all())
            .for_each(|&flag| _ = allowed.intern(&[flag]));
        let outers = Index::new(suffixes, &|group| allowed.find(&[group.flag]).is_some());
        Self {
            affixes,
            stems,
            prefixes: Index::new(prefixes, &|_| true),
            suffixes: Index::new(suffixes, &|_| true),
            outers,
        }
    }

    /// The outcome of a word at each of some places. `steps` counts the work.
    pub fn outcomes<const N: usize>(
        &self,
        word: &[Symbol],
        places: [Place; N],
        steps: &mut usize,
    ) -> [Option<Outcome>; N] {
        let (entries, may_strip_all) = (self.stems.find(word), self.affixes.may_strip_all);
        let mut best = places.map(|place| Some((0, place.judge_stem(&entries)?)));
        if best.iter().all(Option::is_some) {
            return best.map(|it| Some(it?.1));
        }
        let reversed = Vec::from_iter(word.iter().rev().copied());
        for (prefix, mut rest) in self.prefixes.peel(&reversed, may_strip_all, steps) {
            rest.reverse();
            for (outer, rest) in self.outers.peel(&rest, may_strip_all, steps) {
                for (suffix, stem) in self.suffixes.peel(&rest, may_strip_all, steps) {
                    for entry in self
                        .stems
                        .find(&stem)
                        .into_iter()
                        .filter(|_| suffix.is_some() || outer.is_none())
                    {
                        for (best, place) in best.iter_mut().zip(places) {
                            let judged = place
                                .judge(Derivation { entry, prefix, suffix, outer }, self.affixes);
                            *best =
                                judged.filter(|new| best.is_none_or(|old| new.0 < old.0)).or(*best);
                        }
                    }
                }
            }
        }
        best.map(|it| Some(it?.1))
    }
}
