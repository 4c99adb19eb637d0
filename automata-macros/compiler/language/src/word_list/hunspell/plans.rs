//! All the derivations that the flags of an entry allow, as products of prefixes and suffixes.
//!
//! `work/AD` has the *plan* ({none, `A`}, {none, `D`}). Entries with the same flags share it.

use super::affixes::Affixes;
use super::derivation::{Derivation, Outcome, Place};
use super::flags::Flags;
use automata_engine::{Budget, Interner, Result};

/// In place of a group.
pub const NONE: u32 = u32::MAX;

/// What an entry takes: pairs of a list of prefixes and one of suffixes.
#[derive(Default)]
pub struct Plan {
    /// Those whose outcome is a plain word.
    pub ordinary: Vec<[u32; 2]>,
    pub special: Vec<[u32; 2]>,
}

pub struct Planner<'a> {
    affixes: &'a Affixes,
    place: Place,
    /// Each is whether it is of prefixes, and then pairs of a group and an outer one.
    pub lists: Interner,
    /// The prefixes that any entry may take, as they and some suffix allow each other.
    mutual: Vec<u32>,
}

impl<'a> Planner<'a> {
    pub fn new(affixes: &'a Affixes, place: Place) -> Self {
        let Affixes { prefixes, suffixes, .. } = affixes;
        let is_mutual = |&index: &u32| {
            let prefix = &prefixes.groups[index as usize];
            suffixes
                .of(&prefix.flags)
                .iter()
                .any(|&it| suffixes.groups[it as usize].flags.has(prefix.flag))
        };
        Self {
            affixes,
            place,
            lists: Interner::default(),
            mutual: (0..prefixes.groups.len() as u32).filter(is_mutual).collect(),
        }
    }

    /// `is_word` is whether the stem alone is ordinary.
    pub fn plan(&mut self, entry: &Flags, is_word: bool, budget: &mut Budget) -> Result<Plan> {
        let Affixes { prefixes, suffixes, .. } = self.affixes;
        let own = self.chains(entry, budget)?;
        let mut pairs = [Vec::new(), Vec::new()];
        for index in self.prefixes(entry, &own) {
            let prefix = prefixes.groups.get(index as usize);
            let more =
                prefix.map(|it| self.chains(&it.flags, budget)).transpose()?.unwrap_or_default();
            let mut lists =
                [if is_word && index == NONE { vec![0, NONE, NONE] } else { vec![0] }, vec![0]];
            budget.spend(8 * (own.len() + more.len()))?;
            for chain in [&[[NONE; 2]], &own[..], &more[..]].concat() {
                let (suffix, outer) = (
                    suffixes.groups.get(chain[0] as usize),
                    suffixes.groups.get(chain[1] as usize),
                );
                if let Some((_, outcome)) =
                    self.place.judge(Derivation { entry, prefix, suffix, outer }, self.affixes)
                {
                    lists[(outcome != Outcome::Word) as usize].extend_from_slice(&chain);
                }
            }
            for (pairs, list) in pairs.iter_mut().zip(&lists).filter(|it| it.1.len() > 1) {
                pairs.push((self.lists.intern(list), index));
            }
        }
        let [ordinary, special] = pairs.map(|pairs| self.products(pairs));
        Ok(Plan { ordinary, special })
    }

    /// The suffixes of some flags, alone and with each that may follow.
    fn chains(&self, flags: &Flags, budget: &mut Budget) -> Result<Vec<[u32; 2]>> {
        let (suffixes, mut chains) = (&self.affixes.suffixes, Vec::new());
        for suffix in suffixes.of(flags) {
            chains.push([suffix, NONE]);
            for outer in suffixes.of(&suffixes.groups[suffix as usize].flags) {
                budget.spend(4)?;
                chains.push([suffix, outer]);
            }
        }
        Ok(chains)
    }

    /// Those that the entry or one of its suffixes names, and last none.
    fn prefixes(&self, entry: &Flags, chains: &[[u32; 2]]) -> Vec<u32> {
        let Affixes { prefixes, suffixes, .. } = self.affixes;
        if prefixes.groups.is_empty() {
            return vec![NONE];
        }
        let mut flags = Interner::default();
        let named = chains
            .iter()
            .map(|chain| &suffixes.groups[chain[usize::from(chain[1] != NONE)] as usize].flags);
        named.chain([entry]).flat_map(Flags::all).for_each(|&flag| _ = flags.intern(&[flag]));
        let mut all = Vec::from_iter(
            flags
                .into_items()
                .into_iter()
                .flat_map(|flag| prefixes.of_flag(flag))
                .chain(&self.mutual)
                .copied(),
        );
        all.push(NONE);
        all.sort_unstable();
        all.dedup();
        all
    }

    /// Joins the prefixes that take the same list of suffixes.
    fn products(&mut self, mut pairs: Vec<(u32, u32)>) -> Vec<[u32; 2]> {
        pairs.sort_unstable();
        let product = |same: &[(u32, u32)]| {
            let list =
                Vec::from_iter([1].into_iter().chain(same.iter().flat_map(|pair| [pair.1, NONE])));
            [self.lists.intern(&list), same[0].0]
        };
        pairs.chunk_by(|a, b| a.0 == b.0).map(product).collect()
    }
}
