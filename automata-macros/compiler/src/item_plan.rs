//! Hands an item's automata to the planner, and puts its refusals into words.

use automata_engine::{Dfa, regex::Mode};
use automata_language::diagnostic::Result;
use automata_language::evaluate::deferral::TRIAL_STATES;
use automata_language::evaluate::dictionary::{columns::Columns, slots::Slots};
use automata_language::evaluate::parts::{ambiguity::past_limit, splits::Splits};
use automata_language::evaluate::{Dictionary, Language, Purpose, Reads, Words};
use automata_plan::dictionary::{LexiconTables, TooLarge};
use automata_plan::item::{Search, Skips, Whole};
use automata_plan::parts::{splitter::Splitter, turns::TurnTable};
use automata_plan::table::Table;
use automata_plan::whole::matcher::Matcher;

pub enum ItemPlan<'a> {
    /// A `fn`.
    Function(Whole),
    /// A unit `struct`. Its stream has a matcher of its own if it cannot share the other.
    Recognizer {
        matcher: Box<Matcher>,
        stream: Option<Box<Matcher>>,
        search: Search<'a>,
        skips: Skips,
    },
    /// A `struct` with parts.
    Parts(Box<PartsPlan<'a>>),
    /// An `enum`. Tokens follow one another, so it needs no prefilter.
    Lexer { whole: Whole, search: Search<'a>, continuous: Option<Box<Table>> },
    /// A `static`.
    Dictionary(Box<DictionaryPlan>),
}

pub struct PartsPlan<'a> {
    pub words: &'a Words<Dfa>,
    pub splits: &'a Splits,
    /// What finds the best split with no allocator. Under `all`, a large rule does without.
    pub splitter: Option<Splitter>,
    /// Only for `all`.
    pub turns: Option<TurnTable>,
    pub search: Search<'a>,
    pub skips: Skips,
}

pub struct DictionaryPlan {
    pub lexicon: LexiconTables,
    /// A `Set` has none.
    pub values: Option<(Slots, Columns)>,
}

impl<'a> ItemPlan<'a> {
    /// Only the plans of splitters and dictionaries can fail.
    pub fn new(language: &'a Language) -> Result<Self> {
        let Language { reads, purpose, lookaround, .. } = language;
        static NOTHING: std::sync::LazyLock<Dfa> = std::sync::LazyLock::new(Dfa::nothing);
        let searched = language.searched().unwrap_or_else(|| &NOTHING);
        let is_same = language.first.is_none() || Some(searched) == language.whole();
        let whole = |dfa| Whole::new(dfa, matches!(reads, Reads::Symbols(_)));
        Ok(match purpose {
            Purpose::Match(dfa) => Self::Function(whole(dfa)),
            Purpose::Search { whole: dfa, .. } => {
                let matcher = Box::new(Matcher::new(dfa, Mode::Text));
                Self::Recognizer {
                    stream: (!matcher.can_resume()).then(|| Matcher::for_stream(dfa).into()),
                    search: Search::new(
                        searched,
                        lookaround,
                        is_same && matcher.reads_chars_forwards(),
                    ),
                    skips: Skips::new(searched, lookaround),
                    matcher,
                }
            }
            Purpose::Split(words, splits) => Self::Parts(Box::new(PartsPlan {
                words,
                splits,
                splitter: splitter(splits, words)?,
                turns: splits
                    .gives_all
                    .then(|| TurnTable::new(splits.general(), splits.in_text.is_some())),
                search: Search::new(searched, lookaround, false),
                skips: Skips::new(searched, lookaround),
            })),
            Purpose::Scan(dfa) => {
                let whole = whole(dfa);
                let (search, continuous) =
                    Search::for_tokens(searched, lookaround, is_same && whole.can_search());
                Self::Lexer { whole, search, continuous }
            }
            Purpose::Lookup(dfa, item) => Self::Dictionary(DictionaryPlan::new(dfa, item)?.into()),
        })
    }
}

pub fn splitter(splits: &Splits, words: &Words<Dfa>) -> Result<Option<Splitter>> {
    let Splits { occurrences, in_text, limits, parts, .. } = splits;
    let Words::Built(words) = words else { return Ok(None) };
    let words = in_text.is_none().then_some(words);
    let plan = |limits| Splitter::new(splits.general(), occurrences, words, limits);
    match splits.gives_all {
        true => Ok(plan(limits.max_states(TRIAL_STATES)).ok()),
        false => {
            plan(*limits).map(Some).map_err(|it| past_limit(it, parts, "to find where", "lies"))
        }
    }
}

impl DictionaryPlan {
    /// Fails if the words are too many, or if one lacks a value of the right type.
    pub fn new(words: &Dfa, item: &Dictionary) -> Result<Self> {
        let lexicon = LexiconTables::new(words, item.entries.folding, item.max_edges());
        let lexicon = lexicon.map_err(|cause| match cause {
            TooLarge::Infinite => item.error(
                "has infinitely many words, and a dictionary lists them all\n\
                 help: bound its repetitions, as in `X{1,8}`, or write a `fn` item",
            ),
            TooLarge::Words => item.error(
                "has 2³² words or more, which a dictionary cannot number\n\
                 help: `ignore_case` adds no words if it stands around the whole right side\n\
                 help: a `fn` item matches any number of words",
            ),
            TooLarge::Edges => item.too_many_edges(),
            TooLarge::Cell => item.error(
                "has too many words for so many different letters\n\
                 help: split it, or write a `fn` item",
            ),
        })?;
        let Some(value_type) = &item.value_type else { return Ok(Self { lexicon, values: None }) };
        let slots = Slots::new(&lexicon.view(), item)?;
        let columns = Columns::new(&slots, value_type)?;
        Ok(Self { lexicon, values: Some((slots, columns)) })
    }
}
