//! Which affixes an entry takes where, by their flags alone.
//!
//! Hunspell tries the ways to take a word apart in a fixed order, and the first that fits decides. If that
//! leads to a forbidden entry, "cats" is rejected although `cat/S` would allow it. So each way has a *rank*.

use super::affixes::{Affixes, Group};
use super::flags::role::*;
use super::flags::{Flag, Flags, Roles};

/// Where a form stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    /// As a word of its own. One that was typed with just a first capital finds no hidden entry.
    Alone {
        is_capitalised: bool,
    },
    /// In a compound but not last, with the role for just that place.
    Before(Roles),
    Last,
    /// Where a `COMPOUNDRULE` has a flag.
    InRule {
        flag: Flag,
        is_last: bool,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Word,
    KeepsCase,
    /// Hunspell gives up on the whole word.
    Forbidden,
    /// It gives up on this form, and tries no other way to take that apart.
    Skipped,
}

/// An entry with at least one affix. `outer` is a second suffix.
#[derive(Clone, Copy)]
pub struct Derivation<'a> {
    pub entry: &'a Flags,
    pub prefix: Option<&'a Group>,
    pub suffix: Option<&'a Group>,
    pub outer: Option<&'a Group>,
}

impl Place {
    /// What a stem is with no affix, given its entries. With `None`, Hunspell goes on to look for affixes.
    pub fn judge_stem(self, entries: &[&Flags]) -> Option<Outcome> {
        let first = |fits: &dyn Fn(&Flags) -> bool| {
            entries.iter().find(|it| !it.is(NEEDS_AFFIX) && fits(it))
        };
        let entry = match self {
            Self::Alone { .. } if entries.first()?.is(FORBIDDEN) => {
                return Some(Outcome::Forbidden);
            }
            Self::Alone { is_capitalised } => {
                return first(&|it| !it.is(unfit(is_capitalised))).map(|it| word(it));
            }
            Self::Before(_) | Self::InRule { is_last: false, .. }
                if entries.first()?.is(FORBIDS) =>
            {
                return Some(Outcome::Skipped);
            }
            Self::Before(role) => first(&|it| it.is(ANYWHERE | role))?,
            Self::Last => first(&|it| it.is(ANYWHERE | ENDS))?,
            Self::InRule { flag, .. } => first(&|it| it.has(flag))?,
        };
        Some(match self.outcome(entry) {
            Outcome::Forbidden if self != Self::Last => Outcome::Skipped,
            outcome => outcome,
        })
    }

    fn outcome(self, entry: &Flags) -> Outcome {
        match self {
            Self::Alone { is_capitalised } if entry.is(unfit(is_capitalised)) => Outcome::Skipped,
            Self::Alone { .. } if entry.is(FORBIDDEN) => Outcome::Forbidden,
            Self::Alone { .. } => word(entry),
            _ if entry.is(FORBIDDEN | HIDDEN) => Outcome::Forbidden,
            Self::Before(BEGINS) => word(entry),
            _ => Outcome::Word,
        }
    }

    /// The rank and the outcome of a derivation, if it may stand here.
    pub fn judge(self, it: Derivation, affixes: &Affixes) -> Option<(u8, Outcome)> {
        let kind = it.kind();
        let fits = |needed: Roles| it.fits(self, needed);
        let forbids = |affix: Option<&Group>| affix.is_some_and(|it| it.flags.is(FORBIDS));
        let rank = match self {
            Self::Alone { .. } => fits(0).then_some(kind)?,
            Self::InRule { flag, is_last } => {
                (is_last && it.entry.has(flag) && fits(0)).then_some(kind)?
            }
            Self::Last if fits(ANYWHERE) => kind,
            Self::Last => fits(ENDS).then_some(4 + kind)?,
            Self::Before(_)
                if kind == 3 || (kind == 2 && !affixes.compounding.takes_two_suffixes) =>
            {
                return None;
            }
            Self::Before(_) if fits(ANYWHERE) && (kind == 0 || !it.suffix?.flags.is(ENDS)) => kind,
            // For the role of one place, prefixes come last.
            Self::Before(role) => fits(role).then_some(if kind == 0 { 7 } else { 4 + kind })?,
        };
        let is_barred = match self {
            Self::Before(_) => forbids(it.prefix) || forbids(it.suffix),
            // By the time that it asks, Hunspell has forgotten a lone suffix, and an empty prefix before two.
            Self::Last => {
                kind != 1
                    && (forbids(it.prefix.filter(|it| kind == 0 || !it.is_empty))
                        || forbids(it.suffix))
            }
            _ => false,
        };
        Some((rank, if is_barred { Outcome::Skipped } else { self.outcome(it.entry) }))
    }
}

fn unfit(is_capitalised: bool) -> Roles {
    if is_capitalised { ONLY_IN_COMPOUND | HIDDEN } else { ONLY_IN_COMPOUND }
}

fn word(entry: &Flags) -> Outcome {
    if entry.is(KEEPS_CASE) { Outcome::KeepsCase } else { Outcome::Word }
}

impl Derivation<'_> {
    /// In Hunspell's order: a prefix with up to one suffix, a suffix, two suffixes, and a prefix with two.
    fn kind(&self) -> u8 {
        match (self.prefix, self.outer) {
            (Some(_), None) => 0,
            (None, None) => 1,
            (None, Some(_)) => 2,
            (Some(_), Some(_)) => 3,
        }
    }

    /// Unless `needed` is 0, the entry or the affix next to it must have that role.
    fn fits(&self, place: Place, needed: Roles) -> bool {
        let Self { entry, prefix, suffix, outer } = *self;
        let Some(nearest) = suffix.or(prefix) else { return false };
        if needed != 0 && !entry.is(needed) && !nearest.flags.is(needed) {
            return false;
        }
        match (prefix, suffix, outer) {
            (Some(prefix), _, None) if !prefix_may_stand(prefix, place) => false,
            (Some(prefix), None, _) => entry.has(prefix.flag) && !prefix.flags.is(NEEDS_AFFIX),
            (_, Some(suffix), None) => {
                let is_closed = !suffix.flags.is(NEEDS_AFFIX)
                    || prefix.is_some_and(|it| !it.flags.is(NEEDS_AFFIX));
                is_closed && suffix_fits(entry, prefix, suffix, place)
            }
            (Some(prefix), _, Some(outer)) if !(prefix.is_cross && outer.is_cross) => false,
            (_, Some(suffix), Some(outer)) => {
                // A prefix that the outer suffix allows asks nothing more, and nothing is asked of the place.
                let prefix = prefix.filter(|it| !outer.flags.has(it.flag));
                suffix.flags.has(outer.flag)
                    && suffix_fits(entry, prefix, suffix, Place::Alone { is_capitalised: false })
            }
            (None, None, _) => false,
        }
    }
}

fn prefix_may_stand(prefix: &Group, place: Place) -> bool {
    match place {
        Place::Alone { .. } => !prefix.flags.is(ONLY_IN_COMPOUND),
        Place::Before(_) => true,
        Place::Last | Place::InRule { .. } => prefix.flags.is(PERMITS),
    }
}

fn suffix_fits(entry: &Flags, prefix: Option<&Group>, suffix: &Group, place: Place) -> bool {
    let may_stand = match place {
        Place::Alone { .. } => (entry.roles | suffix.flags.roles) & ONLY_IN_COMPOUND == 0,
        Place::Before(_) => suffix.flags.is(PERMITS),
        Place::Last | Place::InRule { .. } => {
            suffix.is_empty || prefix.is_some() || !suffix.flags.is(ONLY_IN_COMPOUND)
        }
    };
    let Some(prefix) = prefix else {
        return may_stand && !suffix.flags.is(CIRCUMFIX) && entry.has(suffix.flag);
    };
    may_stand
        && prefix.is_cross
        && suffix.is_cross
        && prefix.flags.is(CIRCUMFIX) == suffix.flags.is(CIRCUMFIX)
        && (entry.has(suffix.flag) || prefix.flags.has(suffix.flag))
        && (entry.has(prefix.flag) || suffix.flags.has(prefix.flag))
}
