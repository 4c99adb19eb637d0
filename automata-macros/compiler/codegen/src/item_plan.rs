//! Hands an item's automata to the planner, and puts its refusals into words.

use crate::dictionary_plan::{DictionaryPlan, SlotsPlan};
use automata_engine::{Dfa, Lookaround, SymbolSet, regex::Mode};
use automata_language::diagnostic::{Place, Result};
use automata_language::evaluate::cascade::Cascade;
use automata_language::evaluate::deferral::TRIAL_STATES;
use automata_language::evaluate::parts::{
    ambiguity::past_limit, splits::Splits, variants::PartedVariant,
};
use automata_language::evaluate::{Language, Purpose, Reads, Words};
use automata_plan::item::{Around, Pattern, Search, Tokens, Whole};
use automata_plan::parts::{splitter::Splitter, ways::WayTable};
use automata_plan::rewrite::{MAX_COUNT, Stage};
use automata_plan::table::stored::Stored;
use automata_plan::whole::matcher::Matcher;

pub enum ItemPlan<'a> {
    /// A `fn`.
    Function(Whole),
    /// A unit `struct`.
    Recognizer(Box<RecognizerPlan<'a>>),
    /// A `struct` with parts.
    Parts(Box<PartsPlan<'a>>),
    /// An `enum`.
    Lexer(LexerPlan<'a>),
    /// A `static`.
    Dictionary(Box<DictionaryPlan>),
    /// A `rewrite`.
    Rewrite(Vec<Stage>),
}

pub struct RecognizerPlan<'a> {
    pub matcher: Matcher,
    /// A matcher of the stream's own, if it cannot share the other.
    pub stream: Option<Matcher>,
    pub search: Search<'a>,
    /// What reads the longest match, where `leftmost_first` makes search differ from that.
    pub longest: Option<Pattern<'a>>,
    pub set_names: &'a [(String, SymbolSet)],
}

pub struct LexerPlan<'a> {
    pub whole: Whole,
    pub tokens: Box<Tokens<'a>>,
    pub parted: Vec<(&'a PartedVariant, SplitPlan<'a>)>,
}

/// What gives the fields of a `struct` or of a variant.
pub struct SplitPlan<'a> {
    pub splits: &'a Splits,
    /// What finds the best split with no allocator. Under `all`, a large rule does without.
    pub splitter: Option<Splitter>,
    /// For each part whose `Map` is read by its slots: under a `rewrite`, or for `forms`.
    pub slots: Vec<Option<SlotsPlan>>,
}

pub struct PartsPlan<'a> {
    pub split: SplitPlan<'a>,
    /// What checks a word, if its parts lie at fixed offsets.
    pub matcher: Option<Matcher>,
    /// Only for `all`.
    pub ways: Option<WayTable>,
    pub search: PartsSearch<'a>,
}

/// What finds the matches, and the table for whole inputs unless search runs the same.
pub enum PartsSearch<'a> {
    Built(Box<Search<'a>>, Option<Stored>),
    /// The words have no DFA, so the calls walk the splits.
    Unbuilt(Around<'a>, Option<WayTable>),
}

impl<'a> ItemPlan<'a> {
    /// Only the plans of splitters, dictionaries and stages can fail.
    pub fn new(language: &'a Language) -> Result<Self> {
        let Language { reads, purpose, lookaround, first } = language;
        let reads_symbols = matches!(reads, Reads::Symbols(_));
        Ok(match purpose {
            Purpose::Match(whole) => Self::Function(Whole::new(whole, reads_symbols)),
            Purpose::Search { whole, set_names, longest } => Self::Recognizer(
                RecognizerPlan::new(language, whole, longest.as_ref(), set_names).into(),
            ),
            Purpose::Split(words, splits) => {
                let split = SplitPlan::new(splits, words.built().is_some())?;
                let checked =
                    words.built().filter(|_| matches!(split.splitter, Some(Splitter::Offsets(_))));
                Self::Parts(Box::new(PartsPlan {
                    split,
                    matcher: checked.map(|words| Matcher::new(words, Mode::Text)),
                    ways: splits
                        .gives_all
                        .then(|| WayTable::new(splits.general(), splits.in_text.is_some())),
                    search: PartsSearch::new(language, words, splits),
                }))
            }
            Purpose::Scan(dfa, variants) => {
                let (whole, searched) =
                    (Whole::new(dfa, reads_symbols), first.as_ref().unwrap_or(dfa));
                let known = whole.for_search().filter(|_| first.is_none() || searched == dfa);
                let tokens = Tokens::new(searched, lookaround, known);
                let parted = variants.iter().map(|it| Ok((it, SplitPlan::new(&it.splits, true)?)));
                Self::Lexer(LexerPlan {
                    whole,
                    tokens: tokens.into(),
                    parted: parted.collect::<Result<_>>()?,
                })
            }
            Purpose::Rewrite(cascade, place) => Self::Rewrite(stages(cascade, place)?),
            Purpose::Lookup(whole, item) => {
                Self::Dictionary(DictionaryPlan::new(whole, item)?.into())
            }
        })
    }

    /// Lets the specialised code of a `struct` or an `enum` read the runtime's trie, where that fits.
    pub fn prefer_standard_kinds(&mut self) {
        let tables = match self {
            Self::Recognizer(plan) => {
                vec![Some(&mut plan.matcher.table), plan.stream.as_mut().map(|it| &mut it.table)]
            }
            Self::Lexer(plan) => vec![Some(plan.whole.table_mut())],
            Self::Parts(plan) => vec![plan.matcher.as_mut().map(|it| &mut it.table)],
            Self::Function(_) | Self::Dictionary(_) | Self::Rewrite(_) => Vec::new(),
        };
        tables.into_iter().flatten().for_each(|table| table.classifier.prefer_standard());
    }
}

impl<'a> PartsSearch<'a> {
    fn new(
        Language { first, lookaround, .. }: &'a Language,
        words: &Words<Dfa>,
        splits: &Splits,
    ) -> Self {
        let looks = !matches!(lookaround, Lookaround::None);
        let Words::Built(whole) = words else {
            return Self::Unbuilt(
                Around::new(lookaround),
                looks.then(|| WayTable::new(&splits.whole, false)),
            );
        };
        let search = Search::new(first.as_ref().unwrap_or(whole), lookaround, None);
        let differs = looks || first.as_ref().is_some_and(|first| first != whole);
        Self::Built(search.into(), differs.then(|| Stored::new(whole)))
    }
}

impl<'a> RecognizerPlan<'a> {
    fn new(
        Language { first, lookaround, .. }: &'a Language,
        whole: &Dfa,
        longest: Option<&'a Lookaround>,
        set_names: &'a [(String, SymbolSet)],
    ) -> Self {
        let (matcher, searched) =
            (Matcher::new(whole, Mode::Text), first.as_ref().unwrap_or(whole));
        let longest = longest.filter(|longest| match longest {
            Lookaround::None => searched != whole,
            Lookaround::Neighbours(in_text) => searched != in_text,
            Lookaround::Contexts(_) => true,
        });
        let known = matcher.for_search();
        Self {
            stream: (!matcher.can_resume()).then(|| Matcher::for_stream(whole)),
            search: Search::new(searched, lookaround, known.filter(|_| longest.is_none())),
            longest: longest.map(|longest| Pattern::new(whole, longest, known)),
            matcher,
            set_names,
        }
    }
}

impl<'a> SplitPlan<'a> {
    fn new(splits: &'a Splits, has_words: bool) -> Result<Self> {
        let splitter = if has_words { splitter(splits)? } else { None };
        Ok(Self { splits, splitter, slots: SlotsPlan::of_parts(&splits.values)? })
    }
}

/// For a rule whose words are built.
pub fn splitter(splits: &Splits) -> Result<Option<Splitter>> {
    let Splits { occurrences, in_text, limits, parts, values, .. } = splits;
    let plan = |limits| Splitter::new(splits.general(), occurrences, in_text.is_some(), limits);
    match splits.gives_all {
        true => Ok(plan(limits.max_states(TRIAL_STATES)).ok()),
        false => plan(*limits)
            .map(Some)
            .map_err(|it| past_limit(it, (parts, values), "to find where", "lies")),
    }
}

pub fn stages(cascade: &Cascade, place: &Place) -> Result<Vec<Stage>> {
    let stages = cascade.stages.iter().map(|stage| Stage::new(stage));
    stages.collect::<Option<_>>().ok_or_else(|| {
        place.error(format!(
            "one of its rules has more states than the limit of {MAX_COUNT}\n\
             help: split its list of words, or look them up in a `Map`"
        ))
    })
}
