//! Finds the rules that compile, but are unlikely to mean what their author wants.

use super::dropped_part::dropped_part;
use super::possessive::possessive_messages;
use super::units::patterns_in_units;
use crate::diagnostic::Diagnostic;
use crate::evaluate::Language;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::parts::survey::AS_IN_REGEX;
use crate::parse::program::{Definition, DefinitionId, Expr, Item, ItemKind, Op, Semantics};
use automata_engine::regex::Mode;
use automata_engine::{Budget, Dfa, STEPS_PER_EDGE};

/// For a rule that is built again with a change, only to see what that does.
pub(crate) const SMALL_STATES: usize = 5_000;
const SMALL_STEPS: usize = 2_000_000;

/// How many repetitions of one item or pattern are changed so.
pub(crate) const MAX_REWRITES: usize = 16;

/// What the search for a warning may cost. One that would cost more is left out.
pub(crate) fn small_budget() -> Budget {
    Budget::trial(SMALL_STATES, SMALL_STEPS)
}

/// That budget, unless it could not pay for the passes over this automaton that any check makes.
/// So a large word list costs nothing.
pub(crate) fn budget_for(dfa: &Dfa) -> Option<Budget> {
    const PASSES: usize = 8;
    (dfa.edge_count() <= SMALL_STEPS / STEPS_PER_EDGE / PASSES).then(small_budget)
}

const LAZY: &str = "lazy repetition has no effect: a `struct` or an `enum` takes the longest match, \
    so `<.*?>` finds all of `<a>x</a>`\n\
    help: say what the repetition may not hold, as in `\"<\" !contains(\">\") \">\"`";

const LAZY_IN_UNIT: &str = "lazy repetition has no effect here: even under `leftmost_first`, `&`, `-`, `!` \
    and the built-ins take their longest match\n\
    help: say the rest in the regex too, as with `(?i)` for `ignore_case`";

impl<'a> Evaluator<'a> {
    /// The warnings of the definitions, and of these items, which have no error.
    pub(crate) fn warnings(&mut self, items: &[(&Item, &Language)]) -> Vec<Diagnostic> {
        let program = self.program;
        let mut warnings = program.warnings.clone();
        let [by_longest, by_first] = [false, true].map(|is_ordered| {
            self.used_by(items.iter().map(|item| item.0).filter(|item| {
                matches!(item.kind, ItemKind::Struct | ItemKind::Enum)
                    && (item.semantics == Semantics::LeftmostFirst) == is_ordered
            }))
        });
        let in_units = patterns_in_units(program, &by_first);
        for (id, definition) in program.definitions.iter().enumerate() {
            for expr in checked_expressions(definition) {
                match &expr.op {
                    Op::Difference => warnings.extend(self.range_warning(expr)),
                    Op::Cascade => warnings.extend(self.idle_rules(DefinitionId(id), expr)),
                    Op::Regex(pattern) => {
                        warnings.extend(self.lazy_warning(expr, by_longest[id], &in_units));
                        let messages = possessive_messages(&pattern.text, Mode::Text).into_iter();
                        warnings.extend(messages.map(|message| expr.place.warning(message)));
                    }
                    Op::Words(..) | Op::Valued(_) | Op::Function(_) => {
                        warnings.extend(self.list_warning(expr))
                    }
                    _ => {}
                }
            }
        }
        for (item, language) in items {
            warnings.extend(language.splits().and_then(|splits| self.split_warning(item, splits)));
            for variant in language.parted_variants() {
                warnings.extend(self.split_warning(&variant.item, &variant.splits));
            }
            warnings.extend(dropped_part(program, item));
        }
        warnings.extend(self.context_warnings(items));
        warnings
    }

    /// For a pattern that items search for by the longest match, or by the first.
    fn lazy_warning(
        &self,
        Expr { place, .. }: &Expr,
        by_longest: bool,
        in_units: &[usize],
    ) -> Option<Diagnostic> {
        if !self.lazy_patterns.contains(&place.id) {
            None
        } else if by_longest {
            Some(place.warning(format!("{LAZY}\n{AS_IN_REGEX}")))
        } else {
            in_units.contains(&place.id).then(|| place.warning(LAZY_IN_UNIT))
        }
    }

    /// Whether each definition goes into one of these items, by way of no statement that allows
    /// what is suspicious.
    fn used_by<'i>(&self, items: impl IntoIterator<Item = &'i Item>) -> Vec<bool> {
        let definitions = &self.program.definitions;
        let mut is_used = vec![false; definitions.len()];
        items.into_iter().for_each(|item| is_used[item.language.0] = true);
        for (id, definition) in definitions.iter().enumerate().rev() {
            if is_used[id] && !definition.allows_suspicious {
                definition.uses().for_each(|used| is_used[used.0] = true);
            }
        }
        is_used
    }

    /// The expressions of an item, and of the definitions that it uses, that may get a warning.
    pub(crate) fn checked_in(&self, item: &Item) -> Vec<&'a Expr> {
        let definitions = self.program.definitions.iter().zip(self.used_by([item]));
        definitions.filter(|used| used.1).flat_map(|used| checked_expressions(used.0)).collect()
    }

    /// `'a'-'z'`, also with more on either side: a `-` between two letters that takes nothing away.
    fn range_warning(&mut self, difference: &Expr) -> Option<Diagnostic> {
        let (left, right) = (&difference.operands[0], &difference.operands[1]);
        let (first, last) = (letter(left, <[_]>::last)?, letter(right, <[_]>::first)?);
        let is_bare = left.operands.is_empty() && right.operands.is_empty();
        if first == last || !(is_bare || first < last && self.takes_nothing(left, right)) {
            return None;
        }
        Some(difference.place.warning(format!(
            "`{first:?}-{last:?}` is no range: `-` takes words away, and here leaves {} as it is\n\
             help: for a range, write `{:?}..={:?}`",
            if is_bare { format!("{:?}", first.to_string()) } else { "its left side".into() },
            first.min(last),
            first.max(last)
        )))
    }

    fn takes_nothing(&mut self, left: &Expr, right: &Expr) -> bool {
        if left.walk().chain(right.walk()).any(|expr| matches!(expr.op, Op::Parameter(_))) {
            return false;
        }
        let (Ok(kept), Ok(taken)) = (self.evaluate(left, &[]), self.evaluate(right, &[])) else {
            return false;
        };
        let shared = self.build(&left.place, |budget| kept.dfa.intersection(&taken.dfa, budget));
        shared.is_ok_and(|shared| shared.is_empty())
    }
}

fn checked_expressions(definition: &Definition) -> impl Iterator<Item = &Expr> {
    definition.body.iter().filter(|_| !definition.allows_suspicious).flat_map(Expr::walk)
}

/// The literal of one character that is written at one end of an expression.
fn letter(mut expr: &Expr, end: fn(&[Expr]) -> Option<&Expr>) -> Option<char> {
    while matches!(expr.op, Op::Sequence | Op::Repeat(..)) {
        expr = end(&expr.operands)?;
    }
    let Op::Text(text) = &expr.op else { return None };
    text.parse().ok()
}
