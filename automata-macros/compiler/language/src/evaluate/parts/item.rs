//! The splits of a `struct` with a lifetime, and the checks on them.

use super::ambiguity::{self, AmbiguityWitness, starts_first};
use super::endless::Endless;
use super::options::Options;
use super::split::Split;
use super::splits::Splits;
use super::survey::{AS_IN_REGEX, Part, Survey};
use crate::diagnostic::Result;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::first::Ordered;
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::lookaround::markers::has_contexts;
use crate::evaluate::value::{Reads, Value, Words};
use crate::parse::program::{Item, Parted, Semantics};
use automata_engine::tags::tag::{MAX_PARTS, letters};
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{ACCEPT, Budget, Dfa, Symbol};
use std::rc::Rc;

struct Rule<'a> {
    item: &'a Item,
    parts: Vec<Part>,
    names: Vec<String>,
}

/// The splits of a whole input, those of a match in a text if the rule looks around, and its sides.
/// Under `leftmost_first`, also the NFA that they come from.
type Forms = (Dfa, Option<Dfa>, LookaroundBuilder, Option<Ordered>);

/// The splits of a whole input or of a match in a text, and what stands for their sides.
type InForm<'a> = (&'a TaggedDfa, &'a LookaroundBuilder);

impl Evaluator<'_> {
    pub(in crate::evaluate) fn splits(
        &mut self,
        item: &Item,
        parted: &Parted,
        words: &Words<Value>,
    ) -> Result<(Splits, LookaroundBuilder, Option<Ordered>)> {
        let survey = Survey::new(self.program, item.language);
        let parts = survey.of_definition(item.language)?;
        let rule =
            Rule { item, names: parts.iter().map(|part| part.name.clone()).collect(), parts };
        self.check_has_parts(&rule, words.built().map_or(Reads::Text, |it| it.reads))?;
        rule.parts.iter().try_for_each(|part| self.check_type(part))?;
        let preferences = Options::new(item, &parted.preferences, &rule.names)?.preferences();
        let (whole, in_text, lookaround, ordered) = match item.semantics {
            Semantics::LeftmostFirst => self.ordered_forms(&rule)?,
            _ => self.tagged_forms(&rule, survey, words)?,
        };
        let whole =
            self.build(&item.place, |budget| TaggedDfa::new(whole, preferences.clone(), budget))?;
        let in_text = self.build_for_search(item, |budget| {
            in_text.map(|in_text| TaggedDfa::new(in_text, preferences, budget)).transpose()
        })?;
        // The simpler form comes first, for the sake of the message.
        let searched = in_text.iter().map(|splits| (splits, &lookaround));
        for form in [(&whole, &LookaroundBuilder::None)].into_iter().chain(searched) {
            self.check_not_endless(&rule, form)?;
            if parted.preferences.first().is_none() && item.semantics == Semantics::One {
                self.check_unambiguous(&rule, form)?;
            }
        }
        let gives_all = item.semantics == Semantics::All;
        let general = in_text.as_ref().unwrap_or(&whole);
        let occurrences = self.build(&item.place, |budget| general.occurrences(budget))?;
        let (Rule { names, parts, .. }, limits) = (rule, self.limits());
        let splits = Splits { names, parts, occurrences, whole, in_text, gives_all, limits };
        Ok((splits, lookaround, ordered))
    }

    fn tagged_forms(
        &mut self,
        Rule { item, names, .. }: &Rule,
        survey: Survey,
        words: &Words<Value>,
    ) -> Result<Forms> {
        let marked = self.tagged(item.language, survey, names)?;
        if let Words::Unbuilt = words {
            let value = Value::new(marked.clone(), Reads::Text);
            self.check_contexts(&value, Some(&item.name.to_string()), &item.place)?;
        }
        let lookaround = self.lookaround(item, &marked)?;
        let (whole, in_text) = self.forms(item, &marked, &lookaround)?;
        Ok((whole, in_text, lookaround, None))
    }

    fn ordered_forms(&mut self, Rule { item, names, .. }: &Rule) -> Result<Forms> {
        let marked = self.required(item.language)?.dfa;
        let form = self.lookaround(item, &marked)?;
        let mut ordered = self.ordered(item, &marked, names, &form)?;
        let whole = self.first_splits(item, &mut ordered, &LookaroundBuilder::None)?;
        let in_text = form.looks().then(|| self.first_splits(item, &mut ordered, &form));
        Ok((whole, in_text.transpose()?, form, Some(ordered)))
    }

    /// The splits of an item, with assertions and contexts as symbols.
    pub(crate) fn marked_splits(&mut self, item: &Item, names: &[String]) -> Result<Rc<Dfa>> {
        self.use_limits_of(item.language);
        self.tagged(item.language, Survey::new(self.program, item.language), names)
    }

    fn check_has_parts(&self, Rule { item, parts, .. }: &Rule, reads: Reads) -> Result<()> {
        let name = &item.name;
        let Some(first) = parts.first() else {
            return Err(item.place.error(format!(
                "`{name}` has a lifetime, but no parts to borrow the text\n\
                 help: name a part, as in `stem @ X` or a regex's `(?<stem>X)`, or leave out the lifetime"
            )));
        };
        if matches!(reads, Reads::Symbols(_)) {
            return Err(first.place.error(format!(
                "a part is a slice of text, but `{name}` reads {}\n\
                 help: use an `enum` item, whose `scan` cuts a slice into tokens",
                self.program.describe(reads)
            )));
        }
        let Some(part) = parts.get(MAX_PARTS) else { return Ok(()) };
        Err(part.place.error(format!("a rule can have at most {MAX_PARTS} parts")))
    }

    /// The value of a typed part comes from its text alone.
    fn check_type(&mut self, Part { name, place, item, .. }: &Part) -> Result<()> {
        let Some(item) = item.map(|item| &self.program.items[item]) else { return Ok(()) };
        let words = self.required(item.language)?.dfa;
        if !words.has_assertions() && !has_contexts(&words) {
            return Ok(());
        }
        Err(place.error(format!(
            "`{}` looks at the text around a match, so the text of `{name}` does not tell its value\n\
             help: move its contexts and assertions into this rule",
            item.name
        )))
    }

    fn check_not_endless(&self, rule: &Rule, (splits, form): InForm) -> Result<()> {
        let Some(endless) = Endless::find(splits) else { return Ok(()) };
        let Part { name, place, .. } = &rule.parts[endless.part];
        let word = endless.word(&splits.dfa, &mut Budget::new(self.limits()));
        let word = word.map_or("a word".into(), |word| self.spell_in(form, &word));
        Err(place.error(format!(
            "the part `{name}` repeats and may be empty, so {word} has endlessly many splits\n\
             help: let it read at least one letter, as in `({name} @ (X - \"\"))*`\n{AS_IN_REGEX}"
        )))
    }

    fn check_unambiguous(&self, rule: &Rule, (splits, form): InForm) -> Result<()> {
        let ambiguity =
            ambiguity::find(splits, ACCEPT, &mut Budget::new(self.limits())).map_err(|it| {
                let error = ambiguity::past_limit(
                    it,
                    &rule.parts,
                    "to check that",
                    "lies in only one place",
                );
                error.place.error(format!("{}\n{AS_IN_REGEX}", error.message))
            })?;
        let Some(AmbiguityWitness { winner, loser }) = ambiguity else { return Ok(()) };
        let word = self.spell_in(form, &winner);
        let naming = match ambiguity::divergence(&winner, &loser) {
            tags @ [Some(early), _] if starts_first(tags) => format!(
                "\nhelp: under either option `{}` starts as early as it can; for a repetition before \
                 it to be greedy, name that too, as in `skipped @ .*` or `(?<skipped>.*)`, and make it longest",
                rule.names[early.part()]
            ),
            _ => String::new(),
        };
        let [winner, loser] =
            [winner, loser].map(|split| Split::new(form.inside(&split).to_vec(), &rule.names));
        Err(rule.item.place.error(format!(
            "`{}` splits {word} in two ways:\n    {winner}\n    {loser}\n\
             help: tighten the rule, or say how parts choose with `#[dfa(longest)]` or `#[dfa(shortest)]`, \
             or for some of them with `#[dfa(shortest({}))]`\n\
             help: to get every reading from `parse_all`, write `#[dfa(all)]`\n\
             {AS_IN_REGEX}{naming}",
            rule.item.name, rule.names[0]
        )))
    }

    /// The letters of a split as a message shows them, with any text around: `"b" after "a"`.
    pub(crate) fn spell_in(&self, form: &LookaroundBuilder, split: &[Symbol]) -> String {
        let mut spelled = self.program.spell(&letters(form.inside(split)), Reads::Text);
        if let &[first, .., last] = split {
            let texts = form.example([first, last], &mut Budget::new(self.limits()));
            for (side, text) in ["after", "before"].into_iter().zip(texts.unwrap_or_default()) {
                if !text.is_empty() {
                    spelled += &format!(" {side} {}", self.program.spell(&text, Reads::Text));
                }
            }
        }
        spelled
    }
}
