//! Checks `assert` statements, and words the counterexample of one that fails.

use crate::diagnostic::Result;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::value::{Reads, Value};
use crate::evaluate::{deferral::is_unbuilt, parts::splits::Splits};
use crate::explain::{how_rewritten, why_rejected};
use crate::parse::program::{Assertion, Claim, Operand};
use automata_engine::tags::tagged::{TaggedDfa, with_any_tags, without_tags};
use automata_engine::{Count, Dfa};

impl Evaluator<'_> {
    /// Stops at the first failure: one faulty rule tends to fail many words. `splits` are those of
    /// the `struct` that the subject names, if it names one.
    pub(crate) fn check(&mut self, assertion: &Assertion, splits: Option<&Splits>) -> Result<()> {
        let languages =
            assertion.objects.iter().chain([&assertion.subject]).map(|operand| operand.language);
        let roomiest =
            languages.max_by_key(|id| self.max_states[id.0]).unwrap_or(assertion.subject.language);
        self.use_limits_of(roomiest);
        if let Some(splits) =
            splits.filter(|_| is_unbuilt(&self.values[assertion.subject.language.0]))
        {
            return assertion.objects.iter().try_for_each(|object| {
                let left = self.words_among(&splits.whole, object)?;
                self.compare(assertion, &Value::new(left, Reads::Text), object)
            });
        }
        let subject = self.required(assertion.subject.language)?;
        let left =
            self.build(&assertion.place, |budget| self.markers.whole(&subject.dfa, budget))?;
        let left = Value::new(left, subject.reads);
        assertion.objects.iter().try_for_each(|object| self.compare(assertion, &left, object))
    }

    /// Those words of an object that have a split. It serves where a rule's own words were not built.
    fn words_among(&mut self, splits: &TaggedDfa, object: &Operand) -> Result<Dfa> {
        let marked = self.required(object.language)?.dfa;
        self.build(&object.place, |budget| {
            let words = self.markers.whole(&marked, budget)?;
            match words.shortest_word().filter(|_| words.word_count() == Count::Exactly(1)) {
                Some(word) => Ok(splits.best_split(&word).map_or_else(Dfa::nothing, |_| words)),
                None => {
                    let shared =
                        splits.dfa.intersection(&with_any_tags(&words, budget)?, budget)?;
                    without_tags(&shared, budget)
                }
            }
        })
    }

    fn compare(
        &mut self,
        Assertion { claim, place, subject, .. }: &Assertion,
        left: &Value,
        object: &Operand,
    ) -> Result<()> {
        let right = self.required(object.language)?;
        let reads = self.program.unify(left.reads, right.reads, &object.place)?;
        let (witness, is_on_left) = self.build(place, |budget| {
            let (left, right) = (&*left.dfa, self.markers.whole(&right.dfa, budget)?);
            // Most objects are single words, which need no product with a subject of any size.
            let is_list = matches!(claim, Claim::Accepts | Claim::Rejects);
            if is_list && right.word_count() == Count::Exactly(1) {
                let wanted = *claim == Claim::Accepts;
                let wrong = right
                    .shortest_word()
                    .filter(|word| left.has_word(word.iter().copied()) != wanted);
                return Ok((wrong, !wanted));
            }
            let wrong = match claim {
                Claim::Accepts => right.difference(left, budget)?,
                Claim::Rejects => right.intersection(left, budget)?,
                Claim::Subset => left.difference(&right, budget)?,
                Claim::Equal if *left == right => return Ok((None, false)),
                Claim::Equal => left.symmetric_difference(&right, budget)?,
            };
            let witness = wrong.shortest_word();
            let is_on_left =
                witness.as_ref().is_some_and(|word| left.has_word(word.iter().copied()));
            Ok((witness, is_on_left))
        })?;
        let Some(witness) = witness else { return Ok(()) };
        let word = self.program.spell(&witness, reads);
        let (left, right) = (self.side_name(subject, "left"), self.side_name(object, "right"));
        let sides = [subject, object].into_iter();
        let trace = String::from_iter(
            sides.filter_map(|side| how_rewritten(self, side.language, &witness)),
        );
        Err(match claim {
            Claim::Accepts => object.place.error(format!(
                "assertion failed: expected {left} to accept {word}, but it rejects it{}",
                if trace.is_empty() {
                    why_rejected(self, subject.language, &witness)
                } else {
                    trace
                }
            )),
            Claim::Rejects => object.place.error(format!(
                "assertion failed: expected {left} to reject {word}, but it accepts it{trace}"
            )),
            Claim::Equal | Claim::Subset => {
                let expected = match claim {
                    Claim::Equal => format!("assertion failed: expected {left} to equal {right}"),
                    _ => format!("assertion failed: expected {left} to be a subset of {right}"),
                };
                let (has, lacks) = if is_on_left { (left, right) } else { (right, left) };
                place.error(format!(
                    "{expected}, but {has} accepts {word} and {lacks} does not{trace}"
                ))
            }
        })
    }

    pub(crate) fn side_name(&self, operand: &Operand, side: &str) -> String {
        let named = self.program.definition(operand.language).alias_of();
        let name = named.and_then(|id| self.program.definition(id).name.as_ref());
        name.map_or_else(|| format!("the {side} side"), |name| format!("`{name}`"))
    }
}
