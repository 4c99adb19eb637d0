//! The splits of a `struct` with a lifetime or of a variant, and the checks on them.

use super::ambiguity::{self, AmbiguityWitness, starts_first};
use super::endless::Endless;
use super::marks::with_marks;
use super::options::Options;
use super::split::Split;
use super::splits::{Splits, Values};
use super::survey::{AS_IN_REGEX, Part, Survey};
use crate::diagnostic::{Diagnostic, Result};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::first::Ordered;
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::lookaround::markers::has_contexts;
use crate::evaluate::value::{Reads, Value, Words};
use crate::parse::program::{Item, Parted, Preference, Semantics};
use automata_engine::tags::tag::{MAX_PARTS, letters};
use automata_engine::tags::tagged::{Occurrence, TaggedDfa};
use automata_engine::{ACCEPT, Budget, Dfa, Symbol};
use std::rc::Rc;

struct Rule<'a> {
    item: &'a Item,
    parts: Vec<Part>,
    names: Vec<String>,
    values: Values,
    /// For a variant, what its `enum` sees around a match.
    outer: Option<&'a LookaroundBuilder>,
}

pub(super) fn has_no_parts(Item { name, place, .. }: &Item) -> Diagnostic {
    place.error(format!(
        "`{name}` has a lifetime, but no parts to borrow the text\n\
         help: name a part, as in `stem @ X` or a regex's `(?<stem>X)`, or leave out the lifetime"
    ))
}

impl Rule<'_> {
    /// The last line of a message, unless a `rewrite` rules that option out.
    fn order_help(&self) -> String {
        if self.parts.iter().any(|part| part.is_rewritten) {
            String::new()
        } else {
            format!("\n{AS_IN_REGEX}")
        }
    }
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
        outer: Option<&LookaroundBuilder>,
    ) -> Result<(Splits, LookaroundBuilder, Option<Ordered>)> {
        let survey = Survey::new(self.program, item.language);
        let parts = survey.of_definition(item.language)?;
        let names = parts.iter().map(|part| part.name.clone()).collect();
        let mut rule = Rule { item, names, parts, values: Values::default(), outer };
        self.check_has_parts(&rule, words.built().map_or(Reads::Text, |it| it.reads))?;
        rule.parts.iter().try_for_each(|part| self.check_type(part))?;
        let mut preferences = Options::new(item, &parted.preferences, &rule.names)?.preferences();
        let with_marks = self.find_values(&mut rule, parted)?;
        let part_count =
            rule.values.surfaces.iter().fold(rule.parts.len(), |count, it| count.max(it.marks.end));
        if part_count > MAX_PARTS {
            return Err(item.place.error(format!(
                "under a `rewrite`, each variant counts as a part, and a rule can have at most {MAX_PARTS}"
            )));
        }
        preferences.resize(part_count, Preference::Longest);
        let (whole, in_text, lookaround, ordered) = match item.semantics {
            Semantics::LeftmostFirst => self.ordered_forms(&rule)?,
            _ => {
                let marked = with_marks.map_or_else(
                    || self.tagged(item.language, survey, &rule.names),
                    |it| Ok(it.into()),
                )?;
                self.tagged_forms(&rule, &marked, words)?
            }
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
        let mut occurrences =
            self.build(&item.place, |budget| general.occurrences(rule.parts.len(), budget))?;
        occurrences.resize(part_count, Occurrence::Optional);
        let (Rule { names, parts, values, .. }, limits) = (rule, self.limits());
        let splits =
            Splits { names, parts, occurrences, values, whole, in_text, gives_all, limits };
        Ok((splits, lookaround, ordered))
    }

    /// Does what `forms` and a `rewrite` need of typed parts. For the second, it gives the splits.
    fn find_values(
        &mut self,
        Rule { item, parts, names, values, .. }: &mut Rule,
        parted: &Parted,
    ) -> Result<Option<Dfa>> {
        let mut typed = parts.iter().filter(|part| part.item.is_some());
        if let (Some(place), None) = (&parted.forms, typed.clone().next()) {
            return Err(place.error(format!(
                "`forms` takes a value for each typed part, and `{}` has none\n\
                 help: write `name: X`, where X is an `enum` item or a `Map`",
                item.name
            )));
        }
        let is_rewritten = typed.any(|part| part.is_rewritten);
        if !is_rewritten && parted.forms.is_none() {
            return Ok(None);
        }
        let keys = self.keys(parts, item.semantics == Semantics::All)?;
        let keyed = self.tagged_with(
            item.language,
            Survey::new(self.program, item.language),
            names,
            &keys.words,
        )?;
        values.forms = parted
            .forms
            .as_ref()
            .map(|place| self.forms_of(&keyed, &keys, parts, place))
            .transpose()?;
        let marked = is_rewritten
            .then(|| self.build(&item.place, |budget| with_marks(&keyed, &keys, budget)));
        let (splits, surfaces) = marked.transpose()?.unzip();
        (values.domains, values.surfaces) = (keys.domains, surfaces.unwrap_or_default());
        Ok(splits)
    }

    fn form(&self, Rule { item, outer, .. }: &Rule, marked: &Dfa) -> Result<LookaroundBuilder> {
        let outer = outer.filter(|_| marked.has_assertions() || has_contexts(marked));
        outer.map_or_else(|| self.lookaround(item, marked), |form| Ok(form.clone()))
    }

    fn tagged_forms(
        &mut self,
        rule @ Rule { item, .. }: &Rule,
        marked: &Rc<Dfa>,
        words: &Words<Value>,
    ) -> Result<Forms> {
        if let Words::Unbuilt = words {
            let value = Value::new(marked.clone(), Reads::Text);
            self.check_contexts(&value, Some(&item.name.to_string()), &item.place)?;
        }
        let lookaround = self.form(rule, marked)?;
        let (whole, in_text) = self.forms(item, marked, &lookaround)?;
        Ok((whole, in_text, lookaround, None))
    }

    fn ordered_forms(&mut self, rule @ Rule { item, names, .. }: &Rule) -> Result<Forms> {
        let marked = self.required(item.language)?.dfa;
        let form = self.form(rule, &marked)?;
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
        let first = parts.first().ok_or_else(|| has_no_parts(item))?;
        if matches!(reads, Reads::Symbols(_)) {
            return Err(first.place.error(format!(
                "a part is a slice of text, but `{name}` reads {}\n\
                 help: use an `enum` item with no parts, whose `scan` cuts a slice into tokens",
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
        let Part { name, place, .. } = &rule.parts[rule.values.owner(endless.part)];
        let word = endless.word(&splits.dfa, &mut Budget::new(self.limits()));
        let word = word.map_or("a word".into(), |word| self.spell_in(form, &word));
        Err(place.error(format!(
            "the part `{name}` repeats and may be empty, so {word} has endlessly many splits\n\
             help: let it read at least one letter, as in `({name} @ (X - \"\"))*`{}",
            rule.order_help()
        )))
    }

    fn check_unambiguous(&self, rule: &Rule, (splits, form): InForm) -> Result<()> {
        let ambiguity =
            ambiguity::find(splits, ACCEPT, &mut Budget::new(self.limits())).map_err(|it| {
                let error = ambiguity::past_limit(
                    it,
                    (&rule.parts, &rule.values),
                    "to check that",
                    "lies in only one place",
                );
                error.place.error(format!("{}{}", error.message, rule.order_help()))
            })?;
        let Some(AmbiguityWitness { winner, loser }) = ambiguity else { return Ok(()) };
        let word = self.spell_in(form, &winner);
        let naming = match ambiguity::divergence(&winner, &loser) {
            tags @ [Some(early), _] if starts_first(tags) => format!(
                "\nhelp: under either option `{}` starts as early as it can; for a repetition before \
                 it to be greedy, name that too, as in `skipped @ .*` or `(?<skipped>.*)`, and make it longest",
                rule.names[rule.values.owner(early.part())]
            ),
            _ => String::new(),
        };
        let [winner, loser] = [winner, loser].map(|split| {
            let (split, names) = (form.inside(&split), &rule.names);
            format!(
                "{}{}",
                Split::new(split.to_vec(), names),
                rule.values.describe(split, names, "    ")
            )
        });
        let all = if rule.outer.is_some() {
            ""
        } else {
            "\nhelp: to get every reading from `parse_all`, write `#[dfa(all)]`"
        };
        Err(rule.item.place.error(format!(
            "`{}` splits {word} in two ways:\n    {winner}\n    {loser}\n\
             help: tighten the rule, or say how parts choose with `#[dfa(longest)]` or `#[dfa(shortest)]`, \
             or for some of them with `#[dfa(shortest({}))]`{all}{}{naming}",
            rule.item.name, rule.names[0], rule.order_help()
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
