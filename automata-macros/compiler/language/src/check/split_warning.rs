//! Warns of the splits that follow from an item's options, but are unlikely to be meant.

use super::split_witnesses::Chosen;
use super::suspicious::{MAX_REWRITES, SMALL_STATES, budget_for};
use crate::diagnostic::{Diagnostic, Place};
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::parts::ambiguity::{divergence, losers, starts_first};
use crate::evaluate::parts::endless::Endless;
use crate::evaluate::parts::options::Options;
use crate::evaluate::parts::split::Split;
use crate::evaluate::parts::splits::Splits;
use crate::evaluate::parts::survey::{AS_IN_REGEX, Part, Survey};
use crate::parse::program::{Expr, Item, Op, Preference};
use automata_engine::regex::free_repetitions;
use automata_engine::tags::tag::{PartId, Tag, letters};
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{Budget, Result, Symbol};
use std::ops::Range;

/// A warning, if there is cause for one. An error means that it was too costly to tell.
type Finding = Result<Option<Diagnostic>>;

struct Review<'e, 'a> {
    evaluator: &'e mut Evaluator<'a>,
    item: &'e Item,
    splits: &'e Splits,
    /// What the item is made of, where warnings are not turned off.
    checked: Vec<&'a Expr>,
    options: Options,
    lookaround: LookaroundBuilder,
    chosen: Chosen,
    budget: Budget,
}

impl Evaluator<'_> {
    /// Only the first, since one slip often shows in several ways.
    pub(crate) fn split_warning(&mut self, item: &Item, splits: &Splits) -> Option<Diagnostic> {
        // Without options, no word has a choice. Under `all`, no split is lost.
        let given = &item.parted.as_ref().filter(|_| !splits.gives_all)?.preferences;
        given.first().filter(|_| !self.program.definition(item.language).allows_suspicious)?;
        // These checks know nothing of marks.
        (splits.occurrences.len() == splits.parts.len()).then_some(())?;
        let (dfa, mut budget) = (&splits.general().dfa, budget_for(&splits.general().dfa)?);
        let options = Options::new(item, given, &splits.names).ok()?;
        let chosen = Chosen::new(dfa, options.preferences(), &mut budget).ok()?;
        let marked = self.value(item.language)?.dfa;
        let lookaround =
            LookaroundBuilder::of_item(item.kind, &self.markers, &marked, &mut budget).ok()?;
        let checked = self.checked_in(item);
        let is_checked = |part: &Part| checked.iter().any(|expr| expr.place.id == part.place.id);
        let parts: Vec<_> =
            (0..splits.parts.len()).filter(|&part| is_checked(&splits.parts[part])).collect();
        let mut review =
            Review { evaluator: self, item, splits, checked, options, lookaround, chosen, budget };
        for check in [Review::absent, Review::overruled, Review::padded] {
            for &part in &parts {
                if let Some(warning) = check(&mut review, part).ok()? {
                    return Some(warning);
                }
            }
        }
        review.lazy().ok()?
    }
}

impl Review<'_, '_> {
    /// A part that never appears, as `host` in `("//" host @ X)? path @ .*`.
    fn absent(&mut self, part: PartId) -> Finding {
        let Some(loser) = self.chosen.absent(part, &mut self.budget)? else { return Ok(None) };
        let (word, name) = (letters(&loser), &self.splits.names[part]);
        let winner = self.chosen.all.best_split(&word).unwrap_or_default();
        let help = match (self.options_that_show(part, &loser), divergence(&winner, &loser)) {
            (Ok(Some(options)), _) => format!("write `{}`", options.attribute(&self.splits.names)),
            (_, tags @ [Some(early), _]) if starts_first(tags) => format!(
                "`{}` starts as early as it can, so name all of the optional piece or alternative \
                 that holds `{name}`, and keep it in front: `(whole @ (\"//\" {name} @ X))?`, or \
                 `(?<whole>//(?<{name}>X))?` in a regex",
                self.splits.names[early.part()]
            ),
            _ => "take such words out of what wins, as in `(A - B) | B` for `A | B`".into(),
        };
        Ok(Some(self.splits.parts[part].place.warning(format!(
            "the part `{name}` never appears in `{}`: {}\nand not as\n    {}\nhelp: {help}\n{AS_IN_REGEX}",
            self.item.name,
            self.outcome(&word),
            self.show(&loser, &self.splits.names),
        ))))
    }

    /// Flips the option of each part whose end makes `loser` lose, until `part` appears.
    fn options_that_show(&mut self, part: PartId, loser: &[Symbol]) -> Result<Option<Options>> {
        let (mut options, word) = (self.options.clone(), letters(loser));
        let mut winner = self.chosen.all.best_split(&word);
        loop {
            let tags = divergence(&winner.unwrap_or_default(), loser).into_iter().flatten();
            let mut ends = tags.filter(|tag| !tag.opens()).map(Tag::part);
            let Some(end) = ends.find(|&end| options.named[end] == self.options.named[end]) else {
                return Ok(None);
            };
            options = options.flipped(end);
            let chosen = self.under(&options)?;
            if chosen.absent(part, &mut self.budget)?.is_none() {
                return Ok(Some(options));
            }
            winner = chosen.all.best_split(&word);
        }
    }

    /// A part inside `outer` chooses first, as with `shortest(stem)` on
    /// `stem @ (root @ "a"+) tail @ "a"*`.
    fn overruled(&mut self, outer: PartId) -> Finding {
        let Some(asked) = self.options.asked(outer) else { return Ok(None) };
        let inner = self.unasked_inside(outer, asked)?;
        let Some(word) = self.chosen.overruled(outer, &inner, &mut self.budget)? else {
            return Ok(None);
        };
        let names = &self.splits.names;
        let unnamed = self.chosen.all.unnamed(&inner, Some(outer), &mut self.budget)?;
        let mut alike = self.options.clone();
        inner.iter().for_each(|&part| alike.named[part] = Some(asked));
        let left = self.under(&alike).and_then(|c| c.overruled(outer, &inner, &mut self.budget));
        let inner = inner.iter().map(|&part| &*names[part]).collect::<Vec<_>>().join("`, `");
        let help = match left {
            Ok(None) => format!("write `{}`", alike.attribute(names)),
            _ => format!(
                "leave out `{inner}` here, and split `{}` with a second `struct`",
                names[outer]
            ),
        };
        Ok(Some(self.splits.parts[outer].place.warning(format!(
            "`{}` is not the {} in `{}`, as `{inner}` inside it chooses first: {}\nand not as\n    {}\nhelp: {help}\n{AS_IN_REGEX}",
            names[outer],
            asked.keyword(),
            self.item.name,
            self.outcome(&word),
            self.show_best(&unnamed, &word, names),
        ))))
    }

    /// The parts inside `outer` that were not asked to overrule it. `longest(nucleus)` is meant to
    /// hold within a shortest syllable, unless it leaves `shortest(syllable)` with no effect.
    fn unasked_inside(&mut self, outer: PartId, asked: Preference) -> Result<Vec<PartId>> {
        self.budget.spend(2 * self.chosen.all.dfa.edge_count())?;
        let inside = self.chosen.all.parts_inside(outer);
        let mut unasked = inside.clone();
        unasked.retain(|&part| self.options.named[part].is_none_or(|named| named == asked));
        let is_void = unasked != inside
            && self.options.named[outer].is_some()
            && self.under(&self.options.flipped(outer))?.agrees_with(&self.chosen);
        Ok(if is_void { inside } else { unasked })
    }

    /// Empty repeats that the word does not need, as in `(x @ "a"?){0,3}`.
    fn padded(&mut self, part: PartId) -> Finding {
        let Part { name, place, .. } = &self.splits.parts[part];
        Ok(self.chosen.padded(part, &mut self.budget)?.map(|word| {
            place.warning(format!(
                "the part `{name}` has empty repeats that `{}` does not need: {}\n\
                 help: let each repeat read a letter: for `({name} @ X){{m,n}}`, write \
                 `(({name} @ X) - \"\"){{0,n}}`\n{AS_IN_REGEX}",
                self.item.name,
                self.outcome(&word),
            ))
        }))
    }

    /// A greedy repetition that stops as soon as a part can start, as in `.*/(?<file>.*)`.
    fn lazy(&mut self) -> Finding {
        if losers(&self.chosen.all, &starts_first, &mut self.budget)?.is_empty() {
            return Ok(None);
        }
        let patterns = self.checked.clone().into_iter().filter_map(|expr| match &expr.op {
            Op::Regex(pattern) => Some((&expr.place, &pattern.text)),
            _ => None,
        });
        let repetitions = patterns.flat_map(|(place, pattern)| {
            free_repetitions(pattern).into_iter().map(move |bytes| (place, pattern, bytes))
        });
        for (place, pattern, bytes) in repetitions.take(MAX_REWRITES) {
            if let Some(warning) = self.lazy_at(place, pattern, bytes)? {
                return Ok(Some(warning));
            }
        }
        Ok(None)
    }

    /// Names one repetition, as the help will say to, and sees what that changes.
    fn lazy_at(&mut self, place: &Place, pattern: &str, bytes: Range<usize>) -> Finding {
        let mut name = String::from("skipped");
        while self.splits.names.contains(&name) {
            name.push('_');
        }
        let (repetition, mut rewritten) = (&pattern[bytes.clone()], pattern.to_string());
        rewritten.replace_range(bytes, &format!("(?<{name}>{repetition})"));
        let Some((names, named)) = self.with_pattern(place, rewritten, &name) else {
            return Ok(None);
        };
        let Some(part) = names.iter().position(|known| *known == name) else { return Ok(None) };
        let chosen = Chosen::new(&named.dfa, named.preferences, &mut self.budget)?;
        let Some(word) = chosen.stopped_early(part, &mut self.budget)? else { return Ok(None) };
        let is_shortest = self.options.all == Some(Preference::Shortest);
        let option = if is_shortest { format!(" with `longest({name})`") } else { String::new() };
        Ok(Some(place.warning(format!(
            "the greedy `{repetition}` acts as lazy in `{}`, since a part starts as early as it can: {}\n\
             help: name it: `(?<{name}>{repetition})`{option} gives\n    {}",
            self.item.name,
            self.outcome(&word),
            self.show_best(&chosen.all, &word, &names),
        ))))
    }

    /// The names and splits of the item with one pattern replaced, and a new part that is longest.
    /// `None` if that would not compile, as where a part would be lost.
    fn with_pattern(
        &mut self,
        place: &Place,
        pattern: String,
        new: &str,
    ) -> Option<(Vec<String>, TaggedDfa)> {
        let (rule, evaluator) = (self.item.language, &mut *self.evaluator);
        let survey = Survey::rewritten(evaluator.program, rule, Some((place.id, pattern)));
        let names: Vec<_> =
            survey.of_definition(rule).ok()?.into_iter().map(|part| part.name).collect();
        let mut preferences = self.options.preferences();
        preferences.insert(names.iter().position(|name| name == new)?, Preference::Longest);
        evaluator.current_max_states = SMALL_STATES;
        let marked = evaluator.tagged(rule, survey, &names);
        evaluator.use_limits_of(rule);
        let settled = self.lookaround.settle(&evaluator.markers, &*marked.ok()?, &mut self.budget);
        let splits = TaggedDfa::new(settled.ok()?, preferences, &mut self.budget).ok()?;
        Endless::find(&splits).is_none().then_some((names, splits))
    }

    fn under(&mut self, options: &Options) -> Result<Chosen> {
        Chosen::new(&self.chosen.all.dfa, options.preferences(), &mut self.budget)
    }

    /// What `parse` makes of a word, as a clause.
    fn outcome(&self, word: &[Symbol]) -> String {
        let spelled = self.evaluator.spell_in(&self.lookaround, word);
        let split = self.show_best(&self.chosen.all, word, &self.splits.names);
        format!("{spelled} splits as\n    {split}")
    }

    fn show_best(&self, splits: &TaggedDfa, word: &[Symbol], names: &[String]) -> String {
        self.show(&splits.best_split(word).unwrap_or_default(), names)
    }

    fn show(&self, split: &[Symbol], names: &[String]) -> String {
        Split::new(self.lookaround.inside(split).to_vec(), names).to_string()
    }
}
