//! The tables of an item, and which of them can serve twice.

use super::search::{anchored::Anchored, contexts, prefilter::Prefilter, tokens::continuous};
use super::table::{Table, classifier::Unit};
use super::whole::matcher::Matcher;
use automata_engine::regex::Mode;
use automata_engine::{Budget, ContextDfas, Dfa, Lookaround};

/// What matches a whole input.
pub enum Whole {
    Text(Box<Matcher>),
    /// The user's symbols, which are read forwards, one at a time.
    Symbols(Box<Table>),
}

/// What reads one match in running text: the tables for the item's [`Lookaround`].
pub enum Search<'a> {
    /// With no look-around, the table that matches a whole input may do.
    Shared,
    Plain(Box<Table>),
    Neighbours(Box<Table>),
    /// The tables are those of the DFAs behind, for the match, and ahead.
    Contexts(&'a ContextDfas, Box<[Table; 3]>),
}

/// A token is never empty.
fn without_empty_word(dfa: &Dfa) -> Dfa {
    dfa.difference(&Dfa::epsilon(), &mut Budget::trial(usize::MAX, usize::MAX))
        .expect("an unbounded budget does not run out")
}

/// What spares a search its attempts.
pub struct Skips {
    pub prefilter: Prefilter,
    /// No match has fewer letters, so most short texts need not be read.
    pub shortest: usize,
}

impl Skips {
    pub fn new(whole: &Dfa, lookaround: &Lookaround) -> Self {
        let (prefilter, dfa, sides) = match lookaround {
            Lookaround::None => (Prefilter::choose(Anchored::Plain(whole)), whole, 0),
            Lookaround::Neighbours(dfa) => (Prefilter::choose(Anchored::Neighbours(dfa)), dfa, 2),
            Lookaround::Contexts(dfas) => (contexts::prefilter(dfas), &dfas.anchored, 1),
        };
        Self {
            prefilter,
            shortest: dfa.shortest_word().map_or(0, |word| word.len().saturating_sub(sides)),
        }
    }
}

impl Whole {
    pub fn new(dfa: &Dfa, reads_symbols: bool) -> Self {
        match reads_symbols {
            true => Self::Symbols(Table::new(dfa, Unit::Symbol).into()),
            false => Self::Text(Matcher::new(dfa, Mode::Text).into()),
        }
    }

    pub fn table(&self) -> &Table {
        match self {
            Self::Text(matcher) => &matcher.table,
            Self::Symbols(table) => table,
        }
    }

    pub fn can_search(&self) -> bool {
        !matches!(self, Self::Text(matcher) if !matcher.reads_chars_forwards())
    }
}

impl<'a> Search<'a> {
    pub fn new(plain: &Dfa, lookaround: &'a Lookaround, can_share: bool) -> Self {
        let table = |dfa| Table::new(dfa, Unit::Symbol);
        match lookaround {
            Lookaround::None if can_share => Self::Shared,
            Lookaround::None => Self::Plain(table(plain).into()),
            Lookaround::Neighbours(dfa) => Self::Neighbours(table(dfa).into()),
            Lookaround::Contexts(dfas) => {
                Self::Contexts(dfas, [&dfas.behind, &dfas.anchored, &dfas.ahead].map(table).into())
            }
        }
    }

    /// With it, the table that reads one token after another, if there is one.
    pub fn for_tokens(
        dfa: &Dfa,
        lookaround: &'a Lookaround,
        can_share: bool,
    ) -> (Self, Option<Box<Table>>) {
        let nonempty = dfa.accepts(0).then(|| without_empty_word(dfa));
        let (tokens, can_share) =
            (nonempty.as_ref().unwrap_or(dfa), nonempty.is_none() && can_share);
        (Self::new(tokens, lookaround, can_share), continuous(tokens, lookaround).map(Box::new))
    }
}
