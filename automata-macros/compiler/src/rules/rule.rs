//! One `let` or item: its automaton, and what it says of words.

use super::message::Error;
use super::readings::Found;
use super::rule_set::RuleSet;
use super::sample;
use super::source::Source;
use automata_engine::{
    Budget, CONTEXTS, Count, Dfa as RawDfa, EDGE, Lookaround, Symbol, SymbolSet,
};
use automata_language::evaluate::lookaround::builder::LookaroundBuilder;
use automata_language::evaluate::lookaround::markers::without;
use automata_language::evaluate::parts::splits::Splits;
use automata_language::evaluate::set_names::named_sets;
use automata_language::evaluate::value::{Reads, Value, Words};
use automata_language::explain::{Word, how_accepted, parts_of, why_rejected};
use automata_language::parse::program::{DefinitionId, Item, ItemKind, SymbolType};
use automata_runtime::__internal::with_final_sigma;
use automata_runtime::{__internal::Interpreted, Dfa};

/// The statement that defines a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// `let`
    Let,
    /// `fn`
    Fn,
    /// `struct`
    Struct,
    /// `enum`
    Enum,
    /// `static`
    Static,
    /// `rewrite`
    Rewrite,
}

/// A name and its size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The name, after its modules.
    pub name: String,
    /// What defines it.
    pub kind: Kind,
    /// The states of its minimal automaton and its words, unless it has parameters, is unbuilt or is a `rewrite`.
    pub size: Option<(usize, Count)>,
    /// As [`Rule::needs_neighbours`]. The size is that of its whole inputs, which are then none.
    pub needs_neighbours: bool,
    /// Whether it has no size because it is large, and serves only an item with `all`.
    pub is_unbuilt: bool,
}

/// An item, or a `let` without parameters.
///
/// Over the symbols of an enum, a word is written as the names of its variants with spaces
/// between, such as `Det Noun`. A name that the rules never use is any other variant.
pub struct Rule<'r> {
    source: &'r Source,
    rule_set: &'r RuleSet,
    id: DefinitionId,
    reads: Reads,
    words: Words<Settled>,
    splits: Option<&'r Splits>,
}

/// The words of a rule.
struct Settled {
    value: Value,
    /// What it matches as a whole input.
    whole: RawDfa,
}

impl Settled {
    fn new(source: &Source, rule_set: &RuleSet, id: DefinitionId) -> Result<Self, Error> {
        let definition = rule_set.program.definition(id);
        // An `enum` has labels that its union has not.
        let item = rule_set.item(id).filter(|(item, _)| item.kind != ItemKind::Enum);
        let known = item.and_then(|(_, language)| language.whole()).cloned();
        let settled = rule_set.evaluate(id, |evaluator| {
            if definition.parameter_count > 0 {
                let name = definition.name.as_deref().unwrap_or_default();
                return Err(definition.place.error(format!(
                    "`{name}` has parameters, so it is no language until it is called\n\
                     help: name a call of it: `let example = {name}(..);`"
                )));
            }
            let value = evaluator.required(id)?;
            let whole = evaluator.build(&definition.place, |budget| {
                let whole =
                    known.map_or_else(|| evaluator.markers.whole(&value.dfa, budget), Ok)?;
                between_edges(whole, budget)
            })?;
            Ok(Self { value, whole })
        });
        settled.map_err(|error| source.error(&error))
    }
}

impl<'r> Rule<'r> {
    pub(super) fn new(
        source: &'r Source,
        rule_set: &'r RuleSet,
        id: DefinitionId,
    ) -> Result<Self, Error> {
        if let Some((Item { name, place, .. }, _)) =
            rule_set.item(id).filter(|it| it.0.kind == ItemKind::Rewrite)
        {
            return Err(source.error(&place.error(format!(
                "`{name}` is a `rewrite`, so it has no words of its own\n\
                 help: try it with `automata apply`, or name a language of it: `let example = {name}(..);`"
            ))));
        }
        let language = rule_set.item(id).map(|(_, language)| language);
        let words = match language.is_some_and(|language| language.whole().is_none()) {
            true => Words::Unbuilt,
            false => Words::Built(Settled::new(source, rule_set, id)?),
        };
        let reads = words.built().map_or(Reads::Text, |words| words.value.reads);
        Ok(Self { source, rule_set, id, reads, words, splits: language.and_then(|it| it.splits()) })
    }

    /// Runs on the words, which only an item with `all` lacks at first.
    fn with_words<T>(&self, run: impl FnOnce(&Settled) -> T) -> Result<T, Error> {
        match &self.words {
            Words::Built(words) => Ok(run(words)),
            Words::Unbuilt => Ok(run(&Settled::new(self.source, self.rule_set, self.id)?)),
        }
    }

    /// Whether the whole word matches.
    pub fn matches(&self, word: &str) -> bool {
        match &self.words {
            Words::Built(words) => words.whole.has_word(self.symbols(word)),
            Words::Unbuilt => self.split(word).is_some(),
        }
    }

    /// What `parse` makes of a word, as an assertion writes it: `root @ "ev" plural @ "ler"`.
    /// `None` if the word is rejected, or the rule is no `struct` with a lifetime.
    pub fn split(&self, word: &str) -> Option<String> {
        Some(self.splits?.split(word)?.to_string())
    }

    /// What an item says of a word besides that it matches: the variant of an `enum` with any split, each of the
    /// [`values`](Self::values) of a `Map`, the [`split`](Self::split) of a `struct`, or under `all`
    /// each reading. After a split, and a tab each, come its typed parts: `case: Locative`.
    pub fn readings<'a>(&'a self, word: &'a str) -> impl Iterator<Item = String> + 'a {
        let splits = self.splits.into_iter().flat_map(move |splits| {
            self.rule_set.readings(splits, word, None).take(if splits.gives_all {
                usize::MAX
            } else {
                1
            })
        });
        self.rule_set.values(self.id, word, &self.symbols(word)).into_iter().chain(splits)
    }

    /// A function that gives the matches in a text that are not empty, as `find_iter` does, or for an
    /// `enum` the tokens of `scan`. Any other rule is searched for as a `struct` would be.
    ///
    /// # Errors
    ///
    /// The rule reads symbols, or settling its assertions and contexts passes the state limit.
    pub fn finder(&self) -> Result<impl Fn(&str) -> Vec<Found>, Error> {
        if self.reads_symbols() {
            let place = &self.rule_set.program.definition(self.id).place;
            let reads = self.rule_set.program.describe(self.reads);
            return Err(self
                .source
                .error(&place.error(format!("this reads {reads}, and no text"))));
        }
        let (whole, lookaround) = match self.rule_set.item(self.id) {
            Some((item, it)) if matches!(item.kind, ItemKind::Struct | ItemKind::Enum) => {
                // Unbuilt words are found by a walk, which asks only for the sides.
                (it.searched().cloned().unwrap_or_else(RawDfa::nothing), it.lookaround.clone())
            }
            _ => self.with_words(|it| {
                Ok((it.whole.clone(), self.lookaround(it, ItemKind::Struct)?))
            })??,
        };
        Ok(move |text: &str| {
            self.rule_set.find_all(self.id, Interpreted(&whole, &lookaround), text)
        })
    }

    /// The values that a `Map` has for a word, in order. Each is text as it was written, with a tab
    /// between the cells of a tuple. Other rules have none.
    pub fn values(&self, word: &str) -> Vec<String> {
        self.rule_set.dictionary(self.id).map(|plan| plan.values_of(word)).unwrap_or_default()
    }

    /// What [`Map::suggestions`](automata_runtime::Map::suggestions) gives: each word within `k`
    /// edits, with their number.
    ///
    /// # Errors
    ///
    /// The rule is no `static` item.
    pub fn suggestions(&self, word: &str, k: usize) -> Result<Vec<(String, usize)>, Error> {
        let plan = self.rule_set.dictionary(self.id).ok_or_else(|| {
            let definition = self.rule_set.program.definition(self.id);
            let name = definition.name.as_deref().unwrap_or_default();
            self.source.error(&definition.place.error(format!(
                "`{name}` is no dictionary, so it has no suggestions\n\
                 help: make one of its words: `static WORDS: Set = {name};`"
            )))
        })?;
        Ok(plan.suggestions(word, k))
    }

    /// Whether the word is accepted, and then in which parts, by which sub-rules, or why not.
    pub fn explain(&self, word: &str) -> String {
        let (program, symbols) = (&self.rule_set.program, self.symbols(word));
        let name = program.definition(self.id).name.as_deref().unwrap_or_default();
        let is_accepted = self.matches(word);
        let holds_match =
            self.needs_neighbours() && self.finder().is_ok_and(|find| !find(word).is_empty());
        let hint = match () {
            _ if holds_match => {
                "\n  it matches inside that text, but never a whole input: see `automata find`"
            }
            _ if !is_accepted
                && (self.needs_neighbours() || self.fits_but_for_conditions(&symbols)) =>
            {
                "\n  to try it inside a text, use `automata find`"
            }
            _ => "",
        };
        let reasons = self.rule_set.evaluate(self.id, |evaluator| match self.splits {
            _ if holds_match => None,
            // Its sub-rules read the edges too, which are no part of the word.
            _ if self.words.built().is_some_and(|it| it.value.dfa.symbols().contains(EDGE)) => None,
            _ if !is_accepted => Some(why_rejected(evaluator, self.id, &symbols)),
            Some(splits) => Some(parts_of(program, word, &splits.split(word)?)),
            None => Some(how_accepted(evaluator, self.id, &symbols)),
        });
        let (verdict, reasons) =
            (if is_accepted { "accepts" } else { "rejects" }, reasons.unwrap_or_default());
        let word = Word { symbols: &symbols, reads: self.reads, program };
        let word = word.quote(&(0..symbols.len()));
        format!("`{name}` {verdict} {word}{reasons}{hint}")
    }

    /// Whether a word matches if contexts and assertions are taken to hold.
    fn fits_but_for_conditions(&self, word: &[Symbol]) -> bool {
        let Words::Built(Settled { value: Value { dfa: marked, .. }, .. }) = &self.words else {
            return false;
        };
        let conditions = SymbolSet::from_ranges([(CONTEXTS.start, Symbol::MAX - 1)]);
        let conditions = marked.symbols().intersection(&conditions);
        !conditions.is_empty()
            && without(marked, &conditions, &mut sample::roomy())
                .is_ok_and(|words| words.has_word(word.iter().copied()))
    }

    /// Words of the language that can be printed one to a line, each once, in an order that the
    /// seed decides. They end only when there are no more.
    pub fn samples(&self, seed: u64) -> impl Iterator<Item = String> + use<> {
        self.with_words(|words| self.samples_of(words, seed)).into_iter().flatten()
    }

    fn samples_of(&self, words: &Settled, seed: u64) -> impl Iterator<Item = String> + use<> {
        let variants: Option<Vec<_>> = self
            .symbol_type()
            .map(|symbols| symbols.variants.iter().map(ToString::to_string).collect());
        let listed = self.listed(words);
        let samples = match &variants {
            Some(variants) => {
                let named = SymbolSet::from_ranges([(1, variants.len() as Symbol)]);
                sample::over(&words.whole, &named, seed)
            }
            None => sample::printable(listed.as_ref().unwrap_or(&words.whole), seed),
        };
        let is_folded = listed.is_some();
        samples.map(move |word| match &variants {
            Some(variants) => {
                let names = word.chars().map(|symbol| variants[symbol as usize - 1].as_str());
                names.collect::<Vec<_>>().join(" ")
            }
            None if is_folded => with_final_sigma(word),
            None => word,
        })
    }

    /// Whether its contexts or assertions let no whole input match, as in `after(V) "t"`.
    pub fn needs_neighbours(&self) -> bool {
        match self.splits {
            Some(splits) => splits.whole.dfa.is_empty() && !splits.general().dfa.is_empty(),
            None => {
                self.words.built().is_some_and(|it| it.whole.is_empty() && !it.value.dfa.is_empty())
            }
        }
    }

    /// Whether it reads the symbols of an enum, and not text.
    pub fn reads_symbols(&self) -> bool {
        self.symbol_type().is_some()
    }

    /// Its automaton, which knows the names of its classes. For an `enum` item, that is the union
    /// of the variants. Symbols are the characters from U+0001 on, in the order of their first use.
    ///
    /// # Errors
    ///
    /// Settling assertions such as `\b` for search passes the state limit, or building the words of an
    /// item with `all` does.
    pub fn to_dfa(&self) -> Result<Dfa, Error> {
        let kind = self.rule_set.item(self.id).map_or(ItemKind::Struct, |(item, _)| item.kind);
        let (names, limits) =
            self.rule_set.evaluate(self.id, |it| (named_sets(it, self.id), it.limits()));
        let longest =
            self.with_words(|it| Ok((it.whole.clone(), self.lookaround(it, kind)?)))??;
        let item = self.rule_set.item(self.id).filter(|_| kind == ItemKind::Struct);
        let first = item.and_then(|(_, it)| Some((it.first.clone()?, it.lookaround.clone())));
        Ok(Dfa::__of_forms(longest, first, names).with_limits(limits))
    }

    /// What search would run, were the rule an item of this kind.
    fn lookaround(&self, words: &Settled, kind: ItemKind) -> Result<Lookaround, Error> {
        let (marked, place) = (&words.value.dfa, &self.rule_set.program.definition(self.id).place);
        let built = self.rule_set.evaluate(self.id, |evaluator| {
            evaluator.build(place, |_| {
                let budget = &mut Budget::for_search(evaluator.limits());
                let builder = LookaroundBuilder::of_item(kind, &evaluator.markers, marked, budget)?;
                builder.finish(builder.in_text(marked, budget)?, budget)
            })
        });
        built.map_err(|error| self.source.error(&error))
    }

    /// The words of a dictionary that ignores case, in the one case in which it lists them.
    fn listed(&self, words: &Settled) -> Option<RawDfa> {
        let lexicon = self.rule_set.dictionary(self.id)?.0.lexicon.view();
        words.value.entries.folding?;
        let letters = (1..).map(|code| lexicon.letters.letter(code));
        let letters = letters.take(lexicon.letters.bytes.len() / lexicon.letters.width).collect();
        Some(sample::restricted(&words.whole, RawDfa::one_of(&letters).star(&mut sample::roomy())))
    }

    fn symbol_type(&self) -> Option<&'r SymbolType> {
        let Reads::Symbols(id) = self.reads else { return None };
        Some(&self.rule_set.program.symbol_types[id.0])
    }

    fn symbols(&self, word: &str) -> Vec<Symbol> {
        let Some(SymbolType { variants, .. }) = self.symbol_type() else {
            return word.chars().map(Symbol::from).collect();
        };
        let number = |path: &str| {
            let name = path.rsplit("::").next().unwrap_or(path);
            variants.iter().position(|variant| variant == name).map_or(0, |at| at as Symbol + 1)
        };
        word.split([' ', '\t', ',']).filter(|name| !name.is_empty()).map(number).collect()
    }
}

/// A `let` for use in contexts may hold `#`. A whole input has one on each side, and none inside.
fn between_edges(raw: RawDfa, budget: &mut Budget) -> automata_engine::Result<RawDfa> {
    if !raw.symbols().contains(EDGE) {
        return Ok(raw);
    }
    let edge = RawDfa::symbol(EDGE).repeat(0, Some(1), budget)?;
    let inside = raw.strip_prefix(&edge, budget)?.strip_suffix(&edge, budget)?;
    inside.intersection(&RawDfa::any_char().star(budget)?, budget)
}

fn kind_of(rule_set: &RuleSet, id: DefinitionId) -> Kind {
    match rule_set.item(id).map(|(item, _)| item.kind) {
        None => Kind::Let,
        Some(ItemKind::Fn) => Kind::Fn,
        Some(ItemKind::Struct) => Kind::Struct,
        Some(ItemKind::Enum) => Kind::Enum,
        Some(ItemKind::Static) => Kind::Static,
        Some(ItemKind::Rewrite) => Kind::Rewrite,
    }
}

impl Summary {
    pub(super) fn new(source: &Source, rule_set: &RuleSet, id: DefinitionId, name: String) -> Self {
        let is_unbuilt = rule_set.is_unbuilt(id);
        let rule = if is_unbuilt { None } else { Rule::new(source, rule_set, id).ok() };
        // An `enum` has more states than its union, as it tells the variants apart.
        let item =
            rule_set.item(id).filter(|_| !is_unbuilt).and_then(|(_, language)| language.whole());
        let raw = item.or(rule.as_ref().and_then(|rule| Some(&rule.words.built()?.whole)));
        // Words that differ only in case may be one word of a dictionary.
        let listed = rule_set.dictionary(id).map(|plan| Count::Exactly(plan.0.lexicon.len as u128));
        let size = raw.map(|raw| (raw.state_count(), listed.unwrap_or_else(|| raw.word_count())));
        let needs_neighbours = rule.as_ref().is_some_and(Rule::needs_neighbours);
        Self { name, kind: kind_of(rule_set, id), size, needs_neighbours, is_unbuilt }
    }
}
