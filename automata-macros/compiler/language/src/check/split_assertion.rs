//! Checks the splits on the right of `accepts`, once their words are known to be accepted.

use crate::diagnostic::Result;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::parts::ambiguity;
use crate::evaluate::parts::split::Split;
use crate::evaluate::parts::splits::Splits;
use crate::evaluate::parts::survey::{Survey, no_such_part};
use crate::evaluate::value::Reads;
use crate::parse::program::{Assertion, Claim, Expr, Op, Operand};
use automata_engine::tags::tag::letters;
use automata_engine::tags::tagged::{TaggedDfa, with_any_tags, without_tags};
use automata_engine::{Budget, Count, Dfa, Label, Symbol};

impl Evaluator<'_> {
    /// `splitter` is the `struct` with parts that the subject names, if it names one.
    pub(crate) fn check_splits(
        &mut self,
        Assertion { claim, subject, objects, .. }: &Assertion,
        splitter: Option<&Splits>,
    ) -> Result<()> {
        if *claim != Claim::Accepts {
            return Ok(());
        }
        objects.iter().try_for_each(|object| {
            let Some(splits) = splitter else { return self.check_is_allowed(subject, object) };
            match self.expected_splits(subject, &splits.names, object)? {
                Some(it) if splits.gives_all => self.check_is_reading(subject, splits, object, &it),
                Some(it) => self.check_is_chosen(subject, splits, object, &it),
                None => Ok(()),
            }
        })
    }

    /// The splits that an object spells out, or `None` if it has no parts.
    fn expected_splits(
        &mut self,
        subject: &Operand,
        names: &[String],
        object: &Operand,
    ) -> Result<Option<Dfa>> {
        let survey = Survey::new(self.program, object.language);
        let parts = survey.of_definition(object.language)?;
        if let Some(part) = parts.iter().find(|part| !names.contains(&part.name)) {
            let owner = self.side_name(subject, "left");
            return Err(part.place.error(no_such_part(&owner, &part.name, names)));
        }
        if parts.is_empty() {
            return Ok(None);
        }
        self.whole_splits(object, survey, names).map(Some)
    }

    fn whole_splits(&mut self, operand: &Operand, survey: Survey, names: &[String]) -> Result<Dfa> {
        let marked = self.tagged(operand.language, survey, names)?;
        self.build(&operand.place, |budget| self.markers.whole(&marked, budget))
    }

    fn check_is_chosen(
        &self,
        subject: &Operand,
        splits: &Splits,
        object: &Operand,
        expected: &Dfa,
    ) -> Result<()> {
        let suspect = self.build(&object.place, |budget| {
            suspect(
                unmarked(splits, expected, budget)?.as_ref().unwrap_or(&splits.whole),
                expected,
                budget,
            )
        })?;
        let Some(suspect) = suspect else { return Ok(()) };
        let (word, suspect) = (letters(&suspect), Split::new(suspect, &splits.names));
        let actual = splits.whole.best_split(&word).map(|actual| Split::new(actual, &splits.names));
        let Some(actual) = actual.filter(|actual| *actual != suspect) else { return Ok(()) };
        Err(object.place.error(format!(
            "assertion failed: expected {} to split {} as\n    {suspect}\nbut it gives\n    {actual}",
            self.side_name(subject, "left"),
            self.program.spell(&word, Reads::Text),
        )))
    }

    fn check_is_reading(
        &self,
        subject: &Operand,
        splits: &Splits,
        object: &Operand,
        expected: &Dfa,
    ) -> Result<()> {
        let missing = self.build(&object.place, |budget| {
            missing(
                expected,
                &unmarked(splits, expected, budget)?.as_ref().unwrap_or(&splits.whole).dfa,
                budget,
            )
        })?;
        let Some(missing) = missing else { return Ok(()) };
        let word = letters(&missing);
        Err(object.place.error(format!(
            "assertion failed: expected {} to read {} as\n    {}\nbut that is none of its readings, of which the first is\n    {}",
            self.side_name(subject, "left"),
            self.program.spell(&word, Reads::Text),
            Split::new(missing, &splits.names),
            Split::new(splits.whole.best_split(&word).unwrap_or_default(), &splits.names)
        )))
    }

    /// Any other language chooses no split. So only one that the assertion itself writes with `@`
    /// counts, and it has to be among those that the language allows.
    fn check_is_allowed(&mut self, subject: &Operand, object: &Operand) -> Result<()> {
        let mut written = self.program.definition(object.language).body.iter().flat_map(Expr::walk);
        if !written.any(|expr| matches!(expr.op, Op::Part(..)))
            || matches!(self.required(subject.language)?.reads, Reads::Symbols(_))
        {
            return Ok(());
        }
        let survey = Survey::new(self.program, subject.language);
        let names: Vec<_> =
            survey.of_definition(subject.language)?.into_iter().map(|part| part.name).collect();
        let Some(expected) = self.expected_splits(subject, &names, object)? else { return Ok(()) };
        let allowed = self.whole_splits(subject, survey, &names)?;
        let wrong = self.build(&object.place, |budget| missing(&expected, &allowed, budget))?;
        let Some(wrong) = wrong else { return Ok(()) };
        Err(object.place.error(format!(
            "assertion failed: expected {} to allow the split\n    {}\nbut it does not",
            self.side_name(subject, "left"),
            Split::new(wrong, &names)
        )))
    }
}

/// If an item has marks, its splits of the `expected` words without them, as an assertion has none.
fn unmarked(
    splits: &Splits,
    expected: &Dfa,
    budget: &mut Budget,
) -> automata_engine::Result<Option<TaggedDfa>> {
    let marks = Vec::from_iter(splits.parts.len()..splits.occurrences.len());
    if marks.is_empty() {
        return Ok(None);
    }
    let own = of_same_words(&splits.whole, expected, budget)?;
    splits.whole.with_dfa(own, budget)?.unnamed(&marks, None, budget).map(Some)
}

fn of_same_words(
    splits: &TaggedDfa,
    others: &Dfa,
    budget: &mut Budget,
) -> automata_engine::Result<Dfa> {
    splits.dfa.intersection(&with_any_tags(&without_tags(others, budget)?, budget)?, budget)
}

/// One of the `expected` splits that is not `allowed`. A single one needs no product.
fn missing(
    expected: &Dfa,
    allowed: &Dfa,
    budget: &mut Budget,
) -> automata_engine::Result<Option<Vec<Symbol>>> {
    Ok(match expected.word_count() {
        Count::Exactly(1) => {
            expected.shortest_word().filter(|it| !allowed.has_word(it.iter().copied()))
        }
        _ => expected.difference(allowed, budget)?.shortest_word(),
    })
}

/// One of the `expected` splits, which is not the best of its word if any is not.
fn suspect(
    splits: &TaggedDfa,
    expected: &Dfa,
    budget: &mut Budget,
) -> automata_engine::Result<Option<Vec<Symbol>>> {
    const EXPECTED: Label = 2;
    if expected.word_count() == Count::Exactly(1) {
        return Ok(expected.shortest_word());
    }
    let candidates = of_same_words(splits, expected, budget)?;
    if let Some(impossible) = expected.difference(&candidates, budget)?.shortest_word() {
        return Ok(Some(impossible));
    }
    let both = expected.clone().numbered(EXPECTED).union(&candidates, budget)?;
    let both = TaggedDfa::new(both, splits.preferences.clone(), budget)?;
    let ambiguity = ambiguity::find(&both, EXPECTED, budget).map_err(|overrun| overrun.error)?;
    Ok(ambiguity.map(|ambiguity| ambiguity.loser))
}
