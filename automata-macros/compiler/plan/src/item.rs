//! The tables of an item.

use super::search::byte_rows::ByteRows;
use super::search::sweep::{Attempts, Sweep};
use super::search::{
    anchored::Anchored,
    contexts,
    prefilter::Prefilter,
    tokens::{continuous, is_data_format},
};
use super::table::{Table, classifier::Granularity, stored::Stored};
use super::whole::matcher::Matcher;
use automata_engine::regex::{Haystack, Mode};
use automata_engine::{Budget, ContextDfas, Dfa, Label, Lookaround};

/// What matches a whole input.
pub enum Whole {
    Text(Box<Matcher>),
    /// The user's symbols, which are read forwards, one at a time.
    Symbols(Box<Table>),
}

impl Whole {
    pub fn new(dfa: &Dfa, reads_symbols: bool) -> Self {
        match reads_symbols {
            true => Self::Symbols(Table::new(dfa, Granularity::Symbol).into()),
            false => Self::Text(Matcher::new(dfa, Mode::Text).into()),
        }
    }

    pub fn table_mut(&mut self) -> &mut Table {
        match self {
            Self::Text(matcher) => &mut matcher.table,
            Self::Symbols(table) => table,
        }
    }

    /// Its table, if the code has that.
    pub fn walked(&self) -> Option<&Table> {
        match self {
            Self::Text(matcher) => matcher.walked(),
            Self::Symbols(table) => Some(table),
        }
    }

    /// Its table, if search could read the same cells.
    pub fn for_search(&self) -> Option<&Table> {
        match self {
            Self::Text(matcher) => matcher.for_search(),
            Self::Symbols(table) => Some(table),
        }
    }
}

/// What reads one match in running text.
pub struct Pattern<'a> {
    pub table: Stored,
    pub around: Around<'a>,
}

/// The tables for the sides of a [`Lookaround`].
pub enum Around<'a> {
    Nothing,
    Neighbours,
    /// The tables are those of the DFAs behind and ahead.
    Contexts(&'a ContextDfas, Box<[Stored; 2]>),
}

impl<'a> Around<'a> {
    pub fn new(lookaround: &'a Lookaround) -> Self {
        match lookaround {
            Lookaround::None => Self::Nothing,
            Lookaround::Neighbours(_) => Self::Neighbours,
            Lookaround::Contexts(dfas) => {
                Self::Contexts(dfas, [&dfas.behind, &dfas.ahead].map(Stored::new).into())
            }
        }
    }
}

impl<'a> Pattern<'a> {
    /// `whole` counts only if there is no look-around. `known` is a table that it has already.
    pub fn new(whole: &Dfa, lookaround: &'a Lookaround, known: Option<&Table>) -> Self {
        let table = match lookaround {
            Lookaround::None => Stored::like(whole, known),
            Lookaround::Neighbours(dfa) => Stored::new(dfa),
            Lookaround::Contexts(dfas) => Stored::new(&dfas.anchored),
        };
        Self { table, around: Around::new(lookaround) }
    }
}

/// A pattern, and what spares its search attempts.
pub struct Search<'a> {
    pub pattern: Pattern<'a>,
    pub prefilter: Prefilter,
    pub sweep: Option<Sweep>,
    /// No match has fewer letters, so most short texts need not be read.
    pub shortest: usize,
}

impl<'a> Search<'a> {
    /// The arguments are those of [`Pattern::new`].
    pub fn new(whole: &Dfa, lookaround: &'a Lookaround, known: Option<&Table>) -> Self {
        let pattern = Pattern::new(whole, lookaround, known);
        match lookaround {
            Lookaround::None => Self::with(pattern, Anchored::Plain(whole), Haystack::Text)
                .sweeping(Attempts::Plain(whole)),
            Lookaround::Neighbours(dfa) => {
                Self::with(pattern, Anchored::Neighbours(dfa), Haystack::Text)
                    .sweeping(Attempts::Neighbours(dfa))
            }
            Lookaround::Contexts(dfas) => {
                let (prefilter, shortest) =
                    (contexts::prefilter(dfas), shortest(&dfas.anchored, 1));
                let search = Self { pattern, prefilter, sweep: None, shortest };
                let attempts = Attempts::Ahead(&dfas.anchored, dfas.variant_count as Label);
                if dfas.behind.is_empty() { search.sweeping(attempts) } else { search }
            }
        }
    }

    /// For a pattern with no contexts, given its DFA.
    pub(crate) fn with(pattern: Pattern<'a>, anchored: Anchored, haystack: Haystack) -> Self {
        let sides = if let Anchored::Plain(_) = anchored { 0 } else { 2 };
        Self {
            pattern: Pattern { table: pattern.table.skipping(anchored.dfa(), haystack), ..pattern },
            prefilter: Prefilter::choose(anchored, haystack),
            sweep: None,
            shortest: shortest(anchored.dfa(), sides),
        }
    }

    /// For one that searches text, and whose matches are true ones.
    pub(crate) fn sweeping(mut self, attempts: Attempts) -> Self {
        self.sweep = Sweep::new(attempts, &mut self.prefilter);
        self
    }
}

/// The letters of a shortest match, if so many symbols stand for its sides.
fn shortest(dfa: &Dfa, sides: usize) -> usize {
    dfa.shortest_word().map_or(0, |word| word.len().saturating_sub(sides))
}

/// What cuts an input into tokens. Those follow one another, so the search has no prefilter.
pub struct Tokens<'a> {
    pub pattern: Pattern<'a>,
    /// The table that reads one token after another, if there is one.
    pub continuous: Option<Stored>,
    /// The same DFA as the pattern's, if it is small.
    pub rows: Option<ByteRows>,
}

impl<'a> Tokens<'a> {
    /// The arguments are those of [`Pattern::new`].
    pub fn new(whole: &Dfa, lookaround: &'a Lookaround, known: Option<&Table>) -> Self {
        // A token is never empty.
        let budget = &mut Budget::trial(usize::MAX, usize::MAX);
        let nonempty = whole.accepts(0).then(|| {
            whole.difference(&Dfa::epsilon(), budget).expect("an unbounded budget does not run out")
        });
        let (tokens, known) =
            (nonempty.as_ref().unwrap_or(whole), known.filter(|_| nonempty.is_none()));
        let rows = matches!(lookaround, Lookaround::None).then(|| ByteRows::new(tokens)).flatten();
        let is_batched = rows.is_none() || !is_data_format(tokens);
        let mut pattern = Pattern::new(tokens, lookaround, known);
        if let Lookaround::None = lookaround {
            pattern.table = pattern.table.skipping_alone(tokens);
        }
        Self {
            pattern,
            continuous: is_batched.then(|| continuous(tokens, lookaround)).flatten(),
            rows,
        }
    }
}
