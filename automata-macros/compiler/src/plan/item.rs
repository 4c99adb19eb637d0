//! Which tables an item needs, and which of them can serve twice.

use super::dictionary::DictionaryPlan;
use super::parts::splitter::Splitter;
use super::search::{anchored::Anchored, contexts, prefilter::Prefilter};
use super::table::{Table, classifier::Unit};
use super::whole::matcher::Matcher;
use automata_engine::regex::Mode;
use automata_engine::{Budget, ContextDfas, Dfa, Lookaround};
use automata_language::diagnostic::Result;
use automata_language::evaluate::{Language, Purpose, Reads, parts::splits::Splits};

pub enum ItemPlan<'a> {
    /// A `fn`.
    Function(Whole),
    /// A unit `struct`. Its stream has a matcher of its own if it cannot share the other.
    Recognizer {
        matcher: Box<Matcher>,
        stream: Option<Box<Matcher>>,
        search: Search<'a>,
        prefilter: Prefilter,
    },
    /// A `struct` with parts.
    Parts { splits: &'a Splits, splitter: Splitter, search: Search<'a>, prefilter: Prefilter },
    /// An `enum`. Tokens follow one another, so it needs no prefilter.
    Lexer { whole: Whole, search: Search<'a> },
    /// A `static`.
    Dictionary(Box<DictionaryPlan>),
}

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

impl<'a> ItemPlan<'a> {
    /// Only the plans of splitters and dictionaries can fail.
    pub fn new(language: &'a Language) -> Result<Self> {
        let Language { whole: dfa, lookaround, .. } = language;
        Ok(match &language.purpose {
            Purpose::Match => Self::Function(Whole::new(language)),
            Purpose::Search { .. } => {
                let matcher = Box::new(Matcher::new(dfa, Mode::Text));
                Self::Recognizer {
                    stream: (!matcher.can_resume()).then(|| Matcher::for_stream(dfa).into()),
                    search: Search::new(dfa, lookaround, matcher.reads_chars_forwards()),
                    prefilter: prefilter(language),
                    matcher,
                }
            }
            Purpose::Split(splits) => Self::Parts {
                splits,
                splitter: Splitter::new(splits, dfa)?,
                search: Search::new(dfa, lookaround, false),
                prefilter: prefilter(language),
            },
            Purpose::Lookup(dictionary) => {
                Self::Dictionary(DictionaryPlan::new(dfa, dictionary)?.into())
            }
            Purpose::Scan => {
                let whole = Whole::new(language);
                let search = match dfa.accepts(0) {
                    true => Search::new(&without_empty_word(dfa), lookaround, false),
                    false => Search::new(dfa, lookaround, whole.can_search()),
                };
                Self::Lexer { whole, search }
            }
        })
    }
}

/// A token is never empty.
fn without_empty_word(dfa: &Dfa) -> Dfa {
    dfa.difference(&Dfa::epsilon(), &mut Budget::trial(usize::MAX, usize::MAX))
        .expect("an unbounded budget does not run out")
}

fn prefilter(Language { whole, lookaround, .. }: &Language) -> Prefilter {
    match lookaround {
        Lookaround::None => Prefilter::choose(Anchored::Plain(whole)),
        Lookaround::Neighbours(dfa) => Prefilter::choose(Anchored::Neighbours(dfa)),
        Lookaround::Contexts(dfas) => contexts::prefilter(dfas),
    }
}

impl Whole {
    fn new(Language { reads, whole, .. }: &Language) -> Self {
        match reads {
            Reads::Symbols(_) => Self::Symbols(Table::new(whole, Unit::Symbol).into()),
            _ => Self::Text(Matcher::new(whole, Mode::Text).into()),
        }
    }

    pub fn table(&self) -> &Table {
        match self {
            Self::Text(matcher) => &matcher.table,
            Self::Symbols(table) => table,
        }
    }

    fn can_search(&self) -> bool {
        !matches!(self, Self::Text(matcher) if !matcher.reads_chars_forwards())
    }
}

impl<'a> Search<'a> {
    fn new(plain: &Dfa, lookaround: &'a Lookaround, can_share: bool) -> Self {
        let table = |dfa: &Dfa| Table::new(dfa, Unit::Symbol);
        match lookaround {
            Lookaround::None if can_share => Self::Shared,
            Lookaround::None => Self::Plain(table(plain).into()),
            Lookaround::Neighbours(dfa) => Self::Neighbours(table(dfa).into()),
            Lookaround::Contexts(dfas) => {
                Self::Contexts(dfas, [&dfas.behind, &dfas.anchored, &dfas.ahead].map(table).into())
            }
        }
    }
}
